#include "emulator/store/word_splitter.h"

#include "interpreter/runtime/script_error.h"

#include <unicode/normalizer2.h>
#include <unicode/ubrk.h>
#include <unicode/uchar.h>

namespace mshell {
namespace {

void require(UErrorCode status) {
    if (U_FAILURE(status)) {
        throw ScriptError(Error::ErrGeneral, std::string("ICU: ") + u_errorName(status));
    }
}

icu::UnicodeString foldedForSearch(QStringView text) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* folder = icu::Normalizer2::getNFKCCasefoldInstance(status);
    require(status);
    icu::UnicodeString folded = folder->normalize({text.utf16(), static_cast<int>(text.size())}, status);
    require(status);
    return folded;
}

bool isWordCharacter(UChar32 character) {
    return (U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK)) != 0;
}

} // namespace

WordSplitter::WordSplitter() : boundaries_(nullptr, ubrk_close) {}

QStringList WordSplitter::words(const QString& text) {
    UErrorCode status = U_ZERO_ERROR;
    if (!boundaries_) {
        boundaries_.reset(ubrk_open(UBRK_WORD, "", nullptr, 0, &status));
    }
    const icu::UnicodeString folded = foldedForSearch(text);
    require(status);
    ubrk_setText(boundaries_.get(), folded.getBuffer(), folded.length(), &status);
    require(status);

    QStringList words;
    const auto take = [&](int start, int end) {
        if (end > start) {
            words.append(QStringView(folded.getBuffer() + start, end - start).toString());
        }
    };
    // Unicode keeps "o'neil" and "example.org" whole. For m, anything but a letter or a digit ends a word.
    for (int start = 0, end = 0; (end = ubrk_next(boundaries_.get())) != UBRK_DONE; start = end) {
        for (int at = start; at < end; at = folded.moveIndex32(at, 1)) {
            if (!isWordCharacter(folded.char32At(at))) {
                take(start, at);
                start = folded.moveIndex32(at, 1);
            }
        }
        take(start, end);
    }
    words.removeDuplicates();
    return words;
}

} // namespace mshell
