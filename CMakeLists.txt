cmake_minimum_required(VERSION 3.22)
project(mshell-ide VERSION 0.1.0 LANGUAGES C CXX)

option(MSHELL_WERROR "Treat compiler warnings as errors" OFF)
option(MSHELL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(MSHELL_TESTS "Build the tests and benchmarks" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include_directories(${PROJECT_SOURCE_DIR})
# Tables are written with designated initialisers that leave the usual values out.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(MSHELL_WERROR)
    add_compile_options(-Werror)
endif()
if(MSHELL_SANITIZE)
    add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    # With the sanitizers on, GCC gives this warning for correct uses of std::variant.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    add_link_options(-fsanitize=address,undefined)
endif()

find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(ZLIB REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Sql Positioning Multimedia Test)

add_subdirectory(interpreter)
add_subdirectory(emulator)
add_subdirectory(app)
if(MSHELL_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
