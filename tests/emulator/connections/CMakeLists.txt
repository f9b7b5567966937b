find_package(Qt6 REQUIRED COMPONENTS Network)
mshell_tests(emulator_tests
    gps_receiver_test.cpp
    host_network_test.cpp
)
target_link_libraries(emulator_tests PRIVATE Qt6::Network)
add_dependencies(emulator_tests network_plugin)
