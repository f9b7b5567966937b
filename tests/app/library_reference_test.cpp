#include "emulator/modules/library.h"
#include "emulator/phone/permissions.h"
#include "emulator/phone/phone_error.h"
#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;

namespace {

QString cell(std::string_view text) {
    return QString::fromUtf8(text).replace('|', "\\|");
}

QString needsText(Needs needs) {
    const QString sometimes = cell(permissionNames(needs.sometimes));
    return (cell(permissionNames(needs.always)) + (sometimes.isEmpty() ? "" : " (" + sometimes + ")")).trimmed();
}

QString valueText(const NativeConstant& constant) {
    const auto* literal = std::get_if<Literal>(&constant.value);
    if (const auto* text = std::get_if<std::u16string>(literal)) {
        return "`" + cell(toUtf8(*text)) + "`";
    }
    const auto* number = std::get_if<double>(literal);
    return number != nullptr ? cell(printedNumber(*number)) : QString();
}

QString sectionOf(const NativeModule& module) {
    const bool hasNeeds = std::ranges::any_of(
        module.functions(), [](const NativeFunction& function) { return !needsText(function.needs()).isEmpty(); });
    QString text = QString("\n## %1\n\n%2\n\n")
                       .arg(module.name().empty() ? "Builtins" : cell(module.name()),
                            cell(m::helpWithVersion(module.help(), module.version())));
    text += hasNeeds ? "| function | does | needs |\n|---|---|---|\n" : "| function | does |\n|---|---|\n";
    std::vector<NativeFunction> functions = module.functions();
    std::ranges::sort(functions, {}, &NativeFunction::name);
    for (const NativeFunction& function : functions) {
        text += QString("| `%1` | %2 |")
                    .arg(cell(function.signature()).replace(" \\| ", "`<br>`"),
                         cell(m::helpWithVersion(function.help(), function.version())));
        text += hasNeeds ? " " + needsText(function.needs()) + " |\n" : "\n";
    }
    text += module.constants().empty() ? "" : "\n| constant | value | is |\n|---|---|---|\n";
    for (const NativeConstant& constant : module.constants()) {
        text += QString("| `%1` | %2 | %3 |\n")
                    .arg(cell(constant.name), valueText(constant),
                         cell(m::helpWithVersion(constant.help, constant.version)));
    }
    return text;
}

QString reference() {
    QString text =
        "# Library reference\n\n"
        "<!-- Made from the function tables by: MSHELL_REWRITE_DOCS=1 ./dev test -R library_reference -->\n\n"
        "A permission in parentheses is needed only for some arguments: see [permissions](phone.md#permissions).\n";
    const auto library = libraryFor(Role::Scenario);
    for (const NativeModule& module : library->modules) {
        text += sectionOf(module);
    }
    return text;
}

} // namespace

class LibraryReferenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theReferenceSaysWhatTheTablesDo() {
        QFile file(MSHELL_SOURCE_DIR "/docs/library.md");
        if (qEnvironmentVariableIsSet("MSHELL_REWRITE_DOCS")) {
            saveFile(file.fileName(), reference().toUtf8());
        }
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(QString(file.readAll()).split('\n'), reference().split('\n'));
    }
};

MSHELL_TEST(LibraryReferenceTest)

#include "library_reference_test.moc"
