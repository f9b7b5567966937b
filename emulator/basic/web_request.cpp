#include "emulator/basic/web_request.h"

#include "emulator/modules/binding.h"
#include "interpreter/basic/fault.h"

namespace mshell::basic {

constexpr std::size_t mostBodyBytes = 8 << 20;

bool isUrl(QStringView name) {
    // A single letter is a drive.
    return name.indexOf(u"://") > 1;
}

std::optional<QUrl> urlArgument(const Call& call, int index) {
    const QString name = textArgument(call, index);
    if (!isUrl(name)) {
        return std::nullopt;
    }
    const QUrl url(name);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "http" && url.scheme() != "https")) {
        fail(Fault::Io, "a URL starts with http:// or https:// and the name of a server");
    }
    return url;
}

void requireTransferable(std::size_t bytes) {
    if (bytes > mostBodyBytes) {
        fail(Fault::Io, "at most " + std::to_string(mostBodyBytes >> 20) + " MiB may go to or come from a URL");
    }
}

Value connectTo(Call& /*call*/, const QUrl& url, const Connected& /*then*/) {
    fail(Fault::Io, "the phone has no way to " + url.host().toStdString());
}

Value exchangeOn(Call& call, const std::shared_ptr<Connection>& /*connection*/, const QUrl& url,
                 const std::optional<std::string>& body, const Answered& then) {
    return exchange(call, url, body, then);
}

Value exchange(Call& call, const QUrl& url, const std::optional<std::string>& /*body*/, const Answered& /*then*/) {
    return connectTo(call, url, {});
}

} // namespace mshell::basic
