#pragma once

#include <QLocale>
#include <QTranslator>

#include <memory>
#include <vector>

namespace estiva {

/// The languages that Estiva speaks, such as "pt_BR"; English is first.
QStringList languages();

/// The language that the user chose for the window; empty for the system's.
QString chosenLanguage();
void chooseLanguage(const QString& language);

/// While it lives, `tr` speaks a language, and so do Qt's own dialogs where their catalogue is installed.
///
/// English needs no catalogue. In a text with a count, "(s)" and "(es)" are plural endings, and
/// "(is|are)" gives the singular and the plural.
class Translations {
public:
    /// An empty `language` takes the first of the system's that Estiva speaks.
    explicit Translations(const QString& language = {});

private:
    std::vector<std::unique_ptr<QTranslator>> installed_;
};

} // namespace estiva
