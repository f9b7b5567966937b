#include "emulator/phone/phone.h"

#include "emulator/phone/phone_error.h"

namespace mshell {
namespace {

PhonePath propertiesPath() {
    return PhonePath::application().child("mShell.prp");
}

} // namespace

Phone::Phone(const PhoneOptions& options)
    : clock_(options.clock), screen_(Skin::load(options.model), clock_), folder_(options.folder), drives_(folder_),
      loader_(drives_), scheduler_(*this) {
    if (!folder_.isTemporary()) {
        properties_ = Properties::load(drives_.locate(propertiesPath()).target);
    }
    applyProperties();
    screen_.setStatus({89, "Swisscom"});
}

Phone::~Phone() = default;

bool Phone::setDocuments(const QString& hostFolder) {
    const bool isUsable = !hostFolder.isEmpty() && Drives::mayHoldDocuments(hostFolder);
    drives_.mountDocuments(isUsable ? hostFolder : QString());
    loader_.setDocumentsLabel(isUsable ? hostFolder : QString());
    return isUsable;
}

void Phone::setProperty(const QString& key, const QString& value) {
    Properties changed = properties_;
    changed.set(key, value);
    changed.save(drives_.locate(propertiesPath()).target);
    properties_ = changed;
    applyProperties();
}

void Phone::applyProperties() {
    permissions_ = properties_.permissions();
    screen_.setConsoleStyle(properties_.consoleStyle());
}

void Phone::post(const InputEvent& event) {
    screen_.handle(event);
    scheduler_.stir();
}

void Phone::catchUp() {}

std::optional<Uptime> Phone::nextDeadline() const {
    return {};
}

} // namespace mshell
