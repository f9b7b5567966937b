#pragma once

#include "interpreter/runtime/text_encoding.h"

#include <QCoreApplication>

namespace mshell {

/// Where a text is saved and in which encoding, so that saving changes only what the user did.
struct TextFile {
    /// Returns the text as UTF-8, with the line ends that it has. Throws UserError.
    std::string load();
    /// Replaces the file in one step. Throws EncodingError if the encoding cannot hold the text, or UserError.
    void save(std::string_view text) const;

    /// Empty until it has been saved.
    QString path;
    TextFormat format;

    Q_DECLARE_TR_FUNCTIONS(TextFile)
};

} // namespace mshell
