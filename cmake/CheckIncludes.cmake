# Fails if a file below FOLDER includes a header of the project from outside the ALLOWED folders, or one of Qt unless
# that list has "Qt".
cmake_minimum_required(VERSION 3.22)
string(REPLACE "," "|" allowed "${ALLOWED}")
file(GLOB_RECURSE files ${FOLDER}/*.cpp ${FOLDER}/*.h)
foreach(file IN LISTS files)
    file(STRINGS ${file} includes REGEX "^ *# *include *([\"<](core|ui|app|tests|\\.\\.)/|<Q)")
    foreach(line IN LISTS includes)
        string(REGEX REPLACE "<Q" "<Qt/" header "${line}")
        if(NOT header MATCHES "include *[\"<](${allowed})/" OR header MATCHES "/\\.\\./")
            message(FATAL_ERROR "${file}: '${line}' reaches outside the layers it may use (${ALLOWED})")
        endif()
    endforeach()
endforeach()
