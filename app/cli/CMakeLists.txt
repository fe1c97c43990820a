add_executable(mortise)
mortise_configure_target(mortise)
target_link_libraries(mortise PRIVATE Mortise::Core)
