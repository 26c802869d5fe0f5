#pragma once

#include <initializer_list>

class QDialog;
class QWidget;

namespace estiva {

/// Lays out a dialog of choices: `head` over the rest, `side` left of the boards, and Close at the foot.
/// The dialog deletes itself when it is closed, which ends its runs.
void layOutChoices(QDialog& dialog, QWidget* head, QWidget* side, std::initializer_list<QWidget*> boards);

} // namespace estiva
