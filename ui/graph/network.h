#pragma once

#include "engine/model/trace.h"

namespace whoknew::ui {

/// Every connection and permission that a trace ever has, by agent.
class Network {
public:
    struct Link {
        Member from{}, to{};
        SymbolId symbol{};
        RowIndex row = 0; ///< into the symbol's facts
    };

    explicit Network(const Trace& trace);

    /// A symmetric link is listed one way round.
    const std::vector<Link>& links() const { return links_; }
    /// Places in links().
    const std::vector<std::uint32_t>& linksOf(Member agent) const { return byAgent_[indexOf(agent)]; }

private:
    std::vector<Link> links_;
    std::vector<std::vector<std::uint32_t>> byAgent_;
};

} // namespace whoknew::ui
