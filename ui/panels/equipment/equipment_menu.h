#pragma once

#include <QMenu>

#include "engine/model/bin_type.h"
#include "engine/model/units.h"

#include <functional>

class QLineEdit;
class QWidgetAction;

namespace estiva {

/// A menu of equipment in groups, under a field that narrows it down as the user types.
class EquipmentMenu : public QMenu {
    Q_OBJECT

public:
    using Choose = std::function<void(const BinType&)>;

    explicit EquipmentMenu(QWidget* parent);

    /// Starts the menu afresh, with the presets and `own`; with `palletsOnly`, those that have a deck.
    void offer(const std::vector<BinType>& own, bool palletsOnly, LengthUnit unit, const Choose& choose);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Offer {
        QAction* action;
        QString words;
    };
    struct Shelf {
        QString title;
        QWidgetAction* heading;
        std::vector<Offer> offers;
    };

    void narrow(const QString& text);

    QLineEdit* search_ = nullptr;
    std::vector<Shelf> shelves_;
};

/// A name as a menu or a button must be given it.
QString withoutMnemonic(const BinType& bin);

} // namespace estiva
