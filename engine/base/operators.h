#pragma once

#include <cstdint>

namespace whoknew {

/// K, B, L, F, A, R, S and E.
enum class Modality : std::uint8_t { knows, believes, learns, forgets, accepts, rejects, someone, everyone };

enum class Comparison : std::uint8_t { equal, unequal, less, atMost, greater, atLeast };

/// Which story an agent tries first: the oldest, the newest, or the one whose teller has the highest reputation.
enum class Temperament : std::uint8_t { conservative, susceptible, discerning };

} // namespace whoknew
