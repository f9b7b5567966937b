#include "app/cli/standard_streams.h"

#include <cerrno>
#include <cstdio>

namespace mshell {

void StandardStreams::prepareFor(QStringView text) const {
    if (beforeOutput_ && !text.isEmpty()) {
        beforeOutput_();
    }
}

void StandardStreams::print(QStringView text) {
    prepareFor(text);
    isMidLine_ = text.isEmpty() ? isMidLine_ : !text.endsWith(u'\n');
    const QByteArray bytes = encoder_(text);
    if (failure_ == 0 &&
        std::fwrite(bytes.constData(), 1, bytes.size(), stdout) != static_cast<std::size_t>(bytes.size())) {
        failure_ = errno;
    }
}

void StandardStreams::printError(QStringView text) {
    prepareFor(text);
    flush();
    const QByteArray bytes = text.toUtf8();
    std::fwrite(bytes.constData(), 1, bytes.size(), stderr);
}

int StandardStreams::flush() {
    if (failure_ == 0 && std::fflush(stdout) != 0) {
        failure_ = errno;
    }
    return failure_;
}

} // namespace mshell
