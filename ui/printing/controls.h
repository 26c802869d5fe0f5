#pragma once

#include <QWidget>

namespace estiva {

/// Gives a control its stable id, its name for screen readers and its tooltip.
template <class Control>
Control* described(Control* control, const char* id, const QString& name, const QString& tip) {
    control->setObjectName(QLatin1String(id));
    control->setAccessibleName(name);
    control->setToolTip(tip);
    return control;
}

} // namespace estiva
