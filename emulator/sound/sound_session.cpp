#include "emulator/sound/sound_session.h"

#include "emulator/sound/file_source.h"
#include "emulator/sound/frames.h"
#include "emulator/sound/recording.h"
#include "emulator/sound/sound_file.h"
#include "emulator/sound/tone_source.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>
#include <utility>

namespace mshell {
namespace {

using Milliseconds = std::chrono::duration<double, std::milli>;

constexpr Milliseconds longestBeep = std::chrono::years(1000);

/// Like `std::clamp` from zero, but NaN gives zero.
double limited(double value, double most) {
    return value > 0 ? std::min(value, most) : 0;
}

/// The frames in a span of the file. Nothing if the span is negative or longer than the file.
std::optional<qint64> framesWithin(const SoundFile& file, double milliseconds) {
    const double frames = std::round(milliseconds * file.format().rate / 1000);
    if (milliseconds >= 0 && frames <= static_cast<double>(file.frames())) {
        return static_cast<qint64>(frames);
    }
    return std::nullopt;
}

QString nameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

} // namespace

SoundSession::SoundSession(SoundUnit& unit) : unit_(unit) {}

SoundSession::~SoundSession() {
    if (unit_.serves(client_)) {
        unit_.stop();
    }
}

void SoundSession::beep(double hertz, double milliseconds) {
    catchUp();
    if (hertz <= 0 || std::isnan(hertz)) {
        throw ScriptError(Error::ExcValueOutOfRange, "the frequency of a beep must be positive");
    }
    unit_.requireFree();
    const auto length = std::chrono::round<Uptime>(Milliseconds(limited(milliseconds, longestBeep.count())));
    activity_ = Activity::Tones;
    unit_.play(client_, ToneSource::beep(hertz, length), SoundStart::Kind::Beep, QString::number(hertz));
}

void SoundSession::dtmf(const QString& digits) {
    catchUp();
    unit_.requireFree();
    activity_ = Activity::Tones;
    unit_.play(client_, ToneSource::dtmf(digits), SoundStart::Kind::Dtmf, digits);
}

void SoundSession::play(const QString& path, std::shared_ptr<void> lease) {
    catchUp();
    unit_.requireFree();
    auto source = std::make_unique<FileSource>(path, 0, std::move(lease));
    activity_ = Activity::PlayingOtherFile;
    unit_.play(client_, std::move(source), SoundStart::Kind::Playback, nameOf(path));
}

void SoundSession::play() {
    catchUp();
    unit_.requireFree();
    const SoundFile& file = openFile();
    const auto first = framesWithin(file, position_);
    if (!first) {
        throw ScriptError(Error::ErrArgument, "the playing position is outside the sound file");
    }
    auto source = std::make_unique<FileSource>(file.path(), *first, nullptr);
    activity_ = Activity::PlayingOpenFile;
    unit_.play(client_, std::move(source), SoundStart::Kind::Playback, nameOf(file.path()));
}

void SoundSession::record(double gain) {
    catchUp();
    unit_.requireFree();
    SoundFile& file = openFile();
    // Zero asks for automatic gain, which is left to the host.
    const double percent = gain > 0 ? std::min(gain, 100.0) : 100;
    auto recording = std::make_unique<Recording>(file, static_cast<float>(percent / 100));
    activity_ = Activity::Recording;
    unit_.record(client_, std::move(recording), nameOf(file.path()));
}

void SoundSession::stop() {
    catchUp();
    if (activity_ == Activity::None) {
        return;
    }
    position_ = currentPosition();
    activity_ = Activity::None;
    unit_.stop();
    throwPendingFailure();
}

bool SoundSession::busy() {
    catchUp();
    return activity_ != Activity::None;
}

std::optional<Uptime> SoundSession::playingUntil() {
    if (!busy() || activity_ == Activity::Recording) {
        return std::nullopt;
    }
    return unit_.end_;
}

double SoundSession::open(const QString& path, int flags, int rate, std::shared_ptr<void> lease) {
    catchUp();
    if (activity_ == Activity::PlayingOtherFile) {
        throw ScriptError(Error::ErrInUse, "another sound file is being played");
    }
    close();
    file_ = std::make_unique<SoundFile>(path, flags, rate, std::move(lease));
    return length();
}

void SoundSession::close() {
    catchUp();
    requireOpenFileAtRest();
    file_.reset();
    position_ = 0;
}

void SoundSession::cut(double start, double end) {
    catchUp();
    SoundFile& file = openFile();
    requireOpenFileAtRest();
    file.requireWritable();
    const auto head = framesWithin(file, start);
    const auto tail = framesWithin(file, end);
    // The sum is checked before rounding, so that two halves of an odd number of frames still fit.
    if (!head || !tail || !framesWithin(file, start + end)) {
        throw ScriptError(Error::ErrArgument, "the parts to cut off do not lie within the sound file");
    }
    if (start > 0 && !unit_.options_.cutsAtStart) {
        throw ScriptError(Error::ErrNotSupported, "this phone model can only cut off the end of a sound");
    }
    file.keep(*head, std::max<qint64>(0, file.frames() - *head - *tail));
    position_ = 0;
}

double SoundSession::length() {
    catchUp();
    const SoundFile& file = openFile();
    const bool growing = activity_ == Activity::Recording;
    return millisecondsOf(growing ? unit_.recording_->framesAfter(unit_.elapsed()) : file.frames(), file.format().rate);
}

double SoundSession::position() {
    catchUp();
    openFile();
    return currentPosition();
}

double SoundSession::setPosition(double milliseconds) {
    const double before = position();
    requireOpenFileAtRest();
    position_ = milliseconds;
    return before;
}

double SoundSession::volume() {
    catchUp();
    return client_.volume;
}

double SoundSession::setVolume(double percent) {
    catchUp();
    return std::exchange(client_.volume, limited(percent, 100));
}

void SoundSession::catchUp() {
    unit_.update();
    if (!unit_.serves(client_)) {
        if (activity_ == Activity::PlayingOpenFile) {
            position_ = 0;
        }
        activity_ = Activity::None;
    }
    throwPendingFailure();
}

void SoundSession::throwPendingFailure() {
    if (const auto failure = std::exchange(client_.failure, std::nullopt)) {
        throw ScriptError(*failure);
    }
}

SoundFile& SoundSession::openFile() const {
    if (!file_) {
        throw ScriptError(Error::ErrNotReady, "no sound file is open");
    }
    return *file_;
}

void SoundSession::requireOpenFileAtRest() const {
    if (activity_ == Activity::PlayingOpenFile) {
        throw ScriptError(Error::ErrInUse, "the open sound file is being played");
    }
    if (activity_ == Activity::Recording) {
        throw ScriptError(Error::ErrInUse, "the open sound file is being recorded");
    }
}

double SoundSession::currentPosition() const {
    return activity_ == Activity::PlayingOpenFile ? position_ + Milliseconds(unit_.elapsed()).count() : position_;
}

} // namespace mshell
