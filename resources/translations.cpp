#include "resources/translations.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QSettings>

namespace estiva {
namespace {

constexpr auto languageKey = "window/language";

class EnglishPlurals : public QTranslator {
public:
    bool isEmpty() const override { return false; }

    QString translate(const char*, const char* source, const char*, int count) const override {
        if (count < 0)
            return {};
        static const QRegularExpression ending(R"(\((e?s)\))");
        static const QRegularExpression choice(R"(\(([^()|]*)\|([^()|]*)\))");
        return QString::fromUtf8(source)
            .replace(ending, count == 1 ? "" : "\\1")
            .replace(choice, count == 1 ? "\\1" : "\\2");
    }
};

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        for (const QString& spoken : languages())
            if (QLocale(wanted).language() == QLocale(spoken).language())
                return spoken;
    return languages().front();
}

} // namespace

QStringList languages() {
    QStringList names{"en"};
    for (const QFileInfo& file : QDir(":/translations").entryInfoList())
        names << file.baseName().section(u'_', 1);
    return names;
}

QString chosenLanguage() {
    return QSettings().value(languageKey).toString();
}

void chooseLanguage(const QString& language) {
    QSettings().setValue(languageKey, language);
}

Translations::Translations(const QString& language) {
    const QString name = languages().contains(language) ? language : systemLanguage();
    // The last one installed is asked first, so untranslated texts still get their plurals.
    installed_.push_back(std::make_unique<EnglishPlurals>());
    for (const QString& path : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + name,
                                QString(":/translations/estiva_" + name)})
        if (auto translator = std::make_unique<QTranslator>(); translator->load(path))
            installed_.push_back(std::move(translator));
    for (const auto& translator : installed_)
        QCoreApplication::installTranslator(translator.get());
}

} // namespace estiva
