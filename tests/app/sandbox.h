#pragma once

#include "app/cli/program.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <sstream>

namespace estiva::testing {

struct Ran {
    int status = 0;
    QString out, error;

    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
    QString lastLine() const { return out.trimmed().section(u'\n', -1); }
};

/// An empty working directory with a small order in it, in which to run the command line.
class Sandbox {
public:
    Sandbox() {
        QDir::setCurrent(folder_.path());
        write("order.csv", "name,length (mm),width (mm),height (mm),quantity,weight\n"
                           "Crate,1000,800,900,3,200\n"
                           "Carton,500,400,300,20,10\n");
    }
    ~Sandbox() { QDir::setCurrent(before_); }

    void write(const QString& name, const QByteArray& bytes) const {
        QFile file(folder_.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            qFatal("Cannot write %s", qPrintable(name));
    }
    QByteArray read(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    Ran run(const QString& line, bool terminal = false, const std::stop_token& interrupt = {}) const {
        std::ostringstream out, error;
        cli::Console console(out, error, terminal, interrupt);
        const cli::ExitStatus status = cli::run(QProcess::splitCommand(line), console);
        return {static_cast<int>(status), QString::fromStdString(out.str()),
                QString::fromStdString(error.str())};
    }

private:
    QString before_ = QDir::currentPath();
    QTemporaryDir folder_;
};

} // namespace estiva::testing

/// Fails with all that the command said.
#define COMPARE_STATUS(ran, expected)                                                                        \
    do {                                                                                                     \
        const estiva::testing::Ran result = (ran);                                                           \
        QVERIFY2(result.status == (expected),                                                                \
                 qPrintable(QString::number(result.status) + result.out + result.error));                    \
    } while (false)

#define VERIFY_SAYS(text, part) QVERIFY2((text).contains(part, Qt::CaseInsensitive), qPrintable(text))
