#include "emulator/files/file_manager.h"
#include "emulator/modules/m3_modules.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "interpreter/library/time_text.h"

namespace mshell {
namespace {

FileManager managerOf(const Call& call) {
    // One of these can take as long as a whole slice should.
    constexpr std::size_t workPerCall = 100'000;
    call.spend(workPerCall);
    return {phoneOf(call).files(), Script::of(call)};
}

FilePattern patternArgument(const Call& call) {
    return FilePattern::resolve(Script::of(call).directory(), call.text(0));
}

/// For the functions that read a property, and with a second argument change it.
DriveEntry entryArgument(const Call& call) {
    const PhonePath path = readablePath(call, 0);
    if (call.has(1)) {
        Script::of(call).requireWrite(path);
    }
    return phoneOf(call).files().existing(path);
}

Value attr(Call& call) {
    FileSystem& files = phoneOf(call).files();
    const DriveEntry entry = entryArgument(call);
    const int before = files.attributesOf(entry);
    if (call.has(1)) {
        files.setAttributes(entry, intArgument(call, 1));
    }
    return before;
}

Value time(Call& call) {
    Phone& phone = phoneOf(call);
    const DriveEntry entry = entryArgument(call);
    const double before = phone.clock().localFromUnix(phone.files().timeOf(entry));
    if (call.has(1)) {
        phone.files().setTime(entry, phone.clock().unixFromLocal(checkedTime(call.number(1))));
    }
    return before;
}

template <qsizetype (FileManager::*Transfer)(const FilePattern&, const PhonePath&, bool)>
Value transfer(Call& call) {
    const FilePattern pattern = patternArgument(call);
    const PhonePath destination = pathArgument(call, 1);
    return (managerOf(call).*Transfer)(pattern, destination, call.boolean(2));
}

Value removeFiles(Call& call) {
    const FilePattern pattern = patternArgument(call);
    return managerOf(call).remove(pattern, call.boolean(1));
}

Value edit(Call& call) {
    Script::of(call).requireWrite(readablePath(call, 0));
    const qint64 cursor = call.integer(1);
    Phone& phone = phoneOf(call);
    const OpenedFile file = phone.files().open(pathArgument(call, 0), FileSystem::Mode::Write);
    Q_EMIT phone.editRequested(file.entry.target, cursor);
    return {};
}

Value exists(Call& call) {
    return Value::boolean(phoneOf(call).drives().locate(readablePath(call, 0)).exists());
}

Value mkdir(Call& call) {
    const PhonePath path = pathArgument(call, 0);
    managerOf(call).makeDirectory(path, call.boolean(1));
    return {};
}

Value parsePath(Call& call) {
    const std::u16string_view path = call.text(0);
    const std::size_t directory = path.size() >= 2 && path[1] == u':' ? 2 : 0;
    const std::size_t name = std::max(path.find_last_of(u"\\/") + 1, directory);
    const std::size_t dot = path.rfind(u'.');
    const bool namesDirectory = path.substr(name) == u"." || path.substr(name) == u"..";
    const std::size_t extension = dot >= name && !namesDirectory ? std::min(dot, path.size()) : path.size();
    const auto part = [&](std::size_t from, std::size_t to) { return call.newString(path.substr(from, to - from)); };
    return recordOf(call, {{u"drive", part(0, directory)},
                           {u"dir", part(directory, name)},
                           {u"base", part(name, extension)},
                           {u"ext", part(extension, path.size())}});
}

Value rename(Call& call) {
    const PhonePath from = pathArgument(call, 0);
    managerOf(call).rename(from, pathArgument(call, 1));
    return {};
}

Value rmdir(Call& call) {
    const PhonePath path = pathArgument(call, 0);
    return managerOf(call).removeDirectory(path, call.boolean(1));
}

Value roots(Call& call) {
    QStringList names;
    for (const QChar letter : Drives::letters) {
        names << letter.toUpper() + QString(":");
    }
    return listOf(call, names);
}

Value scan(Call& call) {
    const FilePattern pattern = patternArgument(call);
    const int bits = intArgument(call, 1);
    const int mask = call.has(2) ? intArgument(call, 2) : IsDirectory | Hidden | SystemFile;
    return listOf(call, managerOf(call).scan(pattern, bits, mask));
}

Value sendFile(Call& call) {
    const OpenedFile file = phoneOf(call).files().open(readablePath(call, 0), FileSystem::Mode::Read);
    return showDialog<SendDialog>(
        call, [](Call& /*call*/, const SendDialog& /*dialog*/) { return Value(); },
        call[1].isNull() ? file.entry.path.name() : textArgument(call, 1));
}

constexpr Needs readsOrChangesEntry =
    withForecast(readsAndWritesFile, [](CallSite& site) { site.reads(0, site.has(1)); });

template <bool RemovesSource>
void foreseeTransfer(CallSite& site) {
    site.reads(0, RemovesSource);
    site.writes(1);
}

void foreseeRename(CallSite& site) {
    site.writes(0);
    site.writes(1);
}

void foreseeSend(CallSite& site) {
    site.reads(0);
    site.limitedIf(!site.isOnSonyEricsson(), "Nokia phones before Symbian 8 ignore this call");
}

} // namespace

NativeModule filesModule() {
    return {"files",
            languageVersion,
            "Files and directories. A pattern may have `*` and `?` in its last name.",
            {
                {"attr(path) | attr(path, newattr)",
                 "Returns the attribute bits, and with `newattr` then changes them.", attr, readsOrChangesEntry},
                {"copy(srcpattern, destdir, recursive=false)",
                 "Copies the matching files into a directory, and counts them.", transfer<&FileManager::copy>,
                 withForecast(readsAndWritesFile, foreseeTransfer<false>)},
                {"delete(pattern, recursive=false)", "Deletes the matching files, and counts them.", removeFiles,
                 writesFile},
                {"edit(path, cursor=0)", "Shows a file in the IDE's editor. On the command line it does nothing.", edit,
                 readsAndWritesFile},
                {"exists(path)", "Whether there is such a file or directory.", exists, readsFile},
                {"mkdir(path, all=false)", "Makes a directory, and with `all` any that are missing above it.", mkdir,
                 writesFile},
                {"move(srcpattern, destdir, recursive=false)",
                 "Moves the matching files into a directory, and counts them.", transfer<&FileManager::move>,
                 withForecast(readsAndWritesFile, foreseeTransfer<true>)},
                NativeFunction("parse(path)",
                               "Splits a path into `drive`, `dir`, `base` and `ext`, which together spell it again.",
                               parsePath)
                    .since(thirdVersion),
                {"rename(oldfile, newfile)", "Gives a file or a directory another path.", rename,
                 withForecast(writesFile, foreseeRename)},
                {"rmdir(path, recursive=false)",
                 "Removes an empty directory, or with `recursive` any, and counts the entries that went.", rmdir,
                 writesFile},
                {"roots()", "The drives.", roots},
                {"scan(pattern, attr=0, mask=files.dir|files.hidden|files.sys)",
                 "The sorted names that match, and whose attributes are `attr` wherever `mask` has a bit.", scan,
                 readsFile},
                {"send(path, subject=null)", "Asks the user how to send a file. Nothing leaves the emulator.", sendFile,
                 withForecast(readsFile, foreseeSend)},
                {"size(path)", "The size in bytes, or 0 for a directory.",
                 [](Call& call) -> Value { return entryArgument(call).size; }, readsFile},
                {"time(path) | time(path, newtime)",
                 "Returns when it was last changed, and with `newtime` then sets that.", time, readsOrChangesEntry},
            },
            {
                {"ro", double{ReadOnly}, "It cannot be changed."},
                {"hidden", double{Hidden}, "It is left out of lists."},
                {"sys", double{SystemFile}, "It belongs to the system."},
                {"dir", double{IsDirectory}, "It is a directory."},
                {"arch", double{Archive}, "It has changed since this bit was cleared."},
                {"all", double{AllAttributes}, "All these bits."},
            }};
}

} // namespace mshell
