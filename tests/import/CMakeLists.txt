whoknew_add_tests(whoknew_engine)
if(WHOKNEW_GUI)
    add_subdirectory(dialog)
endif()
