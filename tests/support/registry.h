#pragma once

#include <QObject>
#include <QString>

#include <map>
#include <memory>

namespace estiva::testing {

using TestFactory = std::unique_ptr<QObject> (*)();

/// The test classes of this program, by name.
std::map<QString, TestFactory>& registry();

template <class Test>
bool enrol(const char* name) noexcept {
    registry()[QString::fromLatin1(name)] = []() -> std::unique_ptr<QObject> {
        return std::make_unique<Test>();
    };
    return true;
}

/// A path under the source tree. CTest names the tree; run by hand, it is the working directory.
QString sourcePath(const QString& relative);

} // namespace estiva::testing

/// Makes a QtTest class a CTest test. Write it at the start of a line, after the class.
#define ESTIVA_TEST(Class)                                                                                   \
    [[maybe_unused]] static const bool enrolled##Class = estiva::testing::enrol<Class>(#Class);
