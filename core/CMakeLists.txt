include(${PROJECT_SOURCE_DIR}/cmake/Layers.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/LucioleDependencies.cmake)

# These two are only headers, so users of the installed core do not need them.
find_package(nlohmann_json REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_library(luciole_core INTERFACE)
add_library(Luciole::core ALIAS luciole_core)

# Lowest first: a layer can only use those listed before it.
foreach(layer base numerics model topology layout flow io time search planning dispatch whatif study teaching)
    add_subdirectory(${layer})
endforeach()
luciole_require_layers(core)
