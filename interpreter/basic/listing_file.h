#pragma once

#include "interpreter/basic/listing.h"
#include "interpreter/runtime/text_encoding.h"
#include "interpreter/vm/compilation.h"

// Programs as files: tokenised, or as text in any usual encoding.
namespace mshell::basic {

/// Whether the content is tokenised, or starts with a numbered statement.
bool looksLikeProgram(std::string_view bytes);

/// As `detectFormat`, but eight bits are the original's own encoding unless they spell Western words.
TextFormat listingFormat(std::string_view bytes);
/// In the original's own encoding if that holds the text, or else in UTF-8.
std::string encodeListing(std::string_view text);

/// What cannot be read has one error, which says why.
Listing readListing(const SourceFile& file);

/// Takes the blanks from the ends of each line and puts one after its number. A tokenised file stays as it is.
Formatting formatFile(const SourceFile& file);

} // namespace mshell::basic
