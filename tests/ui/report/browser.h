#pragma once

#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace estiva::testing {

/// Headless Chromium as a narrow phone with no network, driven by its DevTools protocol over a pipe.
class PhoneBrowser {
public:
    static constexpr int width = 360;

    /// Empty if none is installed.
    static QString program();

    PhoneBrowser();
    ~PhoneBrowser();

    /// Opens a local file afresh. Questions that the page asks are answered with yes.
    void open(const QString& path, bool withScripts = true);
    QJsonValue evaluate(const QString& expression);
    /// Scrolls to the first such element that shows, and presses on its middle, whatever lies there.
    bool tap(const QString& selector);
    /// The words on show.
    QString text() { return evaluate("document.body.innerText").toString(); }
    /// Errors in the page's script, what its policy refused, and addresses that it asked for.
    const QStringList& complaints() const { return complaints_; }

private:
    int send(const QString& method, const QJsonObject& parameters);
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});
    /// Empty if the browser has gone.
    QJsonObject receive();

    QTemporaryDir profile_;
    QProcess process_;
    QByteArray unread_;
    QString session_;
    QStringList complaints_;
    int calls_ = 0;
    bool loaded_ = false;
};

} // namespace estiva::testing
