# `cpack` in the build folder makes a .deb for the Debian release that it runs on.
set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_NAME mortise)
set(CPACK_PACKAGE_CONTACT "Local build" CACHE STRING "The Maintainer field of the .deb")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION database)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Mortise compares a schema.ts with a live database, shows the SQL that closes\n"
    "the gap, and applies it without losing rows or stopping writers.")
list(JOIN CPACK_DEBIAN_PACKAGE_DESCRIPTION "" CPACK_DEBIAN_PACKAGE_DESCRIPTION)

# dpkg-shlibdeps finds what is linked. These are the plugins that Qt loads, which it cannot see.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(depends libqt6sql6-sqlite)
set(recommends git)
if(MORTISE_BUILD_STUDIO)
    # Debian 12 keeps the SVG plugins in the library's own package.
    list(APPEND depends qt6-qpa-plugins "qt6-svg-plugins | libqt6svg6 (<< 6.5)")
    list(APPEND recommends libsecret-1-0 qt6-wayland fonts-inter fonts-jetbrains-mono)
endif()
list(JOIN depends ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
list(JOIN recommends ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
# A server for rehearsals, and what a project needs to link the library.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "postgresql, qt6-base-dev, libpq-dev, libsqlite3-dev, libtree-sitter-dev, libpg-query-dev")

include(CPack)
