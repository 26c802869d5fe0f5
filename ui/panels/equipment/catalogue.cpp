#include "ui/panels/equipment/catalogue.h"

#include "engine/io/files.h"
#include "engine/io/project.h"

#include <QDir>
#include <QStandardPaths>

namespace estiva {
namespace {

std::vector<BinType> equipmentIn(const QString& path) {
    return QFile::exists(path) ? readEquipment(readFile(path), path) : std::vector<BinType>();
}

} // namespace

QString iconNameOf(const BinType& bin) {
    return bin.deck ? "pallet" : bin.axles ? "truck" : bin.isEntered() ? "container" : "box";
}

Catalogue::Catalogue(QObject* parent)
    : QObject(parent),
      path_(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/equipment.json") {}

std::vector<BinType> Catalogue::own() const {
    try {
        return equipmentIn(path_);
    } catch (const InputError&) {
        return {}; // `replace` reports it, and never writes over such a file
    }
}

void Catalogue::keep(const BinType& bin) {
    replace(bin.name, bin);
}

void Catalogue::forget(const std::string& name) {
    replace(name, std::nullopt);
}

void Catalogue::replace(const std::string& name, const std::optional<BinType>& bin) {
    try {
        std::vector<BinType> all = equipmentIn(path_);
        std::erase_if(all, [&](const BinType& other) { return other.name == name; });
        if (bin)
            all.push_back(*bin);
        QDir().mkpath(QFileInfo(path_).path());
        writeAtomically(path_, equipmentJson(all));
    } catch (const std::runtime_error& error) {
        emit failed(QString::fromUtf8(error.what()));
    }
}

} // namespace estiva
