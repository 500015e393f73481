# What the engine links with. The installed CMake package reads this file too, since the engine is a static library.
find_package(absl REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
foreach(whoknew_dependency cadical utf8proc)
    if(NOT TARGET WhoKnew::${whoknew_dependency})
        find_library(WHOKNEW_${whoknew_dependency}_LIBRARY ${whoknew_dependency} REQUIRED)
        add_library(WhoKnew::${whoknew_dependency} UNKNOWN IMPORTED)
        set_target_properties(WhoKnew::${whoknew_dependency} PROPERTIES
                              IMPORTED_LOCATION ${WHOKNEW_${whoknew_dependency}_LIBRARY})
    endif()
endforeach()
