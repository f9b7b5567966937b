#include "app/ide/look/language_menu.h"

#include "app/ide/settings.h"
#include "app/translation/translation.h"

#include <QActionGroup>

namespace mshell {
namespace {

constexpr auto languageKey = "window/language";

QString nativeNameOf(const QString& code) {
    // Qt would say "American English".
    return code == "en" ? "English" : QLocale(code).nativeLanguageName();
}

} // namespace

LanguageMenu::LanguageMenu(Settings& settings, QWidget* parent) : QMenu(tr("&Language"), parent) {
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& name, const QString& code) {
        QAction* action = addAction(name, this, [this, &settings, code] {
            settings.setValue(languageKey, code);
            Q_EMIT notice(settings.trouble().isEmpty() ? tr("The language changes when the IDE starts again.")
                                                       : settings.trouble());
        });
        action->setCheckable(true);
        action->setActionGroup(group);
        action->setChecked(code.isEmpty() || code == chosenIn(settings));
    };
    add(tr("As the &System"), {});
    addSeparator();
    for (const QString& code : spokenLanguages()) {
        add(nativeNameOf(code), code);
    }
}

QString LanguageMenu::chosenIn(const Settings& settings) {
    return settings.value(languageKey).toString();
}

} // namespace mshell
