target_sources(emulator PRIVATE
    connection.cpp
    connection_stream.cpp
    gps_receiver.cpp
    internet.cpp
)

# Few runs use the real network, so only this plugin links Qt Network. Programs look for it in ../lib/mshell.
find_package(Qt6 REQUIRED COMPONENTS Network)
add_library(network_plugin MODULE plugin/qt_host_network.cpp)
target_link_libraries(network_plugin PRIVATE Qt6::Network)
set_target_properties(network_plugin PROPERTIES
    PREFIX "" OUTPUT_NAME network LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/mshell)
install(TARGETS network_plugin LIBRARY DESTINATION lib/mshell)
