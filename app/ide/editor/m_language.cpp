#include "app/ide/editor/language.h"
#include "emulator/modules/library.h"
#include "interpreter/m/assist/insight.h"
#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/m/assist/shape.h"

#include <QDir>

namespace mshell {
namespace {

m::SourceFile fileOf(const Source& source) {
    return {source.path(), std::string(source.text())};
}

m::ModuleFinder finderWithUnsaved(const Source& source, const Surroundings& surroundings) {
    return [find = surroundings.loader.finderFor({source.path(), {}}),
            unsavedText = surroundings.unsavedText](const std::string& name) {
        std::optional<m::SourceFile> file = find(name);
        if (std::optional<std::string> text = file ? unsavedText(QString::fromStdString(file->path)) : std::nullopt) {
            file->bytes = std::move(*text);
        }
        return file;
    };
}

std::vector<std::string> modulesBeside(const QFileInfo& script) {
    std::vector<std::string> names;
    for (const QString& file :
         script.isAbsolute() ? script.dir().entryList({"*.mm", "*.m"}, QDir::Files) : QStringList()) {
        if (file != script.fileName() && !ScriptLoader::isScenario(file)) {
            names.push_back(ScriptLoader::nameOf(file).toStdString());
        }
    }
    return names;
}

class MLanguage : public Language {
    Q_DECLARE_TR_FUNCTIONS(mshell::MLanguage)

public:
    LineScan scanLine(std::string_view line, int state) const override { return m::scanLine(line, state); }
    std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset) const override {
        return m::partnersAt(text, offset);
    }
    std::optional<int> indentOfLastLine(std::string_view text) const override { return m::indentOfLastLine(text); }
    bool changesIndent(std::string_view typed) const override { return m::changesIndent(typed); }
    std::string_view lineComment() const override { return "//"; }

    Formatted format(const Source& source) const override {
        m::Formatting formatting = m::formatFile(fileOf(source));
        return {std::move(formatting.bytes), std::move(formatting.errors)};
    }

    Review check(const Source& source, const Surroundings& surroundings) const override {
        const QString path = QString::fromStdString(source.path());
        const QString moduleName = ScriptLoader::isModule(path) ? ScriptLoader::nameOf(path) : QString();
        const m::SourceFile file = fileOf(source);
        return m::check(file, moduleName.toStdString(), libraryFor(Role::Scenario),
                        finderWithUnsaved(source, surroundings), surroundings.loader.targetFor(file));
    }

    std::unique_ptr<Insight> read(std::shared_ptr<const Source> source,
                                  const Surroundings& surroundings) const override {
        const QString path = QString::fromStdString(source->path());
        // A scenario may have any name, so one that already speaks of `sim` knows it too.
        const bool isScenario = ScriptLoader::isScenario(path) || source->text().find("sim.") != std::string_view::npos;
        m::ModuleSupply modules{libraryFor(isScenario ? Role::Scenario : Role::Script),
                                finderWithUnsaved(*source, surroundings),
                                [path] { return modulesBeside(QFileInfo(path)); }};
        return m::readInsight(std::move(source), ScriptLoader::isModule(path), std::move(modules));
    }

    std::vector<LibraryPage> library() const override {
        const std::shared_ptr<const Library> library = libraryFor(Role::Scenario);
        std::vector<LibraryPage> pages;
        for (const NativeModule& module : library->modules) {
            pages.push_back({m::symbolOf(module), m::membersOf(module)});
        }
        return pages;
    }

    const ScriptLanguage& script() const override { return mScriptLanguage(); }
    QString fileFilter() const override { return tr("m scripts and modules (*.m *.mm)"); }
    ShellWords shellWords() const override {
        return {"m>", tr("Type an expression such as 6*7, a statement, or a command such as dir.")};
    }
};

} // namespace

const Language& mLanguage() {
    static const MLanguage language;
    return language;
}

} // namespace mshell
