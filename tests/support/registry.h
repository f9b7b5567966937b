#pragma once

#include <QFileInfo>
#include <QObject>

#include <functional>
#include <map>
#include <memory>

namespace mshell::testing {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

/// The test classes of this program, by the name of their file.
inline std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> factories;
    return factories;
}

template <class Test>
bool registerTest(const char* file) {
    return registry().emplace(QFileInfo(file).baseName(), [] { return std::make_unique<Test>(); }).second;
}

} // namespace mshell::testing

#define MSHELL_TEST(Test)                                                                                              \
    [[maybe_unused]] static const bool registered##Test = mshell::testing::registerTest<Test>(__FILE__);
