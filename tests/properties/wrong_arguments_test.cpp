#include "emulator/modules/library.h"
#include "emulator/phone/script_language.h"
#include "emulator/scenario/run.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>

#include <random>

using namespace mshell;

namespace {

/// Values of every kind, and the awkward ones of each. The plainest of a kind comes first.
QStringList awkwardValues() {
    return QString(R"(1; 0; -1; 0.5; 300; 0x7fffffff; -0x80000000-1; 1e16; -1e300; 1/0; 0/0; true; null;
        'file.png'; 'sound.wav'; ''; '1'; '*'; 'c:\\'; '%s'+char([0, 10, 0xd800]); str(1, 5000);
        [1, 2]; []; ['name', '']; ['name':'x']; ['birth':0/0]; ['time':1/0]; ['cid':-1];
        [[1, 2], [3]]; [null, -1e300, 0/0]; cyclic();
        &cyclic; Thing(); stream(); closedStream(); graph.icon([[1]]))")
        .split(QRegularExpression(";\\s*"));
}

/// A script that calls the function with the values whose numbers are its arguments.
SourceFile scriptCalling(const QString& module, const QString& function, int count) {
    QStringList modules{"graph", "io", "proc", module};
    modules.removeAll("");
    modules.removeDuplicates();
    QString text = "use " + modules.join(", ") + R"(
        class Thing part end
        function cyclic() a=[1]; a[0]=a; return a end
        function stream() f=io.create('stream'); io.writeln(f, 'text'); io.seek(f, 0); return f end
        function closedStream() f=stream(); io.close(f); return f end
        function value(place) case num(split(proc.args())[place])
    )";
    for (int number = 0; const QString& value : awkwardValues()) {
        text += QString("in %1: return ").arg(number++) + value + u'\n';
    }
    text += "end end\n";
    // Without these, most of a module's functions would not look at their arguments.
    if (module == "sim") {
        text += "sim.start();";
    } else if (module == "audio") {
        text += "audio.open('sound.wav', audio.wav); audio.record(); sleep(9); audio.stop();";
        text += function == "open" || (function == "play" && count > 0) ? "audio.close();" : "";
    }
    QStringList arguments;
    for (int place = 0; place < count; ++place) {
        arguments << QString("value(%1)").arg(place);
    }
    text += (module.isEmpty() ? function : module + u'.' + function) + u'(' + arguments.join(u',') + u')';
    return {"caller.m", text.toStdString()};
}

/// Calls one function with one number of arguments, on a phone of its own that has no way to the host's network.
class Caller {
public:
    Caller(const QString& module, const NativeFunction& function, int count)
        : function_(function), choice_(count),
          phone_({.model = module == "sim" ? "uiq" : "s60v2", .clock = Clock::Kind::Virtual}) {
        phone_.stores().contacts.add({{{ContactField::Name}, QString("Sample")}});
        phone_.stores().messages.add({.address = "1"});
        phone_.files().writeWhole(PhonePath::documents().child("file.png"),
                                  encodeImage(renderScreen(phone_.screen()).copy(0, 0, 2, 2), ImageFormat::Png));
        const SourceFile script = scriptCalling(module, QString::fromUtf8(function.name()), count);
        if (module == "sim") {
            plan_.scenario = launchOf(script, Role::Scenario);
            plan_.script = launchOf({"asker.m", "use ui ui.form(['name':'', 'cid':1])"}, Role::Script);
        } else {
            plan_.script = launchOf(script, Role::Script);
        }
    }

    /// Tries every value in each place. One that passed is kept there, so that the next place is reached. Then come
    /// seeded mixtures of those that passed.
    void tryAll() {
        std::vector<std::vector<int>> passed(choice_.size());
        for (std::size_t place = 0; place < choice_.size(); ++place) {
            int best = 0;
            int furthest = -1;
            for (int value = 0; value < values_.size(); ++value) {
                choice_[place] = value;
                const int reached = call();
                if (reached > static_cast<int>(place)) {
                    passed[place].push_back(value);
                }
                best = reached > furthest ? value : best;
                furthest = std::max(furthest, reached);
            }
            choice_[place] = best;
        }
        std::mt19937 random(1);
        for (std::size_t round = 0; round < 1 + 4 * choice_.size() * choice_.size(); ++round) {
            for (std::size_t place = 0; place < choice_.size(); ++place) {
                choice_[place] = passed[place].empty() ? 0 : passed[place][random() % passed[place].size()];
            }
            call();
        }
    }

    const QStringList& faults() const { return faults_; }
    /// Whether any call has returned or waited.
    bool hasGotThrough() const { return hasGotThrough_; }

private:
    std::optional<Launch> launchOf(const SourceFile& file, Role role) {
        Prepared prepared = prepare(phone_, file, role);
        if (!prepared.launch) {
            qFatal("%s", qPrintable(prepared.errorText()));
        }
        return std::move(prepared.launch);
    }

    /// How far the call got: the place of the argument that was refused, or past the last.
    int call() {
        QStringList numbers;
        QStringList texts;
        for (const int value : choice_) {
            numbers << QString::number(value);
            texts << values_[value];
        }
        Run::Plan plan = plan_;
        (plan.scenario ? plan.scenario : plan.script).value().arguments = numbers.join(u' ');
        Run run(phone_, std::move(plan));
        QString report;
        QObject::connect(&run, &Run::reported, [&](const QString& text) { report += text; });
        QObject::connect(&run, &Run::finishing, [&] {
            if (run.verdict() == Verdict::Unfinished || report.isEmpty()) {
                renderScreen(phone_.screen());
            }
        });
        const Verdict verdict = run.exec();
        // `sim` fails the run in plain words for what a person could not do.
        static const QRegularExpression exception(R"(^[^ ]+ error: (Err|Exc)[A-Z]\w+: )");
        if (run.hasTimedOut() || (verdict == Verdict::Failed && !plan_.scenario && !report.contains(exception))) {
            faults_ << texts.join(", ") + ": " + report;
        }
        hasGotThrough_ = hasGotThrough_ || verdict != Verdict::Failed;
        return verdict == Verdict::Failed ? placeBlamedIn(report) : static_cast<int>(choice_.size()) + 1;
    }

    int placeBlamedIn(const QString& report) const {
        const int count = static_cast<int>(choice_.size());
        for (int place = 0; place < count; ++place) {
            if (report.contains("argument `" + QString::fromUtf8(function_.parameterName(place, count)) + u'`')) {
                return place;
            }
        }
        return count;
    }

    const NativeFunction& function_;
    const QStringList values_ = awkwardValues();
    std::vector<int> choice_;
    Phone phone_;
    Run::Plan plan_{.timeoutSeconds = 60};
    QStringList faults_;
    bool hasGotThrough_ = false;
};

} // namespace

/// Whatever its arguments, a function of the library returns, waits or throws an exception of m.
class WrongArgumentsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noCallCrashesOrHangs_data() {
        QTest::addColumn<QString>("module");
        QTest::addColumn<QString>("name");
        for (const NativeModule& module : library_->modules) {
            const QString moduleName = QString::fromUtf8(module.name());
            for (const NativeFunction& function : module.functions()) {
                const QString name = QString::fromUtf8(function.name());
                QTest::newRow(qPrintable(moduleName + u'.' + name)) << moduleName << name;
            }
        }
    }

    void noCallCrashesOrHangs() {
        QFETCH(QString, module);
        QFETCH(QString, name);
        const NativeFunction& function = *library_->find(module.toStdString())->findFunction(name.toStdString());
        const Arity& arity = function.arity();
        constexpr int mostArguments = 8;
        const int most = arity.accepts(mostArguments) ? arity.least() + 1 : mostArguments;
        for (int count = arity.least(); count <= most; ++count) {
            if (arity.accepts(count)) {
                Caller caller(module, function, count);
                caller.tryAll();
                QVERIFY2(caller.faults().isEmpty(), qPrintable(caller.faults().join(u'\n')));
                (caller.hasGotThrough() ? entered_ : refused_)
                    << QString("%1/%2").arg(QTest::currentDataTag()).arg(count);
            }
        }
    }

    /// Calls that all failed early would prove little.
    void cleanupTestCase() {
        QVERIFY2(refused_.size() <= 1 + entered_.size() / 4, qPrintable("always refused: " + refused_.join(u' ')));
    }

private:
    QStringList entered_;
    QStringList refused_;
    std::shared_ptr<const Library> library_ = libraryFor(Role::Scenario);
};

MSHELL_TEST(WrongArgumentsTest)

#include "wrong_arguments_test.moc"
