luciole_layer(flow USES topology)

find_package(hwy REQUIRED)
# SuiteSparse has CMake packages only from version 7.
find_path(KLU_INCLUDE_DIR klu.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(KLU_LIBRARY klu REQUIRED)
target_include_directories(luciole_flow SYSTEM PRIVATE ${KLU_INCLUDE_DIR})
target_link_libraries(luciole_flow PRIVATE Eigen3::Eigen hwy::hwy ${KLU_LIBRARY})

# Complex products need not recover infinities: a solver that meets one has diverged.
target_compile_options(luciole_flow PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range -fno-math-errno>)
