#include "emulator/phone/identity.h"

#include "emulator/phone/phone_error.h"
#include "emulator/store/database.h"

#include <QRegularExpression>

namespace mshell {

Identity Identity::load(Database& database) {
    Rows row = database.query("SELECT imei, imsi, number FROM identity");
    return row.next() ? Identity{row.text(0), row.text(1), row.text(2)} : Identity();
}

void Identity::save(Database& database) const {
    if (const QString cause = fault(); !cause.isEmpty()) {
        throwError(Error::ErrArgument, cause);
    }
    database.execute("REPLACE INTO identity VALUES (1, ?, ?, ?)", {imei, imsi, number});
}

QString Identity::fault() const {
    const auto fits = [](const QString& text, const QString& pattern) {
        return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch();
    };
    // The check digit is not tested, since phones transmit a zero in its place.
    if (!fits(imei, "[0-9]{15}")) {
        return tr("an IMEI has 15 digits");
    }
    if (!fits(imsi, "[0-9]{6,15}")) {
        return tr("an IMSI has 6 to 15 digits");
    }
    return fits(number, "[+]?[0-9]{3,15}") ? QString() : tr("a number has 3 to 15 digits, and may start with +");
}

} // namespace mshell
