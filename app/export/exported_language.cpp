#include "app/export/exported_language.h"

#include "app/export/basic_usage.h"
#include "emulator/phone/script_language.h"

namespace mshell {

const ExportedLanguage& ExportedLanguage::of(const ScriptLanguage& script) {
    static const std::vector<ExportedLanguage> all{
        {mScriptLanguage(), mshell::usageOf, encodeSource, true},
        {basicScriptLanguage(),
         [](const SourceFile& file, ScriptLoader& /*loader*/, const std::shared_ptr<const Library>& /*library*/,
            const Skin& model) { return basicUsageOf(file, model); },
         [](const UsedSource& used, const std::string& original, SourceEncoding /*encoding*/,
            std::vector<Diagnostic>& findings) { return encodeBasicSource(used, original, findings); },
         false},
    };
    return all.at(std::ranges::find(all, &script, [](const ExportedLanguage& one) { return &one.script; }) -
                  all.begin());
}

} // namespace mshell
