#pragma once

#include "engine/io/notice.h"
#include "engine/model/bin_type.h"
#include "engine/model/units.h"

namespace estiva {

struct BinSpec {
    BinType bin;
    bool namesUnit = false; ///< a preset, or sizes with their own unit ("120x80x160cm")
};

/// The value of a `--bin` option: a preset or LxWxH, then any of ,max-weight=KG ,cost=C ,count=N ,name=TEXT
/// ,door=WxH ,overhang=LENGTH. Lengths that name no unit are in `unit`. Throws `InputError`.
BinSpec parseBinSpec(const QString& text, LengthUnit unit);

} // namespace estiva
