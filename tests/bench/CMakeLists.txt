add_executable(benchmarks EXCLUDE_FROM_ALL
    interpreter_bench.cpp
    main.cpp
    phone_data_bench.cpp
    screen_bench.cpp
)
target_link_libraries(benchmarks PRIVATE phone_widget)
target_compile_definitions(benchmarks PRIVATE MSHELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    MSHELL_PROGRAM="$<TARGET_FILE:mshell>")
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
