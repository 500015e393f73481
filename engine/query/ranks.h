#pragma once

// Answers are put in order by their ranks: an instant is its own rank, and a member's is its place in its domain.

#include "engine/query/evaluator.h"

namespace whoknew {

inline Value rankOf(const Trace& trace, DomainId domain, Value value) {
    return domain == DomainId::time ? value : Value{trace[domain].rank[indexOf(asMember(value))]};
}

inline Value valueAtRank(const Trace& trace, DomainId domain, Value rank) {
    return domain == DomainId::time ? rank : valueOf(trace[domain].members[indexOf(rank)]);
}

/// Appends a row of ranks for each of the answers.
inline void appendRanks(const Trace& trace, const std::vector<Variable>& variables, const Bindings& bindings,
                        const Answers& answers, Table& table) {
    for (StepIndex step = answers.first; step < answers.end; ++step) {
        const std::span<Value> row = table.addRow();
        for (std::size_t k = 0; k < variables.size(); ++k) {
            row[k] = &variables[k] == answers.running
                         ? valueOf(trace.stamps[step])
                         : rankOf(trace, variables[k].domain, bindings[indexOf(variables[k].slot)]);
        }
    }
}

} // namespace whoknew
