#include "app/ide/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("mShell IDE");
    QApplication::setApplicationVersion(MSHELL_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Write m scripts, and run them on an emulated phone."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("path", QApplication::translate("main", "Files or folders to open."),
                                 "[FILE|FOLDER...]");
    parser.process(application);
    QStringList paths;
    for (const QString& argument : parser.positionalArguments()) {
        paths << QFileInfo(argument).absoluteFilePath();
    }

    mshell::MainWindow window;
    window.show();
    for (const QString& path : paths) {
        window.open(path);
    }
    if (paths.isEmpty()) {
        window.openExample("primes.m");
    }
    return QApplication::exec();
}
