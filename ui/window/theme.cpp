#include "ui/window/theme.h"

#include "ui/workbench/tone.h"

#include <QApplication>
#include <QFile>
#include <QSettings>
#include <QStyle>
#include <QToolTip>

namespace estiva {
namespace {

constexpr auto themeKey = "window/theme";
const QStringList themeIds{"system", "light", "dark"};

struct Shades {
    QColor window, base, button, faint, line, text, muted, disabled, highlight, accent;
};

QPalette paletteOf(const Shades& shades) {
    QPalette palette(shades.button, shades.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, shades.text);
        palette.setColor(QPalette::Disabled, role, shades.disabled);
    }
    palette.setColor(QPalette::Base, shades.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, shades.window);
    palette.setColor(QPalette::ToolTipBase, shades.base);
    palette.setColor(QPalette::AlternateBase, shades.window);
    palette.setColor(QPalette::Midlight, shades.faint);
    palette.setColor(QPalette::Mid, shades.line);
    palette.setColor(QPalette::PlaceholderText, shades.muted);
    palette.setColor(QPalette::Highlight, shades.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, shades.accent);
    return palette;
}

QString styleSheetFor(const QPalette& palette) {
    QFile file(":/theme.qss");
    if (!file.open(QIODevice::ReadOnly))
        return {};
    QString sheet = QString::fromUtf8(file.readAll());
    for (const auto& [name, colour] : {std::pair{"@muted", palette.color(QPalette::PlaceholderText)},
                                       {"@disabled", palette.color(QPalette::Disabled, QPalette::Text)},
                                       {"@accent", palette.color(QPalette::Link)},
                                       {"@chosen", toneTint(Tone::Info, palette)},
                                       {"@error", toneColor(Tone::Error, palette)},
                                       {"@goodTint", toneTint(Tone::Good, palette)},
                                       {"@good", toneColor(Tone::Good, palette)}})
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

Theme::Theme(QObject* parent)
    : QObject(parent), systemIsDark_(isDark(QApplication::palette())),
      choice_(static_cast<ThemeChoice>(
          std::max<qsizetype>(0, themeIds.indexOf(QSettings().value(themeKey).toString())))) {
    QApplication::setStyle("Fusion");
    apply();
}

void Theme::choose(ThemeChoice choice) {
    choice_ = choice;
    QSettings().setValue(themeKey, themeIds[static_cast<int>(choice)]);
    apply();
}

void Theme::apply() const {
    const Shades light{0xf4f6f8, 0xffffff, 0xfbfcfd, 0xe8ecf0, 0xd3d9e0,
                       0x1c2530, 0x5d6a78, 0xa3acb6, 0x1668b5, 0x1668b5};
    const Shades dark{0x23282f, 0x191d22, 0x30363f, 0x2d333b, 0x414953,
                      0xe4e8ed, 0x9ba7b4, 0x66707c, 0x2470bd, 0x6cb4f5};
    const bool wantsDark = choice_ == ThemeChoice::System ? systemIsDark_ : choice_ == ThemeChoice::Dark;
    const QPalette palette = paletteOf(wantsDark ? dark : light);
    // Widgets keep the palette that they had under a style sheet, so the sheet comes off first.
    qApp->setStyleSheet({});
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    qApp->setStyleSheet(styleSheetFor(palette));
}

} // namespace estiva
