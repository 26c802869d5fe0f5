#include "engine/io/bin_words.h"

#include "engine/io/tr.h"
#include "engine/model/carrier.h"

namespace estiva {

struct BinWords::Phrases {
    QString counted, title, heading, fewest;
};

BinWords::BinWords(const Problem& problem) : noun_(nounOf(problem, {})) {
    for (std::size_t type = 1; type < problem.bins().size(); ++type)
        if (nounOf(problem, static_cast<BinTypeId>(type)) != noun_)
            noun_ = Noun::Load;
}

BinWords::BinWords(const Problem& problem, const Plan& plan)
    : noun_(plan.bins.empty() ? BinWords(problem).noun_ : nounOf(problem, plan.bins.front().type)) {
    for (const PackedBin& bin : plan.bins)
        if (nounOf(problem, bin.type) != noun_)
            noun_ = Noun::Load;
}

BinWords::BinWords(const Problem& problem, BinTypeId type) : noun_(nounOf(problem, type)) {}

BinWords::Noun BinWords::nounOf(const Problem& problem, BinTypeId type) {
    if (problem.rules().aim == Aim::None || problem.unit() == LengthUnit::None)
        return Noun::Bin;
    if (indexOf(type) >= problem.bins().size())
        return Noun::Load;
    const BinType& bin = problem.bin(type);
    switch (carrierOf(bin)) {
    case Carrier::Carton:
        return Noun::Carton;
    case Carrier::Pallet:
        return Noun::Pallet;
    case Carrier::Container:
        return Noun::Container;
    case Carrier::Vehicle:
        break;
    }
    // A kingpin is under the cargo, and a truck's front axle is under its cab.
    const Axles axles = bin.axles.value_or(Axles{});
    return axles.tractor || axles.front.position > Length() ? Noun::Trailer : Noun::Truck;
}

BinWords::Phrases BinWords::phrases(int count) const {
    switch (noun_) {
    case Noun::Carton:
        return {Io::tr("%Ln carton(s)", nullptr, count), Io::tr("Carton %1"), Io::tr("Cartons"),
                Io::tr("Fewest cartons possible")};
    case Noun::Pallet:
        return {Io::tr("%Ln pallet(s)", nullptr, count), Io::tr("Pallet %1"), Io::tr("Pallets"),
                Io::tr("Fewest pallets possible")};
    case Noun::Container:
        return {Io::tr("%Ln container(s)", nullptr, count), Io::tr("Container %1"), Io::tr("Containers"),
                Io::tr("Fewest containers possible")};
    case Noun::Trailer:
        return {Io::tr("%Ln trailer(s)", nullptr, count), Io::tr("Trailer %1"), Io::tr("Trailers"),
                Io::tr("Fewest trailers possible")};
    case Noun::Truck:
        return {Io::tr("%Ln truck(s)", nullptr, count), Io::tr("Truck %1"), Io::tr("Trucks"),
                Io::tr("Fewest trucks possible")};
    case Noun::Load:
        //: A load is one container, trailer, pallet or carton with its cargo.
        return {Io::tr("%Ln load(s)", nullptr, count), Io::tr("Load %1"), Io::tr("Loads"),
                Io::tr("Fewest loads possible")};
    case Noun::Bin:
        break;
    }
    return {Io::tr("%Ln bin(s)", nullptr, count), Io::tr("Bin %1"), Io::tr("Bins"),
            Io::tr("Fewest bins possible")};
}

QString BinWords::counted(int count) const {
    return phrases(count).counted;
}

QString BinWords::title(int index) const {
    return phrases().title.arg(index + 1);
}

QString BinWords::heading() const {
    return phrases().heading;
}

QString BinWords::fewest() const {
    return phrases().fewest;
}

QString binTitle(const Problem& problem, const Plan& plan, int bin) {
    const bool known = bin >= 0 && bin < std::ssize(plan.bins);
    return (known ? BinWords(problem, plan.bins[bin].type) : BinWords(problem)).title(bin);
}

QString inBin(const Problem& problem, const Plan& plan, int bin, const QString& sentence) {
    return Io::tr("%1: %2").arg(binTitle(problem, plan, bin), sentence);
}

} // namespace estiva
