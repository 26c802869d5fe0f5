#pragma once

#include "engine/io/table/zip_archive.h"

namespace estiva {

/// What a cell's format adds to the meaning of its number.
struct NumberFormat {
    bool date = false;
    QString unit; ///< shown after the number, as by the format 0 "cm"
};

/// By style index, from a workbook's styles.
std::vector<NumberFormat> readNumberFormats(XmlPart& styles);

} // namespace estiva
