if(WHOKNEW_GUI)
    whoknew_add_tests(whoknew_test_program)
    add_dependencies(translations_test whoknew-gui)
endif()
