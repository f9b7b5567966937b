#include "interpreter/library/named_fields.h"

#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/call.h"
#include "interpreter/vm/operations.h"

#include <algorithm>

namespace mshell {
namespace {

Value accessNamedField(Call& call) {
    if (!call[0].isInstance()) {
        operations::throwNotInstance(call[0]);
    }
    Instance& instance = *call[0].asInstance();
    const std::string name = toUtf8(call.text(1));
    const std::vector<Class::Field>& fields = instance.type().fields;
    const std::size_t position = std::ranges::find(fields, name, &Class::Field::name) - fields.begin();
    if (position >= instance.fields().size()) {
        throw ScriptError(Error::ExcUnknownField, describe(call[0]) + " has no `" + name + "`");
    }
    if (call.has(2)) {
        operations::requireFit(call[2], fields[position]);
        instance.fields()[position] = call[2];
    }
    return instance.fields()[position];
}

} // namespace

const NativeFunction& namedFieldAccess() {
    static const NativeFunction function("field(instance, name) | field(instance, name, value)", "", accessNamedField);
    return function;
}

} // namespace mshell
