#include <QTest>

#include "engine/check/checker.h"
#include "engine/editing/carry_over.h"
#include "engine/editing/edit.h"
#include "engine/editing/pins.h"
#include "engine/editing/snapper.h"
#include "engine/model/fine_step.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

using namespace estiva;
using namespace estiva::testing;

namespace {

constexpr ItemId crate{0};
constexpr ItemId carton{1};
constexpr Length reach = millimetres(30);

Position mm(int x, int y, int z) {
    return {millimetres(x), millimetres(y), millimetres(z)};
}

ProblemSpec yard() {
    return {{itemMm("Crate", 600, 400, 300), itemMm("Carton", 300, 200, 100, 2, Orientations::any())},
            {binMm(2000, 1000, 1000)}};
}

/// A carton on a crate, and another on the floor.
Plan stack() {
    return {{{{},
              {{crate, cuboidMm(0, 0, 0, 600, 400, 300)},
               {carton, cuboidMm(1200, 0, 0, 300, 200, 100)},
               {carton, cuboidMm(0, 0, 300, 300, 200, 100)}}}}};
}

Plan packed(const Problem& problem, const Plan& keep = {}) {
    return solve(problem, {.algorithm = Algorithm::Hv}, {}, {}, {keep}).plan;
}

bool keeps(const Plan& plan, const Plan& keep) {
    for (std::size_t bin = 0; bin < keep.bins.size(); ++bin)
        for (const Placement& piece : keep.bins[bin].placements)
            if (std::ranges::count(plan.bins.at(bin).placements, piece) != 1)
                return false;
    return true;
}

PieceRef anyPiece(const Plan& plan, Random& random) {
    const int bin = random.below(std::ssize(plan.bins));
    return {bin, random.below(std::ssize(plan.bins[bin].placements))};
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void snapsAndSettles() {
        const Problem problem(yard());
        const Hand hand(stack(), {{0, 1}});
        const Snapper snapper(problem, without(stack(), 0, hand));
        QCOMPARE(snapper.snap(hand, mm(635, 20, 0), reach), mm(600, 0, 0));        // a corner point
        QCOMPARE(snapper.snap(hand, mm(620, 123, 0), reach), mm(600, 123, 0));     // a face
        QCOMPARE(snapper.snap(hand, mm(500, 123, 0), reach), mm(600, 123, 0));     // pushed out of the crate
        QCOMPARE(snapper.snap(hand, mm(280, 190, 300), reach), mm(300, 200, 300)); // on it, edge to edge
        QCOMPARE(snapper.snap(hand, mm(1000, 500, 700), reach), mm(1000, 500, 0));
        QCOMPARE(snapper.snap(hand, mm(9000, -900, 0), reach), mm(1700, 0, 0));
        QCOMPARE(snapper.settle(hand, mm(0, 0, 0)), mm(0, 0, 400));
        QCOMPARE(snapper.slide(hand, hand.origin(), 0, millimetres(-10)), mm(1190, 0, 0));
        QCOMPARE(snapper.slide(hand, hand.origin(), 0, millimetres(-5000)), mm(600, 0, 0));
        QCOMPARE(snapper.slide(hand, hand.origin(), 1, millimetres(5000)), mm(1200, 800, 0));
    }

    void keepsTheClearanceWhenItSnaps() {
        ProblemSpec spec = yard();
        spec.rules.clearance = millimetres(15);
        const Hand hand(stack(), {{0, 1}});
        QCOMPARE(Snapper(Problem(spec), without(stack(), 0, hand)).snap(hand, mm(600, 123, 0), reach),
                 mm(615, 123, 0));
    }

    void nudgesByARoundStep() {
        QCOMPARE(fineStep(binMm(12032, 2350, 2392), LengthUnit::Metre), millimetres(10));
        QCOMPARE(fineStep(binMm(16002, 2540, 2743), LengthUnit::Inch), oneOf(LengthUnit::Inch) / 2);
    }

    void turnsAGroupAsOneAndTipsASinglePiece() {
        const Problem problem(yard());
        Hand group(stack(), {{0, 0}, {0, 2}});
        group.turn();
        QCOMPARE(group.placedAt({})[1].box, cuboidMm(200, 0, 300, 200, 300, 100));
        QVERIFY(put(problem, stack(), group, 0, {}).broken.empty());
        QVERIFY(!group.tip(problem));
        QVERIFY(!Hand(stack(), {{0, 0}}).tip(problem));

        Hand single(stack(), {{0, 1}});
        for (const int height : {200, 300, 100}) {
            QVERIFY(single.tip(problem));
            QCOMPARE(single.extent().height, millimetres(height));
        }
    }

    void saysWhatAnEditBreaks() {
        const Problem problem(yard());
        const Edit overlap = put(problem, stack(), Hand(stack(), {{0, 1}}), 0, mm(500, 0, 50));
        QCOMPARE(overlap.broken.at(0).kind, Violation::Kind::Overlap);
        const Edit overhang = put(problem, stack(), Hand(stack(), {{0, 1}}), 0, mm(500, 0, 300));
        QCOMPARE(overhang.broken.at(0).kind, Violation::Kind::Support);
        QVERIFY(!overhang.undermines(overhang.broken[0]));
        const Edit lifted = setAside(problem, stack(), {{0, 0}});
        QVERIFY(lifted.undermines(lifted.broken.at(0)));
        // What was broken before does not stand in the way of other edits.
        QVERIFY(put(problem, lifted.plan, Hand(problem, crate), 0, mm(1400, 600, 0)).broken.empty());
    }

    void movesPiecesThroughTheTrayAndBetweenBins() {
        ProblemSpec spec = yard();
        spec.bins[0].count = 2;
        const Problem problem(spec);
        const Plan two = addBin(problem, stack(), {}).plan;
        QCOMPARE(addBin(problem, two, {}).broken.at(0).kind, Violation::Kind::TooManyOfAType);

        const Edit moved = stow(problem, two, {{0, 0}, {0, 2}}, {}, 1).value();
        QCOMPARE(moved.placed, (std::vector<PieceRef>{{1, 0}, {1, 1}}));
        QVERIFY(check(problem, moved.plan).empty());

        const Plan one = removeBin(problem, moved.plan, 1).plan;
        QCOMPARE(one.leftOut, (std::vector<LeftOut>{{crate, 1, LeftOutReason::SetAside},
                                                    {carton, 1, LeftOutReason::SetAside}}));
        const Plan back = stow(problem, one, {}, {crate, carton}, 0).value().plan;
        QVERIFY(back.leftOut.empty() && check(problem, back).empty());
    }

    void findsNoPlaceInAFullBin() {
        const Problem problem({{itemMm("Cube", 100, 100, 100, 2)}, {binMm(150, 150, 150)}});
        QVERIFY(!stow(problem, packed(problem), {{1, 0}}, {}, 0));
    }

    void pinsTakeTheirSupportsAlong() {
        const Plan plan = pinned(stack(), {{0, 2}});
        QCOMPARE(pinnedPart(plan).bins.at(0).placements,
                 (std::vector{plan.bins[0].placements[0], plan.bins[0].placements[2]}));
        QVERIFY(!hasPins(unpinned(plan, {{0, 0}})));
        QVERIFY(hasPins(unpinned(plan, {{0, 2}})));
        QCOMPARE(withoutPins(plan), stack());
    }

    void carriesAPlanOverToAChangedList() {
        ProblemSpec spec = yard();
        std::swap(spec.items[0], spec.items[1]);
        spec.items[0].quantity = 1;
        spec.items[1].name = "Renamed";
        QCOMPARE(carryOver(Problem(yard()), stack(), Problem(spec)).bins.at(0).placements,
                 (std::vector<Placement>{{ItemId{1}, cuboidMm(0, 0, 0, 600, 400, 300)},
                                         {ItemId{0}, cuboidMm(1200, 0, 0, 300, 200, 100)}}));
        spec = yard();
        spec.items[0].size.height = millimetres(350);
        QCOMPARE(carryOver(Problem(yard()), stack(), Problem(spec)).bins.at(0).placements,
                 std::vector{stack().bins[0].placements[1]});
    }

    void anEditIsAcceptedExactlyWhenThePlanStaysValid() {
        Random random(7);
        int accepted = 0;
        int refused = 0;
        for (int round = 0; round < 150; ++round) {
            const Problem problem(random.chance(0.5) ? randomSpec(random) : richSpec(random));
            Plan plan = packed(problem);
            for (int move = 0; move < 10 && !plan.bins.empty(); ++move) {
                const PieceRef piece = anyPiece(plan, random);
                if (plan.bins[piece.bin].placements.empty())
                    continue;
                Hand hand(plan, {piece});
                if (random.chance(0.3))
                    hand.turn();
                const int bin = random.below(std::ssize(plan.bins));
                const Size room = problem.bin(plan.bins[bin].type).space();
                const Position aim{room.length / 9 * random.below(9), room.width / 9 * random.below(9),
                                   room.height / 9 * random.below(9)};
                const Position at =
                    Snapper(problem, without(plan, bin, hand)).snap(hand, aim, room.width / 20);
                const auto edit = random.chance(0.3) ? stow(problem, plan, {piece}, {}, bin)
                                                     : put(problem, plan, hand, bin, at);
                if (!edit)
                    continue;
                // An edit may not part a group, even one that the checker cannot show to fit one bin.
                if (edit->broken.empty() || edit->broken[0].kind != Violation::Kind::GroupSplit)
                    QCOMPARE(edit->broken.empty(), check(problem, edit->plan).empty());
                QVERIFY(std::ranges::count(edit->broken, Violation::Kind::Overlap, &Violation::kind) == 0);
                ++(edit->broken.empty() ? accepted : refused);
                if (edit->broken.empty())
                    plan = edit->plan;
            }
        }
        QVERIFY2(accepted > 100 && refused > 100,
                 qPrintable(QStringLiteral("%1, %2").arg(accepted).arg(refused)));
    }

    void whatIsKeptIsAValidStartAndStaysPut() {
        Random random(8);
        for (int round = 0; round < 150; ++round) {
            ProblemSpec spec = randomSpec(random);
            const Problem problem(spec);
            const Plan plan = packed(problem);
            if (plan.bins.empty())
                continue;
            QCOMPARE(carryOver(problem, plan, problem).bins, plan.bins);
            const Plan keep = pinnedPart(pinned(plan, {anyPiece(plan, random), anyPiece(plan, random)}));
            QVERIFY(keeps(packed(problem, keep), keep));

            const ProblemSpec other = richSpec(random);
            spec.items[0].quantity = 1 + random.below(5);
            spec.items.back().weight = other.items[0].weight;
            spec.items.push_back(other.items[0]);
            random.shuffle(spec.items);
            if (random.chance(0.3))
                spec.rules = other.rules;
            if (random.chance(0.3))
                spec.bins = other.bins;
            const Plan carried = carryOver(problem, plan, Problem(spec));
            QVERIFY(keeps(packed(Problem(spec), carried), carried));
        }
    }
};

ESTIVA_TEST(EditingTest)
#include "editing_test.moc"
