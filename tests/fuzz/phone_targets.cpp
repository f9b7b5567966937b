#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"
#include "emulator/sound/adpcm_blocks.h"
#include "emulator/sound/sound_reader.h"
#include "tests/fuzz/target.h"

#include <QLoggingCategory>
#include <QTemporaryDir>

namespace mshell::fuzz {
namespace {

/// For the readers that take a path. It is not forced to the disk, which would be most of a run's time.
QString scratchFile(const QString& name, std::string_view bytes) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    promise(file.open(QIODevice::WriteOnly) && file.write(bytes.data(), std::ssize(bytes)) >= 0 && file.flush(),
            "there is room for a scratch file");
    return file.fileName();
}

void showScreen(const Skin& skin, const ConsoleStyle& style) {
    const Clock clock(Clock::Kind::Virtual);
    Screen screen(skin, clock);
    screen.setConsoleStyle(style);
    screen.setScripts({"first", "second"});
    promise(renderScreen(screen).size() == skin.screenSize, "the list of scripts is drawn");
    screen.openView("first", true).console().write(u"A line that is too long for any console to show in one.\n");
    promise(renderScreen(screen).size() == skin.screenSize, "a console is drawn");
}

void loadSkin(std::string_view input) {
    scratchFile("body.svg", "<svg viewBox='0 0 1 1'/>");
    const QString description = scratchFile("skin.json", input);
    try {
        const Skin skin = Skin::load(QFileInfo(description).path());
        promise(QRect({}, skin.screenSize).contains(skin.consoleRect), "the console lies on the screen");
        showScreen(skin, {});
    } catch (const SkinError& error) {
        promise(QString(error.what()).startsWith(description), "a refusal names the file");
    }
}

void readProperties(std::string_view input) {
    Properties properties;
    try {
        properties = Properties::parse(std::string(input), "file");
    } catch (const ScriptError& error) {
        promise(error.error() == Error::ErrCorrupt && error.detail().starts_with("file:"), "a refusal names the file");
        return;
    }
    static const Skin skin = Skin::load("s60v2");
    showScreen(skin, properties.consoleStyle());
    properties.set("smskey", "open sesame");
    const Properties again = Properties::parse(properties.toBytes().toStdString(), "file");
    promise(again.value("smskey") == "open sesame", "a property that is set reads back");
    promise(again.permissions() == properties.permissions() &&
                again.automaticScripts() == properties.automaticScripts(),
            "saving keeps the other properties");
}

/// A path, and on the next line a name to match against it as a pattern.
void resolvePath(std::string_view input) {
    static const QTemporaryDir folder;
    static auto& phone = *new Phone({folder.filePath("phone")});
    const QString text = QString::fromUtf8(input).section(u'\n', 0, 0);
    try {
        const FilePattern pattern = FilePattern::resolve(PhonePath::documents(), text);
        pattern.matches(QString::fromUtf8(input).section(u'\n', 1));
        promise(pattern.matches(pattern.name), "a pattern matches its own spelling");

        const PhonePath path = PhonePath::documents().resolve(text);
        promise(PhonePath(u'z').resolve(path.text()) == path, "a full path means the same from anywhere");
        const QString onHost = QDir::cleanPath(phone.drives().locate(path).target);
        promise(onHost.isEmpty() || isWithin(QFileInfo(folder.filePath("phone")).canonicalFilePath(), onHost),
                "a path stays on the phone");
    } catch (const ScriptError& error) {
        promise(error.error() == Error::ErrBadName || error.error() == Error::ErrNotReady,
                "a path is refused for its name or its drive");
    }
}

void decodePicture(std::string_view input) {
    QLoggingCategory::setFilterRules("qt.gui.imageio*=false");
    try {
        const QImage image = decodeImage(QByteArray(input.data(), std::ssize(input)));
        promise(!image.isNull() && qint64{image.width()} * image.height() <= maxImagePixels,
                "a picture is within the limit");
    } catch (const ScriptError& error) {
        promise(error.error() == Error::ErrCorrupt || error.error() == Error::ErrNoMemory,
                "a picture is refused as damaged or too big");
    }
}

void decodeSound(std::string_view input) {
    try {
        SoundReader reader(scratchFile("sound", input));
        if (const auto blocks = findAdpcmBlocks(reader.descriptor())) {
            promise(blocks->frames > 0 && blocks->offset >= 0, "blocks hold sound");
        }
        constexpr qint64 frames = 512;
        std::vector<float> samples(frames * reader.format().channels);
        reader.skipTo(std::min(reader.frames() / 2, frames));
        promise(reader.read(samples) <= frames, "no more is read than was asked for");
    } catch (const ScriptError& error) {
        promise(!error.detail().empty(), "a refusal gives a reason");
    }
}

} // namespace

std::vector<Target> phoneTargets() {
    return {{"skin", loadSkin, {"skins/skin.json"}},
            {"properties", readProperties},
            {"path", resolvePath},
            {"picture", decodePicture},
            {"sound", decodeSound}};
}

} // namespace mshell::fuzz
