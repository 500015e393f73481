whoknew_add_tests(whoknew_test_program)
add_dependencies(packaging_test whoknew_api)
target_compile_definitions(packaging_test PRIVATE WHOKNEW_BUILD="${PROJECT_BINARY_DIR}"
                                                  WHOKNEW_HAS_GUI=$<BOOL:${WHOKNEW_GUI}>)
set_tests_properties(packaging_test PROPERTIES TIMEOUT 1200 COST 1000)
if(TARGET whoknew-gui)
    add_dependencies(packaging_test whoknew-gui)
endif()
