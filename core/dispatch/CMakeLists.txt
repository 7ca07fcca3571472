luciole_layer(dispatch USES flow search)

find_package(PkgConfig REQUIRED)
pkg_check_modules(IPOPT REQUIRED IMPORTED_TARGET GLOBAL ipopt)
pkg_check_modules(CLP REQUIRED IMPORTED_TARGET GLOBAL clp)
target_link_libraries(luciole_dispatch PRIVATE PkgConfig::IPOPT PkgConfig::CLP)

# Complex products need not recover infinities: a solver that meets one has diverged.
target_compile_options(luciole_dispatch PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range -fno-math-errno>)
