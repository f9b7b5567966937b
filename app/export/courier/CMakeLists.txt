find_package(PkgConfig REQUIRED)
pkg_check_modules(CourierLibraries REQUIRED IMPORTED_TARGET libzip obexftp openobex)

# Only this program links libzip and libobexftp. The others look for it in ../lib/mshell.
add_executable(courier
    ../destination.cpp
    folder_depot.cpp
    handset_depot.cpp
    main.cpp
    obex_session.cpp
    zip_depot.cpp
)
target_link_libraries(courier PRIVATE translation PkgConfig::CourierLibraries)
set_target_properties(courier PROPERTIES AUTOMOC OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/mshell)
install(TARGETS courier RUNTIME DESTINATION lib/mshell)
