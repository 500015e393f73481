#pragma once

#include "engine/import/import.h"

namespace whoknew::importing {

constexpr std::array allRoles{Role::source, Role::target, Role::time, Role::start, Role::end, Role::event};

/// How surely a header names a role: 0 not at all, then from 1 (a hint) to 3 (its usual name).
int affinity(std::string_view header, Role role);

/// Whether these cells name a source and a target, each at least this surely.
bool namesBothEnds(const std::vector<std::string>& cells, int surely);

/// Whether the two are a pair such as from_user and to_user.
bool areFromAndTo(std::string_view source, std::string_view target);

} // namespace whoknew::importing
