# Every build has the targets, which the tests run. Only `./dev fuzz` links them with libFuzzer.
add_library(fuzz_targets OBJECT
    ../interpreter/basic_sandbox.cpp
    ../interpreter/sandbox.cpp
    basic_targets.cpp
    import_targets.cpp
    libfuzzer_entry.cpp
    m_targets.cpp
    phone_targets.cpp
    script_promises.cpp
    target.cpp
    value_targets.cpp
)
target_link_libraries(fuzz_targets PUBLIC emulator)
target_compile_definitions(fuzz_targets PRIVATE MSHELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(fuzz_targets PRIVATE $<$<CONFIG:Release>:-O0>)
set_target_properties(fuzz_targets PROPERTIES AUTOMOC OFF)

if(MSHELL_FUZZ)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
