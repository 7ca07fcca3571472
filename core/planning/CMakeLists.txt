luciole_layer(planning USES flow search)
target_link_libraries(luciole_planning PRIVATE Eigen3::Eigen)
