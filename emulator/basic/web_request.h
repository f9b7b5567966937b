#pragma once

#include "interpreter/vm/call.h"

#include <QUrl>

namespace mshell {
class Connection;
}

// HTTP over the phone's own connections, so a server is one that a scenario plays unless the user has allowed more.
// Each function that takes `then` finishes the call with it, or fails with a ScriptError.
namespace mshell::basic {

using Answered = std::function<Value(Call&, std::string body)>;
using Connected = std::function<Value(Call&, std::shared_ptr<Connection>)>;

bool isUrl(QStringView name);
/// Nothing if the argument is the name of a file.
std::optional<QUrl> urlArgument(const Call& call, int index);
/// Fails if that is more than a request or an answer may have.
void requireTransferable(std::size_t bytes);

Value connectTo(Call& call, const QUrl& url, const Connected& then);
/// With a body it is a POST, and otherwise a GET.
Value exchangeOn(Call& call, const std::shared_ptr<Connection>& connection, const QUrl& url,
                 const std::optional<std::string>& body, const Answered& then);
Value exchange(Call& call, const QUrl& url, const std::optional<std::string>& body, const Answered& then);

} // namespace mshell::basic
