include(${CMAKE_CURRENT_LIST_DIR}/LucioleDependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/LucioleTargets.cmake)
