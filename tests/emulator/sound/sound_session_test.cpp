#include "tests/emulator/sound/sound_rig.h"
#include "tests/support/full_disk.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;
using namespace mshell::sound_flags;
using namespace std::chrono_literals;

namespace {

void addCodecRows() {
    QTest::addColumn<int>("flags");
    QTest::addColumn<int>("format");
    QTest::addColumn<int>("bits");
    QTest::addColumn<int>("blockFrames");
    QTest::newRow("wav alaw") << (wav | alaw) << (SF_FORMAT_WAV | SF_FORMAT_ALAW) << 8 << 1;
    QTest::newRow("wav mulaw") << (wav | mulaw) << (SF_FORMAT_WAV | SF_FORMAT_ULAW) << 8 << 1;
    QTest::newRow("wav pcm8") << (wav | pcm8) << (SF_FORMAT_WAV | SF_FORMAT_PCM_U8) << 8 << 1;
    QTest::newRow("wav pcm16") << (wav | pcm16) << pcmWav << 16 << 1;
    QTest::newRow("wav ima") << (wav | ima) << (SF_FORMAT_WAV | SF_FORMAT_IMA_ADPCM) << 4 << 505;
    QTest::newRow("au alaw") << (au | alaw) << (SF_FORMAT_AU | SF_FORMAT_ALAW) << 8 << 1;
    QTest::newRow("au mulaw") << (au | mulaw) << (SF_FORMAT_AU | SF_FORMAT_ULAW) << 8 << 1;
    QTest::newRow("au pcm8") << (au | pcm8) << (SF_FORMAT_AU | SF_FORMAT_PCM_S8) << 8 << 1;
    QTest::newRow("au pcm16") << (au | pcm16) << (SF_FORMAT_AU | SF_FORMAT_PCM_16) << 16 << 1;
    QTest::newRow("au ima") << (au | ima) << (SF_FORMAT_AU | SF_FORMAT_G721_32) << 4 << 120;
}

int wholeBlocks(int frames, int blockFrames) {
    return (frames + blockFrames - 1) / blockFrames * blockFrames;
}

int nearestBlock(int frame, int blockFrames) {
    return (frame + blockFrames / 2) / blockFrames * blockFrames;
}

/// Bursts of full-scale noise, which ADPCM cannot encode a second time without loss.
Samples harshSound() {
    Samples samples(16000);
    for (int frame = 0; frame < std::ssize(samples); ++frame) {
        samples[frame] = frame % 400 < 200 ? static_cast<float>(0.99 * std::sin(frame * frame)) : 0;
    }
    return samples;
}

} // namespace

/// Timing, files and errors, all on the virtual clock.
class SoundSessionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void beepLastsExactlyItsTime() {
        SoundRig rig;
        rig.audio.beep(440, 1000);
        QCOMPARE(rig.audio.playingUntil(), Uptime(1s));
        QCOMPARE(rig.unit.nextDeadline(), Uptime(1s));
        rig.pass(1s - 1us);
        QVERIFY(rig.audio.busy());
        rig.pass(1us);
        QVERIFY(!rig.audio.busy() && !rig.audio.playingUntil() && !rig.unit.nextDeadline());
        QVERIFY(rig.device.left.empty());
    }

    void oddBeepsAreRefusedOrHarmless() {
        SoundRig rig;
        COMPARE_THROWN(rig.audio.beep(0, 10), "ExcValueOutOfRange");
        COMPARE_THROWN(rig.audio.beep(NAN, 10), "ExcValueOutOfRange");
        rig.audio.beep(440, -1);
        rig.audio.beep(440, NAN);
        QVERIFY(!rig.audio.busy());
        rig.audio.beep(INFINITY, INFINITY);
        QVERIFY(rig.audio.playingUntil() > 24h * 365);
    }

    void dtmfIgnoresOtherCharacters() {
        SoundRig rig;
        rig.audio.dtmf("a-b");
        QVERIFY(!rig.audio.busy());
        rig.audio.dtmf("+1 (2) D#");
        QCOMPARE(rig.audio.playingUntil(), Uptime(600ms));
    }

    void unitServesOneSessionAtATime() {
        SoundRig rig;
        {
            SoundSession other(rig.unit);
            other.beep(440, 1000);
            QVERIFY(!rig.audio.busy() && !rig.audio.playingUntil());
            rig.audio.open(rig.path, wav);
            COMPARE_THROWN(rig.audio.dtmf("1"), "ErrInUse");
            COMPARE_THROWN(rig.audio.play(rig.path), "ErrInUse");
            COMPARE_THROWN(rig.audio.record(), "ErrInUse");
            rig.audio.stop();
            QVERIFY(other.busy());
        }
        COMPARE_THROWN(rig.audio.dtmf("1"), "");
    }

    void volumeIsClampedAndBelongsToTheSession() {
        SoundRig rig;
        QCOMPARE(rig.audio.setVolume(150), 50);
        QCOMPARE(rig.audio.setVolume(-3), 100);
        QCOMPARE(rig.audio.volume(), 0);
        QCOMPARE(SoundSession(rig.unit).volume(), 50);
    }

    void startsAreAnnounced() {
        SoundRig rig;
        QStringList heard;
        connect(&rig.unit, &SoundUnit::soundStarted, [&](const SoundStart& sound) {
            heard << QString("%1 %2 %3").arg(int(sound.kind)).arg(sound.subject).arg(sound.duration / 1ms);
        });
        rig.audio.open(rig.path, wav);
        rig.record(1s);
        rig.audio.play();
        rig.pass(1s);
        rig.audio.beep(440, 20);
        QCOMPARE(heard, QStringList({"3 sound 0", "2 sound 1000", "0 440 20"}));
    }

    void fileFunctionsNeedAnOpenFile() {
        SoundRig rig;
        COMPARE_THROWN(rig.audio.length(), "ErrNotReady");
        COMPARE_THROWN(rig.audio.position(), "ErrNotReady");
        COMPARE_THROWN(rig.audio.play(), "ErrNotReady");
        COMPARE_THROWN(rig.audio.record(), "ErrNotReady");
        COMPARE_THROWN(rig.audio.cut(0, 0), "ErrNotReady");
        COMPARE_THROWN(rig.audio.close(), "");
    }

    void fileInUseCannotBeChanged() {
        SoundRig rig;
        rig.audio.open(rig.path, wav);
        for (const bool recording : {true, false}) {
            recording ? rig.audio.record() : rig.audio.play();
            QCOMPARE(rig.audio.playingUntil().has_value(), !recording);
            COMPARE_THROWN(rig.audio.close(), "ErrInUse");
            COMPARE_THROWN(rig.audio.cut(0, 0), "ErrInUse");
            COMPARE_THROWN(rig.audio.setPosition(0), "ErrInUse");
            COMPARE_THROWN(rig.audio.open(rig.path), "ErrInUse");
            rig.pass(1s);
            rig.audio.stop();
        }
    }

    void playingResumesAfterStopAndRewindsAtTheEnd() {
        SoundRig rig;
        writeSound(rig.path, pcmWav, 8000, Samples(16000));
        QCOMPARE(rig.audio.open(rig.path), 2000);
        rig.audio.setPosition(500);
        rig.audio.play();
        rig.pass(400ms);
        QCOMPARE(rig.audio.position(), 900);
        rig.audio.stop();
        rig.pass(600ms);
        rig.audio.play();
        QCOMPARE(rig.audio.playingUntil(), Uptime(2100ms));
        rig.pass(5s);
        QCOMPARE(rig.audio.setPosition(2001), 0);
        COMPARE_THROWN(rig.audio.play(), "ErrArgument");
        COMPARE_THROWN(rig.audio.record(), "ErrAccessDenied");
        COMPARE_THROWN(rig.audio.cut(0, 1), "ErrAccessDenied");
    }

    void leaseIsHeldWhileTheFileIsUsed() {
        SoundRig rig;
        const auto lease = std::make_shared<int>();
        rig.audio.open(rig.path, wav, 8000, lease);
        rig.record(1s);
        QCOMPARE(lease.use_count(), 2);
        rig.audio.close();
        QCOMPARE(lease.use_count(), 1);
        rig.audio.play(rig.path, lease);
        QCOMPARE(lease.use_count(), 2);
        rig.pass(1s);
        QCOMPARE(lease.use_count(), 1);
    }

    void recordsSilenceInEveryCodec_data() { addCodecRows(); }
    void recordsSilenceInEveryCodec() {
        QFETCH(int, flags);
        QFETCH(int, bits);
        QFETCH(int, blockFrames);
        SoundRig rig;
        QCOMPARE(rig.audio.open(rig.path, flags), 0);
        rig.audio.record();
        rig.pass(2s + 125us);
        QCOMPARE(rig.audio.length(), 2000.125);

        const QString asIfKilled = rig.folder.filePath("copy");
        QVERIFY(QFile::copy(rig.path, asIfKilled));
        QVERIFY(std::abs(std::ssize(readSound(asIfKilled)) - 16001) < blockFrames);

        rig.audio.stop();
        const int first = wholeBlocks(16001, blockFrames);
        QCOMPARE(rig.audio.length(), first / 8.0);
        rig.record(1s);
        const double length = rig.audio.length();
        QCOMPARE(length, wholeBlocks(first + 8000, blockFrames) / 8.0);
        QCOMPARE(rig.audio.open(rig.path), length);
        QVERIFY(std::abs(QFile(rig.path).size() - length * bits) < 300);
        QVERIFY(std::ranges::all_of(readSound(rig.path), [](float sample) { return std::abs(sample) < 0.001; }));
    }

    void cuttingTheEndAndAppendingKeepEverySample_data() { addCodecRows(); }
    void cuttingTheEndAndAppendingKeepEverySample() {
        QFETCH(int, format);
        QFETCH(int, blockFrames);
        SoundRig rig;
        writeSound(rig.path, format, 8000, harshSound());
        const Samples before = readSound(rig.path);
        rig.audio.cut(0, rig.audio.open(rig.path, rw) - 1000.125);
        const int kept = nearestBlock(8001, blockFrames);
        QCOMPARE(rig.audio.length(), kept / 8.0);
        rig.record(1s);
        const Samples after = readSound(rig.path);
        QCOMPARE(std::ssize(after), wholeBlocks(kept + 8000, blockFrames));
        QVERIFY(std::equal(before.begin(), before.begin() + kept, after.begin()));
        QVERIFY(std::abs(after[kept + 4000]) < 0.001);
    }

    void cuttingTheStartKeepsTheEncodedSound_data() { addCodecRows(); }
    void cuttingTheStartKeepsTheEncodedSound() {
        QFETCH(int, format);
        QFETCH(int, bits);
        QFETCH(int, blockFrames);
        SoundRig rig;
        writeSound(rig.path, format, 8000, harshSound());
        const QByteArray before = bytesOf(rig.path);
        const double length = rig.audio.open(rig.path, rw);
        rig.audio.cut(250, 0);
        QCOMPARE(rig.audio.length(), length - nearestBlock(2000, blockFrames) / 8.0);
        QVERIFY(before.endsWith(bytesOf(rig.path).last(qint64(rig.audio.length()) * bits)));
    }

    void imaWithAnotherBlockSizeIsEncodedAnew() {
        SoundRig rig;
        // The block size follows from the rate, so a file that is relabelled from 16 to 8 kHz has a foreign one.
        writeSound(rig.path, SF_FORMAT_WAV | SF_FORMAT_IMA_ADPCM, 16000, sine(500, 8000, 16000));
        writeBytes(rig.path, bytesOf(rig.path).replace(24, 2, "\x40\x1f"));
        rig.audio.open(rig.path, rw);
        rig.audio.cut(250, 250);
        const Samples after = readSound(rig.path);
        QVERIFY(std::abs(strength(std::span(after).first(12000), 500, 8000) - 0.5) < 0.01);
    }

    void cutStaysWithinTheFile() {
        SoundRig rig;
        rig.audio.open(rig.path, au);
        rig.record(1s + 125us);
        COMPARE_THROWN(rig.audio.cut(-1, 0), "ErrArgument");
        COMPARE_THROWN(rig.audio.cut(0, NAN), "ErrArgument");
        COMPARE_THROWN(rig.audio.cut(600, 600), "ErrArgument");
        rig.audio.cut(rig.audio.length() / 2, rig.audio.length() / 2);
        QCOMPARE(rig.audio.length(), 0);
    }

    void sonyEricssonCutsOnlyTheEnd() {
        SoundRig rig(Clock::Kind::Virtual, false);
        rig.audio.open(rig.path, wav);
        rig.record(1s);
        COMPARE_THROWN(rig.audio.cut(1, 0), "ErrNotSupported");
        rig.audio.cut(0, 100);
        QCOMPARE(rig.audio.length(), 900);
    }

    void failedCutLeavesTheFileAlone_data() { addCodecRows(); }
    void failedCutLeavesTheFileAlone() {
        QFETCH(int, format);
        SoundRig rig;
        writeSound(rig.path, format, 8000, sine(441, 8000, 16000));
        const QByteArray before = bytesOf(rig.path);
        const double length = rig.audio.open(rig.path, rw);
        const QString tag = tagThrownBy([&] {
            const auto limit = limitFileSize(4000);
            rig.audio.cut(10, 10);
        });
        QCOMPARE(tag, "ErrDiskFull");
        QCOMPARE(bytesOf(rig.path), before);
        QCOMPARE(rig.audio.length(), length);
        QCOMPARE(QDir(rig.folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("sound"));
    }

    void fullDiskEndsTheRecordingAndIsReportedOnce() {
        SoundRig rig;
        rig.audio.open(rig.path, au);
        rig.audio.record();
        rig.pass(1s);
        {
            const auto limit = limitFileSize(10'000);
            rig.pass(1s);
        }
        COMPARE_THROWN(rig.audio.busy(), "ErrDiskFull");
        QVERIFY(!rig.audio.busy() && rig.audio.length() >= 1000);
        QCOMPARE(std::ssize(readSound(rig.path)) / 8.0, rig.audio.length());
    }

    void forgottenRecordingEndsAtTheLimit() {
        SoundRig rig;
        rig.audio.open(rig.path, wav);
        rig.audio.record();
        QCOMPARE(rig.unit.nextDeadline(), Uptime(4000s));
        rig.pass(24h * 30);
        COMPARE_THROWN(rig.audio.stop(), "ErrDiskFull");
        QCOMPARE(rig.audio.open(rig.path, rw), 4'000'000);
        COMPARE_THROWN(rig.audio.record(), "ErrDiskFull");
    }

    void endingTheSessionCompletesItsRecording() {
        SoundRig rig;
        {
            SoundSession other(rig.unit);
            other.open(rig.path, wav);
            other.record();
            rig.clock.advance(1s);
        }
        QCOMPARE(rig.audio.open(rig.path), 1000);
    }

    void badFlagsAndRatesLeaveAnExistingFileAlone() {
        SoundRig rig;
        writeBytes(rig.path, "precious");
        COMPARE_THROWN(rig.audio.open(rig.path, 4), "ErrArgument");
        COMPARE_THROWN(rig.audio.open(rig.path, wav | 80), "ErrArgument");
        COMPARE_THROWN(rig.audio.open(rig.path, wav, 0), "ErrArgument");
        COMPARE_THROWN(rig.audio.open(rig.path, wav, 192'001), "ErrNotSupported");
        QCOMPARE(bytesOf(rig.path), "precious");
        for (const int rate : {7999, 8000, 48'000, 48'001}) {
            rig.audio.open(rig.path, wav, rate);
            COMPARE_THROWN(rig.record(1ms), rate % 1000 == 0 ? "" : "ErrNotSupported");
        }
    }

    void unplayableFilesAreRefusedByCause() {
        SoundRig rig;
        COMPARE_THROWN(rig.audio.play(rig.path), "ErrNotFound");
        COMPARE_THROWN(rig.audio.open(rig.path + "/inner", wav), "ErrPathNotFound");
        COMPARE_THROWN(rig.audio.play(rig.folder.path()), "ErrAccessDenied");
        for (const char* text : {"", "print 1", "\xff\xfe text"}) {
            writeBytes(rig.path, text);
            COMPARE_THROWN(rig.audio.play(rig.path), "ErrNotSupported");
        }
        for (const char* start : {"RIFF1234WAVE", ".snd", "ID3", "\xff\xfb"}) {
            writeBytes(rig.path, start + QByteArray(5000, 'x'));
            COMPARE_THROWN(rig.audio.play(rig.path), "ErrCorrupt");
        }
        writeSound(rig.path, pcmWav, 8000, Samples(600), 6);
        COMPARE_THROWN(rig.audio.play(rig.path), "ErrNotSupported");
        QVERIFY(QFile::resize(rig.path, (512 << 20) + 1));
        COMPARE_THROWN(rig.audio.play(rig.path), "ErrTooBig");
    }

    void mp3CanOnlyBePlayed() {
        SoundRig rig;
        writeSound(rig.path, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, 44100, sine(440, 44100, 44100));
        QCOMPARE(rig.audio.open(rig.path, rw), 1000);
        COMPARE_THROWN(rig.audio.record(), "ErrNotSupported");
        COMPARE_THROWN(rig.audio.cut(0, 10), "ErrNotSupported");
    }
};

MSHELL_TEST(SoundSessionTest)

#include "sound_session_test.moc"
