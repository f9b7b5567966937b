#pragma once

#include <QString>

namespace mshell {

class Phone;

/// Carries out a message that is a command to m, by the properties `smsctrl`, `smskey` and `smsnr`. Returns false for
/// any other message, which then belongs in the inbox.
bool obeyControlSms(Phone& phone, const QString& sender, const QString& text);

} // namespace mshell
