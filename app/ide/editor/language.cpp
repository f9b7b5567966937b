#include "app/ide/editor/language.h"

#include "emulator/phone/script_language.h"

namespace mshell {

const std::vector<const Language*>& languages() {
    static const std::vector<const Language*> all{&mLanguage(), &basicLanguage()};
    return all;
}

const Language* languageFor(const QString& path) {
    const auto found =
        std::ranges::find_if(languages(), [&](const Language* language) { return language->script().ownsName(path); });
    return found != languages().end() ? *found : nullptr;
}

const Language& languageOrUsual(const QString& path) {
    const Language* language = languageFor(path);
    return language != nullptr ? *language : *languages().front();
}

} // namespace mshell
