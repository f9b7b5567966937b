#pragma once

#include "emulator/recorder/observer.h"

namespace mshell {

/// What a person did on a phone, as statements of a scenario, with all the set-up that they might need.
struct Transcript {
    /// Statements of one group are tried without, first together and then one by one. Those of `Needed` never are.
    enum class Group { Needed, Device, Chance, Waits, Signal, Contacts, Messages, Files };

    struct Statement {
        /// May be empty. No `;` ends it.
        QString code;
        Group group = Group::Needed;
        /// If it has one, the phone is looked at after it, and this is what was seen.
        std::optional<Observation> seen;
        /// Files that it reads, by their paths in the data folder.
        std::map<QString, QByteArray> files;
    };

    /// Stands for the name of a folder beside the test, which is known only when the test has one.
    static constexpr QStringView dataFolderMark = u"\1";

    /// Of the script that was started first.
    QString name;

    std::vector<Statement> setUp;
    std::vector<Statement> steps;
};

/// Where the parts of a recorder write down what they see.
class Notes {
public:
    Notes(Phone& phone, Transcript& transcript);

    void addSetUp(Transcript::Statement statement) { transcript_.setUp.push_back(std::move(statement)); }
    /// The step has just happened, or has happened since `holdView`.
    void addStep(Transcript::Statement statement);
    void addStep(const QString& code) { addStep(Transcript::Statement{code}); }
    /// Turns the latest step into another, if it is `code` and came a moment ago.
    bool amend(const QString& code, const QString& replacement);
    /// From now on, all set-up of this group stays.
    void require(Transcript::Group group);
    /// A name for a data file that no other has.
    QString newFileName(const QString& stem, const QString& suffix);
    /// Source text for the path of such a file.
    static QString pathLiteral(const QString& fileName);

    /// While something from outside is being applied, steps are noted as following what showed before it.
    void holdView() { held_ = observer_.look(); }
    void releaseView() { held_.reset(); }
    /// The person has let time pass on purpose.
    void keepNextWait() { keepsWait_ = true; }
    /// Notes the time since the latest step, and what came of it.
    void closeStep();

private:
    const Clock& clock_;
    const Screen& screen_;
    Transcript& transcript_;
    Observer observer_;
    std::optional<Observation> held_;
    Uptime lastStep_{};
    bool keepsWait_ = false;
    int fileCount_ = 0;
};

} // namespace mshell
