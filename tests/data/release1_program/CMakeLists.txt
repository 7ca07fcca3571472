cmake_minimum_required(VERSION 3.22)
project(release1_program LANGUAGES CXX)

find_package(Luciole 0.1 REQUIRED)
add_executable(release1_program main.cpp)
target_link_libraries(release1_program PRIVATE Luciole::core)
