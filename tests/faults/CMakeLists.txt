mortise_add_test_program(faults)

option(MORTISE_BUILD_FUZZER "Build mortise-fuzz, which needs Clang and -fsanitize=fuzzer-no-link" OFF)
if(MORTISE_BUILD_FUZZER)
    add_executable(mortise-fuzz fuzz/entry.cpp fuzz/readers.cpp)
    target_link_libraries(mortise-fuzz PRIVATE Mortise::Core)
    target_link_options(mortise-fuzz PRIVATE -fsanitize=fuzzer)
endif()
