if(TARGET whoknew-gui)
    whoknew_add_tests(whoknew_test_program)
    add_dependencies(manual_examples_test whoknew-gui)
endif()
