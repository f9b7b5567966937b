#include "emulator/phone/sms_control.h"

#include "emulator/phone/application.h"
#include "emulator/phone/phone.h"

#include <QRegularExpression>

namespace mshell {
namespace {

/// Without the marks that people group a number's digits with.
QString ungrouped(QString number) {
    return number.remove(QRegularExpression(R"([\s()./-])"));
}

bool mayControl(const Properties& properties, const QString& sender) {
    const QString wanted = properties.value("smsnr");
    // A setting of nothing but marks must not let everybody in.
    return wanted.isEmpty() || (!ungrouped(wanted).isEmpty() && ungrouped(sender).endsWith(ungrouped(wanted)));
}

/// Removes it from `text`, with the blanks around it.
QString takeWord(QString& text) {
    text = text.trimmed();
    QString word = text.left(text.indexOf(QRegularExpression("\\s")));
    text = text.mid(word.size()).trimmed();
    return word;
}

QString statusText(Phone& phone) {
    const Application& application = phone.application();
    const CellIdentity& cell = phone.network().reception().cell;
    // `Kill 0` is how Symbian describes a process that has ended in good order.
    const QString state =
        application.isRunning() ? QString("running, mem=%1").arg(application.bytesInUse()) : "NOT running (Kill 0)";
    return QString("m status: %1, net=%2,%3, loc=%4,%5, sig=%6")
        .arg(state)
        .arg(cell.mcc)
        .arg(cell.mnc)
        .arg(cell.lac)
        .arg(cell.cid)
        .arg(phone.network().signal());
}

} // namespace

bool obeyControlSms(Phone& phone, const QString& sender, const QString& text) {
    const Properties& properties = phone.properties();
    const QString key = properties.value("smskey");
    if (!properties.isOn("smsctrl") || key.isEmpty() || !text.startsWith(key, Qt::CaseInsensitive) ||
        !mayControl(properties, sender)) {
        return false;
    }
    Application& application = phone.application();
    QString rest = text.mid(key.size());
    const QString command = takeWord(rest).toLower();
    const QString operand = takeWord(rest);
    if (command == "run" && !operand.isEmpty()) {
        application.start();
        application.request(operand, rest);
    } else if (command == "stop" && !operand.isEmpty()) {
        if (Script* script = application.find(operand)) {
            phone.scheduler().stop(*script);
        }
    } else if (command == "start") {
        application.start();
    } else if (command == "shutdown") {
        application.exit();
    } else if (command == "status") {
        constexpr int bitsPerCharacter = 7;
        phone.messaging().send({operand.isEmpty() ? sender : operand}, statusText(phone), bitsPerCharacter);
    } else {
        Q_EMIT application.notice(Application::tr("A control message was dropped: after its keyword must come run "
                                                  "SCRIPT, stop SCRIPT, start, shutdown or status."));
    }
    return true;
}

} // namespace mshell
