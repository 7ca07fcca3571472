luciole_layer(numerics)
target_link_libraries(luciole_numerics PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> Luciole::klu PkgConfig::luciole_solvers)
