# Gives a target the project's language level and warnings, and the sources in and below the current folder.
# Each folder is one unity group, so file-local names must be unique within a folder.
function(mortise_configure_target target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    # AUTOMOC does not notice a file that the glob adds.
    string(MD5 digest "${sources}")
    if(NOT digest STREQUAL "${MORTISE_SOURCES_OF_${target}}")
        set(MORTISE_SOURCES_OF_${target} ${digest} CACHE INTERNAL "")
        file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    endif()
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic
        -Wno-missing-field-initializers # designated initializers leave members at their defaults on purpose
        $<$<BOOL:${MORTISE_WARNINGS_AS_ERRORS}>:-Werror>)
    set_target_properties(${target} PROPERTIES
        POSITION_INDEPENDENT_CODE ON UNITY_BUILD ${MORTISE_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
endfunction()
