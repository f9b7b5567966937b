#pragma once

#include "app/export/courier_message.h"
#include "app/export/destination.h"
#include "emulator/phone/phone_error.h"

#include <functional>
#include <memory>

namespace mshell {

/// Tells how far the work on a file is, as a part of the whole. Returns false once the work is to be given up.
using Progress = std::function<bool(const QString& path, double fraction)>;

/// A destination as the courier works on it. Names ignore letter case, as on a phone. Its functions block, and throw
/// UserError, with no message if they have only given up.
class Depot {
    Q_DECLARE_TR_FUNCTIONS(Depot)

public:
    virtual ~Depot() = default;

    /// Fills in what is at the parcel's path.
    virtual void read(Parcel& parcel) = 0;
    /// Why writing would replace the destination as a whole, if it would.
    virtual QString conflict() const { return {}; }
    /// Leaves no file half written.
    virtual void write(const QList<Parcel>& parcels) = 0;
};

std::unique_ptr<Depot> openFolder(const QString& path, Progress progress);
std::unique_ptr<Depot> openZip(const QString& path, Progress progress);
std::unique_ptr<Depot> openHandset(const Destination& destination, Progress progress);

/// At least 1, so that one can divide by it.
inline double totalBytes(const QList<Parcel>& parcels) {
    double total = 1;
    for (const Parcel& parcel : parcels) {
        total += static_cast<double>(parcel.bytes.size());
    }
    return total;
}

} // namespace mshell
