// Usage: test_NAME [Class [QtTest arguments]]. With no class, all of them run.
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#if defined(ESTIVA_WINDOW_TEST)
#include <QApplication>
using TestApplication = QApplication;
#elif defined(ESTIVA_GUI_TEST)
#include <QGuiApplication>
using TestApplication = QGuiApplication;
#else
using TestApplication = QCoreApplication;
#endif

int main(int argc, char** argv) {
    // Settings and recovery files of the person who runs the tests stay untouched.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("QT3D_RENDERER", "opengl");
#ifdef ESTIVA_GUI_TEST
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const TestApplication application(argc, argv);
    QCoreApplication::setOrganizationName(QStringLiteral("Estiva"));

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failed = 0;
    for (const auto& [name, make] : estiva::testing::registry()) {
        if (!wanted.isEmpty() && wanted != name)
            continue;
        failed += QTest::qExec(make().get(), arguments);
        ++ran;
    }
    if (ran == 0)
        qCritical("No test class is named %s", qPrintable(wanted));
    return ran == 0 || failed > 0 ? 1 : 0;
}
