luciole_layer(flow USES topology numerics)
target_link_libraries(luciole_flow PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> hwy::hwy)

# Complex products need not recover infinities: a solver that meets one has diverged.
target_compile_options(luciole_flow PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range -fno-math-errno>)

# Highway includes these files once for each instruction set.
set_source_files_properties(balanced/batch/batch_kernel.cpp phase/solver/lane_kernel.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
