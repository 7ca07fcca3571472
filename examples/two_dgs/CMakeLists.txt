cmake_minimum_required(VERSION 3.22)
project(two_dgs LANGUAGES CXX)

if(LUCIOLE_SOURCE)
    include(FetchContent)
    FetchContent_Declare(Luciole SOURCE_DIR ${LUCIOLE_SOURCE}) # Or GIT_REPOSITORY and GIT_TAG.
    FetchContent_MakeAvailable(Luciole)
else()
    find_package(Luciole REQUIRED)
endif()

add_executable(two_dgs main.cpp)
target_link_libraries(two_dgs PRIVATE Luciole::core)
