#include "app/ide/main_window.h"
#include "app/ide/project/project_part.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QStandardPaths>

#include <csignal>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("mShell IDE");
    QApplication::setApplicationVersion(MSHELL_VERSION);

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
    QStringList paths;
    for (const QString& argument : parser.positionalArguments()) {
        paths << QFileInfo(argument).absoluteFilePath();
    }

    mshell::MainWindow window(parser.value(data));
    window.show();
    window.files().begin(paths);
    return QApplication::exec();
}
