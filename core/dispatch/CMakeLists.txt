luciole_layer(dispatch USES time search)

# Complex products need not recover infinities: a solver that meets one has diverged.
target_compile_options(luciole_dispatch PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range -fno-math-errno>)
