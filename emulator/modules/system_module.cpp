#include "emulator/modules/m3_modules.h"
#include "emulator/phone/application.h"

namespace mshell {
namespace {

struct Verbosity {
    int level = 0;
};

Value hal(Call& call) {
    const QSize screen = phoneOf(call).screen().skin().screenSize;
    constexpr int machineUid = 0x0e00'0001;
    const QHash<int, int> attributes{
        {5, machineUid},
        {11, 220'000}, // Processor, in kHz
        {31, screen.width()},
        {32, screen.height()}, //
        {35, 1 << 24},         // Colours
        {68, 1},               // English
        {72, 2},               // Drive C:
    };
    const int index = intArgument(call, 0);
    if (!attributes.contains(index) || call.has(1)) {
        throwError(Error::ErrNotSupported,
                   "the emulator can read the attributes 5, 11, 31, 32, 35, 68 and 72, and set none");
    }
    return attributes[index];
}

Value mem(Call& call) {
    const std::size_t bytes = call.has(0) ? call.heap().sizeOf(call[0]) : phoneOf(call).application().bytesInUse();
    call.spend(call.has(0) ? bytes : 0);
    return bytes;
}

Value rebootPhone(Call& call) {
    Script& script = Script::of(call);
    Application& application = script.phone().application();
    call.process().requireMayWait();
    application.requestReboot();
    // Only a scenario outlasts this wait, unless the reboot fails.
    const auto isOver = [&application] { return !application.isRebooting(); };
    return script.waitFor(call, {.what = Wait::tr("the reboot"), .isOver = isOver, .isInterruptible = false},
                          [](Call& /*call*/) { return Value(); });
}

Value verbosegc(Call& call) {
    int& level = call.process().moduleState<Verbosity>().level;
    if (!call.has(0)) {
        return level;
    }
    const int before = std::exchange(level, call.integerIn(0, 0, 2, Error::ExcValueOutOfRange));
    call.heap().setObserver([&script = Script::of(call), &level](const Heap::Statistics& done) {
        if (level == 1) {
            script.write(unitsOf(QString("GC: freed=%1K\n").arg(done.freedBytes / 1024)));
        } else if (level == 2) {
            script.write(unitsOf(QString::asprintf(
                "GC: used=%zuK/%zu, freed=%zuK/%zu, total=%zuK\n", done.liveBytes / 1024, done.liveObjects,
                done.freedBytes / 1024, done.freedObjects, script.phone().application().bytesInUse() / 1024)));
        }
    });
    return before;
}

} // namespace

NativeModule systemModule() {
    return {"system",
            languageVersion,
            "The device, and the memory of scripts.",
            {
                {"gc()", "Frees what the script can no longer reach, and returns how many bytes that was.",
                 [](Call& call) -> Value { return call.heap().collect().freedBytes; }},
                {"hal(index) | hal(index, value)",
                 "A fact about the hardware, such as 31 and 32 for the screen's size.", hal},
                {"mem() | mem(value)", "The bytes that all scripts use, or that one value does with all that it holds.",
                 mem},
                NativeFunction("reboot()",
                               "Stops all scripts and boots the phone, so that `onboot` and `autogo` take effect.",
                               rebootPhone, {Device})
                    .since(thirdVersion),
                {"verbosegc() | verbosegc(level)",
                 "Returns how much each garbage collection prints, from 0 to 2, and with `level` then changes it.",
                 verbosegc},
            },
            {
                {"appdir", PhonePath::application().directoryText().toStdU16String(), "Where m itself is installed."},
                computedConstant(
                    "dev", [](Call& call) { return toValue(call, phoneOf(call).screen().skin().deviceName); },
                    "The phone's model, with its software's version in parentheses."),
                {"docdir", PhonePath::documents().directoryText().toStdU16String(), "Where the scripts are."},
                {"os", std::u16string(u"Symbian"), "The operating system."},
            }};
}

} // namespace mshell
