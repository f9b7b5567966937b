#pragma once

#include <QObject>

#include <optional>
#include <vector>

namespace mshell {

/// The one name of a file, however its path is spelled and through whatever links.
QString sourceIdentity(const QString& path);

/// Which hits of a breakpoint count: `3` or `=3` only the third, `>=3`, `>3`, `<3`, `<=3`, and `%3` every third.
class HitRule {
public:
    /// An empty text accepts every hit. Returns nothing for a text that is no rule.
    static std::optional<HitRule> parse(const QString& text);
    bool accepts(qint64 hit) const { return hit >= first_ && hit <= last_ && hit % period_ == 0; }

private:
    qint64 first_ = 0;
    qint64 last_ = std::numeric_limits<qint64>::max();
    qint64 period_ = 1;
};

/// What a person asks for.
struct BreakpointSpec {
    /// Counts from 1.
    int line = 1;
    QString condition;
    /// A HitRule. Only hits at which the condition holds are counted.
    QString hitRule;
    /// Is logged in place of pausing. `{expression}` stands for its value, and `{{` and `}}` for a brace.
    QString logMessage;
    bool isEnabled = true;

    bool operator==(const BreakpointSpec&) const = default;
};

struct Breakpoint {
    /// Pending until some code of its file is known, or a run shows that none is in use.
    enum class Status { Pending, Bound, Unbound };

    int id = 0;
    /// Its identity.
    QString file;
    BreakpointSpec spec;
    Status status = Status::Pending;
    /// Why it is Unbound.
    QString problem;
    /// In this run.
    qint64 hits = 0;
};

/// The breakpoints of all files. They outlast runs and phones.
class Breakpoints : public QObject {
    Q_OBJECT

public:
    const std::vector<Breakpoint>& all() const { return all_; }
    std::vector<Breakpoint> inFile(const QString& path) const;
    std::optional<Breakpoint> at(const QString& path, int line) const;
    /// Null if there is none. Any change may move it.
    const Breakpoint* find(int id) const;

    /// Returns its id, which is above 0 and never used again.
    int add(const QString& path, const BreakpointSpec& spec);
    void change(int id, const BreakpointSpec& spec);
    void setEnabled(int id, bool isEnabled);
    void remove(int id);
    void clear();
    /// Makes these the file's breakpoints, and returns their ids. One that is there already keeps its id and its hits.
    std::vector<int> replace(const QString& path, const std::vector<BreakpointSpec>& specs);

Q_SIGNALS:
    /// By one of the functions above.
    void edited();
    /// After that, and when a status or a line has changed by binding.
    void changed();

private:
    friend class Debugger;

    Breakpoint* findMutable(int id);
    void announce();

    std::vector<Breakpoint> all_;
    int lastId_ = 0;
};

} // namespace mshell
