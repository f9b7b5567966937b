#include "emulator/recorder/transcript.h"

#include "emulator/recorder/m_literal.h"

namespace mshell {

Notes::Notes(Phone& phone, Transcript& transcript)
    : clock_(phone.clock()), screen_(phone.screen()), transcript_(transcript), observer_(phone) {}

void Notes::closeStep() {
    // What rounding leaves is added to the next wait.
    using Hundredths = std::chrono::duration<qint64, std::centi>;
    const auto wait = std::max(std::chrono::round<Hundredths>(clock_.now() - lastStep_), Hundredths());
    lastStep_ += wait;
    if (transcript_.steps.empty()) {
        lastStep_ = clock_.now();
        return;
    }
    const QString code = wait.count() > 0 ? QString("sim.wait(%1)").arg(std::chrono::milliseconds(wait).count()) : "";
    // Drawings are not checked, so playing again cannot tell whether time and chance matter to them.
    const bool isDrawing = screen_.canvasFrame() != nullptr;
    if (isDrawing) {
        require(Transcript::Group::Chance);
    }
    const auto group =
        std::exchange(keepsWait_, false) || isDrawing ? Transcript::Group::Needed : Transcript::Group::Waits;
    transcript_.steps.push_back({code, group, held_ ? *held_ : observer_.look()});
}

void Notes::addStep(Transcript::Statement statement) {
    closeStep();
    transcript_.steps.push_back(std::move(statement));
}

bool Notes::amend(const QString& code, const QString& replacement) {
    constexpr std::chrono::milliseconds moment(250);
    if (transcript_.steps.empty() || transcript_.steps.back().code != code || clock_.now() - lastStep_ > moment) {
        return false;
    }
    transcript_.steps.back().code = replacement;
    return true;
}

void Notes::require(Transcript::Group group) {
    for (Transcript::Statement& statement : transcript_.setUp) {
        statement.group = statement.group == group ? Transcript::Group::Needed : statement.group;
    }
}

QString Notes::newFileName(const QString& stem, const QString& suffix) {
    return stem + QString::number(++fileCount_) + suffix;
}

QString Notes::pathLiteral(const QString& fileName) {
    return stringLiteral(u'/' + fileName).insert(1, Transcript::dataFolderMark);
}

} // namespace mshell
