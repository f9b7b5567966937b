#include "emulator/modules/m3_modules.h"
#include "interpreter/runtime/unicode.h"

namespace mshell {
namespace {

Value decodeUtf8(Call& call) {
    const std::u16string_view text = call.text(0);
    call.spend(text.size());
    if (std::ranges::any_of(text, [](char16_t unit) { return unit > UINT8_MAX; })) {
        return call[0];
    }
    const std::string bytes(text.begin(), text.end());
    const std::u16string decoded = toUtf16(bytes);
    // What is not well formed has been replaced, and so does not lead back.
    return toUtf8(decoded) == bytes ? Value(call.newString(decoded)) : call[0];
}

Value encodeForUri(Call& call) {
    const QByteArray encoded = QByteArray::fromStdString(toUtf8(call.text(0))).toPercentEncoding();
    call.spend(encoded.size());
    call.heap().requirePossible(2.0 * static_cast<double>(encoded.size()));
    return toValue(call, QString::fromLatin1(encoded));
}

} // namespace

NativeModule encodingModule() {
    return {
        "encoding",
        thirdVersion,
        "Text as bytes and in addresses.",
        {
            {"fromutf8(string)", "Decodes a string of UTF-8 bytes. Any other string comes back as it is.", decodeUtf8},
            {"touri(string)", "Writes all but ASCII letters, digits and `-_.~` as UTF-8 bytes, each as `%XX`.",
             encodeForUri},
        }};
}

} // namespace mshell
