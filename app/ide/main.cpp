#include "app/ide/main_window.h"
#include "app/ide/project/project_part.h"
#include "app/translation/translation.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QStandardPaths>
#include <QTextStream>

#include <csignal>

int main(int argc, char** argv) {
    // Qt would abort, and could not even answer --help. Its option -platform overrules this.
    const bool hasNoDisplay =
        std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty);
    if (hasNoDisplay) {
        qputenv("QT_QPA_PLATFORM", "minimal");
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationName("mShell IDE");
    QApplication::setApplicationVersion(MSHELL_VERSION);
    QApplication::setDesktopFileName("mshell-ide");
    mshell::applyLanguage();

    // A write past the user's limit on file sizes then fails like any other, instead of ending the program.
    std::signal(SIGXFSZ, SIG_IGN);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Write m scripts, and run them on an emulated phone."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("path", QApplication::translate("main", "Files or folders to open."),
                                 "[FILE|FOLDER...]");
    const QCommandLineOption data(
        "data", QApplication::translate("main", "Keep the phone and the settings in this folder."), "DIR",
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mshell-ide");
    parser.addOption(data);
    parser.process(application);
    if (hasNoDisplay && QApplication::platformName() == "minimal") {
        QTextStream(stderr) << QApplication::translate(
            "main", "mshell-ide: there is no display. `mshell run SCRIPT` needs none.\n");
        return 2;
    }
    QStringList paths;
    for (const QString& argument : parser.positionalArguments()) {
        paths << QFileInfo(argument).absoluteFilePath();
    }

    mshell::MainWindow window(parser.value(data));
    window.show();
    window.files().begin(paths);
    return QApplication::exec();
}
