# find_package(Mortise) gives the target Mortise::Core.
include(${CMAKE_CURRENT_LIST_DIR}/MortiseDependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/MortiseExports.cmake)
