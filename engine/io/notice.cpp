#include "engine/io/notice.h"

#include "engine/io/tr.h"

#include <algorithm>

namespace estiva {
namespace {

bool isError(const Notice& notice) {
    return notice.level == Notice::Level::Error;
}

auto errorSummary(const std::vector<Notice>& notices) {
    constexpr int shown = 10;
    QStringList lines;
    int count = 0;
    for (const Notice& notice : notices)
        if (isError(notice) && ++count <= shown)
            lines << notice.toString();
    if (count > shown)
        lines << Io::tr("Further errors: %L1").arg(count - shown);
    return lines.join(u'\n').remove(QChar(0)).toStdString();
}

} // namespace

QString Notice::toString() const {
    QStringList parts;
    if (!place.file.isEmpty())
        parts << place.file;
    if (!place.sheet.isEmpty())
        parts << Io::tr("sheet %1").arg(place.sheet);
    if (place.row > 0)
        parts << Io::tr("row %1").arg(place.row);
    if (place.column > 0) {
        parts << Io::tr("column %1").arg(place.column) +
                     (place.heading.isEmpty() ? QString() : " (" + place.heading + ")");
    }
    const QString sentence = option.isEmpty() ? text : text + u' ' + Io::tr("To settle it: %1").arg(option);
    return parts.isEmpty() ? sentence : parts.join(u", ") + ": " + sentence;
}

bool hasErrors(const std::vector<Notice>& notices) {
    return std::ranges::any_of(notices, isError);
}

InputError::InputError(Place place, QString text, QString option)
    : InputError(
          std::vector{Notice{Notice::Level::Error, std::move(place), std::move(text), std::move(option)}}) {}

InputError::InputError(std::vector<Notice> notices)
    : std::runtime_error(errorSummary(notices)), notices_(std::move(notices)) {}

} // namespace estiva
