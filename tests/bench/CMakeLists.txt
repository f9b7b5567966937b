add_executable(benchmarks EXCLUDE_FROM_ALL
    main.cpp
    screen_benchmark.cpp
)
target_link_libraries(benchmarks PRIVATE emulator Qt6::Widgets)
target_compile_definitions(benchmarks PRIVATE MSHELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(benchmarks PRIVATE phone_widget)
