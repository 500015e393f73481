#include "engine/analysis/explanation/attitude.h"

#include "engine/analysis/explanation/account.h"
#include "engine/analysis/explanation/derivation.h"
#include "engine/analysis/explanation/route.h"

namespace whoknew::explanation {

namespace {

constexpr std::size_t mostLiteralsOfAWorld = 30;

/// Notes in the order they were made, then laws.
std::vector<Premise> premisesOf(Minds& minds, const Basis& basis) {
    const Trace& trace = minds.trace();
    const Scenario& scenario = *trace.scenario;
    std::vector<Premise> premises;
    for (const NoteId note : basis.notes()) {
        const bool belief = std::ranges::binary_search(basis.beliefs, note);
        const Premise::Kind entry = trace[note].heard() ? Premise::Kind::hearing : Premise::Kind::entry;
        premises.push_back({.kind = belief ? Premise::Kind::belief : entry,
                            .note = note,
                            .formula = phraseOf(scenario, belief ? contentOf(trace, note) : entryOf(trace, note)),
                            .span = trace[note].statement->span,
                            .alive = trace[note].alive,
                            .route = routeOf(minds, note)});
    }
    for (const std::size_t law : basis.laws) {
        premises.push_back({.kind = Premise::Kind::law,
                            .law = law,
                            .formula = phraseOf(scenario, scenario.laws[law].formula),
                            .span = scenario.laws[law].span});
    }
    for (Premise& premise : premises) {
        premise.account = accountOf(trace, premise);
    }
    return premises;
}

Lack forgotten(Minds& minds, const Basis& basis, Instant at) {
    Lack lack{.kind = Lack::Kind::forgotten, .premises = premisesOf(minds, basis), .forgottenAt = at};
    for (const Premise& premise : lack.premises) {
        if (premise.alive.last < at) {
            lack.forgottenAt = std::min(lack.forgottenAt, premise.alive.last + Duration{1});
            lack.windowNeeded = std::max(lack.windowNeeded, timeBetween(premise.alive.first, at));
        }
    }
    return lack;
}

Lack possibleWorld(Minds& minds, const Claim& claim) {
    const Scenario& scenario = *minds.trace().scenario;
    const bool denial = claim.body.kind == Formula::Kind::negation;
    Lack lack{.kind = Lack::Kind::possibleWorld,
              .world = {{phraseOf(scenario, denial ? claim.body.parts.front() : claim.body), denial}}};
    for (const auto& [atom, value] : minds.doubtOf(claim)) {
        if (lack.world.size() < mostLiteralsOfAWorld &&
            print(scenario, atom, Notation::source) != lack.world.front().formula.in(Notation::source)) {
            lack.world.push_back({phraseOf(scenario, atom), value});
        }
    }
    return lack;
}

} // namespace

Support supportOf(Minds& minds, const Claim& claim) {
    const Basis basis = minds.basisOf(claim).value();
    const Acceptance accepted = [&](NoteId candidate, Instant at) { return minds.isAccepted(candidate, at); };
    Support support{.premises = premisesOf(minds, basis),
                    .derivation = derive(minds.trace(), claim, basis, accepted, minds.budget())};
    support.windowUsed = support.derivation.back().window;
    const bool belief = claim.modality == Modality::believes;
    for (const Premise& premise : support.premises) {
        const bool mustStayAccepted =
            belief && premise.kind == Premise::Kind::belief && accepted(premise.note, claim.at);
        support.until = std::min(support.until,
                                 mustStayAccepted ? minds.acceptedUntil(premise.note, claim.at) : premise.alive.last);
    }
    // A belief that rests on what the agent makes of this very instant need not outlive it.
    if (belief && basis.ownInstants.contains(claim.at)) {
        support.until = claim.at;
    }
    return support;
}

Lack lackOf(Minds& minds, const Claim& claim) {
    const Claim belief{Modality::believes, claim.agent, claim.at, claim.body};
    const auto rejected = [&](const Minds::Rejection& rejection) {
        return Lack{.kind = Lack::Kind::rejected,
                    .premises = premisesOf(minds, rejection.story),
                    .rivals = premisesOf(minds, rejection.rivals)};
    };
    if (claim.modality == Modality::believes) {
        if (const auto rejection = minds.rejectionOf(belief)) {
            return rejected(*rejection);
        }
    }
    if (const std::optional<Basis> basis = minds.forgottenBasisOf(claim)) {
        return forgotten(minds, *basis, claim.at);
    }
    if (claim.modality == Modality::knows) {
        if (const std::optional<Basis> basis = minds.basisOf(belief)) {
            return {.kind = Lack::Kind::onlyBelieved, .premises = premisesOf(minds, *basis)};
        }
        if (const auto rejection = minds.rejectionOf(belief)) {
            return rejected(*rejection);
        }
    }
    return minds.wasToldAnythingAbout(claim) ? possibleWorld(minds, claim) : Lack{.kind = Lack::Kind::neverTold};
}

} // namespace whoknew::explanation
