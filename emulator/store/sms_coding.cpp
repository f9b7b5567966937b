#include "emulator/store/sms_coding.h"

#include "interpreter/runtime/script_error.h"

#include <QCoreApplication>

#include <algorithm>

namespace mshell {
namespace {

// In the order of their codes, less the escape at 0x1b.
constexpr QStringView defaultAlphabet = u"@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
                                        u"¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
static_assert(defaultAlphabet.size() == 127);
// Each of these follows an escape.
constexpr QStringView extensionTable = u"\f^{}\\[~]|€";

constexpr int payloadBits = 140 * 8;
// The header that tells the recipient how to join the parts.
constexpr int joiningHeaderBits = 6 * 8;

/// How many units of `bits` bits the character takes, or 0 if it cannot be sent.
int unitsFor(QStringView character, int bits) {
    if (bits == 16) {
        return static_cast<int>(character.size());
    }
    const QChar unit = character.front();
    if (bits == 8) {
        return unit.unicode() <= 0xff ? 1 : 0;
    }
    return defaultAlphabet.contains(unit) ? 1 : extensionTable.contains(unit) ? 2 : 0;
}

} // namespace

CodedSms codeSms(const QString& text, int bits) {
    if (bits != 7 && bits != 8 && bits != 16) {
        throw ScriptError(Error::ErrArgument,
                          QCoreApplication::translate("CodedSms", "a character has 7, 8 or 16 bits").toStdString());
    }
    const int wholeSize = payloadBits / bits;
    const int partSize = (payloadBits - joiningHeaderBits) / bits;
    CodedSms coded{.room = partSize};
    qsizetype total = 0;
    for (QStringView rest = text; !rest.isEmpty();) {
        const bool isPair = rest.size() > 1 && rest[0].isHighSurrogate() && rest[1].isLowSurrogate();
        const QStringView character = rest.first(isPair ? 2 : 1);
        rest = rest.sliced(character.size());

        const int ownUnits = unitsFor(character, bits);
        coded.text += ownUnits > 0 ? character : QStringView(u"?");
        // The two units of an escape or a surrogate pair stay in one part.
        const int units = std::max(ownUnits, 1);
        if (units > coded.room) {
            ++coded.parts;
            coded.room = partSize;
        }
        coded.room -= units;
        total += units;
    }
    if (total <= wholeSize) {
        coded.parts = 1;
        coded.room = wholeSize - static_cast<int>(total);
    }
    return coded;
}

int bitsNeededFor(const QString& text) {
    return codeSms(text, 7).text == text ? 7 : 16;
}

} // namespace mshell
