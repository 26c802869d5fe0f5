#include "ui/report/phone/phone_parts.h"

#include "ui/report/phone/inline_picture.h"
#include "ui/scene/palette.h"

namespace estiva {

void writeParagraph(HtmlWriter& html, const QString& words, const char* style) {
    if (!words.isEmpty())
        html.add("p", words, {{"class", style}});
}

void writeWarnings(HtmlWriter& html, const QStringList& warnings) {
    for (const QString& warning : warnings)
        writeParagraph(html, warning, "warning");
}

void writeSheetHead(HtmlWriter& html, const SheetHead& head) {
    html.add("h2", head.title);
    writeParagraph(html, head.equipment);
    writeWarnings(html, head.warnings);
    {
        const auto tiles = html.open("dl", {{"class", "tiles"}});
        for (const FigureTile& tile : head.tiles) {
            const auto cell = html.open("div");
            html.add("dt", tile.name);
            html.add("dd", tile.figure);
            html.add("dd", tile.note, {{"class", "quiet"}});
        }
    }
    writeParagraph(html, head.note, "note");
}

void writeListing(HtmlWriter& html, const CargoListing& listing) {
    const auto list = html.open("ul", {{"class", "cargo"}});
    for (const PageTable::Row& row : listing.rows) {
        const auto card = html.open("li");
        {
            const auto title = html.open("p");
            // As light as the pieces in the picture straight on, so that black letters read on any colour.
            if (row.swatch)
                html.add("i", row.swatch->mark,
                         {{"style", "background:" + mixed(row.swatch->color, Qt::white, 0.45F).name()}});
            html.add("bdi", row.cells[0]);
            html.add("small", listing.columns[1].heading);
            html.add("b", row.cells[1]);
        }
        const auto details = html.open("dl");
        for (int column = 2; column < row.cells.size(); ++column) {
            if (row.cells[column].isEmpty())
                continue;
            const auto cell = html.open("div");
            html.add("dt", listing.columns[column].heading);
            html.add("dd", row.cells[column]);
        }
    }
}

void writeTick(HtmlWriter& html, const QString& words, const char* style) {
    const auto label = html.open("label", {{"class", style}});
    html.addVoid("input", {{"type", "checkbox"}, {"autocomplete", "off"}});
    html.add("span", words);
}

void writeFigure(HtmlWriter& html, QSize size, const QString& caption,
                 const std::function<void(QPainter&, const QRectF&)>& paint) {
    const InlinePicture picture = inlinePicture(size, paint);
    const auto figure = html.open("figure");
    html.addVoid("img", {{"alt", caption},
                         {"width", QString::number(picture.size.width())},
                         {"height", QString::number(picture.size.height())},
                         {"loading", "lazy"},
                         {"src", picture.url}});
    html.add("figcaption", caption);
}

} // namespace estiva
