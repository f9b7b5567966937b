set(CMAKE_AUTOMOC ON)
add_compile_definitions(MSHELL_VERSION="${PROJECT_VERSION}")

add_subdirectory(cli)
add_subdirectory(export)
add_subdirectory(ide)
add_subdirectory(translation)
