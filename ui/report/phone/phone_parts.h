#pragma once

#include "ui/report/load_plan/sections.h"
#include "ui/report/phone/html_writer.h"

// The kinds of matter that the plan for a phone is set in.
namespace estiva {

/// Nothing for no words.
void writeParagraph(HtmlWriter& html, const QString& words, const char* style = "quiet");
void writeWarnings(HtmlWriter& html, const QStringList& warnings);
void writeSheetHead(HtmlWriter& html, const SheetHead& head);
/// A card for each row: the name and the count, and the other columns below them.
void writeListing(HtmlWriter& html, const CargoListing& listing);
/// A box to tick. The page remembers it by its place among the ticks of its load.
void writeTick(HtmlWriter& html, const QString& words, const char* style = "tick");
/// `size` is in the pixels of a narrow phone.
void writeFigure(HtmlWriter& html, QSize size, const QString& caption,
                 const std::function<void(QPainter&, const QRectF&)>& paint);

} // namespace estiva
