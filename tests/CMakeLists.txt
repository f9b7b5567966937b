set(CMAKE_AUTOMOC ON)

# Tests compare messages, whatever language the developer speaks.
set(english LC_ALL=C.UTF-8 LANGUAGE=)

# Few programs keep the build short: each holds many test classes, and ctest runs one class at a time.
function(mshell_test_program target)
    add_executable(${target} ${PROJECT_SOURCE_DIR}/tests/support/main.cpp)
    target_link_libraries(${target} PRIVATE Qt6::Test translation ${ARGN})
    target_compile_definitions(${target} PRIVATE MSHELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
    target_precompile_headers(${target} PRIVATE <QSignalSpy> <QTemporaryDir> <QTest> <deque> <span>)
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endfunction()

# Each file holds one class, registered with MSHELL_TEST, and becomes the ctest test FOLDER/FILE.
function(mshell_tests target)
    target_sources(${target} PRIVATE ${ARGN})
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
    foreach(file IN LISTS ARGN)
        cmake_path(GET file STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${target} ${name})
        set_tests_properties(${folder}/${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;${english}" TIMEOUT 300)
    endforeach()
endfunction()

add_subdirectory(interpreter)
add_subdirectory(emulator)
add_subdirectory(app)
add_subdirectory(ide)
add_subdirectory(fuzz)
add_subdirectory(properties)
add_subdirectory(locale)
add_subdirectory(bench)

function(mshell_scenarios name)
    add_test(NAME ${name} COMMAND mshell test --timeout 120 ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

mshell_scenarios(scenarios tests/scenarios)
mshell_scenarios(scenarios/pen tests/scenarios/pen_on_uiq.m --model uiq)
foreach(model s60v3 s60v2 uiq)
    mshell_scenarios(examples/${model} resources/examples tests/scenarios/models_test.m --model ${model})
endforeach()
