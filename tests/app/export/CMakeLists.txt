find_package(PkgConfig REQUIRED)
pkg_check_modules(ExportTestLibraries REQUIRED IMPORTED_TARGET GLOBAL libzip openobex)

add_library(obex_receiver STATIC obex_receiver.cpp)
target_link_libraries(obex_receiver PUBLIC Qt6::Core PkgConfig::ExportTestLibraries)

target_link_libraries(app_tests PRIVATE exporter obex_receiver)
mshell_tests(app_tests
    export_command_test.cpp
    gatherer_test.cpp
    handset_test.cpp
)
