# Builds the example, and a program of release 1, as another project would, with Qt out of reach.
# Needs SOURCE, BUILD and COMPILER.
cmake_minimum_required(VERSION 3.22)
set(scratch ${BUILD}/use-as-library)
file(REMOVE_RECURSE ${scratch})

function(run)
    execute_process(COMMAND ${ARGV} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
    set(output "${output}" PARENT_SCOPE)
endfunction()
set(configure ${CMAKE_COMMAND} -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS}
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON --no-warn-unused-cli)
set(example ${SOURCE}/examples/two_dgs)

run(${CMAKE_COMMAND} --install ${BUILD} --component library --prefix ${scratch}/prefix)
run(${configure} -S ${example} -B ${scratch}/installed -DCMAKE_PREFIX_PATH=${scratch}/prefix)
run(${CMAKE_COMMAND} --build ${scratch}/installed)
run(${scratch}/installed/two_dgs)
if(NOT output MATCHES "202\\.686 kW.*85\\.91")
    message(FATAL_ERROR "The example printed the wrong losses")
endif()

run(${configure} -S ${SOURCE}/tests/data/release1_program -B ${scratch}/release1 -DCMAKE_PREFIX_PATH=${scratch}/prefix)
run(${CMAKE_COMMAND} --build ${scratch}/release1)
run(${scratch}/release1/release1_program ${scratch})

# Building it this way would compile the whole core a second time, so only its lowest layer is built.
run(${configure} -S ${example} -B ${scratch}/fetched -DLUCIOLE_SOURCE=${SOURCE})
run(${CMAKE_COMMAND} --build ${scratch}/fetched --target luciole_base)

file(READ ${SOURCE}/docs/library.md manual)
foreach(name main.cpp CMakeLists.txt)
    file(READ ${example}/${name} text)
    string(FIND "${manual}" "${text}" position)
    if(position LESS 0)
        message(FATAL_ERROR "docs/library.md does not show examples/two_dgs/${name} as it is")
    endif()
endforeach()
