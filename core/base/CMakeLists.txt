luciole_layer(base)
target_link_libraries(luciole_base PUBLIC Threads::Threads PRIVATE fmt::fmt)
