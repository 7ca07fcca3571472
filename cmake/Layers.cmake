# luciole_layer(NAME [USES layer...]) makes the library luciole_NAME from the current folder. The build fails
# if one of its files includes a header from a layer that it does not use, directly or through another.
function(luciole_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" USES)
    luciole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})

    set(reachable ${name})
    foreach(used IN LISTS layer_USES)
        get_target_property(below luciole_${used} LUCIOLE_REACHABLE)
        list(APPEND reachable ${below})
    endforeach()
    list(REMOVE_DUPLICATES reachable)
    list(JOIN reachable "," allowed)

    add_library(luciole_${name} STATIC ${sources})
    add_custom_command(TARGET luciole_${name} PRE_LINK
        COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR} -DALLOWED=${allowed}
            -P ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
    luciole_compile_by_folder(luciole_${name})
    set_target_properties(luciole_${name} PROPERTIES LUCIOLE_REACHABLE "${reachable}")
    target_include_directories(luciole_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_compile_features(luciole_${name} PUBLIC cxx_std_20)
    list(TRANSFORM layer_USES PREPEND luciole_)
    target_link_libraries(luciole_${name} PUBLIC ${layer_USES})
    target_link_libraries(luciole_core INTERFACE luciole_${name})
endfunction()
