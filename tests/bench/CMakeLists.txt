file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(benchmarks PRIVATE ide Qt6::Test)
target_precompile_headers(benchmarks PRIVATE "$<TARGET_PROPERTY:ide,PRECOMPILE_HEADERS>")
target_compile_definitions(benchmarks PRIVATE MSHELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    MSHELL_PROGRAM="$<TARGET_FILE:mshell>")
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
