#pragma once

#include <QObject>

#include "engine/model/bin_type.h"

namespace estiva {

QString iconNameOf(const BinType& bin);

/// The user's own equipment, kept in a file between runs.
class Catalogue : public QObject {
    Q_OBJECT

public:
    explicit Catalogue(QObject* parent = nullptr);

    /// Reads the file each time, as another window may have changed it.
    std::vector<BinType> own() const;
    /// Replaces any of the same name.
    void keep(const BinType& bin);
    void forget(const std::string& name);

signals:
    void failed(const QString& message);

private:
    void replace(const std::string& name, const std::optional<BinType>& bin);

    QString path_;
};

} // namespace estiva
