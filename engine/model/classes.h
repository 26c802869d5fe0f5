#pragma once

#include "engine/model/measure.h"

#include <optional>
#include <string>
#include <string_view>

namespace estiva {

/// What a group's or a class's label is compared by: its words, with A to Z in lower case.
std::string labelKey(std::string_view label);

/// Two classes that never share a bin.
struct ClassPair {
    std::string one, other;

    auto operator<=>(const ClassPair&) const = default;
};

/// The most of a class that one bin may hold.
struct ClassLimit {
    std::string name;
    std::optional<int> pieces;
    std::optional<Weight> weight;

    auto operator<=>(const ClassLimit&) const = default;
};

/// An amount of cargo, as limits count it.
struct Tally {
    std::int64_t pieces = 0;
    Weight weight;

    Tally& operator+=(const Tally& other) { return *this = {pieces + other.pieces, weight + other.weight}; }
    Tally operator-(const Tally& other) const { return {pieces - other.pieces, weight - other.weight}; }
    Tally operator*(std::int64_t times) const { return {pieces * times, weight * times}; }
    bool fitsIn(const Tally& most) const { return pieces <= most.pieces && weight <= most.weight; }
    auto operator<=>(const Tally&) const = default;
};

} // namespace estiva
