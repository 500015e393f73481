if(WHOKNEW_GUI)
    whoknew_add_tests(whoknew_ui)
endif()
