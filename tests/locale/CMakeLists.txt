# Tests under locales with a decimal comma, one of which also has its own rules for the letter i. They are compiled into the
# build folder from the package `locales`, so the system need not have them.
target_sources(app_tests PRIVATE command_line_locale_test.cpp)
target_sources(ide_tests PRIVATE ide/ide_locale_test.cpp)

foreach(locale de_DE tr_TR)
    add_test(NAME locale/${locale}/compile COMMAND localedef -i ${locale} -f UTF-8 ${CMAKE_CURRENT_BINARY_DIR}/${locale}.UTF-8)
    set_tests_properties(locale/${locale}/compile PROPERTIES FIXTURES_SETUP ${locale})
    foreach(test app_tests:command_line_locale_test ide_tests:ide_locale_test interpreter_tests:scripts_test
            interpreter_tests:basic_language_test interpreter_tests:basic_listing_test
            emulator_tests:contact_formats_test emulator_tests:message_formats_test emulator_tests:place_formats_test)
        string(REPLACE ":" ";" command ${test})
        list(GET command 1 name)
        add_test(NAME locale/${locale}/${name} COMMAND ${command})
        set_tests_properties(locale/${locale}/${name} PROPERTIES FIXTURES_REQUIRED ${locale} TIMEOUT 600 ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;LOCPATH=${CMAKE_CURRENT_BINARY_DIR};LC_ALL=${locale}.UTF-8;LANGUAGE=")
    endforeach()
endforeach()
