#include "app/ide/editor/text_file.h"

#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_loader.h"

#include <QSaveFile>

namespace mshell {

std::string TextFile::load() {
    const std::string bytes = ScriptLoader::read(path).bytes;
    if (bytes.size() > Source::maxBytes) {
        throw UserError(tr("cannot open %1: it is over %2 MiB").arg(path, QString::number(Source::maxBytes >> 20)));
    }
    try {
        format = detectFormat(bytes);
        std::string text = decodeText(bytes, format);
        if (text.find('\0') != std::string::npos) {
            throw UserError(tr("cannot open %1: it is no text file").arg(path));
        }
        return text;
    } catch (const EncodingError& error) {
        throw UserError(tr("cannot open %1: on line %2, %3").arg(path, QString::number(error.line()), error.what()));
    }
}

void TextFile::save(std::string_view text) const {
    const std::string bytes = encodeText(text, format);
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), std::ssize(bytes)) < 0 || !file.commit()) {
        throw UserError(tr("cannot save %1: %2").arg(path, file.errorString()));
    }
}

} // namespace mshell
