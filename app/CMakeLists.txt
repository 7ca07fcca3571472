find_package(CLI11 REQUIRED)

luciole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/cli)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(luciole_commands STATIC ${sources})
luciole_compile_by_folder(luciole_commands)
target_link_libraries(luciole_commands PUBLIC luciole_core PRIVATE CLI11::CLI11)
target_compile_definitions(luciole_commands PRIVATE LUCIOLE_VERSION="${PROJECT_VERSION}")

add_executable(luciole-cli cli/main.cpp)
target_link_libraries(luciole-cli PRIVATE luciole_commands)

if(LUCIOLE_WINDOW)
    add_executable(luciole WIN32 window/main.cpp)
    target_link_libraries(luciole PRIVATE luciole_ui)
endif()
