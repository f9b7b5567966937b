#pragma once

#include "emulator/scenario/run.h"

#include <QCommandLineParser>

namespace mshell {

class StandardStreams;

/// The arguments of one command, with the options that several commands share. Wrong usage throws UserError.
class CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    /// Thrown for `--help`.
    struct Help {
        QString text;
    };

    /// `options` are the names of those that the command takes.
    CommandLine(const QStringList& arguments, const QString& usage, const QString& summary, const QStringList& options);

    /// Throws unless there are at least so many.
    QStringList operands(int least) const;
    bool has(const QString& option) const { return options_.contains(option) && parser_.isSet(option); }
    QString value(const QString& option) const { return has(option) ? parser_.value(option) : QString(); }
    /// Of an option that may be repeated.
    QStringList values(const QString& option) const { return has(option) ? parser_.values(option) : QStringList(); }
    [[noreturn]] void refuse(const QString& reason) const;

    /// From `--phone`, `--model`, `--clock`, `--target` and `--allow-network`.
    PhoneOptions phoneOptions(Clock::Kind usualClock) const;
    /// Mounts `--docs`, or else the script's folder. Returns a note for the user if that folder may not be mounted.
    QString mountDocuments(Phone& phone, const QString& scriptPath) const;
    std::optional<double> timeout() const;
    m::Target target() const;

private:
    /// Refuses a value that is neither.
    bool isFirstOf(const QString& option, const QString& first, const QString& second) const;

    QCommandLineParser parser_;
    QString usage_;
    QStringList options_;
};

struct Subcommand {
    QString name;
    /// What follows the name.
    QString usage;
    QString summary;
    QStringList options;
    int (*run)(const CommandLine&, StandardStreams&);
};

Subcommand runCommand();
Subcommand shellCommand();
Subcommand checkCommand();
Subcommand testCommand();
Subcommand debugCommand();
Subcommand fmtCommand();
Subcommand exportCommand();
Subcommand phoneCommand();

} // namespace mshell
