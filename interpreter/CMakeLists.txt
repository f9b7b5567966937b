add_library(interpreter STATIC
    library/calendar.cpp
    runtime/script_error.cpp
    runtime/text_encoding.cpp
    runtime/unicode.cpp
)
target_link_libraries(interpreter PRIVATE ICU::uc ICU::i18n)
target_precompile_headers(interpreter PRIVATE
    <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <span> <string> <unordered_map> <variant> <vector>)
