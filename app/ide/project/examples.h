#pragma once

#include "app/ide/settings.h"

namespace mshell {

/// The user's editable copies of the examples, with their tests and data files, in the data folder.
class Examples {
    Q_DECLARE_TR_FUNCTIONS(Examples)

public:
    explicit Examples(Settings& settings) : settings_(settings) {}

    /// The file names of those that are scripts to run.
    static QStringList scripts();
    /// A few words for the menu.
    static QString descriptionOf(const QString& fileName);

    QString folder() const { return settings_.dataFolder().filePath("examples"); }
    /// Copies the files that are missing, and renews those that are as an earlier version left them. Throws UserError.
    void install();
    /// The path of the original, or empty if this is no copy of an example.
    QString originalOf(const QString& path) const;

private:
    Settings& settings_;
};

} // namespace mshell
