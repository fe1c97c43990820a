option(MORTISE_REQUIRE_KF6 "Fail unless KSyntaxHighlighting for Qt 6 is found" OFF)

if(MORTISE_REQUIRE_KF6)
    find_package(KF6SyntaxHighlighting REQUIRED)
else()
    find_package(KF6SyntaxHighlighting QUIET)
endif()

# Gives a target that compiles ui/editor/highlight KSyntaxHighlighting, where it is found.
function(mortise_use_highlighter target)
    if(KF6SyntaxHighlighting_FOUND)
        target_link_libraries(${target} PRIVATE KF6::SyntaxHighlighting)
        target_compile_definitions(${target} PRIVATE MORTISE_HAVE_KF6)
    endif()
endfunction()
