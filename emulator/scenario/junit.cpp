#include "emulator/scenario/junit.h"

#include <QXmlStreamWriter>

namespace mshell {
namespace {

using Results = std::span<const TestResult>;

/// XML 1.0 cannot hold most control characters, not even as references.
QString forXml(const QString& text) {
    QList<uint> characters = text.toUcs4();
    for (uint& character : characters) {
        const bool isControl = character < ' ' && character != '\n' && character != '\t';
        character =
            isControl || character == 0xfffe || character == 0xffff ? uint{QChar::ReplacementCharacter} : character;
    }
    return QString::fromUcs4(reinterpret_cast<const char32_t*>(characters.constData()), characters.size());
}

void writeCounts(QXmlStreamWriter& xml, Results results) {
    const auto errors = std::ranges::count(results, Verdict::Refused, &TestResult::verdict);
    const auto passes = std::ranges::count(results, Verdict::Done, &TestResult::verdict);
    xml.writeAttribute("tests", QString::number(results.size()));
    xml.writeAttribute("failures", QString::number(std::ssize(results) - passes - errors));
    xml.writeAttribute("errors", QString::number(errors));
}

void writeCase(QXmlStreamWriter& xml, const TestResult& result) {
    xml.writeStartElement("testcase");
    xml.writeAttribute("name", forXml(result.name));
    xml.writeAttribute("classname", forXml(ScriptLoader::nameOf(result.file)));
    xml.writeAttribute("file", forXml(result.file));
    xml.writeAttribute("time", QString::number(result.seconds, 'f', 3));
    if (result.verdict != Verdict::Done) {
        xml.writeStartElement(result.verdict == Verdict::Refused ? "error" : "failure");
        xml.writeAttribute("message", forXml(result.report.section(u'\n', 0, 0)));
        xml.writeCharacters(forXml(result.report));
        xml.writeEndElement();
    }
    if (!result.output.isEmpty()) {
        xml.writeTextElement("system-out", forXml(result.output));
    }
    xml.writeEndElement();
}

} // namespace

QByteArray toJUnit(const std::vector<TestResult>& results) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    writeCounts(xml, results);
    for (auto first = results.begin(); first != results.end();) {
        const auto end =
            std::find_if(first, results.end(), [&](const TestResult& other) { return other.file != first->file; });
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", forXml(first->file));
        writeCounts(xml, {first, end});
        for (; first != end; ++first) {
            writeCase(xml, *first);
        }
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace mshell
