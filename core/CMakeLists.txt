include(${PROJECT_SOURCE_DIR}/cmake/Layers.cmake)

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_library(luciole_core INTERFACE)
add_library(Luciole::core ALIAS luciole_core)

# Lowest first: a layer can only use those listed before it.
foreach(layer base model topology io layout flow search planning dispatch whatif study teaching)
    add_subdirectory(${layer})
endforeach()
