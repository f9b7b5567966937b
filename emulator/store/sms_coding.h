#pragma once

#include <QString>

// How text travels in a short message: the alphabets of GSM 03.38, and the parts of a long message.
namespace mshell {

struct CodedSms {
    /// What the recipient reads. A character that the alphabet lacks has become `?`.
    QString text;
    int parts = 1;
    /// How many more characters of the plainest kind the last part has room for.
    int room = 0;
};

/// `bits` is 7 for the GSM alphabet, 8 for Latin-1 or 16 for Unicode. Others throw ErrArgument.
CodedSms codeSms(const QString& text, int bits);

/// What a phone would choose: 7 if that loses nothing, and otherwise 16.
int bitsNeededFor(const QString& text);

} // namespace mshell
