add_executable(mortise-studio)
mortise_configure_target(mortise-studio)
target_link_libraries(mortise-studio PRIVATE mortise_ui)
