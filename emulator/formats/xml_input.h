#pragma once

#include "emulator/formats/input_file.h"

#include <QBuffer>
#include <QXmlStreamReader>

namespace mshell {

/// Walks through the elements of an XML file, whatever their namespace and letter case, and refuses a broken one.
/// It accepts the characters that XML forbids but phones write: control characters, and surrogates as references.
class XmlInput {
public:
    explicit XmlInput(InputFile& file);

    /// Whether the file starts like XML whose root has this name.
    static bool hasRoot(const InputFile& file, const QString& name);

    /// Moves to the next start tag, and returns false at the end of the file.
    bool nextElement();
    bool is(QStringView name) const;
    /// The root has depth 1.
    int depth() const { return depth_; }
    /// The line on which the current start tag begins.
    int line() const { return line_; }
    std::optional<QString> attribute(QStringView name) const;
    /// Reads the text up to the next tag, and trims it.
    QString text();

private:
    void advance();

    InputFile& file_;
    QBuffer buffer_;
    QXmlStreamReader reader_;
    int depth_ = 0;
    int line_ = 0;
    bool isTokenUnseen_ = false;
};

/// Text as the value of an attribute in double quotes, with the references that XmlInput accepts.
QByteArray xmlEscaped(const QString& text);

} // namespace mshell
