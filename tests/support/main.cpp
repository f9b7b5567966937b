#include "app/translation/translation.h"
#include "tests/support/registry.h"

#include <QTest>

#include <clocale>
#include <cstdio>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using Application = QApplication;
#else
using Application = QCoreApplication;
#endif

int main(int argc, char** argv) {
    const Application application(argc, argv);
    // Qt would quietly take another, and a test of a locale would prove nothing.
    if (std::setlocale(LC_ALL, "") == nullptr) {
        std::fputs("The locale that the environment names is not installed.\n", stderr);
        return 2;
    }
    mshell::applyLanguage("en");
    const auto& tests = mshell::testing::registry();
    QStringList arguments = Application::arguments();
    const auto test = tests.find(arguments.value(1));
    if (test == tests.end()) {
        std::fprintf(stderr, "usage: %s TEST [Qt Test options]\nTEST is one of:\n", argv[0]);
        for (const auto& entry : tests) {
            std::fprintf(stderr, "  %s\n", qPrintable(entry.first));
        }
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(test->second().get(), arguments);
}
