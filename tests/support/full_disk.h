#pragma once

#include <QScopeGuard>

#include <sys/resource.h>

#include <csignal>

namespace mshell::testing {

/// Makes writes past that size fail, as on a full disk, until the result is destroyed.
inline auto limitFileSize(rlim_t bytes) {
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit limited{bytes, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &limited);
    return qScopeGuard([=] {
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
    });
}

} // namespace mshell::testing
