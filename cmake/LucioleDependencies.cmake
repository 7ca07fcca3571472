# What the core links to. The build and the installed package both read this file.

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(luciole_workbooks REQUIRED QUIET IMPORTED_TARGET GLOBAL libzip pugixml xlsxwriter freexl uchardet)
pkg_check_modules(luciole_matio REQUIRED QUIET IMPORTED_TARGET GLOBAL matio)
find_package(Iconv REQUIRED)
pkg_check_modules(luciole_solvers REQUIRED QUIET IMPORTED_TARGET GLOBAL ipopt clp)

# SuiteSparse has CMake packages only from version 7.
if(NOT TARGET Luciole::klu)
    find_path(KLU_INCLUDE_DIR klu.h PATH_SUFFIXES suitesparse REQUIRED)
    find_library(KLU_LIBRARY klu REQUIRED)
    add_library(Luciole::klu UNKNOWN IMPORTED GLOBAL)
    set_target_properties(Luciole::klu PROPERTIES
        IMPORTED_LOCATION ${KLU_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${KLU_INCLUDE_DIR})
endif()
