add_library(whoknew_test_program STATIC program.cpp)
target_include_directories(whoknew_test_program PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(whoknew_test_program PRIVATE WHOKNEW_PROGRAMS="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(whoknew_test_program PUBLIC Qt6::Core)
add_dependencies(whoknew_test_program whoknew)

whoknew_add_tests(whoknew_test_program)
