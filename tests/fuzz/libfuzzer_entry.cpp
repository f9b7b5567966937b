#include "emulator/phone/phone_error.h"
#include "tests/fuzz/target.h"

#include <QDir>
#include <QGuiApplication>

#include <cstdio>

// usage: fuzzer                                        lists the targets
//        fuzzer --target=NAME [OPTION...] FOLDER       fuzzes, with the corpus in FOLDER, to which it adds the samples
//        fuzzer --target=NAME FILE                     runs one input again
namespace mshell::fuzz {
namespace {

/// libFuzzer's interface leaves no other place for it.
void (*runChosenTarget)(std::string_view input) = nullptr;

void chooseTarget(const QStringList& arguments) {
    for (const Target& target : allTargets()) {
        if (!arguments.contains("--target=" + target.name)) {
            continue;
        }
        runChosenTarget = target.run;
        if (const QDir corpus(arguments.last()); corpus.exists()) {
            for (int number = 0; const std::string& sample : target.samples()) {
                saveFile(corpus.filePath(QString("sample-%1").arg(++number)), sample);
            }
        }
        return;
    }
    for (const Target& target : allTargets()) {
        std::puts(qPrintable(target.name));
    }
    std::exit(arguments.size() > 1 ? 2 : 0);
}

} // namespace
} // namespace mshell::fuzz

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // It lives until the program ends.
    new QGuiApplication(*argc, *argv);
    mshell::fuzz::chooseTarget(QGuiApplication::arguments());
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    mshell::fuzz::runChosenTarget({data, size});
    return 0;
}
