option(WHOKNEW_FUZZ "Build the libFuzzer targets, and the engine with sanitizers; needs Clang" OFF)
if(NOT WHOKNEW_FUZZ)
    # Compiled all the same, so that they are linted and keep up with the engine.
    add_library(whoknew_fuzz_sources OBJECT scenario_fuzzer.cpp import_fuzzer.cpp)
    target_link_libraries(whoknew_fuzz_sources PRIVATE whoknew_engine)
    return()
endif()

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(whoknew_engine PUBLIC $<BUILD_INTERFACE:${sanitizers};-fsanitize=fuzzer-no-link>)
target_link_options(whoknew_engine INTERFACE $<BUILD_INTERFACE:${sanitizers}>)

function(add_fuzzer name source)
    add_executable(${name}_fuzzer ${source})
    target_link_libraries(${name}_fuzzer PRIVATE whoknew_engine)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
    target_compile_definitions(${name}_fuzzer PRIVATE ${ARGN})
endfunction()

add_fuzzer(scenario scenario_fuzzer.cpp)
add_fuzzer(table import_fuzzer.cpp)
add_fuzzer(graphml import_fuzzer.cpp ROOT_ELEMENT="graphml")
add_fuzzer(gexf import_fuzzer.cpp ROOT_ELEMENT="gexf")
