add_executable(mortise-bench)
mortise_configure_target(mortise-bench)
target_link_libraries(mortise-bench PRIVATE mortise_test_support)
add_dependencies(mortise-bench mortise)

# The window is measured in a program of its own, which the benchmark "studio" starts.
file(GLOB window_sources studio/*)
set_source_files_properties(${window_sources} PROPERTIES HEADER_FILE_ONLY ON)
if(MORTISE_BUILD_STUDIO)
    add_subdirectory(studio)
    add_dependencies(mortise-bench mortise-studio-bench)
endif()
