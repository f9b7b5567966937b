#include "emulator/phone/script_language.h"

namespace mshell {

QString Prepared::errorText() const {
    std::string text;
    for (const Diagnostic& error : errors) {
        text += render(error);
    }
    return QString::fromStdString(text);
}

bool ScriptLanguage::hasSuffix(const QString& path) const {
    return std::ranges::any_of(suffixes(),
                               [&](const QString& suffix) { return path.endsWith(suffix, Qt::CaseInsensitive); });
}

const std::vector<const ScriptLanguage*>& scriptLanguages() {
    static const std::vector<const ScriptLanguage*> languages{&mScriptLanguage(), &basicScriptLanguage()};
    return languages;
}

QStringList scriptLanguageIds() {
    QStringList ids;
    for (const ScriptLanguage* language : scriptLanguages()) {
        ids << language->id();
    }
    return ids;
}

const ScriptLanguage* languageOfName(const QString& path) {
    for (const ScriptLanguage* language : scriptLanguages()) {
        if (language->ownsName(path)) {
            return language;
        }
    }
    return nullptr;
}

const ScriptLanguage& languageOf(const SourceFile& file) {
    if (const ScriptLanguage* named = languageOfName(QString::fromStdString(file.path))) {
        return *named;
    }
    for (const ScriptLanguage* language : scriptLanguages()) {
        if (language->ownsContent(file.bytes)) {
            return *language;
        }
    }
    return *scriptLanguages().front();
}

bool isScriptName(const QString& path) {
    const ScriptLanguage* language = languageOfName(path);
    return language != nullptr && language->hasSuffix(path);
}

Prepared prepare(Phone& phone, const SourceFile& file, Role role) {
    return languageOf(file).prepare(phone, file, role);
}

} // namespace mshell
