#pragma once

#include <QString>

#include <map>
#include <optional>

namespace mshell {

class Database;

enum FileAttribute : int {
    ReadOnly = 1,
    Hidden = 2,
    SystemFile = 4,
    IsDirectory = 16,
    Archive = 32,
    AllAttributes = 55
};

/// What the phone knows of files and the host does not. Only entries that differ from the usual have a record.
/// Keys are paths with `/` between the names.
class FileAttributes {
public:
    struct Record {
        std::optional<int> bits;
        /// Unix milliseconds: of a directory, whose time on the host changes with every file in it, or of a file whose
        /// time the host cannot hold.
        std::optional<qint64> time;
    };

    /// With no database, nothing is kept for the next run.
    explicit FileAttributes(Database* database) : database_(database) {}

    Record get(const QString& key);
    void set(const QString& key, const Record& record);
    /// Takes the records of all that lies in a directory along.
    void move(const QString& from, const QString& to);

private:
    std::map<QString, Record>& records();

    Database* database_;
    std::optional<std::map<QString, Record>> records_;
};

} // namespace mshell
