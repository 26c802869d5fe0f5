#include "ui/window/theme.h"

#include "ui/workbench/tone.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace estiva {
namespace {

constexpr auto themeKey = "window/theme";
const QStringList themeIds{"system", "light", "dark"};

/// Fusion outlines things in a darker shade of the window, which a dark palette does not show: an empty tick
/// box and the edge of a menu would vanish.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isChoice = element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton;
        if ((!isChoice && element != PE_PanelMenu) || !isDark(QApplication::palette()))
            return;
        const bool isLive = isChoice && option->state.testFlag(State_Enabled);
        const bool hasFocus = isLive && option->state.testFlag(State_HasFocus) &&
                              option->state.testFlag(State_KeyboardFocusChange);
        const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setBrush(Qt::NoBrush);
        painter->setPen(QApplication::palette().color(hasFocus ? QPalette::Link
                                                      : isLive ? QPalette::PlaceholderText
                                                               : QPalette::Mid));
        if (element == PE_IndicatorRadioButton)
            painter->drawEllipse(outline);
        else
            painter->drawRect(outline);
        painter->restore();
    }
};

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
    palette.setColor(QPalette::Disabled, QPalette::Button, shades.window);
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
    QApplication::setStyle(new OutlinedFusion);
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
                      0xe4e8ed, 0x9ba7b4, 0x7a8591, 0x2470bd, 0x6cb4f5};
    const bool wantsDark = choice_ == ThemeChoice::System ? systemIsDark_ : choice_ == ThemeChoice::Dark;
    const QPalette palette = paletteOf(wantsDark ? dark : light);
    // Widgets keep the palette that they had under a style sheet, so the sheet comes off first.
    qApp->setStyleSheet({});
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    qApp->setStyleSheet(styleSheetFor(palette));
}

} // namespace estiva
