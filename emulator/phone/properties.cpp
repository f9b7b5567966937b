#include "emulator/phone/properties.h"

#include "emulator/phone/console_colors.h"
#include "emulator/phone/permissions.h"
#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <QFile>
#include <QRegularExpression>

namespace mshell {
namespace {

std::optional<unsigned> parseCount(const QString& text) {
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    return isNumber && number >= 0 ? std::optional<unsigned>(number) : std::nullopt;
}

std::optional<QColor> parseColor(const QString& text) {
    for (const auto& [name, color] : consoleColors) {
        if (text.compare(QLatin1String(name), Qt::CaseInsensitive) == 0) {
            return QColor(color);
        }
    }
    return text.size() == 7 && text.startsWith(u'#') && QColor(text).isValid() ? std::optional(QColor(text))
                                                                               : std::nullopt;
}

bool isYes(const QString& text) {
    return QStringList{"true", "yes", "y", "1"}.contains(text.trimmed(), Qt::CaseInsensitive);
}

FontSpec parseFont(const QString& text) {
    const QStringList parts = text.split(u',');
    FontSpec font;
    font.name = parts.front().trimmed().isEmpty() ? font.name : parts.front().trimmed();
    font.size = static_cast<int>(parseCount(parts.value(1)).value_or(font.size));
    font.isBold = isYes(parts.value(2));
    font.isItalic = isYes(parts.value(3));
    return font;
}

bool isYesOrNo(const QString& text) {
    return isYes(text) || QStringList{"false", "no", "n", "0"}.contains(text, Qt::CaseInsensitive);
}

UnmarkedEncoding parseEncoding(const QString& text) {
    using enum UnmarkedEncoding;
    static const QHash<QString, UnmarkedEncoding> names{
        {"bom", EightBit}, {"8-bit", EightBit}, {"utf-8", Utf8}, {"utf-16le", Utf16Le}, {"utf-16be", Utf16Be}};
    return names.value(text.toLower(), Detected);
}

bool suits(const QString& key, const QString& value) {
    if (key == "perms" || key == "outsize") {
        return parseCount(value).has_value();
    }
    if (key == "fgcolor" || key == "bgcolor") {
        return parseColor(value).has_value();
    }
    if (key == "encoding") {
        return parseEncoding(value) != UnmarkedEncoding::Detected;
    }
    if (key == "onboot") {
        return isYesOrNo(value) || QStringList{"once", "restart"}.contains(value, Qt::CaseInsensitive);
    }
    if (key == "smsctrl") {
        return isYesOrNo(value);
    }
    return !value.contains(u'\n') && !value.contains(u'\r') && !value.contains(QChar::Null);
}

} // namespace

Properties Properties::load(const QString& hostPath) {
    QFile file(hostPath);
    if (!file.exists()) {
        return {};
    }
    if (!file.open(QIODevice::ReadOnly) || file.size() > maxBytes) {
        throwError(Error::ErrCorrupt,
                   tr("cannot read %1: %2").arg(hostPath, file.isOpen() ? tr("it is over 1 MiB") : file.errorString()));
    }
    return parse(file.readAll().toStdString(), hostPath);
}

Properties Properties::parse(const std::string& bytes, const QString& name) {
    Properties properties;
    try {
        // Zero bytes would make the file pass for UTF-16 once it has been saved.
        const QString text = QString::fromStdString(decodeText(bytes, detectFormat(bytes))).remove(QChar::Null);
        properties.lines_ = text.split(QRegularExpression("[\r\n]"), Qt::SkipEmptyParts);
    } catch (const EncodingError& error) {
        throwError(Error::ErrCorrupt, QString("%1:%2: %3").arg(name, QString::number(error.line()), error.what()));
    }
    // Taking this one as not set would grant every permission.
    if (const QString perms = properties.value("perms"); properties.lineOf("perms") >= 0 && !parseCount(perms)) {
        throwError(Error::ErrCorrupt,
                   tr("%1: `perms` must be a whole number, such as 255, and is `%2`").arg(name, perms));
    }
    return properties;
}

qsizetype Properties::lineOf(const QString& key) const {
    qsizetype line = lines_.size() - 1;
    while (line >= 0 && lines_[line].section(u'=', 0, 0).trimmed().compare(key, Qt::CaseInsensitive) != 0) {
        --line;
    }
    return line;
}

QString Properties::value(const QString& key) const {
    return lines_.value(lineOf(key)).section(u'=', 1).trimmed();
}

void Properties::set(const QString& key, const QString& value) {
    const QStringList keys{"autogo", "bgcolor", "encoding", "fgcolor", "keep",   "mfont",
                           "onboot", "outsize", "perms",    "smsctrl", "smskey", "smsnr"};
    if (!keys.contains(key.toLower())) {
        throwError(Error::ErrArgument, tr("there is no property `%1`; there are: %2").arg(key, keys.join(", ")));
    }
    if (!suits(key.toLower(), value)) {
        throwError(Error::ErrArgument, tr("`%1` is no value for the property `%2`").arg(value, key));
    }
    const QString line = key.toLower() + u'=' + value;
    if (const qsizetype known = lineOf(key); known >= 0) {
        lines_[known] = line;
    } else {
        lines_ << line;
    }
}

void Properties::remove(const QString& key) {
    for (qsizetype line = lineOf(key); line >= 0; line = lineOf(key)) {
        lines_.removeAt(line);
    }
}

bool Properties::isOn(const QString& key) const {
    return isYes(value(key));
}

QStringList Properties::automaticScripts() const {
    QStringList names;
    for (const QString& name : value("autogo").split(u',')) {
        names << name.trimmed();
    }
    names.removeAll(QString());
    return names;
}

Properties::OnBoot Properties::onBoot() const {
    const QString text = value("onboot").toLower();
    if (text == "once" || text == "restart") {
        return text == "once" ? OnBoot::Once : OnBoot::Restart;
    }
    return isYes(text) ? OnBoot::Yes : OnBoot::No;
}

Properties::Keep Properties::keep() const {
    if (value("keep").toLower() == "busy") {
        return Keep::WhileBusy;
    }
    return isOn("keep") ? Keep::Always : Keep::Never;
}

UnmarkedEncoding Properties::encoding() const {
    return parseEncoding(value("encoding"));
}

unsigned Properties::permissions() const {
    return parseCount(value("perms")).value_or(allPermissions);
}

ConsoleStyle Properties::consoleStyle() const {
    ConsoleStyle style;
    style.font = parseFont(value("mfont"));
    style.foreground = parseColor(value("fgcolor")).value_or(style.foreground);
    style.background = parseColor(value("bgcolor")).value_or(style.background);
    style.outSize = static_cast<int>(parseCount(value("outsize")).value_or(style.outSize));
    return style;
}

} // namespace mshell
