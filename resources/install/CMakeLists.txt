# What `cmake --install` and the Debian package hold besides the programs, which install themselves. Those find their
# plugins and the courier in ../lib/mshell, and have all else compiled in, so an installation can be moved.
include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
set(resources ${PROJECT_SOURCE_DIR}/resources)

install(FILES mshell-ide.desktop DESTINATION ${data}/applications)
install(FILES ${resources}/icons/mshell.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${resources}/examples ${PROJECT_SOURCE_DIR}/skins DESTINATION ${data}/mshell)

# A script is told from Objective-C and MATLAB by a line that starts to use one of these modules.
foreach(module array audio bt contacts encoding files graph gsm io math msg net proc sim sms system time ui)
    string(APPEND use_clauses "
      <match type=\"string\" offset=\"0\" value=\"use ${module}\"/>
      <match type=\"string\" offset=\"0:2048\" value=\"\\nuse ${module}\"/>")
endforeach()
configure_file(mime-types.xml.in mshell-ide.xml)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mshell-ide.xml DESTINATION ${data}/mime/packages)

foreach(page mshell.1 mshell-ide.1)
    add_custom_command(OUTPUT ${page}.gz DEPENDS ${page} VERBATIM
        COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/${page} > ${page}.gz)
    list(APPEND manuals ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz)
endforeach()
add_custom_target(manuals ALL DEPENDS ${manuals})
install(FILES ${manuals} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The mShell IDE project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "IDE and phone emulator for m scripts and Mobile BASIC")
set(CPACK_PACKAGE_DESCRIPTION "\
Write, debug and test scripts for Symbian phones on an emulated one, which has
messages, contacts, cells, a screen and sound. mshell-ide is the desktop
program, and mshell runs scripts and their tests with no display.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
# dpkg-shlibdeps finds what the programs and our plugins link. The others are only loaded at run time.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, libqt6sql6-sqlite, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, qt6-wayland, xdg-utils")
include(CPack)
