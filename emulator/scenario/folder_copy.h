#pragma once

#include <QString>

namespace mshell {

/// Copies what scripts would see of a document folder into an empty one. Throws UserError, also past 20,000 files or
/// 1 GiB.
void copyDocuments(const QString& folder, const QString& destination);

} // namespace mshell
