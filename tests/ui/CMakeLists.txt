find_package(Qt6 REQUIRED COMPONENTS Test)

# What drives the window as a user would, for the tests and the benchmark alike.
luciole_sources(driver_sources support)
add_library(luciole_window_driver STATIC ${driver_sources})
target_link_libraries(luciole_window_driver PUBLIC luciole_ui luciole_test_support Qt6::Test)
target_compile_options(luciole_window_driver PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_executable(take_pictures pictures/take_pictures.cpp)
target_link_libraries(take_pictures PRIVATE luciole_window_driver)
target_compile_options(take_pictures PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

if(LUCIOLE_TESTS)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    add_executable(window_tests ${sources})
    luciole_compile_by_folder(window_tests)
    target_link_libraries(window_tests PRIVATE luciole_window_driver GTest::gmock)
    target_compile_options(window_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    if(NOT LUCIOLE_UNITY)
        target_precompile_headers(window_tests PRIVATE <QtWidgets> <QTest> <gmock/gmock.h>)
    endif()
    target_compile_definitions(window_tests PRIVATE LUCIOLE_PROGRAM="$<TARGET_FILE:luciole>")
    add_dependencies(window_tests luciole)
    gtest_discover_tests(window_tests DISCOVERY_MODE PRE_TEST)
endif()

if(LUCIOLE_BENCHMARKS)
    target_link_libraries(window_bench PRIVATE luciole_window_driver)
endif()
