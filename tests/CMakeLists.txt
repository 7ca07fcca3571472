find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

luciole_sources(support_sources support)
add_library(luciole_test_support STATIC ${support_sources})
luciole_compile_by_folder(luciole_test_support)
target_link_libraries(luciole_test_support PUBLIC luciole_core)
target_compile_definitions(luciole_test_support PRIVATE LUCIOLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

if(LUCIOLE_TESTS)
    find_package(GTest REQUIRED)
    include(GoogleTest)

    # One program for each folder of tests/core, so that work on one layer rebuilds little.
    file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true core/* cli released)
    foreach(folder IN LISTS folders)
        cmake_path(GET folder FILENAME name)
        luciole_sources(sources ${folder})
        add_executable(${name}_tests ${sources})
        luciole_compile_by_folder(${name}_tests ALWAYS_WHOLE)
        target_link_libraries(${name}_tests PRIVATE
            luciole_test_support GTest::gmock_main fmt::fmt nlohmann_json::nlohmann_json)
        # Tests take longer to optimise than to run.
        target_compile_options(${name}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
        gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST)
    endforeach()
    target_link_libraries(cli_tests PRIVATE luciole_commands)
    target_link_libraries(released_tests PRIVATE luciole_commands)

    # Two headers that declare one name differently do not compile together.
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
        ${PROJECT_SOURCE_DIR}/core/*.h ${PROJECT_SOURCE_DIR}/app/cli/*.h)
    list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
    list(JOIN headers "" includes)
    file(CONFIGURE OUTPUT every_header.cpp CONTENT "${includes}")
    add_library(luciole_every_header OBJECT ${CMAKE_CURRENT_BINARY_DIR}/every_header.cpp)
    target_link_libraries(luciole_every_header PRIVATE luciole_core)

    add_test(NAME Library.AnotherProjectBuildsTheExampleAndAProgramOfRelease1
        COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
            -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS} -P ${CMAKE_CURRENT_SOURCE_DIR}/UseAsLibrary.cmake)
endif()

# Always compiled, so that it keeps up with the readers. Only Clang can link it.
add_library(luciole_readers_fuzzer OBJECT fuzz/readers_fuzzer.cpp)
target_link_libraries(luciole_readers_fuzzer PUBLIC luciole_io)
if(CMAKE_CXX_FLAGS MATCHES fuzzer-no-link)
    add_executable(readers_fuzzer)
    target_link_libraries(readers_fuzzer PRIVATE luciole_readers_fuzzer)
    target_link_options(readers_fuzzer PRIVATE -fsanitize=fuzzer)
endif()

if(LUCIOLE_BENCHMARKS)
    find_package(benchmark REQUIRED)
    # One program for each file of tests/bench.
    file(GLOB benchmarks CONFIGURE_DEPENDS bench/*_bench.cpp)
    if(NOT LUCIOLE_WINDOW)
        list(FILTER benchmarks EXCLUDE REGEX window_bench)
    endif()
    add_library(luciole_benchmark_main OBJECT bench/main.cpp)
    target_link_libraries(luciole_benchmark_main PUBLIC luciole_test_support benchmark::benchmark fmt::fmt)
    add_custom_target(benchmarks)
    foreach(source IN LISTS benchmarks)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        target_link_libraries(${name} PRIVATE luciole_benchmark_main)
        add_dependencies(benchmarks ${name})
    endforeach()
endif()

if(LUCIOLE_WINDOW)
    add_subdirectory(ui)
endif()
