#pragma once

#include <QObject>

namespace estiva {

enum class ThemeChoice { System, Light, Dark };

/// The look of the whole application. The choice is remembered.
class Theme : public QObject {
    Q_OBJECT

public:
    /// Applies the remembered choice. Make it before anything else sets a palette.
    explicit Theme(QObject* parent = nullptr);

    ThemeChoice choice() const { return choice_; }
    void choose(ThemeChoice choice);

private:
    void apply() const;

    bool systemIsDark_;
    ThemeChoice choice_;
};

} // namespace estiva
