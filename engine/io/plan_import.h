#pragma once

#include "engine/io/notice.h"
#include "engine/model/plan.h"

#include <QByteArray>

namespace estiva {

/// A row that is well formed but names an item or bin type that the problem does not have: the plan is
/// invalid, not unreadable.
class ForeignPlan : public InputError {
public:
    using InputError::InputError;
};

/// Reads a plan CSV, ready for the checker. Items that share a name are told apart by size, weight and
/// rules. The file does not list left-out pieces, so `leftOut` is empty. Throws `InputError`.
Plan readPlanCsv(const QByteArray& bytes, const QString& file, const Problem& problem);

} // namespace estiva
