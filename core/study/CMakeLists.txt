luciole_layer(study USES io flow time search planning dispatch whatif)
target_link_libraries(luciole_study PRIVATE fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
