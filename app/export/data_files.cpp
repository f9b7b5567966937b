#include "app/export/data_files.h"

#include "emulator/phone/qt_text.h"
#include "emulator/phone/script_language.h"
#include "interpreter/runtime/script_error.h"

#include <QSet>

namespace mshell {
namespace {

class DataFinder {
public:
    DataFinder(Drives& drives, std::size_t limit) : drives_(drives), limit_(limit) {}

    void addNamed(const PhonePath& directory, const QString& text) {
        const PhonePath path = directory.resolve(text);
        if (!PhonePath::documents().contains(path) || path == PhonePath::documents()) {
            return;
        }
        const DriveEntry entry = drives_.locate(path);
        // A mere word is too likely to match a folder by chance.
        if (!entry.isDirectory() || text.endsWith(u'\\') || text.endsWith(u'/')) {
            add(entry);
        }
    }

    void addMatching(const PhonePath& directory, const QString& text) {
        const FilePattern pattern = FilePattern::resolve(directory, text);
        // A script that lists the whole document folder does not mean this project's files.
        const bool isAll =
            pattern.directory == PhonePath::documents() && (pattern.name == "*" || pattern.name == "*.*");
        if (!pattern.hasWildcards() || isAll || !PhonePath::documents().contains(pattern.directory)) {
            return;
        }
        const DriveEntry folder = drives_.locate(pattern.directory);
        for (const DriveEntry& entry : folder.isDirectory() ? drives_.list(folder) : std::vector<DriveEntry>()) {
            const QString name = entry.path.name();
            const bool isSource = languageOfName(name) != nullptr;
            if (!entry.isDirectory() && !isSource && pattern.matches(name)) {
                add(entry);
            }
        }
    }

    std::vector<DriveEntry> files;

private:
    void add(const DriveEntry& entry) {
        // Folders are known by their target, so that a circle of links ends.
        const QString identity = entry.isDirectory() ? entry.target : entry.path.text();
        if (!entry.exists() || files.size() > limit_ || seen_.contains(identity)) {
            return;
        }
        seen_.insert(identity);
        if (!entry.isDirectory()) {
            files.push_back(entry);
            return;
        }
        for (const DriveEntry& inner : drives_.list(entry)) {
            add(inner);
        }
    }

    Drives& drives_;
    std::size_t limit_;
    QSet<QString> seen_;
};

std::set<QString> pathsReadBy(const ScriptUsage& usage) {
    std::set<QString> paths;
    for (const NativeUse& use : usage.uses) {
        for (const CallSite::PathUse& pathUse : use.site.paths) {
            for (const Literal& value : pathUse.path.values) {
                if (const auto* text = std::get_if<std::u16string>(&value); text != nullptr && pathUse.reads) {
                    paths.insert(toQString(*text));
                }
            }
        }
    }
    return paths;
}

} // namespace

std::vector<DriveEntry> dataFilesOf(const ScriptUsage& usage, Drives& drives, std::size_t limit) {
    DataFinder finder(drives, limit);
    const auto tryEach = [&](const std::set<QString>& texts, auto add) {
        for (const QString& text : texts) {
            try {
                for (const PhonePath& directory : usage.directories) {
                    std::invoke(add, finder, directory, text);
                }
            } catch (const ScriptError&) {
                // Most strings are no paths.
            }
        }
    };
    tryEach(usage.texts, &DataFinder::addNamed);
    tryEach(pathsReadBy(usage), &DataFinder::addMatching);
    return std::move(finder.files);
}

} // namespace mshell
