luciole_layer(io USES flow)
target_link_libraries(luciole_io PRIVATE
    fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> PkgConfig::luciole_workbooks Iconv::Iconv)

# matio brings HDF5 and thirty more libraries, which would make every start a third slower. It is loaded when needed.
list(GET luciole_matio_LINK_LIBRARIES 0 matio_library)
file(REAL_PATH ${matio_library} matio_library)
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND matio_library MATCHES "libmatio\\.so\\.([0-9]+)")
    set_property(GLOBAL PROPERTY luciole_matio_package libmatio${CMAKE_MATCH_1})
    target_compile_definitions(luciole_io PRIVATE LUCIOLE_MATIO_LIBRARY="${CMAKE_MATCH_0}")
    target_include_directories(luciole_io SYSTEM PRIVATE ${luciole_matio_INCLUDE_DIRS})
    target_link_libraries(luciole_io PRIVATE ${CMAKE_DL_LIBS})
else()
    target_link_libraries(luciole_io PRIVATE PkgConfig::luciole_matio)
endif()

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
