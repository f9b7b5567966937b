#include "emulator/screen/skin.h"

#include "emulator/screen/svg_check.h"
#include "interpreter/runtime/text_encoding.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mshell {
namespace {

constexpr int formatVersion = 1;
constexpr int maxFormatVersion = 999;
constexpr qint64 maxDescriptionBytes = 64 << 10;
constexpr qint64 maxArtBytes = 4 << 20;
constexpr int minScreenSide = 96;
constexpr int maxScreenSide = 1024;
constexpr int maxBodySide = 2048;
constexpr int minConsoleSide = 64;
constexpr int minPaneHeight = 16;

/// A value of skin.json that knows where it stands, so that every refusal can say so.
class Entry {
    Q_DECLARE_TR_FUNCTIONS(mshell::Skin)

public:
    Entry(QJsonValue value, QString file, QString path = {})
        : value_(std::move(value)), file_(std::move(file)), path_(std::move(path)) {}

    [[noreturn]] void refuse(const QString& fault) const {
        throw SkinError(path_.isEmpty() ? QString("%1: %2").arg(file_, fault)
                                        : QString("%1: \"%2\" %3").arg(file_, path_, fault));
    }

    Entry operator[](const QString& name) const {
        const QJsonValue value = object().value(name);
        Entry member(value, file_, path_.isEmpty() ? name : path_ + '.' + name);
        if (value.isUndefined()) {
            member.refuse(tr("is missing"));
        }
        return member;
    }

    QStringList names() const { return object().keys(); }

    QString text() const {
        if (value_.toString().trimmed().isEmpty()) {
            refuse(tr("must be a text that is not empty"));
        }
        return value_.toString().trimmed();
    }

    bool boolean() const {
        if (!value_.isBool()) {
            refuse(tr("must be true or false"));
        }
        return value_.toBool();
    }

    int integer(int least, int most) const {
        const int number = value_.toInt(least - 1);
        if (number < least || number > most) {
            refuse(tr("must be a whole number from %1 to %2").arg(least).arg(most));
        }
        return number;
    }

    QColor color() const {
        const QString name = value_.toString();
        const QColor color = QColor::fromString(name);
        if (!name.startsWith('#') || name.size() != 7 || !color.isValid()) {
            refuse(tr("must be a colour such as \"#1a5fb4\""));
        }
        return color;
    }

    QSize size(int least, int most) const {
        const auto sides = integers(2, least, most, tr("[width, height]"));
        return {sides[0], sides[1]};
    }

    QPoint point() const {
        const auto place = integers(2, 0, maxBodySide, tr("[x, y]"));
        return {place[0], place[1]};
    }

    QRect rect() const {
        const auto parts = integers(4, 0, maxBodySide, tr("[x, y, width, height]"));
        return {parts[0], parts[1], parts[2], parts[3]};
    }

private:
    QJsonObject object() const {
        if (!value_.isObject()) {
            refuse(tr("must be an object in { }"));
        }
        return value_.toObject();
    }

    std::vector<int> integers(int count, int least, int most, const QString& shape) const {
        std::vector<int> numbers;
        for (const auto& element : value_.toArray()) {
            numbers.push_back(element.toInt(least - 1));
        }
        if (std::ssize(numbers) != count || std::ranges::min(numbers) < least || std::ranges::max(numbers) > most) {
            refuse(tr("must be %1, in whole numbers from %2 to %3").arg(shape).arg(least).arg(most));
        }
        return numbers;
    }

    QJsonValue value_;
    QString file_;
    QString path_;
};

class SkinReader {
    Q_DECLARE_TR_FUNCTIONS(mshell::Skin)

public:
    static Skin read(const QString& name) {
        const QDir folder = folderOf(name);
        const Entry root = parse(folder.filePath("skin.json"));
        const int version = root["format"].integer(1, maxFormatVersion);
        if (version > formatVersion) {
            root["format"].refuse(tr("is %1, but this program reads only format %2").arg(version).arg(formatVersion));
        }
        Skin skin;
        skin.name = name;
        skin.title = root["title"].text();
        skin.deviceName = root["device"].text();
        skin.family = readFamily(root["family"]);
        skin.hasPen = root["pen"].boolean();
        readScreen(root["screen"], skin);
        readBody(root["body"], folder, skin);
        return skin;
    }

private:
    static QDir folderOf(const QString& name) {
        if (Skin::builtInNames().contains(name)) {
            return {":/skins/" + name};
        }
        if (!QFileInfo(name).isDir()) {
            throw SkinError(tr("there is no model \"%1\": choose %2, or a folder with a skin.json")
                                .arg(name, Skin::builtInNames().join(", ")));
        }
        return {name};
    }

    static Entry parse(const QString& path) {
        QFile file(path);
        if (!QFileInfo(path).isFile()) {
            throw SkinError(tr("%1: there is no such file").arg(path));
        }
        if (!file.open(QIODevice::ReadOnly)) {
            throw SkinError(QString("%1: %2").arg(path, file.errorString()));
        }
        if (file.size() > maxDescriptionBytes) {
            throw SkinError(tr("%1: the file is larger than %2 KiB").arg(path).arg(maxDescriptionBytes >> 10));
        }
        const std::string bytes = file.readAll().toStdString();
        const TextFormat format = detectFormat(bytes);
        if (format.encoding == Encoding::Windows1252) {
            // JSON is Unicode, and any other code page would be a guess.
            throw SkinError(tr("%1: this is not Unicode text: save it as UTF-8").arg(path));
        }
        QByteArray json;
        try {
            json = QByteArray::fromStdString(decodeText(bytes, format));
        } catch (const EncodingError& error) {
            throw SkinError(QString("%1:%2: %3").arg(path, QString::number(error.line()), error.what()));
        }
        QJsonParseError error;
        const QJsonDocument document = QJsonDocument::fromJson(json, &error);
        if (document.isNull()) {
            const QString line = QString::number(json.left(error.offset).count('\n') + 1);
            throw SkinError(tr("%1:%2: this is not JSON: %3").arg(path, line, error.errorString()));
        }
        return {document.isObject() ? document.object() : QJsonValue(), path};
    }

    static Family readFamily(const Entry& entry) {
        const QString name = entry.text();
        if (name != "series60" && name != "uiq") {
            entry.refuse(tr("must be \"series60\" or \"uiq\""));
        }
        return name == "uiq" ? Family::Uiq : Family::Series60;
    }

    static void readScreen(const Entry& screen, Skin& skin) {
        skin.screenSize = screen["size"].size(minScreenSide, maxScreenSide);
        skin.consoleRect = screen["console"].rect();
        if (std::min(skin.consoleRect.width(), skin.consoleRect.height()) < minConsoleSide) {
            screen["console"].refuse(tr("must be at least %1 pixels wide and high").arg(minConsoleSide));
        }
        if (!QRect({}, skin.screenSize).adjusted(0, minPaneHeight, 0, -minPaneHeight).contains(skin.consoleRect)) {
            screen["console"].refuse(
                tr("must lie inside the screen, and leave %1 pixels above and below it").arg(minPaneHeight));
        }
        skin.fontSize =
            screen["fontSize"].integer(8, std::min(skin.consoleRect.width(), skin.consoleRect.height()) / 8);
        const Entry colors = screen["colors"];
        skin.theme = {.pane = colors["pane"].color(),
                      .paneText = colors["paneText"].color(),
                      .paper = colors["paper"].color(),
                      .text = colors["text"].color(),
                      .highlight = colors["highlight"].color(),
                      .highlightText = colors["highlightText"].color()};
    }

    static void readBody(const Entry& body, const QDir& folder, Skin& skin) {
        skin.artFile = findArt(body["art"], folder);
        skin.bodySize = body["size"].size(minScreenSide, maxBodySide);
        skin.screenOrigin = body["screen"].point();
        const QRect bounds({}, skin.bodySize);
        const QRect screen(skin.screenOrigin, skin.screenSize);
        if (!bounds.contains(screen)) {
            body["screen"].refuse(tr("puts the screen outside the body"));
        }
        for (const QString& name : body["keys"].names()) {
            const Entry entry = body["keys"][name];
            const std::optional<KeyId> id = keyNamed(name);
            if (!id || !isPhoneKey(*id)) {
                entry.refuse(tr("is no key of a phone; these are: %1").arg(phoneKeyNames()));
            }
            const QRect area = entry.rect();
            if (area.isEmpty() || !bounds.contains(area) || area.intersects(screen)) {
                entry.refuse(tr("must be an area on the body, beside the screen"));
            }
            skin.keys.push_back({*id, area});
        }
    }

    static QString findArt(const Entry& entry, const QDir& folder) {
        const QString name = entry.text();
        if (name.contains('/') || !name.endsWith(".svg", Qt::CaseInsensitive)) {
            entry.refuse(tr("must name an .svg file in the skin's folder"));
        }
        const QFileInfo art(folder, name);
        if (!art.isFile() || !art.isReadable()) {
            entry.refuse(tr("names %1, which is missing or unreadable").arg(name));
        }
        if (art.size() > maxArtBytes) {
            entry.refuse(tr("names %1, which is larger than %2 MiB").arg(name).arg(maxArtBytes >> 20));
        }
        // The command line never draws the art, but should refuse the skins that the IDE does.
        const SvgVerdict verdict = folder.path().startsWith(':') ? SvgVerdict::Sound : checkSvg(art.absoluteFilePath());
        if (verdict == SvgVerdict::NoSvg) {
            entry.refuse(tr("names %1, which is not an SVG picture").arg(name));
        } else if (verdict == SvgVerdict::TooComplex) {
            entry.refuse(tr("names %1, which draws more than %2 elements or nests them more than %3 deep")
                             .arg(name, QString::number(mostSvgElements), QString::number(mostSvgDepth)));
        }
        return art.absoluteFilePath();
    }
};

} // namespace

Skin Skin::load(const QString& nameOrFolder) {
    return SkinReader::read(nameOrFolder);
}

QStringList Skin::builtInNames() {
    return {"s60v3", "s60v2", "uiq"};
}

} // namespace mshell
