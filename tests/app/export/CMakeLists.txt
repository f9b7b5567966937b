find_package(PkgConfig REQUIRED)
pkg_check_modules(ExportTestLibraries REQUIRED IMPORTED_TARGET GLOBAL libzip openobex)

target_sources(app_tests PRIVATE obex_receiver.cpp)
target_link_libraries(app_tests PRIVATE exporter PkgConfig::ExportTestLibraries)
mshell_tests(app_tests
    export_command_test.cpp
    gatherer_test.cpp
    handset_test.cpp
)
