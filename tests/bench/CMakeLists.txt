add_executable(mortise-bench)
mortise_configure_target(mortise-bench)
target_link_libraries(mortise-bench PRIVATE mortise_test_support)
add_dependencies(mortise-bench mortise)
