# Fails the build of `target` if a file of `folder`, such as core/flow, includes a header from a folder that it does not
# use, directly or through another. The folders that it uses follow, and must have been declared before it.
function(luciole_restrict_includes target folder)
    set(reachable ${folder})
    foreach(used IN LISTS ARGN)
        get_property(below GLOBAL PROPERTY luciole_reachable_${used})
        if(NOT below)
            message(FATAL_ERROR "${folder} uses ${used}, which is not a layer below it")
        endif()
        list(APPEND reachable ${below})
    endforeach()
    list(REMOVE_DUPLICATES reachable)
    set_property(GLOBAL PROPERTY luciole_reachable_${folder} ${reachable})
    list(JOIN reachable "," allowed)
    add_custom_command(TARGET ${target} PRE_LINK VERBATIM
        COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/${folder} -DALLOWED=${allowed}
            -P ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
endfunction()

# luciole_layer(NAME [USES layer...]) makes the library luciole_NAME from the current folder of the core.
function(luciole_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" USES)
    luciole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
    add_library(luciole_${name} STATIC ${sources})
    list(TRANSFORM layer_USES PREPEND core/ OUTPUT_VARIABLE folders)
    luciole_restrict_includes(luciole_${name} core/${name} ${folders})
    luciole_compile_by_folder(luciole_${name})
    target_include_directories(luciole_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_compile_features(luciole_${name} PUBLIC cxx_std_20)
    list(TRANSFORM layer_USES PREPEND luciole_)
    target_link_libraries(luciole_${name} PUBLIC ${layer_USES})
    target_link_libraries(luciole_core INTERFACE luciole_${name})
endfunction()

# luciole_window_layer(NAME [USES layer...]) declares a folder of ui/, which may also include Qt and all of the core.
function(luciole_window_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" USES)
    list(TRANSFORM layer_USES PREPEND ui/)
    set_property(GLOBAL PROPERTY luciole_reachable_Qt Qt core)
    luciole_restrict_includes(luciole_ui ui/${name} Qt ${layer_USES})
endfunction()

# Fails if a folder of `parent` (core or ui) is not a layer, since nothing would check its includes.
function(luciole_require_layers parent)
    file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/${parent}/*)
    foreach(entry IN LISTS entries)
        get_property(declared GLOBAL PROPERTY luciole_reachable_${entry} SET)
        if(IS_DIRECTORY ${PROJECT_SOURCE_DIR}/${entry} AND NOT declared)
            message(FATAL_ERROR "${entry} is not declared as a layer in ${parent}/CMakeLists.txt")
        endif()
    endforeach()
endfunction()
