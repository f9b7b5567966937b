#include "tests/emulator/sound/sound_rig.h"
#include "tests/support/registry.h"

#include <QTest>

#include <unistd.h>

using namespace mshell;
using namespace mshell::testing;
using namespace std::chrono_literals;

namespace {

constexpr int rate = SoundDevice::rate;

bool near(double actual, double expected) {
    return std::abs(actual - expected) < 0.02;
}

} // namespace

/// What reaches the device and what comes from it. That needs the real clock, so every sound here is long enough for
/// the host's speed not to matter.
class SoundDeviceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pluginIsFoundBesideTheProgram() { QVERIFY(SoundUnit::hostDevice() != nullptr); }

    void missingDeviceIsLookedForOnceAndChangesNoTiming() {
        Clock clock(Clock::Kind::Real);
        int searches = 0;
        SoundUnit unit(clock, {.findDevice = [&]() -> SoundDevice* { return ++searches, nullptr; }});
        SoundSession audio(unit);
        QCOMPARE(searches, 0);
        for (int beep = 0; beep < 2; ++beep) {
            audio.beep(440, 3'600'000);
            QVERIFY(audio.busy());
            QCOMPARE(unit.nextDeadline(), audio.playingUntil());
            clock.advance(1h);
            QVERIFY(!audio.busy());
        }
        QCOMPARE(searches, 1);
    }

    void beepHasItsFrequencyAndFollowsTheVolume() {
        SoundRig rig(Clock::Kind::Real);
        rig.audio.beep(440, 3'600'000);
        QVERIFY(near(strength(rig.device.left, 440), 0.2));
        QVERIFY(near(strength(rig.device.left, 880), 0));
        QVERIFY(rig.device.left == rig.device.right);
        for (const auto& [volume, amplitude] : {std::pair(100, 0.8), std::pair(0, 0.0)}) {
            rig.audio.setVolume(volume);
            rig.device.left.clear();
            rig.device.room = rate;
            rig.pass(20ms);
            QVERIFY(near(strength(rig.device.left, 440), amplitude));
        }
    }

    void beepAboveTheDevicesRangeIsSilent() {
        SoundRig rig(Clock::Kind::Real);
        rig.audio.beep(rate - 1000, 3'600'000);
        QVERIFY(rig.device.left == Samples(rate));
    }

    void everyDtmfKeySoundsItsRowAndColumn() {
        SoundRig rig(Clock::Kind::Real);
        rig.device.room = 3 * rate;
        rig.audio.setVolume(100);
        rig.audio.dtmf(QString("147*2580369#ABCD").repeated(100));
        const std::array frequencies{697, 770, 852, 941, 1209, 1336, 1477, 1633};
        for (int key = 0; key < 16; ++key) {
            const auto slot = std::span(rig.device.left).subspan(key * 7200, 7200);
            for (int index = 0; index < 8; ++index) {
                const bool sounds = index == key % 4 || index == 4 + key / 4;
                QVERIFY(near(strength(slot.first(4800), frequencies[index]), sounds ? 0.39 : 0));
            }
            QVERIFY(std::ranges::equal(slot.last(2400), Samples(2400)));
        }
    }

    void filesKeepTheirPitchFromAnyPosition_data() {
        QTest::addColumn<int>("format");
        QTest::addColumn<int>("fileRate");
        QTest::newRow("up") << pcmWav << 8000;
        QTest::newRow("same") << pcmWav << 48'000;
        QTest::newRow("down") << pcmWav << 96'000;
        QTest::newRow("ima") << (SF_FORMAT_WAV | SF_FORMAT_IMA_ADPCM) << 11'025;
        QTest::newRow("g721") << (SF_FORMAT_AU | SF_FORMAT_G721_32) << 8000;
        QTest::newRow("mp3") << (SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III) << 22'050;
    }
    void filesKeepTheirPitchFromAnyPosition() {
        QFETCH(int, format);
        QFETCH(int, fileRate);
        SoundRig rig(Clock::Kind::Real);
        Samples samples = sine(1000, fileRate, fileRate);
        samples.insert(samples.begin(), fileRate, 0);
        samples.resize(20 * fileRate);
        writeSound(rig.path, format, fileRate, samples);
        rig.audio.setVolume(100);
        rig.audio.open(rig.path);
        rig.audio.setPosition(1000);
        rig.audio.play();
        QVERIFY(near(strength(rig.device.left, 1000), 0.5));
        // A crude conversion from 8 kHz would leave this mirror image.
        QVERIFY(strength(rig.device.left, 7000) < 0.001);
    }

    void damagedMp3PlaysWithoutAWordOnStandardError() {
        SoundRig rig(Clock::Kind::Real);
        writeSound(rig.path, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, 8000, sine(500, 8000, 20 * 8000));
        writeBytes(rig.path, bytesOf(rig.path).insert(2000, QByteArray(700, 'x')));
        rig.device.room = 10 * rate;
        QFile log(rig.folder.filePath("log"));
        QVERIFY(log.open(QIODevice::WriteOnly));
        const int standardError = dup(STDERR_FILENO);
        dup2(log.handle(), STDERR_FILENO);
        const QString tag = tagThrownBy([&] { rig.audio.play(rig.path); });
        dup2(standardError, STDERR_FILENO);
        close(standardError);
        QCOMPARE(tag, "");
        QCOMPARE(std::ssize(rig.device.left), 10 * rate);
        QCOMPARE(bytesOf(log.fileName()), "");
    }

    void stereoKeepsItsSides() {
        SoundRig rig(Clock::Kind::Real);
        Samples samples;
        for (const float sample : sine(500, 8000, 8000)) {
            samples.insert(samples.end(), {0, sample});
        }
        samples.resize(60 * 16000);
        writeSound(rig.path, pcmWav, 8000, samples, 2);
        rig.audio.setVolume(100);
        rig.audio.play(rig.path);
        QVERIFY(near(strength(rig.device.left, 500), 0) && near(strength(rig.device.right, 500), 0.5));
    }

    void soundSkipsWhatAStallMadeItMiss() {
        SoundRig rig(Clock::Kind::Real);
        Samples samples = sine(500, 8000, 60 * 8000);
        samples.insert(samples.begin(), 30 * 8000, 0);
        writeSound(rig.path, pcmWav, 8000, samples);
        rig.audio.setVolume(100);
        rig.audio.play(rig.path);
        rig.device.left.clear();
        rig.device.room = rate;
        rig.pass(30s);
        QVERIFY(near(strength(rig.device.left, 500), 0.5));
    }

    void stopClosesTheStreamAndTheEndLetsItFadeFirst() {
        SoundRig rig(Clock::Kind::Real);
        rig.audio.beep(440, 3'600'000);
        QCOMPARE(rig.device.openStreams, 1);
        rig.audio.stop();
        QCOMPARE(rig.device.openStreams, 0);
        rig.audio.beep(440, 3'600'000);
        rig.pass(1h);
        QVERIFY(!rig.audio.busy());
        QCOMPARE(rig.device.openStreams, 1);
        rig.pass(1s);
        QCOMPARE(rig.device.openStreams, 0);
        QVERIFY(!rig.unit.nextDeadline());
    }

    void microphoneIsOpenOnlyWhileAllowed() {
        SoundRig rig(Clock::Kind::Real);
        rig.audio.open(rig.path, sound_flags::wav);
        rig.audio.record();
        QCOMPARE(rig.device.openStreams, 0);
        rig.audio.stop();
        rig.unit.setMicrophoneAllowed(true);
        rig.audio.record();
        QCOMPARE(rig.device.openStreams, 1);
        rig.unit.setMicrophoneAllowed(false);
        QCOMPARE(rig.device.openStreams, 0);
        QVERIFY(rig.audio.busy());
    }

    void virtualClockNeverOpensTheMicrophone() {
        SoundRig rig;
        rig.unit.setMicrophoneAllowed(true);
        rig.audio.open(rig.path, sound_flags::wav);
        rig.audio.record();
        QCOMPARE(rig.device.openStreams, 0);
    }

    void recordingIsResampledScaledAndAsLongAsTheClockSays() {
        SoundRig rig(Clock::Kind::Real);
        rig.unit.setMicrophoneAllowed(true);
        rig.audio.open(rig.path, sound_flags::wav | sound_flags::pcm16);
        rig.audio.record(50);
        rig.device.spoken = sine(1000, rate, rate);
        rig.pass(3s);
        rig.audio.stop();
        const Samples samples = readSound(rig.path);
        QVERIFY(samples.size() >= 24'000);
        QVERIFY(near(strength(std::span(samples).first(8000), 1000, 8000), 0.25));
        QVERIFY(std::ranges::equal(std::span(samples).last(8000), Samples(8000)));
    }
};

MSHELL_TEST(SoundDeviceTest)

#include "sound_device_test.moc"
