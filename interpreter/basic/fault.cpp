#include "interpreter/basic/fault.h"

#include <algorithm>
#include <array>

namespace mshell::basic {

const char* textOf(Fault fault) {
    static constexpr auto texts = std::to_array<std::pair<Fault, const char*>>({
        {Fault::StackEmpty, "Stack empty"},
        {Fault::StackOverflow, "Stack overflow"},
        {Fault::LineNotFound, "Line not found"},
        {Fault::NextBeforeFor, "NEXT before FOR"},
        {Fault::ArrayBounds, "Array bounds"},
        {Fault::Value, "Value error"},
        {Fault::IntegerExpected, "Integer expected"},
        {Fault::FloatExpected, "Float expected"},
        {Fault::StringExpected, "String expected"},
        {Fault::IntegerArrayExpected, "Integer array expected"},
        {Fault::FloatArrayExpected, "Float array expected"},
        {Fault::StringArrayExpected, "String array expected"},
        {Fault::LvalueExpected, "Variable expected"},
        {Fault::RvalueExpected, "Value expected"},
        {Fault::DataLine, "DATA line error"},
        {Fault::OutOfData, "Out of data"},
        {Fault::ArgumentCount, "Incorrect number of arguments"},
        {Fault::ParenthesisNesting, "Parenthesis nesting error"},
        {Fault::ExpressionIncomplete, "Expression incomplete"},
        {Fault::HashExpected, "# expected"},
        {Fault::CommaExpected, "Comma expected"},
        {Fault::Syntax, "Syntax error"},
        {Fault::OutOfMemory, "Out of memory"},
        {Fault::InvalidGel, "Invalid gel"},
        {Fault::InvalidSprite, "Invalid sprite"},
        {Fault::InvalidChannel, "Invalid channel"},
        {Fault::InvalidIoMode, "Invalid I/O mode"},
        {Fault::ChannelInUse, "Channel already in use"},
        {Fault::ChannelNotOpen, "Channel not open"},
        {Fault::FileNotFound, "File not found"},
        {Fault::Io, "I/O error"},
        {Fault::IncompatibleFile, "Incompatible file"},
    });
    const auto* found = std::ranges::find(texts, fault, &std::pair<Fault, const char*>::first);
    return found != texts.end() ? found->second : "Internal error";
}

void fail(Fault fault, std::string detail) {
    throw FaultError(fault, std::move(detail));
}

std::string noteOf(Fault fault, const std::string& detail) {
    return "error " + std::to_string(static_cast<int>(fault)) + (detail.empty() ? "" : ": " + detail);
}

} // namespace mshell::basic
