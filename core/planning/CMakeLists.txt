luciole_layer(planning USES time search)
target_link_libraries(luciole_planning PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
