#pragma once

#include "interpreter/basic/listing.h"

// The binary form of a program, which SAVE writes and LOAD reads.
namespace mshell::basic {

namespace tokenised {

constexpr std::string_view classicSignature{"MB\x00\x01", 4};
constexpr std::string_view communitySignature{"MB\x01\x91", 4};

constexpr std::size_t mostVariables = 256;
constexpr std::size_t mostLineBytes = 255;
constexpr std::size_t mostClassicBytes = 16'384;
constexpr std::size_t mostBytes = 65'535;

/// The tokens that are no words.
enum Mark : std::uint8_t {
    Subscript = 0xf7,
    SignedByte,
    UnsignedByte,
    UnsignedShort,
    Long,
    VariableIndex,
    Characters,
    FloatConstant,
    EndOfLine,
};

} // namespace tokenised

/// Nothing unless the bytes start with a signature.
std::optional<Edition> editionOf(std::string_view bytes);
/// The text of the listing. Throws FaultError, with what is damaged and where.
std::string detokenise(std::string_view bytes);

/// What only this product takes, such as `THEN 100`, is written as the original needs it. With no edition it is the
/// classic one if the program fits that. Throws FaultError if the file cannot hold the program.
std::string tokenise(const Listing& listing, std::optional<Edition> edition);
/// How many bytes a line takes in a classic file.
std::size_t tokenisedSize(const Line& line);
std::size_t tokenisedSize(const Listing& listing);

} // namespace mshell::basic
