#include "tests/support/registry.h"
#include "ui/view3d/render_thread.h"

#include <QDir>
#include <QGuiApplication>
#include <QPointer>
#include <QProcess>
#include <QRegularExpression>
#include <QScreen>
#include <QSemaphore>
#include <QStandardPaths>
#include <QSurfaceFormat>
#include <QTemporaryDir>
#include <QTest>

using namespace estiva;

class RenderThreadTest : public QObject {
    Q_OBJECT

    static FrameRequest greenCube() {
        const Block cube{{}, {1, 1, 1}};
        SceneContent content;
        SceneBox& box = content.boxes.emplace_back();
        box.block = cube;
        box.color = Qt::green;
        return {.staging = std::make_shared<const Staging>(content),
                .camera = Camera(StandardView::Top, cube, {64, 48}),
                .theme = SceneTheme::paper()};
    }

    static bool showsTheCube(const Frame& frame) {
        return frame.image.size() == QSize(64, 48) && frame.image.pixelColor(32, 24).hue() == 120;
    }

    /// Asks for a frame, calls `meanwhile`, and lets events flow until the frame has come.
    static Frame frameOf(RenderThread& thread, const std::function<void()>& meanwhile = {}) {
        std::optional<Frame> frame;
        const QObject listener;
        connect(&thread, &RenderThread::drawn, &listener, [&](const Frame& made) { frame = made; });
        thread.request(greenCube());
        if (meanwhile)
            meanwhile();
        return QTest::qWaitFor([&] { return frame.has_value(); }, 60'000) ? frame.value_or(Frame()) : Frame();
    }

    static bool xrandr(const QStringList& arguments) { return QProcess::execute("xrandr", arguments) == 0; }

private slots:
    void init() { QTest::failOnWarning(QRegularExpression("thread")); }

    void mayEndBeforeTheGuiThreadHasHeardFromQt3D() {
        for (int round = 0; round < 2; ++round) {
            Frame frame;
            {
                QSemaphore drawn;
                RenderThread thread(true);
                connect(
                    &thread, &RenderThread::drawn, &thread,
                    [&](const Frame& made) {
                        frame = made;
                        drawn.release();
                    },
                    Qt::DirectConnection);
                thread.request(greenCube());
                drawn.acquire();
            }
            QCoreApplication::processEvents();
            QVERIFY(frame.byQt3D);
            QVERIFY(showsTheCube(frame));
        }
    }

    void outlivesThePrimaryMonitor() {
        if (!qEnvironmentVariableIsSet("ESTIVA_OWN_X_SERVER") ||
            QStandardPaths::findExecutable("xrandr").isEmpty())
            QSKIP("It needs xrandr and an X server of its own.");
        const auto plugIn = [] {
            return xrandr({"--setmonitor", "*spare", "400/100x300/75+0+0", "none"}) &&
                   QTest::qWaitFor([] { return QGuiApplication::primaryScreen()->name() == u"spare"; },
                                   60'000);
        };
        QVERIFY(plugIn());
        RenderThread thread(true);
        int removed = 0, removedInUse = 0;
        const auto pullOut = [&] {
            const QPointer<QScreen> screen = QGuiApplication::primaryScreen();
            connect(screen, &QObject::destroyed, &thread, [&] {
                ++removed;
                removedInUse += thread.isRunning() ? 1 : 0;
            });
            QVERIFY(xrandr({"--delmonitor", "spare"}));
            QVERIFY(QTest::qWaitFor([&] { return screen.isNull(); }, 60'000));
        };
        // Before the first frame, between two frames, and with one on its way.
        pullOut();
        QVERIFY(showsTheCube(frameOf(thread)));
        QVERIFY(plugIn());
        pullOut();
        QVERIFY(plugIn());
        QVERIFY(showsTheCube(frameOf(thread, pullOut)));
        const Frame frame = frameOf(thread);
        QVERIFY(frame.byQt3D);
        QVERIFY(showsTheCube(frame));
        QCOMPARE(removed, 3);
        QCOMPARE(removedInUse, 0);
    }

    void paintsWhereTheContextIsOpenGLES() {
        const auto restore = qScopeGuard(
            [format = QSurfaceFormat::defaultFormat()] { QSurfaceFormat::setDefaultFormat(format); });
        QSurfaceFormat embedded;
        embedded.setRenderableType(QSurfaceFormat::OpenGLES);
        embedded.setVersion(3, 0);
        QSurfaceFormat::setDefaultFormat(embedded);
        RenderThread thread(true);
        const Frame frame = frameOf(thread);
        QVERIFY(!frame.byQt3D);
        QVERIFY(showsTheCube(frame));
    }

    void paintsWhereQt3DLacksItsPlugin() {
        const auto restore = qScopeGuard(
            [paths = QCoreApplication::libraryPaths()] { QCoreApplication::setLibraryPaths(paths); });
        const QTemporaryDir plugins;
        QVERIFY(QDir(plugins.path()).mkdir("renderers"));
        QFile damaged(plugins.filePath("renderers/libopenglrenderer.so"));
        QVERIFY(damaged.open(QIODevice::WriteOnly));
        QCoreApplication::setLibraryPaths({plugins.path()});
        RenderThread thread(true);
        const Frame frame = frameOf(thread);
        QVERIFY(!frame.byQt3D);
        QVERIFY(showsTheCube(frame));
    }
};

ESTIVA_TEST(RenderThreadTest)
#include "render_thread_test.moc"
