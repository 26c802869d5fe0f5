#include <QTest>

#include "tests/support/registry.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace estiva::testing;

/// Installs this build under a temporary prefix, and uses that copy.
class InstalledTest : public QObject {
    Q_OBJECT

    /// True if the program succeeds. `output_` gets all that it printed.
    bool run(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        const bool ended = process.waitForFinished(500'000);
        output_ = process.readAll();
        return ended && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
    }

    /// Builds a CMake project of the source tree against the installed library.
    bool build(const QString& source, const QString& folder) {
        return run(ESTIVA_CMAKE, {"-S", sourcePath(source), "-B", folder, "-G", ESTIVA_GENERATOR,
                                  "-DCMAKE_PREFIX_PATH=" + installed({}),
                                  "-DCMAKE_CXX_COMPILER=" + QString(ESTIVA_COMPILER),
                                  "-DCMAKE_CXX_FLAGS=" + QString(ESTIVA_CXX_FLAGS)}) &&
               run(ESTIVA_CMAKE, {"--build", folder});
    }

    QString installed(const QString& path) const { return folder_.filePath("prefix/" + path); }

    QByteArray contentOf(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder_;
    QByteArray output_;

private slots:
    void initTestCase() {
        // By component, which leaves the manifest of a real installation alone.
        for (const char* part : {"programs", "library"})
            QVERIFY2(run(ESTIVA_CMAKE,
                         {"--install", ESTIVA_BUILD_DIR, "--prefix", installed({}), "--component", part}),
                     output_);
        QFile list(folder_.filePath("list.csv"));
        QVERIFY(list.open(QIODevice::WriteOnly));
        list.write("name,length,width,height,quantity\nCrate,1000,800,600,5\n");
    }

    void theExamplesBuildAndRun() {
        QVERIFY2(build("examples", "examples"), output_);
        QVERIFY2(run(folder_.filePath("examples/pack_pallet"), {}), output_);
        QVERIFY2(output_.contains("20 cartons on 2 pallets"), output_);
        QVERIFY2(run(folder_.filePath("examples/pack_list"), {"list.csv", "plan.csv"}), output_);
        QCOMPARE(contentOf("plan.csv").count("Crate"), 5);
    }

    void programsForTheFirstReleaseBuildAndPass() {
        QVERIFY2(build("tests/packaging/released", "released"), output_);
        for (const char* program : {"released/uses_engine", "released/uses_io"})
            QVERIFY2(run(folder_.filePath(program), {}), output_);
    }

    void theCommandLinePacksAndDrawsASample() {
        QVERIFY2(run(installed("bin/estiva-cli"),
                     {"pack", installed("share/estiva/samples/export-order.csv"), "--bin", "40hc",
                      "--algorithm", "hv", "--out", "plan.png", "--out", "plan.pdf", "--out", "plan.html"}),
                 output_);
        QVERIFY(contentOf("plan.png").startsWith("\x89PNG"));
        QVERIFY(contentOf("plan.pdf").startsWith("%PDF"));
        QVERIFY(contentOf("plan.html").contains("localStorage"));
    }

#ifdef Q_OS_LINUX
    void theManualHasTheProgramsOptions() {
        QVERIFY(run("gzip", {"-dc", installed("share/man/man1/estiva-cli.1.gz")}));
        for (const char* part : {".SS estiva\\-cli bench paper", "\n.B \\-\\-max\\-bins N\n", "\n.B 3\n"})
            QVERIFY2(output_.contains(part), part);
    }

    void completesCommandsOptionsAndChoices() {
        const auto completions = [&](const QString& line) {
            const QString script = R"(source "$1"; COMP_WORDS=("${@:2}"); COMP_CWORD=$(($# - 2))
                _estiva_cli "$2" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}")";
            run("bash",
                QStringList{"-c", script, "bash", installed("share/bash-completion/completions/estiva-cli"),
                            installed("bin/estiva-cli")} +
                    line.split(u' '));
            return output_.trimmed();
        };
        QCOMPARE(completions("c"), "check convert");
        QCOMPARE(completions("bench pa"), "paper");
        QCOMPARE(completions("pack list.csv --max"), "--max-bins");
        QCOMPARE(completions("pack list.csv --rotation "), "fixed upright any");
        QCOMPARE(completions("pack list.csv --bin pallet"),
                 "pallet-eur pallet-gma pallet-1200x1000 pallet-1100x1100");
        QCOMPARE(completions("pack list.csv --aim s"), "steady short small");
        QCOMPARE(completions("pack list.csv --axle-limits w"), "warn");
        QCOMPARE(completions("pack list.csv --out "), "");
    }
#endif
};

ESTIVA_TEST(InstalledTest)
#include "installed_test.moc"
