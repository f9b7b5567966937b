#include "app/ide/project/examples.h"

#include "app/ide/editor/language.h"
#include "app/ide/project/text_file.h"
#include "emulator/phone/script_language.h"
#include "emulator/phone/script_loader.h"

#include <QRegularExpression>

namespace mshell {
namespace {

QDir originals() {
    return {":/examples"};
}

} // namespace

QStringList Examples::scripts() {
    QStringList names = originals().entryList(QDir::Files);
    names.removeIf([](const QString& name) { return !isScriptName(name) || ScriptLoader::isScenario(name); });
    return names;
}

QString Examples::descriptionOf(const QString& fileName) {
    const QString text = QString::fromStdString(ScriptLoader::read(originals().filePath(fileName)).bytes);
    const QString comment = text.section(QString::fromUtf8(languageOrUsual(fileName).lineComment()), 1);
    return QRegularExpression(R"(\A (.*?)([,.]\s|\n))").match(comment).captured(1);
}

void Examples::install() {
    if (!QDir().mkpath(folder())) {
        throw UserError(tr("cannot make the folder %1").arg(folder()));
    }
    for (const QFileInfo& original : originals().entryInfoList(QDir::Files)) {
        const std::string bytes = ScriptLoader::read(original.filePath()).bytes;
        const QString key = "examples/" + original.fileName();
        const TextFile copy{
            QDir(folder()).filePath(original.fileName()), {}, settings_.value(key).toString().toLatin1()};
        const DiskState state = copy.diskState();
        if (state == DiskState::Deleted || (state == DiskState::Same && copy.digest != digestOf(bytes))) {
            // Not forced to the disk one by one, which would slow the first start.
            QFile file(copy.path);
            if (!file.open(QFile::WriteOnly) || file.write(QByteArray::fromStdString(bytes)) < 0 || !file.flush()) {
                const QString cause = file.errorString();
                file.remove();
                throw UserError(tr("cannot save %1: %2").arg(copy.path, cause));
            }
            settings_.setValue(key, QString::fromLatin1(digestOf(bytes)));
        }
    }
}

QString Examples::originalOf(const QString& path) const {
    const QFileInfo file(path);
    const bool isCopy = !path.isEmpty() && file.dir() == QDir(folder()) && originals().exists(file.fileName());
    return isCopy ? originals().filePath(file.fileName()) : QString();
}

} // namespace mshell
