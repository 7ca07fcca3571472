luciole_layer(planning USES flow search)
target_link_libraries(luciole_planning PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
