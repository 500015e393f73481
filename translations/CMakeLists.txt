find_package(Qt6 REQUIRED COMPONENTS Core)
find_program(WHOKNEW_LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)

set(catalogues "")
foreach(name whoknew_es whoknew_sv)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${name}.ts VERBATIM
                       COMMAND ${WHOKNEW_LRELEASE} -silent ${CMAKE_CURRENT_SOURCE_DIR}/${name}.ts -qm ${catalogue})
    list(APPEND catalogues ${catalogue})
endforeach()
qt_add_resources(whoknew_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
