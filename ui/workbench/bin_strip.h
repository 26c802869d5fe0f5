#pragma once

#include <QListView>

#include <optional>

namespace estiva {

class BinStripModel;
class Document;
class Selection;
class Viewport;

/// A row of thumbnails, one for each bin, that chooses the current bin.
class BinStrip : public QListView {
    Q_OBJECT

public:
    BinStrip(const Document& document, Selection& selection, const Viewport& mainView,
             QWidget* parent = nullptr);

    /// The bin whose thumbnail is under a point of the screen, for dropping boxes on it.
    std::optional<int> binAt(const QPoint& globalPosition) const;
    /// Marks the thumbnail that a drop would go to.
    void setDropTarget(std::optional<int> bin);

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    BinStripModel* bins_;
    const Viewport& mainView_;
    std::optional<int> dropTarget_;
};

} // namespace estiva
