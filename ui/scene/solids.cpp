#include "ui/scene/palette.h"
#include "ui/scene/picker.h"
#include "ui/scene/scenery.h"

#include <QVector2D>

#include <cmath>
#include <numbers>
#include <set>

namespace estiva {
namespace {

int exposedSides(const SceneBox& box, const std::vector<SceneBox>& boxes, const Picker& picker) {
    const Block& block = box.block;
    std::array<std::array<float, 2>, 3> covered{};
    for (const std::size_t neighbour : picker.touching(block)) {
        const Block& other = boxes[neighbour].block;
        // A drum hides nothing wholly, but the end of its like.
        const bool inColumn = box.round && other.lo.toVector2D() == block.lo.toVector2D() &&
                              other.hi.toVector2D() == block.hi.toVector2D();
        if ((box.round || boxes[neighbour].round) && !inColumn)
            continue;
        const auto share = [&](int axis) {
            return (std::min(block.hi[axis], other.hi[axis]) - std::max(block.lo[axis], other.lo[axis])) /
                   block.size()[axis];
        };
        for (int axis = 0; axis < 3; ++axis)
            if (const bool high = other.lo[axis] == block.hi[axis]; high || other.hi[axis] == block.lo[axis])
                covered[axis][high ? 1 : 0] += share((axis + 1) % 3) * share((axis + 2) % 3);
    }
    int sides = 0;
    for (const Side side : allSides)
        if (covered[side.axis][side.high ? 1 : 0] < 0.9999F)
            sides |= side.bit();
    return sides;
}

Solid plainSolid(const Block& block, const QColor& fill) {
    return {block, fill, mixed(fill, Qt::black, 0.55F)};
}

Solid solidOf(const SceneBox& box, const SceneTheme& theme) {
    switch (box.emphasis) {
    case Emphasis::Muted: {
        const QColor fill = mixed(box.color, theme.wall, 0.78F);
        return {box.block, fill, mixed(fill, theme.frame, 0.6F)};
    }
    case Emphasis::Chosen:
        return {box.block, mixed(box.color, Qt::white, 0.15F), QColor(0x10141b), 4};
    case Emphasis::Selected:
        return {box.block, mixed(box.color, Qt::white, 0.45F), theme.accent, 4};
    case Emphasis::Faulty:
        return {box.block, mixed(box.color, theme.bad, 0.7F), mixed(theme.bad, Qt::black, 0.4F), 3};
    case Emphasis::Normal:
        break;
    }
    return box.atRisk ? Solid{box.block, box.color, theme.advice, 3} : plainSolid(box.block, box.color);
}

/// Three runners, nine blocks and five boards.
void addPallet(std::vector<Solid>& solids, const Block& deck, const QColor& wood) {
    const auto add = [&](const QVector3D& from, const QVector3D& extent) {
        solids.push_back(
            plainSolid({deck.lo + deck.size() * from, deck.lo + deck.size() * (from + extent)}, wood));
    };
    for (const float y : {0.F, 0.43F, 0.86F}) {
        add({0, y, 0}, {1, 0.14F, 0.1875F});
        for (const float x : {0.F, 0.44F, 0.88F})
            add({x, y, 0.1875F}, {0.12F, 0.14F, 0.625F});
    }
    for (const float y : {0.F, 0.21F, 0.42F, 0.63F, 0.84F}) {
        add({0, y, 0.8125F}, {1, 0.16F, 0.1875F});
        solids.back().block.hi.setZ(deck.hi.z());
    }
}

} // namespace

std::vector<Solid> solidsOf(const SceneContent& content, const SceneTheme& theme) {
    std::vector<Solid> solids;
    const Picker picker(content.boxes);
    for (const SceneBox& box : content.boxes)
        if (const int sides = exposedSides(box, content.boxes, picker); sides != 0) {
            solids.emplace_back(solidOf(box, theme)).sides = sides;
            solids.back().round = box.round;
        }
    std::set<std::array<float, 3>> decks;
    for (const SceneBox& box : content.boxes)
        if (const auto& deck = box.deck;
            deck && decks.insert({deck->lo.x(), deck->lo.y(), deck->lo.z()}).second)
            addPallet(solids, *deck, theme.wood);
    for (const SceneBin& bin : content.bins) {
        if (bin.type.deck)
            addPallet(solids, bin.base(), theme.wood);
        // One that bears is a part of the floor, and has its colour.
        for (const auto& [box, bearing] : bin.type.obstacles)
            solids.push_back(plainSolid(toScene(box).moved(bin.origin),
                                        mixed(theme.floor, theme.frame, bearing ? 0.15F : 0.75F)));
    }
    return solids;
}

QVector3D onRim(float turn) {
    const float angle = 2 * std::numbers::pi_v<float> * turn;
    return {(1 + std::cos(angle)) / 2, (1 + std::sin(angle)) / 2, 0};
}

float rimBrightness(float turn) {
    // Light from two opposite sides, so that a drum looks round from anywhere.
    return 0.77F + 0.15F * std::cos(4 * std::numbers::pi_v<float> * (turn - 0.19F));
}

float brightness(const QVector3D& normal) {
    return QVector3D::dotProduct(normal * normal, {0.74F, 0.87F, 1});
}

QColor shaded(const QColor& color, const QVector3D& normal) {
    return mixed(color, Qt::black, 1 - brightness(normal));
}

} // namespace estiva
