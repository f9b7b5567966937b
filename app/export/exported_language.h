#pragma once

#include "app/export/source_encoding.h"

namespace mshell {

class ScriptLanguage;

/// What an export must know of a language.
struct ExportedLanguage {
    static const ExportedLanguage& of(const ScriptLanguage& script);

    const ScriptLanguage& script;
    /// The library is m's.
    ScriptUsage (*usageOf)(const SourceFile&, ScriptLoader&, const std::shared_ptr<const Library>&, const Skin&);
    EncodedSource (*encode)(const UsedSource&, const std::string& original, SourceEncoding, std::vector<Diagnostic>&);
    /// Whether the application m runs it on a handset, so that its version, encoding and properties apply.
    bool hasSettings;
};

} // namespace mshell
