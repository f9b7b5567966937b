#include "app/ide/project/text_file.h"

#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_loader.h"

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
    saveFile(path, encodeText(text, format));
}

} // namespace mshell
