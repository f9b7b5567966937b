#include "app/translation/translation.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace mshell {
namespace {

constexpr auto catalogueFolder = ":/translations";
constexpr auto english = "en";
/// Of the application's children that `applyLanguage` has made. The first is our own catalogue.
constexpr auto catalogueName = "catalogue";

QString languageOfLocale(const QStringList& spoken) {
    // As with gettext, the C locale overrules LANGUAGE.
    if (QLocale::system().language() != QLocale::C) {
        for (QString wanted : QLocale::system().uiLanguages()) {
            for (const QString& code : {wanted.replace(u'-', u'_'), wanted.section(u'_', 0, 0)}) {
                if (spoken.contains(code)) {
                    return code;
                }
            }
        }
    }
    return english;
}

void installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(catalogueName);
    if (translator->load(name, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QStringList spokenLanguages() {
    return QDir(catalogueFolder).entryList().replaceInStrings("mshell_", "").replaceInStrings(".qm", "");
}

void applyLanguage(const QString& chosen) {
    const QStringList spoken = spokenLanguages();
    const QString code = spoken.contains(chosen) ? chosen : languageOfLocale(spoken);
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(catalogueName));
    installCatalogue("mshell_" + code, catalogueFolder);
    if (code != english) {
        for (const char* library : {"qtbase_", "qscintilla_"}) {
            installCatalogue(library + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        }
    }
    // The C library words the causes of errors, and an English sentence should not end in another language.
    std::setlocale(LC_MESSAGES, code == english ? "C" : "");
}

QString currentLanguage() {
    const auto* own = QCoreApplication::instance()->findChild<QTranslator*>(catalogueName);
    return own != nullptr ? own->language() : english;
}

} // namespace mshell
