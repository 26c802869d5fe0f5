#include "ui/document/selection.h"

#include "ui/document/document.h"

namespace estiva {
namespace {

template <class Value>
void makeSet(std::vector<Value>& values) {
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

} // namespace

Selection::Selection(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::outcomeChanged, this, &Selection::followOutcome);
    connect(&document, &Document::wasReset, this, [this] {
        const bool moves = std::exchange(currentBin_, 0) != 0;
        clear();
        if (moves)
            emit currentBinChanged(0);
    });
}

bool Selection::contains(ItemId item) const {
    return std::ranges::binary_search(items_, item);
}

bool Selection::covers(PieceRef piece, ItemId item) const {
    return pieces_.empty() ? contains(item) : std::ranges::binary_search(pieces_, piece);
}

void Selection::selectItems(std::vector<ItemId> items) {
    const OutcomePtr outcome = document_.outcome();
    std::erase_if(items,
                  [&](ItemId id) { return !outcome || indexOf(id) >= outcome->problem.items().size(); });
    assign(std::move(items), {});
}

void Selection::selectPieces(std::vector<PieceRef> pieces) {
    const OutcomePtr outcome = document_.outcome();
    std::erase_if(pieces, [&](PieceRef piece) { return !outcome || !outcome->holds(piece); });
    std::vector<ItemId> items;
    items.reserve(pieces.size());
    for (const PieceRef piece : pieces)
        items.push_back(outcome->bin(piece.bin).placements[static_cast<std::size_t>(piece.step)].item);
    assign(std::move(items), std::move(pieces));
}

void Selection::toggle(PieceRef piece) {
    std::vector<PieceRef> pieces = pieces_;
    if (std::erase(pieces, piece) == 0)
        pieces.push_back(piece);
    selectPieces(std::move(pieces));
}

void Selection::clear() {
    assign({}, {});
}

void Selection::setCurrentBin(int bin) {
    bin = clamped(bin);
    if (std::exchange(currentBin_, bin) != bin)
        emit currentBinChanged(bin);
}

int Selection::clamped(int bin) const {
    const OutcomePtr outcome = document_.outcome();
    return outcome ? std::max(0, std::min(bin, outcome->binCount() - 1)) : 0;
}

void Selection::assign(std::vector<ItemId> items, std::vector<PieceRef> pieces) {
    makeSet(items);
    makeSet(pieces);
    if (items == items_ && pieces == pieces_)
        return;
    items_ = std::move(items);
    pieces_ = std::move(pieces);
    emit changed();
}

void Selection::followOutcome() {
    // The bin is put right first, so that nobody who hears of either change sees the other half-made.
    const int before = std::exchange(currentBin_, clamped(currentBin_));
    if (pieces_.empty())
        selectItems(items_);
    else
        selectPieces(document_.isLive() ? std::vector<PieceRef>() : pieces_);
    if (currentBin_ != before)
        emit currentBinChanged(currentBin_);
}

} // namespace estiva
