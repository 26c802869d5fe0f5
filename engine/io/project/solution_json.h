#pragma once

#include "engine/io/project/json_node.h"
#include "engine/model/solution.h"

namespace estiva {

// A run's options and its result in a project file. The readers throw `InputError`.

QJsonObject optionsJson(const SolveOptions& options);
SolveOptions optionsFromJson(const JsonNode& node);

QJsonObject solutionJson(const Solution& solution);
/// Every id of the result is one of `problem`, and every length within the limits.
Solution solutionFromJson(const JsonNode& node, const Problem& problem);

} // namespace estiva
