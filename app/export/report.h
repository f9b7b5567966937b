#pragma once

#include "app/export/delivery.h"

// The words in which the command line and the IDE tell of an export.
namespace mshell {

/// "module, UTF-8 with BOM".
QString describe(const PackageFile& file);
/// "m 1.17", or "m 3, for the module `bt` at main.m:2". `place` is how to name its location.
QString describe(const LanguageVersion& version, QString (*place)(const Location&) = nullptr);
/// What the phone must have: the version of m, or else the language.
QString describeLanguage(const Package& package, QString (*place)(const Location&) = nullptr);
/// What would be done, as in "replace".
QString describe(DeliveryItem::Effect effect);
/// "io.open at PLACE", and why it is not certain.
QString describe(const PermissionNeed& need, const QString& place);
/// The lines of an `mShell.prp` that an export can change. Others may hold the key for SMS control.
QString describeProperties(const QByteArray& bytes);

/// The errors and warnings, as a compiler shows them.
QString findingsText(const Package& package);
/// The version, the files with what happens to each, the permissions and the properties.
QString reportText(const Package& package, const std::vector<DeliveryItem>& items);
/// "Exported 3 files to card. 1 was there already."
QString summaryText(const Delivery& delivery);

} // namespace mshell
