#pragma once

#include "app/export/source_encoding.h"

// Mobile BASIC's part in an export.
namespace mshell {

/// The result refers to the model.
ScriptUsage basicUsageOf(const SourceFile& file, const Skin& model);
/// A tokenised file stays as it is, and a listing goes in the encoding that Mobile BASIC keeps its text in.
EncodedSource encodeBasicSource(const UsedSource& used, const std::string& original, std::vector<Diagnostic>& findings);

} // namespace mshell
