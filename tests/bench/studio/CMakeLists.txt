add_executable(mortise-studio-bench)
mortise_configure_target(mortise-studio-bench)
target_link_libraries(mortise-studio-bench PRIVATE mortise_ui Qt6::Test)
