#include "app/ide/editor/analyst.h"

#include "app/ide/project/editor_tabs.h"

#include <QElapsedTimer>

#include <set>

namespace mshell {
namespace {

int pauseFor(qint64 workMilliseconds, int shortest) {
    constexpr int longest = 3000;
    return std::clamp<qint64>(20 * workMilliseconds, shortest, longest);
}

auto identityOf(const Diagnostic& problem) {
    return std::tie(problem.location.source->path(), problem.location.span.begin, problem.message);
}

} // namespace

std::shared_ptr<const Source> sourceOf(const Editor& editor) {
    return std::make_shared<Source>(editor.sourcePath().toStdString(), editor.contents());
}

bool isSameProblem(const Diagnostic& one, const Diagnostic& other) {
    return identityOf(one) == identityOf(other);
}

Analyst::Analyst(EditorTabs& tabs, ScriptLoader& loader) : tabs_(tabs), loader_(loader) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Analyst::checkNext);
}

void Analyst::watch(Editor& editor) {
    files_[&editor] = {};
    connect(&editor, &Editor::textChanged, this, [this, &editor] { noteEdit(editor); });
    connect(&editor, &Editor::fileChanged, this, &Analyst::reconsiderAll);
    connect(&editor, &QObject::destroyed, this, [this, gone = &editor] {
        files_.erase(gone);
        reconsiderAll();
    });
    reconsiderAll();
}

void Analyst::reconsiderAll() {
    insightEditor_ = nullptr;
    for (auto& entry : files_) {
        entry.second.isStale = true;
    }
    if (!timer_.isActive()) {
        timer_.start(0);
    }
}

void Analyst::noteEdit(const Editor& editor) {
    // Any sooner, and a statement would be called wrong while it is still being typed.
    constexpr int shortestPause = 500;
    insightEditor_ = nullptr;
    for (auto& [other, file] : files_) {
        file.isStale = file.isStale || other == &editor || file.used.contains(&editor);
    }
    timer_.start(pauseFor(checkMilliseconds_, shortestPause));
}

Surroundings Analyst::surroundings(QList<const Editor*>* used) {
    const auto unsavedText = [this, used](const QString& path) {
        const Editor* editor = tabs_.editorOf(path);
        if (editor != nullptr && used != nullptr) {
            used->append(editor);
        }
        return editor != nullptr && editor->isModified() ? std::optional(editor->contents()) : std::nullopt;
    };
    return {loader_, unsavedText};
}

void Analyst::checkNext() {
    QList<Editor*> editors = tabs_.editors();
    editors.prepend(&tabs_.current());
    const auto next = std::ranges::find_if(editors, [this](const Editor* editor) { return files_[editor].isStale; });
    if (next == editors.end()) {
        Q_EMIT settled();
        return;
    }
    Editor& editor = **next;
    Checked& file = files_[&editor] = {.isStale = false};
    QElapsedTimer watch;
    watch.start();
    if (const Language* language = languageFor(editor.sourcePath())) {
        Review review = language->check(*sourceOf(editor), surroundings(&file.used));
        file.problems = std::move(review.diagnostics);
        file.neededVersion = std::move(review.neededVersion);
    }
    checkMilliseconds_ = next == editors.begin() ? watch.elapsed() : checkMilliseconds_;
    timer_.start(0);
    Q_EMIT checked(editor, file.problems);
}

const Insight* Analyst::insightInto(const Editor& editor) {
    if (std::exchange(insightEditor_, &editor) != &editor) {
        QElapsedTimer watch;
        watch.start();
        const Language* language = languageFor(editor.sourcePath());
        insight_ = language != nullptr ? language->read(sourceOf(editor), surroundings(nullptr)) : nullptr;
        insightMilliseconds_ = watch.elapsed();
    }
    return insight_.get();
}

int Analyst::insightPause() const {
    constexpr int shortestPause = 40;
    return pauseFor(insightMilliseconds_, shortestPause);
}

LanguageVersion Analyst::versionNeededBy(const Editor& editor) const {
    const auto file = files_.find(&editor);
    return file != files_.end() ? file->second.neededVersion : LanguageVersion();
}

std::vector<Diagnostic> Analyst::problems() const {
    std::vector<Diagnostic> all;
    std::set<decltype(identityOf(all.front()))> seen;
    for (const Editor* editor : tabs_.editors()) {
        if (const auto file = files_.find(editor); file != files_.end()) {
            std::ranges::copy_if(file->second.problems, std::back_inserter(all),
                                 [&](const Diagnostic& problem) { return seen.insert(identityOf(problem)).second; });
        }
    }
    return all;
}

} // namespace mshell
