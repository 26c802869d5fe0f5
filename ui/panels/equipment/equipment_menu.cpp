#include "ui/panels/equipment/equipment_menu.h"

#include "engine/io/wording.h"
#include "engine/model/carrier.h"
#include "engine/model/presets.h"
#include "ui/panels/equipment/catalogue.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QWidgetAction>

namespace estiva {

QString withoutMnemonic(const BinType& bin) {
    return titleOf(bin).replace(u'&', "&&");
}

EquipmentMenu::EquipmentMenu(QWidget* parent) : QMenu(parent) {}

void EquipmentMenu::offer(const std::vector<BinType>& own, bool palletsOnly, LengthUnit unit,
                          const Choose& choose) {
    clear();
    shelves_.clear();
    const auto addWidget = [&](QWidget* widget) {
        auto* action = new QWidgetAction(this);
        action->setDefaultWidget(widget);
        addAction(action);
        return action;
    };
    search_ = described(new QLineEdit, "equipmentSearch", tr("Search the equipment"),
                        tr("Type the start of a name or a size."));
    search_->setPlaceholderText(tr("Search…"));
    search_->setFocusPolicy(Qt::NoFocus);
    addWidget(search_);
    connect(search_, &QLineEdit::textChanged, this, &EquipmentMenu::narrow);

    const auto addShelf = [&](const QString& title, std::vector<BinType> bins,
                              std::optional<Carrier> carrier) {
        std::erase_if(bins, [&](const BinType& bin) {
            return (palletsOnly && !bin.deck) || (carrier && carrierOf(bin) != carrier);
        });
        if (bins.empty())
            return;
        QLabel* heading = mutedLabel(title);
        heading->setContentsMargins(8, 5, 8, 1);
        Shelf& shelf = shelves_.emplace_back(Shelf{title, addWidget(heading)});
        shelf.heading->setEnabled(false);
        for (const BinType& bin : bins) {
            QAction* action = addAction(estiva::icon(iconNameOf(bin)),
                                        withoutMnemonic(bin) + u'\t' + sizeText(bin.size, unit), this,
                                        [choose, bin] { choose(bin); });
            const QString size = sizeText(bin.size, unit);
            shelf.offers.push_back({action, QStringList{titleOf(bin), QString::fromStdString(bin.name), size,
                                                        QString(size).remove(QLocale().groupSeparator())}
                                                .join(u' ')});
        }
    };
    addShelf(tr("My equipment"), own, std::nullopt);
    addShelf(tr("Containers"), presets(), Carrier::Container);
    addShelf(tr("Trailers, trucks and vans"), presets(), Carrier::Vehicle);
    addShelf(tr("Pallets and cages"), presets(), Carrier::Pallet);
    addSeparator();
}

/// The menu keeps the focus, for its arrow keys, and hands on what is typed.
void EquipmentMenu::keyPressEvent(QKeyEvent* event) {
    const QString typed = event->text();
    if (search_ && event->key() == Qt::Key_Backspace)
        search_->backspace();
    else if (search_ && !typed.isEmpty() && typed[0].isPrint() &&
             (typed != u" " || !search_->text().isEmpty()))
        search_->insert(typed);
    else
        QMenu::keyPressEvent(event);
}

void EquipmentMenu::narrow(const QString& text) {
    const QStringList wanted = text.split(u' ', Qt::SkipEmptyParts);
    const auto isIn = [&](const QString& words) {
        return std::ranges::all_of(wanted, [&](const QString& word) {
            return (u' ' + words).contains(u' ' + word, Qt::CaseInsensitive);
        });
    };
    // Headings count only if nothing is called so: "van" is not every trailer.
    const bool byName = std::ranges::any_of(
        shelves_, [&](const Shelf& shelf) { return std::ranges::any_of(shelf.offers, isIn, &Offer::words); });
    QAction* first = nullptr;
    for (const Shelf& shelf : shelves_) {
        bool any = false;
        for (const Offer& offer : shelf.offers) {
            const bool matches = isIn(byName ? offer.words : shelf.title + u' ' + offer.words);
            offer.action->setVisible(matches);
            any |= matches;
            first = first || !matches ? first : offer.action;
        }
        shelf.heading->setVisible(any);
        shelf.heading->defaultWidget()->setVisible(any);
    }
    setActiveAction(first);
}

} // namespace estiva
