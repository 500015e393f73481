# find_package(WhoKnew) gives the target WhoKnew::engine.
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/WhoKnewTargets.cmake)
