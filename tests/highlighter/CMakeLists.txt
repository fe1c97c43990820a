# This folder can also be configured on its own, which needs nothing but Qt, and KF6 if that is to be tested.
if(NOT PROJECT_NAME)
    cmake_minimum_required(VERSION 3.25)
    project(MortiseHighlighterTests LANGUAGES CXX)
    enable_testing()
endif()
cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../..)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test)
include(${root}/packaging/cmake/Highlighter.cmake)

add_executable(mortise-highlighter-tests
    highlighter_test.cpp
    ${root}/ui/editor/highlight/builtin_highlighter.cpp
    ${root}/ui/editor/highlight/kde_highlighter.cpp
    ${root}/ui/editor/highlight/template_highlighter.cpp)
set_target_properties(mortise-highlighter-tests PROPERTIES AUTOMOC ON CXX_EXTENSIONS OFF)
target_compile_features(mortise-highlighter-tests PRIVATE cxx_std_20)
target_compile_options(mortise-highlighter-tests PRIVATE
    -Wall -Wextra -Wpedantic $<$<BOOL:${MORTISE_WARNINGS_AS_ERRORS}>:-Werror>)
target_include_directories(mortise-highlighter-tests PRIVATE ${root})
target_link_libraries(mortise-highlighter-tests PRIVATE Qt6::Test)
qt_add_resources(mortise-highlighter-tests syntax PREFIX / BASE ${root}/resources
    FILES ${root}/resources/syntax/mortise-schema.xml ${root}/resources/syntax/mortise-sql.xml)
mortise_use_highlighter(mortise-highlighter-tests)
add_test(NAME highlighter COMMAND mortise-highlighter-tests)
