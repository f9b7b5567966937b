#include "emulator/sound/quiet_standard_error.h"
#include "emulator/sound/sound_device.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QAudioSource>
#include <QMediaDevices>
#include <QPointer>

#include <algorithm>

namespace mshell {
namespace {

/// Long enough to bridge a late update, short enough for a change of volume to seem immediate.
constexpr qint64 outputBufferMicroseconds = 120'000;

QAudioFormat streamFormat(int channels) {
    QAudioFormat format;
    format.setSampleRate(SoundDevice::rate);
    format.setChannelCount(channels);
    format.setSampleFormat(QAudioFormat::Float);
    return format;
}

/// Qt complains from its own timers when the sound server goes away, mostly without a category that could be turned
/// off.
void dropSoundServerWarnings() {
    static const QtMessageHandler next =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            const bool aboutSound = QLatin1String(context.category).startsWith(u"qt.multimedia") ||
                                    text.startsWith(u"PulseAudio") || text.startsWith(u"QAudio") ||
                                    text.startsWith(u"\"Stream error:");
            if (!aboutSound && next != nullptr) {
                next(type, context, text);
            }
        });
}

class SinkOutput final : public SoundOutput {
public:
    explicit SinkOutput(const QAudioDevice& device) : sink_(device, streamFormat(channels)) {
        sink_.setBufferSize(sink_.format().bytesForDuration(outputBufferMicroseconds));
        stream_ = sink_.start();
    }

    bool isOpen() const { return stream_ && sink_.state() != QAudio::StoppedState; }

    qint64 room() const override { return isOpen() ? sink_.bytesFree() / sink_.format().bytesPerFrame() : 0; }

    void write(std::span<const float> samples) override {
        if (isOpen()) {
            stream_->write(reinterpret_cast<const char*>(samples.data()), std::ssize(std::as_bytes(samples)));
        }
    }

private:
    QAudioSink sink_;
    QPointer<QIODevice> stream_;
};

class SourceInput final : public SoundInput {
public:
    explicit SourceInput(const QAudioDevice& device) : source_(device, streamFormat(1)), stream_(source_.start()) {}

    bool isOpen() const { return stream_ && source_.state() != QAudio::StoppedState; }

    std::vector<float> read() override {
        if (!isOpen()) {
            return {};
        }
        std::vector<float> samples(SoundDevice::rate);
        const qint64 bytes = stream_->read(reinterpret_cast<char*>(samples.data()), samples.size() * sizeof(float));
        samples.resize(std::max<qint64>(bytes, 0) / sizeof(float));
        return samples;
    }

private:
    QAudioSource source_;
    QPointer<QIODevice> stream_;
};

template <class Stream>
std::unique_ptr<Stream> openStream(QAudioDevice (*findDevice)()) {
    const QuietStandardError quiet;
    const QAudioDevice device = findDevice();
    if (device.isNull()) {
        return nullptr;
    }
    auto stream = std::make_unique<Stream>(device);
    return stream->isOpen() ? std::move(stream) : nullptr;
}

} // namespace

/// The host's default loudspeakers and microphone, as they are when a stream is opened.
class QtSoundDevice final : public QObject, public SoundDevice {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MSHELL_SOUND_DEVICE_IID)
    Q_INTERFACES(mshell::SoundDevice)

public:
    QtSoundDevice() { dropSoundServerWarnings(); }

    std::unique_ptr<SoundOutput> openOutput() override {
        return openStream<SinkOutput>(QMediaDevices::defaultAudioOutput);
    }

    std::unique_ptr<SoundInput> openInput() override {
        return openStream<SourceInput>(QMediaDevices::defaultAudioInput);
    }
};

} // namespace mshell

#include "qt_sound_device.moc"
