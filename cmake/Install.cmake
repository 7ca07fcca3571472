# What `cmake --install` and the Debian package hold: the programs, and for other projects the core.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS luciole-cli COMPONENT programs)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/luciole COMPONENT programs)
install(FILES resources/desktop/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/luciole COMPONENT programs)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/luciole COMPONENT programs)
if(LUCIOLE_WINDOW)
    install(TARGETS luciole COMPONENT programs)
    set(share ${CMAKE_INSTALL_DATADIR})
    install(FILES resources/desktop/luciole.desktop DESTINATION ${share}/applications COMPONENT programs)
    install(FILES resources/desktop/luciole.xml DESTINATION ${share}/mime/packages COMPONENT programs)
    install(FILES resources/icons/luciole.svg DESTINATION ${share}/icons/hicolor/scalable/apps COMPONENT programs)
    # The program carries its own copy. This one is for teachers to start from.
    install(DIRECTORY resources/lessons DESTINATION ${share}/luciole COMPONENT programs)
endif()

# The public interface, as docs/library.md names it. What these include comes with them, and nothing else.
set(pending
    core/flow/flow.h core/io/files.h core/model/changes.h core/model/network.h core/model/validation.h
    core/planning/plan.h core/study/report_json.h core/study/study.h)
set(headers)
while(pending)
    list(POP_FRONT pending header)
    if(NOT header IN_LIST headers)
        list(APPEND headers ${header})
        cmake_path(GET header PARENT_PATH folder)
        install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/luciole/${folder} COMPONENT library)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
        file(STRINGS ${header} included REGEX "^#include \"core/")
        list(TRANSFORM included REPLACE "^#include \"([^\"]+)\".*" "\\1")
        list(APPEND pending ${included})
    endif()
endwhile()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Luciole)
get_target_property(layers luciole_core INTERFACE_LINK_LIBRARIES)
list(FILTER layers INCLUDE REGEX "^luciole_")
set_target_properties(luciole_core PROPERTIES EXPORT_NAME core)
install(TARGETS luciole_core ${layers} EXPORT LucioleTargets
    ARCHIVE COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/luciole)
install(EXPORT LucioleTargets NAMESPACE Luciole:: DESTINATION ${package} COMPONENT library)
write_basic_package_version_file(LucioleConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/LucioleConfig.cmake cmake/LucioleDependencies.cmake ${PROJECT_BINARY_DIR}/LucioleConfigVersion.cmake
    DESTINATION ${package} COMPONENT library)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME luciole)
set(CPACK_PACKAGE_CONTACT "The Luciole project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "editor and analyser for power networks")
set(CPACK_PACKAGE_DESCRIPTION "Draw or import a single-line diagram and see it solved as you edit it.
Place DGs and capacitors, reconfigure feeders and dispatch generators,
in the window or from the command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_COMPONENTS_ALL programs)
set(CPACK_COMPONENTS_GROUPING ALL_COMPONENTS_IN_ONE)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps cannot see them.
get_property(matio GLOBAL PROPERTY luciole_matio_package)
list(APPEND loaded qt6-qpa-plugins qt6-translations-l10n fonts-inter fonts-dejavu-core ${matio})
list(JOIN loaded ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
include(CPack)
