#include "engine/model/fine_step.h"

#include <algorithm>

namespace estiva {

Length fineStep(const BinType& bin, LengthUnit unit) {
    const Length most = std::min(bin.size.length, bin.size.width) / 200;
    const bool imperial = unit == LengthUnit::Inch || unit == LengthUnit::Foot;
    const int factor = imperial ? 2 : 10;
    Length step = imperial ? oneOf(LengthUnit::Inch) / 64 : Length(1);
    while (step * factor <= most)
        step = step * factor;
    return step;
}

} // namespace estiva
