#pragma once

#include <QScrollArea>

namespace estiva {

class ArrangeActions;
class PlanEditor;
class Tray;

/// The side tab: the selection, the bin, the tray and the ways to see inside.
class ArrangePanel : public QScrollArea {
    Q_OBJECT

public:
    ArrangePanel(PlanEditor& editor, const ArrangeActions& arranging, Tray* tray, QWidget* inside);
};

} // namespace estiva
