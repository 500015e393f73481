# Keeps the benchmark working, and compares the engine's counts with the generator's. Its times are not judged.
add_test(NAME bench_counts COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/bench.py --build ${PROJECT_BINARY_DIR} --runs 1
                                   --events 5000 --no-window)
