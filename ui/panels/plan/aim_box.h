#pragma once

#include <QComboBox>

#include "engine/model/aim.h"

namespace estiva {

class Document;

/// Chooses what Best packs for. Until the user picks something else, it follows the equipment.
class AimBox : public QComboBox {
    Q_OBJECT

public:
    struct Words {
        QString title; ///< follows "Pack for"
        QString tip;
    };
    static Words wordsFor(Aim aim);

    explicit AimBox(Document& document);

signals:
    /// The user has changed the document's aim.
    void chosen();

private:
    void readAim();
    void showAim();

    Document& document_;
};

} // namespace estiva
