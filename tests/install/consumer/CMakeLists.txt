# An application that migrates its database at start-up. It is built apart from Mortise, in both documented ways.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

set(MORTISE_GIT_URL "" CACHE STRING "Fetch Mortise from here, instead of finding an installed one")
if(MORTISE_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(Mortise GIT_REPOSITORY ${MORTISE_GIT_URL} GIT_TAG HEAD)
    FetchContent_MakeAvailable(Mortise)
else()
    find_package(Mortise 0.0 REQUIRED) # a later release must suit an application written for an earlier one
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Mortise::Core)
