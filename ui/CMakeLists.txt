find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
find_package(Qt6Keychain REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc)
include(Highlighter)

add_library(mortise_ui STATIC)
mortise_configure_target(mortise_ui)
set_target_properties(mortise_ui PROPERTIES AUTOMOC ON)
target_link_libraries(mortise_ui PUBLIC Mortise::Core Qt6::Concurrent Qt6::Widgets PRIVATE Qt6::DBus Qt6::Svg qt6keychain)
target_link_libraries(mortise_ui PRIVATE PkgConfig::Graphviz)
mortise_use_highlighter(mortise_ui)

# resources/icons/plus.svg is :/icons/plus.svg, and so on.
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(mortise_ui mortise_resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

add_subdirectory(${PROJECT_SOURCE_DIR}/translations ${PROJECT_BINARY_DIR}/translations)
target_link_libraries(mortise_ui INTERFACE $<TARGET_OBJECTS:mortise_translations>)
add_dependencies(mortise_ui mortise_translations)
