#pragma once

#include <QMenu>

namespace mshell {

class Settings;

/// Chooses the language in which the IDE will start next time.
class LanguageMenu : public QMenu {
    Q_OBJECT

public:
    LanguageMenu(Settings& settings, QWidget* parent);

    /// Its code, or empty if the locale decides.
    static QString chosenIn(const Settings& settings);

Q_SIGNALS:
    void notice(const QString& text);
};

} // namespace mshell
