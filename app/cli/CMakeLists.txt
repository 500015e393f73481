find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(whoknew ${sources})
target_link_libraries(whoknew PRIVATE whoknew_engine CLI11::CLI11)
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_DEFINITIONS WHOKNEW_VERSION="${PROJECT_VERSION}")
