#pragma once

#include "engine/io/exports.h"
#include "engine/io/reading.h"

#include <cstdlib>

namespace estiva::fuzzing {

inline QByteArray bytesOf(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)};
}

inline void require(bool holds) {
    if (!holds)
        std::abort();
}

/// Whatever is read without an error must be a valid list that survives being written and read again.
inline void readAnyInput(const QByteArray& bytes) {
    const Input input = examineInput(bytes, {}).input;
    if (hasErrors(input.notices) || input.kind == InputKind::Project)
        return;
    const ProblemSpec& spec = input.project.spec;
    for (const ItemType& item : spec.items)
        require(findFlaws(item, 0).empty());
    require(readInput(listCsv(spec), {}).project.spec.items == spec.items);
}

} // namespace estiva::fuzzing
