#include "tests/ui/report/browser.h"

#include <QJsonDocument>
#include <QStandardPaths>
#include <QUrl>

namespace estiva::testing {

QString PhoneBrowser::program() {
    for (const char* name : {"chromium-headless-shell", "chromium", "google-chrome"})
        if (QString path = QStandardPaths::findExecutable(name); !path.isEmpty())
            return path;
    return {};
}

PhoneBrowser::PhoneBrowser() {
    // The protocol's pipes are descriptors 3 and 4. Chromium refuses to start its sandbox as root.
    const QString script =
        R"sh([ "$(id -u)" = 0 ] && set -- "$@" --no-sandbox; exec "$@" 3<&0 4>&1 >&2 </dev/null)sh";
    process_.start("sh", {"-c", script, "sh", program(), "--headless", "--remote-debugging-pipe",
                          "--disable-gpu", "--no-first-run", "--disable-background-networking",
                          "--disable-component-update", "--disable-sync", "--disable-quic",
                          "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + profile_.path()});
    const QJsonValue tab = call("Target.createTarget", {{"url", "about:blank"}}).value("targetId");
    session_ =
        call("Target.attachToTarget", {{"targetId", tab}, {"flatten", true}}).value("sessionId").toString();
    for (const char* method : {"Page.enable", "Runtime.enable", "Log.enable", "Network.enable"})
        call(method);
    call("Emulation.setDeviceMetricsOverride",
         {{"width", width}, {"height", 640}, {"deviceScaleFactor", 1}, {"mobile", true}});
}

PhoneBrowser::~PhoneBrowser() {
    session_.clear();
    call("Browser.close");
    process_.waitForFinished();
}

void PhoneBrowser::open(const QString& path, bool withScripts) {
    call("Emulation.setScriptExecutionDisabled", {{"value", !withScripts}});
    loaded_ = false;
    call("Page.navigate", {{"url", QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded)}});
    while (!loaded_ && !receive().isEmpty()) {
    }
}

QJsonValue PhoneBrowser::evaluate(const QString& expression) {
    const QJsonObject answer = call(
        "Runtime.evaluate", {{"expression", expression}, {"returnByValue", true}, {"awaitPromise", true}});
    return answer["result"]["value"];
}

bool PhoneBrowser::tap(const QString& selector) {
    const QJsonValue middle = evaluate(QStringLiteral(R"js({
        const part = [...document.querySelectorAll(`%1`)].find(each => each.checkVisibility());
        part.scrollIntoView({block: "center"});
        const box = part.getBoundingClientRect();
        ({x: box.x + box.width / 2, y: box.y + box.height / 2}) })js")
                                           .arg(selector));
    if (!middle["x"].isDouble())
        return false;
    for (const char* type : {"mousePressed", "mouseReleased"})
        call("Input.dispatchMouseEvent",
             {{"type", type}, {"x", middle["x"]}, {"y", middle["y"]}, {"button", "left"}, {"clickCount", 1}});
    // A link takes effect in a later task.
    evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    return true;
}

int PhoneBrowser::send(const QString& method, const QJsonObject& parameters) {
    QJsonObject message{{"id", ++calls_}, {"method", method}, {"params", parameters}};
    if (!session_.isEmpty())
        message["sessionId"] = session_;
    process_.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\0');
    return calls_;
}

QJsonObject PhoneBrowser::call(const QString& method, const QJsonObject& parameters) {
    const int id = send(method, parameters);
    for (QJsonObject message = receive(); !message.isEmpty(); message = receive())
        if (message.value("id") == id)
            return message.value("result").toObject();
    complaints_ << "No answer to " + method + ": " + process_.readAllStandardError();
    return {};
}

QJsonObject PhoneBrowser::receive() {
    while (!unread_.contains('\0')) {
        if (process_.bytesAvailable() == 0 && !process_.waitForReadyRead(60'000))
            return {};
        unread_ += process_.readAllStandardOutput();
    }
    const QByteArray bytes = unread_.first(unread_.indexOf('\0'));
    unread_.remove(0, bytes.size() + 1);
    const QJsonDocument message = QJsonDocument::fromJson(bytes);
    const QString event = message["method"].toString();
    const QString address = message["params"]["request"]["url"].toString();
    const bool fetches = event == u"Network.requestWillBeSent" && !address.startsWith(u"data:") &&
                         message["params"]["type"] != "Document";
    if (fetches || event == u"Runtime.exceptionThrown" || event == u"Log.entryAdded")
        complaints_ << QString::fromUtf8(bytes);
    if (event == u"Page.javascriptDialogOpening")
        send("Page.handleJavaScriptDialog", {{"accept", true}});
    loaded_ |= event == u"Page.loadEventFired";
    return message.object();
}

} // namespace estiva::testing
