#include "emulator/files/text_stream.h"
#include "emulator/modules/m3_modules.h"

namespace mshell {
namespace {

// Messages and folders share one series of ids. That of the messages counts up from 1, and never gets this far.
constexpr RecordId rootEntry = 0x7000'0000;
constexpr RecordId localEntry = rootEntry + 1;

enum EntryType { FolderEntry = 1, MessageEntry = 2 };

MessageStore& storeOf(const Call& call) {
    return phoneOf(call).stores().messages;
}

/// None for a message, and for the two entries at the top, which hold no messages.
std::optional<Folder> folderOfEntry(RecordId entry) {
    return entry > localEntry ? std::optional(static_cast<Folder>(entry - localEntry)) : std::nullopt;
}

/// An entry that exists, given by its id or as `msg.scan` lists it.
RecordId existingEntry(const Call& call, int index) {
    RecordId entry = call[index].isArray() ? 0 : call.integer(index);
    if (call[index].isArray()) {
        forEachField(call, index, [&](const QString& key, Value value) {
            entry = key == "id" ? Call::truncated(numberOf(value)) : entry;
        });
    }
    const auto folder = folderOfEntry(entry);
    if (folder ? !storeOf(call).folders().exists(*folder) : entry < rootEntry && !storeOf(call).contains(entry)) {
        throwError(Error::ErrNotFound, QString("there is no message or folder with the id %1").arg(entry));
    }
    return entry;
}

std::vector<Folder> foldersIn(const FolderStore& store, RecordId parent) {
    if (parent == localEntry) {
        return {Folder::Inbox, Folder::Drafts, Folder::Outbox, Folder::Sent, Folder::MyFolders};
    }
    std::vector<Folder> folders;
    for (const RecordId id : folderOfEntry(parent) == Folder::MyFolders ? store.ids() : QList<RecordId>()) {
        folders.push_back(static_cast<Folder>(id));
    }
    return folders;
}

Value scanEntries(Call& call) {
    const RecordId parent = existingEntry(call, 0);
    const std::int64_t type = call.integerIn(1, FolderEntry, MessageEntry, Error::ErrArgument);
    const MessageStore& store = storeOf(call);
    Array* entries = Array::create(call.heap());
    const auto add = [&](double id, const QString& text, const QString& name) {
        constexpr std::size_t workPerEntry = 2000;
        call.spend(workPerEntry);
        entries->append(
            call.heap(),
            recordOf(call, {{u"id", id}, {u"descr", toValue(call, text)}, {u"descr2", toValue(call, name)}}));
    };
    if (type == FolderEntry) {
        if (parent == rootEntry) {
            add(localEntry, {}, "Local");
        }
        for (const Folder folder : foldersIn(store.folders(), parent)) {
            add(entryIdOf(folder), {}, store.folders().nameOf(folder));
        }
    } else if (const auto folder = folderOfEntry(parent)) {
        for (const RecordId id : store.ids(*folder)) {
            const Message message = store.get(id);
            add(static_cast<double>(id), message.text, message.address);
        }
    }
    return entries;
}

Value moveEntry(Call& call) {
    const RecordId entry = existingEntry(call, 0);
    const auto destination = folderOfEntry(existingEntry(call, 1));
    if (entry >= rootEntry) {
        throwError(Error::ErrAccessDenied, "folders stay where they are");
    }
    if (!destination) {
        throwError(Error::ErrArgument, "a message can lie only in a folder below `msg.local`");
    }
    MessageStore& store = storeOf(call);
    store.update(entry, store.get(entry).movedTo(*destination));
    return {};
}

Value deleteEntry(Call& call) {
    const RecordId entry = existingEntry(call, 0);
    if (entry < rootEntry) {
        storeOf(call).remove(entry);
    } else if (const auto folder = folderOfEntry(entry); folder >= Folder::FirstOwn) {
        storeOf(call).removeFolder(*folder);
    } else {
        throwError(Error::ErrAccessDenied, "only the folders in My folders can be deleted");
    }
    return {};
}

Value openEntry(Call& call) {
    const RecordId entry = existingEntry(call, 0);
    if (entry >= rootEntry) {
        throwError(Error::ErrNotSupported, "a folder has no text");
    }
    auto stream = std::make_unique<TextStream>(storeOf(call).get(entry).text, QString("the message %1").arg(entry));
    const auto bytes = static_cast<std::size_t>(stream->size());
    return Native::create(call.heap(), std::move(stream), bytes);
}

} // namespace

double entryIdOf(Folder folder) {
    return static_cast<double>(localEntry + idOf(folder));
}

NativeModule msgModule() {
    constexpr Needs reads{FreeComm | ReadApp};
    constexpr Needs changes{reads.always | WriteApp};
    return {
        "msg",
        thirdVersion,
        "Messages in their folders, with the ids of `sms`. An entry is given by its id, or as `msg.scan` lists it.",
        {
            {"delete(entry)", "Deletes a message, or a folder of My folders with its messages.", deleteEntry, changes},
            {"move(entry, folder)", "Moves a message, which keeps its id.", moveEntry, changes},
            {"open(entry)", "A stream from which a message's text can be read.", openEntry, reads},
            {"scan(parent, type)",
             "The entries of one type in a folder, with the keys `id`, `descr` for the text, and `descr2` for the "
             "sender, the recipient or a folder's name.",
             scanEntries, reads},
        },
        {
            {"root", double{rootEntry}, "Holds `msg.local`."},
            {"local", double{localEntry}, "Holds the next four, and My folders."},
            {"inbox", entryIdOf(Folder::Inbox), "A folder."},
            {"draft", entryIdOf(Folder::Drafts), "A folder."},
            {"outbox", entryIdOf(Folder::Outbox), "A folder."},
            {"sent", entryIdOf(Folder::Sent), "A folder."},
            {"folder", double{FolderEntry}, "A type of entry."},
            {"msg", double{MessageEntry}, "A type of entry."},
        }};
}

} // namespace mshell
