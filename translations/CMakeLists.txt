find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${catalogue} VERBATIM
        COMMAND Qt6::lrelease -silent -nounfinished ${catalogue} -qm ${compiled})
    list(APPEND compiled_catalogues ${compiled})
endforeach()

add_library(mortise_translations OBJECT)
target_link_libraries(mortise_translations PRIVATE Qt6::Core)
set_target_properties(mortise_translations PROPERTIES POSITION_INDEPENDENT_CODE ON)
qt_add_resources(mortise_translations mortise_translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})

# Brings the catalogues up to date with the sources. It is no part of a normal build, since it writes to the checkout.
add_custom_target(update-translations VERBATIM WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Qt6::lupdate -I . -extensions cpp,h -locations none -no-obsolete app/studio ui core -ts ${catalogues})
