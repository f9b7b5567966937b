#include "app/export/report.h"

#include "emulator/phone/properties.h"

#include <QRegularExpression>

namespace mshell {
namespace {

QString filesText(const Package& package, const std::vector<DeliveryItem>& items) {
    QString text;
    auto item = items.begin();
    const auto addLine = [&text](const QString& effect, const QString& path, const QString& remark) {
        text += QString("  %1 %2 (%3)\n").arg(effect.leftJustified(9), path, remark);
    };
    for (const PackageFile& file : package.files) {
        addLine(file.isOmitted ? Package::tr("leave out") : describe((item++)->effect), Delivery::pathOf(file),
                describe(file));
    }
    if (item != items.end()) {
        addLine(describe(item->effect), item->path, describeProperties(item->bytes));
    }
    return text;
}

QString permissionsText(const Package& package) {
    QString text = package.permissions.empty() ? Package::tr("Permissions: none\n") : Package::tr("Permissions:\n");
    for (const PermissionNeed& need : package.permissions) {
        text += QString("  %1 %2\n")
                    .arg(QString::fromStdString(permissionNames(need.permission)).leftJustified(9),
                         describe(need, QString::fromStdString(need.location.text())));
    }
    return text;
}

} // namespace

QString describe(const PackageFile& file) {
    const std::array kinds{Package::tr("script"), Package::tr("module"), Package::tr("data"), Package::tr("extra")};
    return kinds.at(static_cast<int>(file.kind)) + (file.format.isEmpty() ? QString() : ", " + file.format);
}

QString describe(const LanguageVersion& version, QString (*place)(const Location&)) {
    QString name = QString::fromStdString(m::versionName(version.number));
    if (!version.location.source) {
        return name;
    }
    return Package::tr("%1, for %2 at %3")
        .arg(name, QString::fromStdString(version.reason),
             place != nullptr ? place(version.location) : QString::fromStdString(version.location.text()));
}

QString describeLanguage(const Package& package, QString (*place)(const Location&)) {
    return package.version.number > 0 ? describe(package.version, place) : package.language;
}

QString describe(DeliveryItem::Effect effect) {
    const std::array words{Package::tr("add"), Package::tr("unchanged"), Package::tr("merge"), Package::tr("replace")};
    return words.at(static_cast<int>(effect));
}

QString describe(const PermissionNeed& need, const QString& place) {
    return need.isCertain
               ? Package::tr("%1 at %2").arg(need.function, place)
               : Package::tr("only if %1 at %2 gets a path outside the document folder").arg(need.function, place);
}

QString describeProperties(const QByteArray& bytes) {
    const Properties properties = Properties::parse(bytes.toStdString(), {});
    QStringList lines;
    for (const QString key : {"perms", "autogo", "onboot", "encoding"}) {
        if (const QString value = properties.value(key); !value.isEmpty()) {
            lines << key + u'=' + value;
        }
    }
    return lines.join(u' ');
}

QString findingsText(const Package& package) {
    QString text;
    for (const Diagnostic& found : package.findings) {
        if (found.location.source) {
            text += QString::fromStdString(render(found));
            continue;
        }
        // A file's name could act on the terminal.
        const QString message = QString::fromStdString(found.message).replace(QRegularExpression("\\p{Cc}"), "?");
        text += QString("mshell: %1: %2\n").arg(found.severity == Severity::Error ? "error" : "warning", message);
    }
    return text;
}

QString reportText(const Package& package, const std::vector<DeliveryItem>& items) {
    return Package::tr("%1 needs %2.\nFiles:\n").arg(package.files.front().name, describeLanguage(package)) +
           filesText(package, items) + permissionsText(package);
}

QString summaryText(const Delivery& delivery) {
    const auto kept = std::ranges::count(delivery.items(), DeliveryItem::Effect::Keeps, &DeliveryItem::effect);
    const auto written = std::ssize(delivery.items()) - kept;
    const QString place = delivery.destination().text();
    if (written == 0) {
        return Package::tr("%1 is up to date.").arg(place);
    }
    const QString text = Package::tr("Exported %n file(s) to %1.", nullptr, static_cast<int>(written)).arg(place);
    return kept == 0 ? text : text + u' ' + Package::tr("Up to date already: %1.").arg(kept);
}

} // namespace mshell
