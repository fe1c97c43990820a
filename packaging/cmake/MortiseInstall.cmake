include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${data}/doc/mortise)
set(generated ${PROJECT_BINARY_DIR}/generated)

# Installs what a command prints, as `path`. A path that ends in .gz is compressed.
function(mortise_install_output path)
    cmake_path(GET path FILENAME name)
    cmake_path(GET path PARENT_PATH folder)
    list(JOIN ARGN "]] [[" command)
    if(name MATCHES "\\.gz$")
        set(filter "COMMAND gzip -9n")
    endif()
    file(MAKE_DIRECTORY ${generated})
    install(CODE "file(REMOVE [[${generated}/${name}]]) # it may be left from an install as root
        execute_process(COMMAND [[${command}]] ${filter}
        OUTPUT_FILE [[${generated}/${name}]] COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${generated}/${name} DESTINATION ${folder})
endfunction()

# The command line. It writes its own manual page and completions from its table of commands.
install(TARGETS mortise)
mortise_install_output(${CMAKE_INSTALL_MANDIR}/man1/mortise.1.gz $<TARGET_FILE:mortise> man-page)
mortise_install_output(${data}/bash-completion/completions/mortise $<TARGET_FILE:mortise> completions bash)
mortise_install_output(${data}/zsh/vendor-completions/_mortise $<TARGET_FILE:mortise> completions zsh)
mortise_install_output(${data}/fish/vendor_completions.d/mortise.fish $<TARGET_FILE:mortise> completions fish)

# The studio. Its translations are compiled into it.
if(MORTISE_BUILD_STUDIO)
    install(TARGETS mortise-studio)
    install(FILES packaging/desktop/mortise-studio.desktop DESTINATION ${data}/applications)
    install(FILES packaging/desktop/mortise-studio.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES resources/icons/mortise.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    mortise_install_output(${CMAKE_INSTALL_MANDIR}/man1/mortise-studio.1.gz
        ${CMAKE_COMMAND} -E cat ${PROJECT_SOURCE_DIR}/packaging/desktop/mortise-studio.1)
endif()

install(DIRECTORY resources/examples DESTINATION ${data}/mortise PATTERN *.db EXCLUDE)
install(DIRECTORY docs DESTINATION ${docs})
install(FILES README.md DESTINATION ${docs} OPTIONAL)
install(FILES packaging/third-party-notices.md DESTINATION ${docs})
install(FILES ${grammar}/LICENSE DESTINATION ${docs} RENAME tree-sitter-typescript.LICENSE)

# The core library, for find_package(Mortise).
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Mortise)
set_target_properties(mortise_core PROPERTIES EXPORT_NAME Core)
install(TARGETS mortise_core EXPORT MortiseExports INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/mortise)
set(header_list ${PROJECT_SOURCE_DIR}/core/public-headers.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header_list})
file(STRINGS ${header_list} public_headers REGEX "^[^#]")
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/mortise/${folder})
endforeach()
install(EXPORT MortiseExports NAMESPACE Mortise:: DESTINATION ${package})
write_basic_package_version_file(${generated}/MortiseConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES packaging/cmake/MortiseConfig.cmake packaging/cmake/MortiseDependencies.cmake
              ${generated}/MortiseConfigVersion.cmake DESTINATION ${package})
