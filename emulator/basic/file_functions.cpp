#include "emulator/basic/file_functions.h"

#include "emulator/basic/web_request.h"
#include "emulator/files/file_manager.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/machine.h"
#include "interpreter/basic/tokenised.h"

namespace mshell::basic {
namespace {

/// What READDIR$ has yet to give.
struct DirectoryReading {
    QStringList names;
};

FileManager managerOf(const Call& call) {
    Script& script = Script::of(call);
    return {script.phone().files(), script};
}

/// Without the hidden ones. A directory's ends in a slash.
QStringList namesLike(const Call& call, const QString& patternText) {
    Script& script = Script::of(call);
    const FilePattern pattern = FilePattern::resolve(script.directory(), patternText);
    script.requireRead(pattern.directory);
    QStringList names;
    for (const DriveEntry& entry : script.phone().drives().list(script.phone().files().existing(pattern.directory))) {
        call.spend(workPerCharacter * entry.path.name().size());
        if (pattern.matches(entry.path.name()) && !entry.path.name().startsWith(u'.')) {
            names << entry.path.name() + (entry.isDirectory() ? "/" : "");
        }
    }
    return names;
}

Value nextName(Call& call) {
    QStringList& names = call.process().moduleState<DirectoryReading>().names;
    if (!call.text(0).empty()) {
        names = namesLike(call, textArgument(call, 0));
    }
    return toValue(call, names.isEmpty() ? QString() : names.takeFirst());
}

Value allNames(Call& call) {
    const QStringList names = namesLike(call, "*");
    return names.isEmpty() ? Value() : toValue(call, names.join(u'\n'));
}

Value deleteFile(Call& call) {
    FileSystem& files = phoneOf(call).files();
    const DriveEntry entry = files.existing(fileArgument(call, 0, Access::Write));
    if (entry.isDirectory()) {
        fail(Fault::Io, entry.path.text().toStdString() + " is a directory");
    }
    files.requireRemovable(entry);
    files.remove(entry);
    return {};
}

Value makeDirectory(Call& call) {
    const PhonePath path = writablePath(call, 0);
    try {
        managerOf(call).makeDirectory(path, false);
        return 1;
    } catch (const ScriptError&) {
        return 0;
    }
}

Value takeProgram(const Call& call, Word word, const SourceFile& file) {
    call.spend(file.bytes.size() * workPerCharacter);
    Machine::of(call.process()).requestWith(word, file);
    return {};
}

template <Word Command>
Value readProgram(Call& call) {
    if (const std::optional<QUrl> url = urlArgument(call, 0)) {
        return exchange(call, *url, std::nullopt, [url](Call& resumed, std::string answer) {
            return takeProgram(resumed, Command, {url->toDisplayString().toStdString(), std::move(answer)});
        });
    }
    const PhonePath path = fileArgument(call, 0, Access::Read);
    const std::optional<SourceFile> file = phoneOf(call).loader().findOnPhone(path);
    if (!file) {
        fail(Fault::FileNotFound, "there is no file " + path.text().toStdString());
    }
    return takeProgram(call, Command, *file);
}

Value writeWhole(Call& call, const std::string& bytes) {
    call.spend(bytes.size() * workPerCharacter);
    if (const std::optional<QUrl> url = urlArgument(call, 0)) {
        return exchange(call, *url, bytes, [](Call& /*call*/, const std::string& /*answer*/) { return Value(); });
    }
    phoneOf(call).files().writeWhole(fileArgument(call, 0, Access::Write), QByteArray::fromStdString(bytes));
    return {};
}

const Listing& programOf(const Call& call) {
    return Machine::of(call.process()).scope().listing();
}

} // namespace

PhonePath fileArgument(const Call& call, int index, Access access) {
    Script& script = Script::of(call);
    const PhonePath path = pathArgument(call, index);
    if (access == Access::Read) {
        script.requireRead(path);
    } else {
        script.requireWrite(path);
    }
    const bool isHidden = path.name().startsWith(u'.') && path.parent() == PhonePath::documents();
    return isHidden ? PhonePath::application().child(path.name()) : path;
}

void forecastFile(CallSite& site, std::size_t index, Access access) {
    Possibilities names = site[index];
    const auto urls =
        std::erase_if(names.values,
                      [](const Literal& name) {
                          return std::holds_alternative<std::u16string>(name) && isUrl(std::get<std::u16string>(name));
                      }) +
        std::erase_if(names.beginnings, [](const std::u16string& start) { return isUrl(start); });
    site.permissions |= urls > 0 ? CostComm : 0U;
    site.paths.push_back({std::move(names), access == Access::Read, access == Access::Write});
}

NativeModule fileFunctions() {
    constexpr Needs reads{.sometimes = readsFile.sometimes | CostComm,
                          .forecast = [](CallSite& site) { forecastFile(site, 0, Access::Read); }};
    constexpr Needs writes{.sometimes = writesFile.sometimes | CostComm,
                           .forecast = [](CallSite& site) { forecastFile(site, 0, Access::Write); }};
    return {"",
            0,
            "",
            {
                {"DIR()", "", allNames, {ReadDoc}},
                {"READDIR$(pattern)", "", nextName, readsFile},
                {"DELETE(file)", "", deleteFile, writesFile},
                {"MKDIR(path)", "", makeDirectory, writesFile},
                {"LOAD(file)", "", readProgram<Word::Load>, reads},
                {"ENTER(file)", "", readProgram<Word::Enter>, reads},
                {"SAVE(file)", "", [](Call& call) { return writeWhole(call, tokenise(programOf(call), std::nullopt)); },
                 writes},
                {"listToFile(file)", "",
                 [](Call& call) { return writeWhole(call, encodeListing(programOf(call).listed())); }, writes},
            }};
}

} // namespace mshell::basic
