# Debian has no package of the TypeScript grammar, so the build takes it from npm or from a given folder.
set(MORTISE_TYPESCRIPT_GRAMMAR_DIR "" CACHE PATH
    "An unpacked tree-sitter-typescript 0.23.2 package; when empty, the build gets it with npm")

function(mortise_fetch_grammar folder)
    set(version 0.23.2)
    set(expected 0fdf63c35930a75885145d75ee63cb879da2d49db9bfe454bd8e60b08ba778a1)
    set(advice "or set MORTISE_TYPESCRIPT_GRAMMAR_DIR to an unpacked tree-sitter-typescript ${version}.")
    find_program(MORTISE_NPM npm)
    if(NOT MORTISE_NPM)
        message(FATAL_ERROR "The TypeScript grammar comes from npm. Install npm, ${advice}")
    endif()
    file(MAKE_DIRECTORY ${folder})
    execute_process(COMMAND ${MORTISE_NPM} pack --silent tree-sitter-typescript@${version}
        WORKING_DIRECTORY ${folder} RESULT_VARIABLE failed OUTPUT_QUIET)
    if(failed)
        message(FATAL_ERROR "npm could not get the TypeScript grammar. Check the network, ${advice}")
    endif()
    set(archive ${folder}/tree-sitter-typescript-${version}.tgz)
    file(SHA256 ${archive} actual)
    if(NOT actual STREQUAL expected)
        message(FATAL_ERROR "${archive} has the SHA-256 ${actual}, not ${expected}. Configure again, ${advice}")
    endif()
    file(ARCHIVE_EXTRACT INPUT ${archive} DESTINATION ${folder}
        PATTERNS package/typescript/src package/common package/LICENSE)
endfunction()

set(grammar ${MORTISE_TYPESCRIPT_GRAMMAR_DIR})
if(NOT grammar)
    set(grammar ${PROJECT_BINARY_DIR}/_deps/grammar/package)
    if(NOT EXISTS ${grammar}/typescript/src/parser.c)
        mortise_fetch_grammar(${PROJECT_BINARY_DIR}/_deps/grammar)
    endif()
endif()

add_library(mortise_grammar OBJECT ${grammar}/typescript/src/parser.c ${grammar}/typescript/src/scanner.c)
target_include_directories(mortise_grammar PRIVATE ${grammar}/typescript/src)
set_target_properties(mortise_grammar PROPERTIES POSITION_INDEPENDENT_CODE ON)
