#include "emulator/debug/breakpoints.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace mshell {

QString sourceIdentity(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : QDir::cleanPath(file.absoluteFilePath());
}

std::optional<HitRule> HitRule::parse(const QString& text) {
    HitRule rule;
    if (text.trimmed().isEmpty()) {
        return rule;
    }
    static const QRegularExpression form(R"(\A\s*(==?|[<>]=?|%)?\s*([0-9]{1,15})\s*\z)");
    const QRegularExpressionMatch match = form.match(text);
    const QString op = match.captured(1);
    const qint64 count = match.captured(2).toLongLong();
    if (!match.hasMatch() || (count == 0 && !op.startsWith(u'>'))) {
        return std::nullopt;
    }
    const int strictness = op.size() == 1 ? 1 : 0;
    if (op == u'%') {
        rule.period_ = count;
    } else if (op.startsWith(u'>')) {
        rule.first_ = count + strictness;
    } else if (op.startsWith(u'<')) {
        rule.last_ = count - strictness;
    } else {
        rule.first_ = rule.last_ = count;
    }
    return rule;
}

std::vector<Breakpoint> Breakpoints::inFile(const QString& path) const {
    const QString file = sourceIdentity(path);
    std::vector<Breakpoint> found;
    std::ranges::copy_if(all_, std::back_inserter(found), [&](const Breakpoint& each) { return each.file == file; });
    return found;
}

std::optional<Breakpoint> Breakpoints::at(const QString& path, int line) const {
    for (const Breakpoint& breakpoint : inFile(path)) {
        if (breakpoint.spec.line == line) {
            return breakpoint;
        }
    }
    return std::nullopt;
}

const Breakpoint* Breakpoints::find(int id) const {
    const auto found = std::ranges::find(all_, id, &Breakpoint::id);
    return found == all_.end() ? nullptr : &*found;
}

Breakpoint* Breakpoints::findMutable(int id) {
    return const_cast<Breakpoint*>(find(id));
}

int Breakpoints::add(const QString& path, const BreakpointSpec& spec) {
    const int id = ++lastId_;
    all_.push_back({id, sourceIdentity(path), spec});
    announce();
    return id;
}

void Breakpoints::change(int id, const BreakpointSpec& spec) {
    if (Breakpoint* breakpoint = findMutable(id); breakpoint != nullptr && breakpoint->spec != spec) {
        const bool countsAlike =
            breakpoint->spec.condition == spec.condition && breakpoint->spec.hitRule == spec.hitRule;
        breakpoint->hits = countsAlike ? breakpoint->hits : 0;
        breakpoint->spec = spec;
        announce();
    }
}

void Breakpoints::setEnabled(int id, bool isEnabled) {
    if (Breakpoint* breakpoint = findMutable(id)) {
        breakpoint->spec.isEnabled = isEnabled;
        announce();
    }
}

void Breakpoints::remove(int id) {
    std::erase_if(all_, [id](const Breakpoint& each) { return each.id == id; });
    announce();
}

void Breakpoints::clear() {
    all_.clear();
    announce();
}

std::vector<int> Breakpoints::replace(const QString& path, const std::vector<BreakpointSpec>& specs) {
    const QString file = sourceIdentity(path);
    std::vector<Breakpoint> old = inFile(file);
    std::erase_if(all_, [&](const Breakpoint& each) { return each.file == file; });
    std::vector<int> ids;
    for (const BreakpointSpec& spec : specs) {
        if (const auto same = std::ranges::find(old, spec, &Breakpoint::spec); same != old.end()) {
            all_.push_back(*same);
            old.erase(same);
        } else {
            all_.push_back({++lastId_, file, spec});
        }
        ids.push_back(all_.back().id);
    }
    announce();
    return ids;
}

void Breakpoints::announce() {
    Q_EMIT edited();
    Q_EMIT changed();
}

} // namespace mshell
