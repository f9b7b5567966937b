#pragma once

#include <QStringList>

namespace mshell {

/// The codes of the languages that have a catalogue in `translations/`, such as `de` and `en`.
QStringList spokenLanguages();

/// Makes `tr` speak that language from now on, in our texts and in Qt's. If it is empty or unknown, the locale decides.
/// English needs this too, for its plurals.
void applyLanguage(const QString& chosen = {});
/// The code of the language that is in effect.
QString currentLanguage();

} // namespace mshell
