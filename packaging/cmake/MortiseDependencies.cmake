# What the core library links. The installed package reads this file too, because the library is static.
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql)
find_package(PostgreSQL 14 REQUIRED)
find_package(SQLite3 3.37 REQUIRED)
find_package(Threads REQUIRED)

# These two come with no CMake package.
find_library(MORTISE_TREE_SITTER_LIBRARY tree-sitter REQUIRED)
find_library(MORTISE_PG_QUERY_LIBRARY pg_query REQUIRED)
if(NOT TARGET Mortise::Parsers)
    add_library(Mortise::Parsers INTERFACE IMPORTED)
    target_link_libraries(Mortise::Parsers INTERFACE ${MORTISE_TREE_SITTER_LIBRARY} ${MORTISE_PG_QUERY_LIBRARY})
endif()
