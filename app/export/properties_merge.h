#pragma once

#include "app/export/package.h"

namespace mshell {

struct MergedProperties {
    QByteArray bytes;
    /// Whether it changes the phone's encoding, on which the scripts that are there may depend.
    bool overrides = false;
};

/// Adds what is wanted to the content of an `mShell.prp`, and takes no permission and no script away. If nothing is
/// lacking, the bytes stay as they are. `name` is for messages. Throws ScriptError if the file cannot be read.
MergedProperties mergeProperties(const WantedProperties& wanted, const QByteArray& existing, const QString& name);

} // namespace mshell
