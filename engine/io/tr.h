#pragma once

#include <QCoreApplication>

namespace estiva {

/// The translation context of this folder.
class Io {
    Q_DECLARE_TR_FUNCTIONS(estiva::Io)
};

} // namespace estiva
