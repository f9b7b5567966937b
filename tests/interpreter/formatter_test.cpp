#include "interpreter/m/compiler.h"
#include "interpreter/m/lexer.h"
#include "interpreter/runtime/text_encoding.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

using namespace mshell;

namespace {

QString formatted(const QString& text) {
    return QString::fromStdString(m::formatFile({"main.m", text.toStdString()}).bytes);
}

QStringList tokensOf(const QString& text) {
    const std::string bytes = text.toStdString();
    QStringList tokens;
    m::Lexer lexer(bytes);
    for (m::Token token = lexer.next(); token.kind != m::TokenKind::EndOfFile; token = lexer.next()) {
        tokens << QString::fromStdString(bytes.substr(token.span.begin, token.span.end - token.span.begin));
    }
    return tokens;
}

} // namespace

class FormatterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyConstructHasItsIndent() {
        const QString wanted = R"(use math,
  try other
function g() forward
function f(x)
  // a  comment
  for e in x do if e then
    print   "é", [1,
                  2]
  end end;
  case x
    in 1, 2:
      do
        x--
      until x<0 or
        x>9
    else
      try
        f([
          1
        ])
      catch e by
      end
  end;

  if x
  then
    x=1+
      2
  elsif x then
    while x do
    end
  else
    return
  end
end
class A forward
class B is A
  x y
  // a field
  next: B;
  function f(): B forward
  function g(a: A);
    if a is B then
      a.(B)f()
    end
  end
  z
end
function B.f(): B
  return this
end
)";
        for (const char* indent : {"", "\t\t\t"}) {
            QString messy = wanted;
            messy.replace(QRegularExpression("^ *", QRegularExpression::MultilineOption), indent)
                .replace("do\n", "do  \n");
            QCOMPARE(formatted(messy).split('\n'), wanted.split('\n'));
        }
    }

    void aCommentOfSeveralLinesStaysWhereItIs() {
        QCOMPARE(formatted("if true then\n    /* a\n       b */\nprint 1\nend"),
                 "if true then\n    /* a\n       b */\n  print 1\nend");
    }

    void aDotThatContinuesALineStillDoes() {
        QCOMPARE(formatted("x=math\n .pi\nx=x\n.cls()"), "x=math\n  .pi\nx=x\n.cls()");
    }

    void theEncodingAndTheLineEndsStay() {
        for (const TextFormat format :
             {TextFormat{Encoding::Utf16Be, true}, {Encoding::Utf8, true}, {Encoding::Windows1252}}) {
            QCOMPARE(m::formatFile({"main.m", encodeText("do\r\nx='é'\runtil true\n", format)}).bytes,
                     encodeText("do\r\n  x='é'\runtil true\n", format));
        }
    }

    void aFileWithASyntaxErrorIsRefused() { QCOMPARE(m::formatFile({"main.m", "end )"}).errors.size(), 1U); }

    void allOurScriptsKeepTheirTokensAndSettle() {
        int count = 0;
        for (const char* folder : {"/tests", "/resources"}) {
            for (QDirIterator files(MSHELL_SOURCE_DIR + QString(folder), {"*.m", "*.mm"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                const QString text = file.readAll();
                if (const QString once = formatted(text); !once.isEmpty()) {
                    QCOMPARE(tokensOf(once), tokensOf(text));
                    QCOMPARE(formatted(once), once);
                    ++count;
                }
            }
        }
        QVERIFY(count > 50);
    }
};

MSHELL_TEST(FormatterTest)

#include "formatter_test.moc"
