add_executable(whoknew-gui main.cpp headless_report.cpp)
target_compile_definitions(whoknew-gui PRIVATE WHOKNEW_VERSION="${PROJECT_VERSION}")
target_link_libraries(whoknew-gui PRIVATE whoknew_ui)
