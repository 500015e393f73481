find_package(absl REQUIRED)
find_package(Threads REQUIRED)
find_package(pugixml REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(whoknew_engine STATIC ${sources})
target_include_directories(whoknew_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(whoknew_engine PUBLIC cxx_std_20)
target_link_libraries(whoknew_engine PRIVATE absl::flat_hash_map absl::flat_hash_set absl::time pugixml::pugixml
                                             nlohmann_json::nlohmann_json Threads::Threads
                                             ${CADICAL_LIBRARY} ${UTF8PROC_LIBRARY})

# The platform libraries are built in, as rows of a C++ table.
file(GLOB libraries CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/libraries/*.osn)
set(rows "")
foreach(library IN LISTS libraries)
    get_filename_component(name ${library} NAME_WE)
    file(READ ${library} text)
    string(APPEND rows "{\"${name}\", R\"library(${text})library\"},\n")
endforeach()
file(CONFIGURE OUTPUT generated/built_in_libraries.inc CONTENT "@rows@" @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${libraries})
target_include_directories(whoknew_engine PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
