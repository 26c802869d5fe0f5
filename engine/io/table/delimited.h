#pragma once

#include "engine/io/table/table.h"
#include "engine/io/watch.h"

namespace estiva {

/// CSV or the like, with whatever separator it has. Throws `InputError`.
Table readDelimited(QStringView text, const QString& file, const Watch& watch);

} // namespace estiva
