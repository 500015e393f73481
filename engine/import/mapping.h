#pragma once

#include "engine/import/table.h"

namespace whoknew::importing {

/// Which columns are used for what.
struct Mapping {
    /// By Role: none, one, or for a time a date and a time of day.
    std::array<std::vector<std::size_t>, roleCount> columns;
    std::vector<std::size_t> arguments;
    std::optional<std::size_t> direction; ///< Gephi's column of "Directed" and "Undirected"

    std::vector<std::size_t>& operator[](Role role) { return columns.at(static_cast<std::size_t>(role)); }
    const std::vector<std::size_t>& operator[](Role role) const { return columns.at(static_cast<std::size_t>(role)); }
};

/// From the options, then the headers, then the cells. It refuses the file where two readings remain.
Mapping mapColumns(Job& job, const Table& table);

} // namespace whoknew::importing
