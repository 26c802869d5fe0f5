#pragma once

#include <QObject>

#include "engine/model/plan.h"

namespace estiva {

class Document;

/// What the table, the scene and the step list agree is selected, and which bin is on show. Ids and
/// pieces are those of `Document::outcome()`. When that changes, what no longer exists is dropped.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document, QObject* parent = nullptr);

    /// Sorted. While pieces are selected, these are their items.
    const std::vector<ItemId>& items() const { return items_; }
    /// Sorted. Empty when whole items are selected.
    const std::vector<PieceRef>& pieces() const { return pieces_; }
    bool contains(ItemId item) const;
    /// Whether the piece is selected, by itself or as one of a whole item.
    bool covers(PieceRef piece, ItemId item) const;
    /// 0 when there is no bin.
    int currentBin() const { return currentBin_; }

    void selectItems(std::vector<ItemId> items);
    /// Leaves the current bin alone.
    void selectPieces(std::vector<PieceRef> pieces);
    void toggle(PieceRef piece);
    void clear();
    void setCurrentBin(int bin);

signals:
    void changed();
    void currentBinChanged(int bin);

private:
    void assign(std::vector<ItemId> items, std::vector<PieceRef> pieces);
    int clamped(int bin) const;
    void followOutcome();

    const Document& document_;
    std::vector<ItemId> items_;
    std::vector<PieceRef> pieces_;
    int currentBin_ = 0;
};

} // namespace estiva
