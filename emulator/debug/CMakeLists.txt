target_sources(emulator PRIVATE
    breakpoints.cpp
    debugged_script.cpp
    debugger.cpp
    line_map.cpp
    variable_tree.cpp
)
