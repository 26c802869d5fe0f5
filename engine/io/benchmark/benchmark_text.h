#pragma once

#include "engine/io/input.h"

namespace estiva {

/// `Mpv` or `OrLibrary`, if the first lines have that shape.
std::optional<InputKind> benchmarkKind(QStringView text);

/// Fills `input`, whose kind must be set. Throws `InputError`; by then `input.problems` is known, since a
/// fault in one problem of an OR-Library file leaves the others readable.
void readBenchmark(QStringView text, const QString& file, const ReadOptions& options, Input& input);

} // namespace estiva
