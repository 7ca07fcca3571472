luciole_layer(io USES flow)
target_link_libraries(luciole_io PRIVATE
    fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> PkgConfig::luciole_workbooks)

# Every cases/*.luciole is compiled in, as the table that embedded_cases.h declares.
file(GLOB case_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cases/*.luciole)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${case_files})
foreach(case_file IN LISTS case_files)
    cmake_path(GET case_file STEM name)
    string(MAKE_C_IDENTIFIER ${name}_bytes array)
    file(READ ${case_file} bytes HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    string(APPEND arrays "static const char ${array}[] = {${bytes}};\n")
    string(APPEND entries "{\"${name}\", {${array}, sizeof ${array}}},\n")
endforeach()
file(CONFIGURE OUTPUT embedded_cases.cpp @ONLY CONTENT [[
#include "core/io/embedded_cases.h"
@arrays@
std::map<std::string, std::string_view> luciole::embedded_cases() {
return {@entries@};
}
]])
target_sources(luciole_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_cases.cpp)
