find_package(Qt6 6.4 REQUIRED COMPONENTS DBus LinguistTools)
mortise_add_test_program(ui mortise_ui Qt6::DBus)

set_property(SOURCE translations_test.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
set_property(SOURCE translations_test.cpp PROPERTY COMPILE_DEFINITIONS MORTISE_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
