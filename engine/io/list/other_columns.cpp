#include "engine/io/list/steps.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"

#include <algorithm>
#include <cmath>

namespace estiva {
namespace {

bool saysEach(const Heading& heading) {
    return packagingOf(heading) != Packaging::Unstated || heading.terms.hasAny({Term::Each, Term::Per});
}

class OtherColumnChooser {
public:
    OtherColumnChooser(ListSheet& sheet, const std::vector<ColumnProfile>& profiles)
        : sheet_(sheet), columns_(sheet.columns), profiles_(profiles),
          packaging_(packagingOf(sheet.headingFor(sheet.sizeFields()[0]))) {
        for (int column = 0; column < std::ssize(profiles); ++column) {
            const auto candidate = candidateOf(headingAt(column), profiles[column], packaging_);
            if (candidate && !columns_.fieldAt(column))
                ranked_[candidate->field].push_back(
                    {column, candidate->rank - (profiles[column].filled > 0 ? 0 : 100)});
        }
    }

    void choose() {
        chooseQuantity();
        chooseWeight();
        for (const auto& [field, ranked] : ranked_) {
            const bool done = field == ListField::Quantity || field == ListField::UnitsPerCarton ||
                              field == ListField::CartonNumbers || field == ListField::Weight ||
                              field == ListField::TotalWeight;
            if (!done && !mapped({field}))
                columns_.set(field, bestColumn(sheet_, field, ranked));
        }
        dropUnitOfQuantity();
        if (!columns_.has(ListField::Name) && !columns_.has(ListField::Code) && !mapped({ListField::Name}))
            columns_.set(ListField::Name, firstUnread([&](int column) {
                             return !profiles_[column].numeric() && !headingAt(column).terms.has(Term::Other);
                         }));
        reportUnread();
    }

private:
    const Heading& headingAt(int column) const { return sheet_.heading.headings[column]; }

    bool mapped(std::initializer_list<ListField> fields) const {
        return std::ranges::any_of(
            fields, [&](ListField field) { return sheet_.options.map.columns.contains(field); });
    }

    std::vector<RankedColumn> rankedFor(ListField field) const {
        const auto found = ranked_.find(field);
        return found == ranked_.end() ? std::vector<RankedColumn>() : found->second;
    }

    template <class Test>
    int firstUnread(const Test& test) const {
        for (int column = 0; column < std::ssize(profiles_); ++column)
            if (!columns_.fieldAt(column) && profiles_[column].filled > 0 && test(column))
                return column;
        return -1;
    }

    bool countsPackages(int column) const {
        return headingAt(column).terms.hasAny({Term::Carton, Term::Pallet, Term::Volume});
    }

    void chooseQuantity() {
        const auto counts = rankedFor(ListField::Quantity);
        const auto contents = rankedFor(ListField::UnitsPerCarton);
        const auto numbers = rankedFor(ListField::CartonNumbers);
        hasProductUnits_ = !contents.empty() || counts.size() > 1;
        if (columns_.has(ListField::Quantity) ||
            mapped({ListField::Quantity, ListField::ProductUnits, ListField::CartonNumbers}))
            return;
        const int count = counts.empty() ? -1 : bestColumn(sheet_, ListField::Quantity, counts);
        columns_.set(ListField::Quantity, count);
        if (count >= 0 && countsPackages(count))
            confirmPackages(count, counts);
        else if (packaging_ == Packaging::Product)
            return;
        else if (!numbers.empty() && (count >= 0 || profiles_[numbers[0].column].ranges > 0))
            useCartonNumbers(numbers[0].column, count);
        else if (!contents.empty() && count >= 0)
            useContents(count, bestColumn(sheet_, ListField::UnitsPerCarton, contents));
    }

    void confirmPackages(int count, const std::vector<RankedColumn>& counts) {
        const Packaging counted = packagingOf(headingAt(count));
        const auto rival = std::ranges::find_if(counts, [&](const RankedColumn& other) {
            return other.column != count && profiles_[other.column].filled > 0 &&
                   (counted == Packaging::Pallet ||
                    packagingOf(headingAt(other.column)) == Packaging::Pallet);
        });
        const bool otherPackage =
            packaging_ >= Packaging::Carton && counted >= Packaging::Carton && counted != packaging_;
        if (otherPackage || (packaging_ == Packaging::Unstated && rival != counts.end())) {
            sheet_.doubt(-1, count,
                         Io::tr("The quantity is ambiguous: the sizes may be of cartons or of pallets."),
                         sheet_.mapOption(ListField::Quantity, count));
        } else if (!headingAt(count).terms.hasAny({Term::Several, Term::Quantity, Term::Total})) {
            sheet_.warn(-1, count,
                        Io::tr("This is read as how many there are, not as the number on the package."),
                        sheet_.mapOption(ListField::Quantity));
        }
    }

    void useCartonNumbers(int numbers, int count) {
        columns_.set(ListField::Quantity, -1);
        columns_.set(ListField::CartonNumbers, numbers);
        hasProductUnits_ = count >= 0;
        if (profiles_[numbers].ranges > 0) {
            sheet_.warn(-1, numbers,
                        Io::tr("The cartons are counted from their numbers: 11-20 is ten cartons."),
                        sheet_.mapOption(ListField::Quantity));
            return;
        }
        sheet_.doubt(
            -1, count,
            Io::tr("The quantity is ambiguous. Each row has a carton number, so it is taken as one carton, "
                   "and this column as what is inside."),
            Io::tr("%1 or %2")
                .arg(sheet_.mapOption(ListField::CartonNumbers, numbers),
                     sheet_.mapOption(ListField::Quantity, count)));
    }

    void useContents(int count, int contents) {
        columns_.set(ListField::Quantity, -1);
        columns_.set(ListField::ProductUnits, count);
        columns_.set(ListField::UnitsPerCarton, contents);
        bool divides = true;
        for (int row = sheet_.heading.end; row < sheet_.table.rows(); ++row) {
            const auto units = sheet_.number(row, ListField::ProductUnits);
            const auto each = sheet_.number(row, ListField::UnitsPerCarton);
            divides = divides && (!units || !each || *each <= 0 || std::fmod(*units, *each) == 0);
        }
        const QString text = Io::tr("This is read as product units, and divided by %1 to give the cartons.")
                                 .arg(quoted(headingAt(contents).text()));
        const QString asCartons = sheet_.mapOption(ListField::Quantity, count);
        if (divides || headingAt(count).terms.hasAny({Term::Piece, Term::Total})) {
            sheet_.warn(-1, count, text, asCartons);
        } else {
            sheet_.doubt(-1, count,
                         Io::tr("The quantity is ambiguous: it does not fill whole cartons.") + u' ' + text,
                         Io::tr("%1 or %2")
                             .arg(sheet_.mapOption(ListField::ProductUnits, count) + u' ' +
                                      sheet_.mapOption(ListField::UnitsPerCarton, contents),
                                  asCartons));
        }
    }

    void chooseWeight() {
        if (columns_.has(ListField::Weight) || mapped({ListField::Weight, ListField::TotalWeight}))
            return;
        const auto totals = rankedFor(ListField::TotalWeight);
        std::vector<RankedColumn> all = rankedFor(ListField::Weight);
        all.insert(all.end(), totals.begin(), totals.end());
        const bool cartons =
            !columns_.has(ListField::Quantity) || countsPackages(columns_[ListField::Quantity]);
        const auto perProduct = [&](int column) {
            return cartons && hasProductUnits_ && packagingOf(headingAt(column)) == Packaging::Product &&
                   !headingAt(column).terms.has(Term::Total);
        };
        for (RankedColumn& entry : all)
            entry.rank -= perProduct(entry.column) ? 30 : 0;
        if (all.empty())
            return;

        const int column = bestColumn(sheet_, ListField::Weight, all);
        const Heading& heading = headingAt(column);
        const bool total = std::ranges::count(totals, column, &RankedColumn::column) > 0;
        const ListField field = total ? ListField::TotalWeight : ListField::Weight;
        columns_.set(field, column);
        const auto sameKind = [&](const RankedColumn& other) {
            const Terms kinds{Term::Gross, Term::Net};
            return (headingAt(other.column).terms & kinds) == (heading.terms & kinds);
        };
        sheet_.weightBasisOpen = !total && !saysEach(heading) && std::ranges::none_of(totals, sameKind);
        for (const RankedColumn& other : rankedFor(ListField::Weight)) {
            const Heading& rival = headingAt(other.column);
            if (saysEach(rival) && !perProduct(other.column) &&
                weightUnitIn(rival.terms) == weightUnitIn(heading.terms))
                sheet_.otherWeightEach = other.column;
        }
        if (perProduct(column)) {
            sheet_.doubt(-1, column,
                         Io::tr("The weight is ambiguous: it may be of one product unit, and is read as that "
                                "of a carton."),
                         sheet_.mapOption(field, column));
        } else if (heading.terms.has(Term::Net)) {
            sheet_.warn(-1, column,
                        Io::tr("The list has only a net weight, so the packaging is not counted."));
        } else if (heading.unknownWords > 0) {
            sheet_.warn(
                -1, column,
                Io::tr("The heading is only partly understood. It is read as: %1.").arg(titleOf(field)),
                sheet_.mapOption(field));
        }
    }

    /// A bare "Unit" after the quantity is what is counted, as in 500 kg of screws.
    void dropUnitOfQuantity() {
        const ListField field = ListField::WeightUnit;
        if (!sheet_.headingFor(field).terms.has(Term::Weight) && !mapped({field}) &&
            columns_.has(ListField::Quantity) && columns_[field] == columns_[ListField::Quantity] + 1) {
            columns_.set(field, -1);
        }
    }

    void reportUnread() const {
        QStringList unread;
        for (int column = 0; column < std::ssize(profiles_); ++column) {
            if (!columns_.fieldAt(column) && profiles_[column].filled > 0)
                unread << (headingAt(column).parts.isEmpty() ? u'#' + QString::number(column + 1)
                                                             : quoted(headingAt(column).text()));
        }
        if (!unread.isEmpty())
            sheet_.note(-1, -1, Io::tr("Columns that are not read: %1.").arg(unread.join(u", ")));

        const int unknown = firstUnread([&](int column) {
            const Heading& heading = headingAt(column);
            const bool vague =
                !heading.understood() || (heading.terms.hasAny({Term::Number, Term::Total}) &&
                                          !heading.terms.hasAny({Term::Carton, Term::Thing, Term::Volume}));
            return profiles_[column].numeric() && !profiles_[column].counting && vague &&
                   !heading.terms.has(Term::Other);
        });
        const bool counted = columns_.has(ListField::Quantity) || columns_.has(ListField::CartonNumbers) ||
                             columns_.has(ListField::ProductUnits) || mapped({ListField::Quantity});
        const bool weighed = columns_.has(ListField::Weight) || columns_.has(ListField::TotalWeight) ||
                             mapped({ListField::Weight});
        if (unknown >= 0 && !counted) {
            sheet_.warn(
                -1, unknown,
                Io::tr("No quantity column was found, so each row is one piece. Is this the quantity?"),
                sheet_.mapOption(ListField::Quantity, unknown));
        } else if (unknown >= 0 && !weighed) {
            sheet_.warn(-1, unknown, Io::tr("No weight column was found. Is this the weight?"),
                        sheet_.mapOption(ListField::Weight, unknown));
        }
    }

    ListSheet& sheet_;
    Columns& columns_;
    const std::vector<ColumnProfile>& profiles_;
    Packaging packaging_;
    std::map<ListField, std::vector<RankedColumn>> ranked_;
    bool hasProductUnits_ = false;
};

} // namespace

void chooseOtherColumns(ListSheet& sheet, const std::vector<ColumnProfile>& profiles) {
    OtherColumnChooser(sheet, profiles).choose();
}

} // namespace estiva
