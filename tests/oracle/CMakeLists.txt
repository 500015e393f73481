file(GLOB sources CONFIGURE_DEPENDS naive/*.cpp random/*.cpp)
add_library(whoknew_oracle STATIC ${sources} agreement.cpp)
whoknew_compile_by_folder(whoknew_oracle)
target_link_libraries(whoknew_oracle PUBLIC whoknew_engine)
set_target_properties(whoknew_oracle PROPERTIES AUTOMOC OFF)
# The naive evaluator is slow by design, so it is optimised in every kind of build.
target_compile_options(whoknew_oracle PRIVATE -O1)

whoknew_add_tests(whoknew_oracle)
