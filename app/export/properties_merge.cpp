#include "app/export/properties_merge.h"

#include "emulator/phone/properties.h"

namespace mshell {
namespace {

void addAutostart(Properties& properties, const QString& script) {
    QStringList scripts = properties.value("autogo").remove(u' ').split(u',', Qt::SkipEmptyParts);
    if (!scripts.contains(script, Qt::CaseInsensitive)) {
        properties.set("autogo", (scripts << script).join(u','));
    }
    if (!QStringList{"true", "yes", "y", "1", "restart"}.contains(properties.value("onboot"), Qt::CaseInsensitive)) {
        properties.set("onboot", "yes");
    }
}

} // namespace

MergedProperties mergeProperties(const WantedProperties& wanted, const QByteArray& existing, const QString& name) {
    const Properties before = Properties::parse(existing.toStdString(), name);
    Properties after = before;
    // What a phone grants with no `perms` is not documented, so that counts as nothing rather than as everything.
    const bool hasPermissions = !before.value("perms").isEmpty();
    const unsigned granted = hasPermissions ? before.permissions() : 0;
    if ((wanted.permissions & ~granted) != 0 || existing.isEmpty()) {
        after.set("perms", QString::number(granted | wanted.permissions));
    }
    if (!wanted.autostart.isEmpty()) {
        addAutostart(after, wanted.autostart);
    }
    const QString encoding = before.value("encoding").toLower();
    const bool changesEncoding = wanted.encoding && encoding != nameOf(*wanted.encoding);
    if (changesEncoding) {
        after.set("encoding", nameOf(*wanted.encoding));
    }
    const bool wasImplied = encoding.isEmpty() && wanted.encoding == SourceEncoding::Bom;
    return {after.toBytes() == before.toBytes() ? existing : after.toBytes(),
            changesEncoding && !wasImplied && !existing.isEmpty()};
}

} // namespace mshell
