#include "interpreter/library/saved_values.h"

#include "interpreter/runtime/array.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/operations.h"

#include <unordered_map>

namespace mshell::saved_values {
namespace {

constexpr std::string_view magic = "mV";
/// An item is written in the oldest format that can hold it.
constexpr unsigned firstFormat = 1;
constexpr unsigned formatWithInstances = 2;

enum Tag : std::uint8_t { Null, False, True, Number, Text, PlainArray, KeyedArray, FoldedArray, Earlier, Fields };

std::uint32_t checksumOf(std::string_view bytes) {
    std::uint32_t sum = 2166136261U;
    for (const char byte : bytes) {
        sum = (sum ^ static_cast<std::uint8_t>(byte)) * 16777619U;
    }
    return sum;
}

[[noreturn]] void throwCorrupt() {
    throw ScriptError(Error::ErrCorrupt, "the data is damaged, or was not written by this product's `io.writem`");
}

void appendInteger(std::string& bytes, std::uint64_t number, int size) {
    for (int byte = 0; byte < size; ++byte) {
        bytes += static_cast<char>(number >> (8 * byte));
    }
}

class Input {
public:
    explicit Input(std::string_view bytes) : bytes_(bytes) {}

    std::size_t remaining() const { return bytes_.size(); }
    std::uint64_t integer(std::size_t size) {
        if (size > bytes_.size()) {
            throwCorrupt();
        }
        std::uint64_t number = 0;
        for (std::size_t byte = 0; byte < size; ++byte) {
            number |= std::uint64_t{static_cast<std::uint8_t>(bytes_[byte])} << (8 * byte);
        }
        bytes_.remove_prefix(size);
        return number;
    }
    std::string name() {
        const std::size_t length = integer(4);
        if (length > bytes_.size()) {
            throwCorrupt();
        }
        std::string text(bytes_.substr(0, length));
        bytes_.remove_prefix(length);
        return text;
    }

private:
    std::string_view bytes_;
};

class Encoder {
public:
    std::string run(Value root) {
        write(root);
        while (!open_.empty()) {
            const auto [values, keyed, position] = open_.back();
            if (position == values.size()) {
                open_.pop_back();
                continue;
            }
            ++open_.back().position;
            if (keyed != nullptr) {
                write(keyed->keyAt(position) != nullptr ? Value(keyed->keyAt(position)) : Value());
            }
            write(values[position]);
        }
        return std::move(bytes_);
    }

    unsigned format() const { return classNumbers_.empty() ? firstFormat : formatWithInstances; }

private:
    struct Contents {
        std::span<const Value> values;
        /// The array, if its keys are written too.
        const Array* keyed = nullptr;
        std::uint32_t position = 0;
    };

    void write(Value value) {
        if (value.isFunction() || value.isNative()) {
            throw ScriptError(Error::ErrArgument, describe(value) + " cannot be saved");
        }
        if (value.isNumber()) {
            start(Number, value.bits(), 8);
        } else if (!value.isObject()) {
            start(value.isNull() ? Null : (value.isTrue() ? True : False), 0, 0);
        } else if (const auto [entry, isNew] = numbers_.try_emplace(value.asObject(), numbers_.size()); !isNew) {
            start(Earlier, entry->second, 4);
        } else if (value.isString()) {
            start(Text, value.asString()->length(), 4);
            for (const char16_t unit : value.asString()->view()) {
                appendInteger(bytes_, unit, 2);
            }
        } else if (value.isInstance()) {
            writeClass(*value.asInstance());
            open_.push_back({value.asInstance()->fields()});
        } else {
            const Array* array = value.asArray();
            const Tag keyed = array->hasFoldedKeys() ? FoldedArray : KeyedArray;
            start(array->keys() != nullptr ? keyed : PlainArray, array->length(), 4);
            open_.push_back({array->elements(), array->keys() != nullptr ? array : nullptr});
        }
    }

    void writeClass(const Instance& instance) {
        const Class& type = instance.type();
        const auto [entry, isNew] = classNumbers_.try_emplace(&type, classNumbers_.size());
        start(Fields, instance.fields().size(), 4);
        appendInteger(bytes_, entry->second, 4);
        if (isNew) {
            for (const std::string& name : {type.module, type.name}) {
                appendInteger(bytes_, name.size(), 4);
                bytes_ += name;
            }
        }
    }

    void start(Tag tag, std::uint64_t number, int size) {
        // Strings that share their characters on the heap can be far larger when written out.
        if (bytes_.size() > HeapOptions().limit) {
            throw ScriptError(Error::ErrTooBig, "a saved value may take 1 GiB");
        }
        bytes_ += static_cast<char>(tag);
        appendInteger(bytes_, number, size);
    }

    std::string bytes_;
    std::unordered_map<const Object*, std::size_t> numbers_;
    std::unordered_map<const Class*, std::size_t> classNumbers_;
    std::vector<Contents> open_;
};

class Decoder {
public:
    Decoder(Heap& heap, std::string_view bytes, std::span<const std::unique_ptr<Class>> classes)
        : heap_(heap), input_(bytes), loaded_(classes) {}

    Value run() {
        const Value root = read();
        while (!open_.empty()) {
            const Unfilled open = open_.back();
            ++open_.back().position;
            if (open.position == open.length) {
                open_.pop_back();
            } else if (open.object.isInstance()) {
                readField(*open.object.asInstance(), open.position);
            } else {
                readElement(*open.object.asArray(), open.hasKeys);
            }
        }
        if (input_.remaining() > 0) {
            throwCorrupt();
        }
        return root;
    }

private:
    struct Unfilled {
        Value object;
        std::size_t length = 0;
        bool hasKeys = false;
        std::size_t position = 0;
    };

    void readElement(Array& array, bool hasKeys) {
        const Value key = hasKeys ? read() : Value();
        if (!key.isNull() && !key.isString()) {
            throwCorrupt();
        }
        array.appendWithKey(heap_, key.isNull() ? nullptr : key.asString(), read());
    }

    void readField(Instance& instance, std::size_t position) {
        const Value value = read();
        operations::requireFit(value, instance.type().fields[position]);
        instance.fields()[position] = value;
    }

    const Class& readClass() {
        const std::size_t number = input_.integer(4);
        if (number < classes_.size()) {
            return *classes_[number];
        }
        if (number > classes_.size()) {
            throwCorrupt();
        }
        const std::string module = input_.name();
        const std::string name = input_.name();
        // A shell may have declared the class anew.
        for (std::size_t index = loaded_.size(); index-- > 0;) {
            if (loaded_[index]->module == module && loaded_[index]->name == name) {
                return *classes_.emplace_back(loaded_[index].get());
            }
        }
        throw ScriptError(Error::ExcNoSuchClass, "the data has an instance of the class `" + name + "` of " +
                                                     (module.empty() ? "a script" : "the module `" + module + "`"));
    }

    Value readInstance() {
        const std::size_t fieldCount = count(1);
        const Class& type = readClass();
        if (fieldCount > type.fields.size()) {
            throw ScriptError(Error::ExcUnknownField, "an instance of `" + type.name + "` was saved with " +
                                                          std::to_string(fieldCount) + " fields, and the class has " +
                                                          std::to_string(type.fields.size()));
        }
        open_.push_back({Instance::create(heap_, type), fieldCount});
        return objects_.emplace_back(open_.back().object);
    }

    /// A count of things that each take at least `bytesEach` of the rest.
    std::size_t count(std::size_t bytesEach) {
        const std::size_t number = input_.integer(4);
        if (number * bytesEach > input_.remaining()) {
            throwCorrupt();
        }
        return number;
    }

    Value read() {
        switch (const std::uint64_t tag = input_.integer(1)) {
        case Null:
            return {};
        case False:
        case True:
            return Value::boolean(tag == True);
        case Number:
            return std::bit_cast<double>(input_.integer(8));
        case Text: {
            String* text = String::createUnfilled(heap_, count(2));
            for (char16_t& unit : std::span(text->data(), text->length())) {
                unit = static_cast<char16_t>(input_.integer(2));
            }
            return objects_.emplace_back(text);
        }
        case PlainArray:
        case KeyedArray:
        case FoldedArray: {
            // It grows as its elements come, so that a false length takes no memory.
            Array* array = tag == FoldedArray ? Array::withFoldedKeys(heap_) : Array::create(heap_);
            open_.push_back({array, count(1), tag != PlainArray});
            return objects_.emplace_back(array);
        }
        case Fields:
            return readInstance();
        case Earlier:
            if (const std::size_t number = input_.integer(4); number < objects_.size()) {
                return objects_[number];
            }
            break;
        default:
            break;
        }
        throwCorrupt();
    }

    Heap& heap_;
    Input input_;
    std::span<const std::unique_ptr<Class>> loaded_;
    std::vector<const Class*> classes_;
    std::vector<Value> objects_;
    std::vector<Unfilled> open_;
};

} // namespace

std::string encode(Value value) {
    Encoder encoder;
    const std::string body = encoder.run(value);
    std::string item(magic);
    appendInteger(item, encoder.format(), 1);
    appendInteger(item, body.size(), 4);
    appendInteger(item, checksumOf(body), 4);
    return item + body;
}

std::size_t itemBytes(std::string_view start) {
    if (!magic.starts_with(start.substr(0, magic.size()))) {
        throwCorrupt();
    }
    if (start.size() < headerBytes) {
        throw ScriptError(Error::ErrEof, start.empty() ? "there are no more values" : "the last value is cut off");
    }
    Input header(start.substr(magic.size()));
    if (const std::uint64_t version = header.integer(1); version == 0) {
        throwCorrupt();
    } else if (version > formatWithInstances) {
        throw ScriptError(Error::ErrNotSupported, "the value was saved in format " + std::to_string(version) +
                                                      ", by a later version of this product");
    }
    return headerBytes + header.integer(4);
}

Value decode(Heap& heap, std::string_view item, std::span<const std::unique_ptr<Class>> classes) {
    const std::string_view body = item.substr(headerBytes);
    if (Input(item.substr(headerBytes - 4)).integer(4) != checksumOf(body)) {
        throwCorrupt();
    }
    return Decoder(heap, body, classes).run();
}

} // namespace mshell::saved_values
