cmake_minimum_required(VERSION 3.25)
project(Outside CXX)

if(WHOKNEW_URL)
    include(FetchContent)
    FetchContent_Declare(WhoKnew GIT_REPOSITORY ${WHOKNEW_URL} GIT_TAG main)
    FetchContent_MakeAvailable(WhoKnew)
else()
    find_package(WhoKnew 1.0 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE WhoKnew::engine)
