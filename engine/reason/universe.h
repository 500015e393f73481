#pragma once

#include "engine/model/terms.h"
#include "engine/model/trace.h"

namespace whoknew {

/// What quantifiers range over, and what terms come to. It remembers what it was asked, so that the owner of a
/// growing trace can tell whether a new stamp or member outdates what was worked out before.
class Universe {
public:
    explicit Universe(const Trace& trace)
        : trace_(trace), terms_(*trace.scenario, trace.stamps), usedDomains_(trace.domains.size()) {}

    const Trace& trace() const { return trace_; }
    const Scenario& scenario() const { return *trace_.scenario; }
    bool dependsOn(DomainId domain) const { return usedDomains_[indexOf(domain)] != 0; }

    Value value(const Term& term, const Value* bindings) {
        if (term.kind > Term::Kind::variable) {
            noteStampUse(term, bindings);
        }
        return terms_(term, bindings);
    }
    Instant instant(const Term& term, const Value* bindings) { return asInstant(value(term, bindings)); }
    Instant previous(Instant instant) {
        noteIfAhead(instant);
        return terms_.previous(instant);
    }

    std::size_t size(DomainId domain) {
        usedDomains_[indexOf(domain)] = 1;
        return sizeNow(domain);
    }
    /// For estimates, which do not have to be redone when the domain grows.
    std::size_t sizeNow(DomainId domain) const {
        return domain == DomainId::time ? trace_.stamps.size() : trace_[domain].members.size();
    }
    /// Likewise, but of all that a run could add.
    std::size_t sizeEver(DomainId domain) const {
        return domain == DomainId::time ? scenario().stamps.size()
                                        : std::ranges::count(scenario()[domain].admits, true);
    }
    Value at(DomainId domain, std::size_t place) const {
        return domain == DomainId::time ? valueOf(trace_.stamps[place]) : valueOf(trace_[domain].members[place]);
    }

    bool has(DomainId domain, Value value) {
        if (domain == DomainId::time) {
            noteIfAhead(asInstant(value));
            return trace_.stepAt(asInstant(value)).has_value();
        }
        const Membership& membership = trace_[domain];
        const bool found = membership.has(asMember(value));
        if (!found || membership.since[membership.rank[indexOf(asMember(value))]] != Instant::earliest) {
            noteIfUnsettled(domain, asMember(value));
        }
        return found;
    }

    /// Whether a member of the variable's domain, now in its slot, is there at the variable's own instant.
    bool isPresent(const Variable& variable, const Value* bindings) {
        return !variable.at ||
               trace_[variable.domain].has(asMember(bindings[indexOf(variable.slot)]), instant(*variable.at, bindings));
    }

    /// Puts each value of the variable in its slot and calls `visit`, until that returns true.
    template <class Visit>
    bool anyValue(const Variable& variable, Value* bindings, Visit&& visit) {
        for (std::size_t place = 0, count = size(variable.domain); place < count; ++place) {
            bindings[indexOf(variable.slot)] = at(variable.domain, place);
            if (isPresent(variable, bindings) && visit()) {
                return true;
            }
        }
        return false;
    }

private:
    void noteIfAhead(Instant instant) {
        if (trace_.stamps.empty() || instant > trace_.stamps.back()) {
            usedDomains_[indexOf(DomainId::time)] = 1;
        }
    }
    /// A member that joined in an earlier step stays; one of this step may yet be taken back.
    void noteIfUnsettled(DomainId domain, Member member) {
        if (trace_.stamps.empty() || !trace_[domain].has(member, trace_.stamps.back() + Duration{-1})) {
            usedDomains_[indexOf(domain)] = 1;
        }
    }
    void noteStampUse(const Term& term, const Value* bindings) {
        for (const Term* part = &term; part->domain == DomainId::time && !part->operands.empty();
             part = &part->operands.front()) {
            if (part->kind != Term::Kind::shift) {
                noteIfAhead(terms_.instant(part->operands.front(), bindings) +
                            Duration{part->kind == Term::Kind::next ? 1 : 0});
            }
        }
    }

    const Trace& trace_;
    TermReader terms_;
    std::vector<std::uint8_t> usedDomains_;
};

} // namespace whoknew
