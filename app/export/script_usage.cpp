#include "app/export/script_usage.h"

#include "app/export/known_values.h"
#include "emulator/phone/qt_text.h"
#include "interpreter/m/inspection.h"
#include "interpreter/m/tree_walk.h"
#include "interpreter/runtime/script_error.h"

namespace mshell {
namespace {

void forEachImport(const m::Module& module, const std::function<void(const m::Import&)>& visit) {
    for (const m::Statement& statement : module.tree.statements) {
        if (const auto* use = statement.as<m::statement::Use>()) {
            std::for_each(use->imports.begin(), use->imports.end(), visit);
        }
    }
}

/// Adds what one module uses to the usage of its program.
class UsageReader {
public:
    UsageReader(const m::Module& module, const Library& library, const Skin& model, KnownValues& values,
                ScriptUsage& usage)
        : module_(module), library_(library), model_(model), values_(values), usage_(usage) {}

    UsedSource read() {
        forEachImport(module_, [this](const m::Import& import) { readImport(import); });
        forEachStatementIn(module_, [this](const m::Statement& statement, CodeScope scope) {
            m::forEachExpression(statement,
                                 [&](const m::Expression& expression) { readExpression(expression, scope); });
        });
        return {module_.source, decodesItself_};
    }

private:
    void readImport(const m::Import& import) {
        if (import.alias) {
            aliases_[m::lowerCase(import.alias->text)] = m::lowerCase(import.module.text);
        }
    }

    /// Empty for a name with no module before it.
    std::string moduleNameOf(const m::Reference& reference) const {
        const std::string name = m::lowerCase(reference.module.text);
        const auto alias = aliases_.find(name);
        return alias != aliases_.end() ? alias->second : name;
    }

    const NativeModule* nativeModuleOf(const m::Reference& reference) const {
        return reference.prefix == m::Reference::Prefix::Module ? library_.find(moduleNameOf(reference)) : nullptr;
    }

    void readExpression(const m::Expression& expression, CodeScope scope) {
        if (const auto* call = expression.as<m::expression::Call>()) {
            std::vector<Possibilities> arguments;
            for (const m::Expression& argument : call->arguments) {
                arguments.push_back(values_.of(argument, scope));
            }
            readCall(*call->callee, std::move(arguments));
        } else if (const auto* literal = expression.as<m::expression::FunctionLiteral>()) {
            // It may be called with anything, and no forecast looks past the second argument.
            readCall(*literal->reference, {Possibilities::anything(), Possibilities::anything()});
        } else if (const auto* variable = expression.as<m::expression::Variable>()) {
            readConstant(*variable->reference);
        } else {
            usage_.addTexts(values_.of(expression, scope));
        }
    }

    void readCall(const m::Reference& callee, std::vector<Possibilities> arguments) {
        const std::string_view name = callee.name.text;
        const std::string moduleName = moduleNameOf(callee);
        decodesItself_ = decodesItself_ || (moduleName == "encoding" && name == "fromutf8");
        if (moduleName.empty() && name == "cd" && !arguments.empty() && !module_.functions.contains(name)) {
            readDirectory(arguments.front());
        }
        const NativeModule* native = nativeModuleOf(callee);
        if (const NativeFunction* function = native != nullptr ? native->findFunction(name) : nullptr) {
            addUse(callee, function->needs(), std::move(arguments));
        }
    }

    void readConstant(const m::Reference& reference) {
        const NativeModule* native = nativeModuleOf(reference);
        if (const NativeConstant* constant = native != nullptr ? native->findConstant(reference.name.text) : nullptr) {
            addUse(reference, {.forecast = constant->forecast}, {});
        }
    }

    void addUse(const m::Reference& reference, Needs needs, std::vector<Possibilities> arguments) {
        const std::string name = moduleNameOf(reference) + "." + std::string(reference.name.text);
        usage_.addUse(QString::fromStdString(name), {module_.source, reference.span}, needs,
                      {model_, std::move(arguments)});
    }

    void readDirectory(const Possibilities& path) {
        constexpr std::size_t mostDirectories = 32;
        std::vector<PhonePath>& known = usage_.directories;
        usage_.hasUnknownDirectory |= path.isUnknown || !path.beginnings.empty() || known.size() >= mostDirectories;
        for (const Literal& value : path.values) {
            const auto* text = std::get_if<std::u16string>(&value);
            if (text == nullptr || known.size() >= mostDirectories) {
                continue;
            }
            try {
                const PhonePath directory = PhonePath::documents().resolve(toQString(*text));
                if (std::find(known.begin(), known.end(), directory) == known.end()) {
                    known.push_back(directory);
                }
            } catch (const ScriptError&) {
                // That call throws, and the directory stays.
            }
        }
    }

    const m::Module& module_;
    const Library& library_;
    const Skin& model_;
    KnownValues& values_;
    ScriptUsage& usage_;
    std::map<std::string, std::string> aliases_;
    bool decodesItself_ = false;
};

void readProgram(const std::vector<const m::Module*>& modules, const Library& library, const Skin& model,
                 ScriptUsage& usage) {
    std::vector<const m::Module*> files;
    std::copy_if(modules.begin(), modules.end(), std::back_inserter(files),
                 [](const m::Module* module) { return module->source != nullptr; });
    const m::Module& first = *files.front();
    forEachImport(first, [&](const m::Import& import) {
        usage.isScenario |= !import.isOptional && m::lowerCase(import.module.text) == "sim";
    });
    if (!first.isUsable()) {
        for (const m::Module* module : files) {
            usage.sources.push_back({module->source});
        }
        return;
    }
    std::erase_if(files, [&](const m::Module* module) {
        if (!module->isUsable()) {
            usage.brokenModules.push_back({module->source, {}});
        }
        return !module->isUsable();
    });
    KnownValues values(files);
    for (const m::Module* module : files) {
        usage.sources.push_back(UsageReader(*module, library, model, values, usage).read());
    }
}

} // namespace

void ScriptUsage::addTexts(const Possibilities& possibilities) {
    for (const Literal& value : possibilities.values) {
        if (const auto* text = std::get_if<std::u16string>(&value)) {
            texts.insert(toQString(*text));
        }
    }
    for (const std::u16string& beginning : possibilities.beginnings) {
        // The folder in which a name is put together, as in `"levels\\map"+n`.
        texts.insert(toQString(beginning.substr(0, beginning.find_last_of(u"\\/") + 1)));
    }
}

NativeUse* ScriptUsage::addUse(const QString& name, const Location& location, Needs needs, CallSite site) {
    if (needs.always == 0 && needs.sometimes == 0 && needs.forecast == nullptr) {
        return nullptr;
    }
    if (needs.forecast != nullptr) {
        needs.forecast(site);
    }
    site.permissions |= needs.always | (needs.forecast == nullptr ? needs.sometimes : 0);
    uses.push_back({name, location, std::move(site)});
    return &uses.back();
}

ScriptUsage usageOf(const m::SourceFile& file, ScriptLoader& loader, const std::shared_ptr<const Library>& library,
                    const Skin& model) {
    const QString path = QString::fromStdString(file.path);
    ScriptUsage usage;
    Review review = m::inspect(file, ScriptLoader::isModule(path) ? ScriptLoader::nameOf(path).toStdString() : "",
                               library, loader.finderFor(file), loader.targetFor(file),
                               [&](const auto& modules) { readProgram(modules, *library, model, usage); });
    usage.errors = std::move(review.diagnostics);
    usage.version = std::move(review.neededVersion);
    return usage;
}

} // namespace mshell
