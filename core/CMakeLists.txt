add_library(mortise_core STATIC $<TARGET_OBJECTS:mortise_grammar>)
add_library(Mortise::Core ALIAS mortise_core)
mortise_configure_target(mortise_core)
target_include_directories(mortise_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_definitions(mortise_core PRIVATE MORTISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(mortise_core
    PUBLIC Qt6::Core
    PRIVATE Qt6::Sql PostgreSQL::PostgreSQL SQLite::SQLite3 Threads::Threads Mortise::Parsers)
