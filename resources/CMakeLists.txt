find_package(Qt6 REQUIRED COMPONENTS Core)
qt_add_resources(whoknew_ui program_icon PREFIX / FILES icons/whoknew.svg)
