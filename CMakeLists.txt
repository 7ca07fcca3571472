cmake_minimum_required(VERSION 3.22)
project(Luciole VERSION 0.1.0 DESCRIPTION "Editor and analyser for power networks" LANGUAGES C CXX)

option(LUCIOLE_WINDOW "Build the window, which needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(LUCIOLE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(LUCIOLE_BENCHMARKS "Build the benchmarks" OFF)
option(LUCIOLE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/BuildSettings.cmake)

add_subdirectory(core)
if(LUCIOLE_WINDOW)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(LUCIOLE_TESTS OR LUCIOLE_BENCHMARKS)
    enable_testing()
    add_subdirectory(tests)
endif()
