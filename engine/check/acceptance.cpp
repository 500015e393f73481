#include "engine/check/acceptance.h"

namespace whoknew {
namespace {

using Acceptance = std::pair<NoteId, Period>;

void followPart(Reasoner& reasoner, Member agent, PartId part, std::vector<Acceptance>& found) {
    const Mind& mind = reasoner.mind(agent);
    Period active{Instant::latest, Instant::earliest};
    mind.forEachItem(part, [&](ItemId item) {
        if (mind[item].role == Item::Role::candidate) {
            active = {std::min(active.first, mind[item].alive.first), std::max(active.last, mind[item].alive.last)};
        }
    });
    for (Instant at = active.first; at <= active.last && at != Instant::latest;) {
        reasoner.budget().tick();
        Memory& memory = reasoner.recallPart({agent, at}, part);
        const std::vector<ItemId>& accepted = memory.accepted();
        const Instant next = memory.unchangedUntil();
        for (const ItemId item : accepted) {
            found.emplace_back(mind[item].note, Period{at, next == Instant::latest ? next : next + Duration{-1}});
        }
        at = next;
    }
}

} // namespace

void recordAcceptances(Crew& crew, Result& result) {
    const Trace& trace = *result.trace;
    std::vector<std::vector<Acceptance>> found(trace.notesByAgent.size());
    crew.each([&](Worker& worker) {
        Reasoner& reasoner = worker.evaluator.reasoner();
        for (std::size_t index = worker.share; index < found.size(); index += worker.shares) {
            const auto agent = idAt<Member>(index);
            if (std::ranges::none_of(trace.notesOf(agent), [&](NoteId note) { return trace[note].heard(); })) {
                continue;
            }
            Mind& mind = reasoner.mind(agent);
            for (ItemId item = 0; item < mind.size(); ++item) {
                if (mind.isNewestOfItsPart(item)) {
                    followPart(reasoner, agent, mind.partOfItem(item), found[index]);
                }
            }
            std::ranges::sort(found[index], {},
                              [](const Acceptance& one) { return std::pair(one.first, one.second.first); });
        }
    });
    result.acceptancesByNote.resize(trace.notes.size());
    for (const std::vector<Acceptance>& ofAgent : found) {
        for (const auto& [note, period] : ofAgent) {
            auto& [first, end] = result.acceptancesByNote[indexOf(note)];
            if (first < end && result.acceptances.back().last + Duration{1} == period.first) {
                result.acceptances.back().last = period.last;
                continue;
            }
            first = first < end ? first : static_cast<std::uint32_t>(result.acceptances.size());
            result.acceptances.push_back(period);
            end = static_cast<std::uint32_t>(result.acceptances.size());
        }
    }
}

} // namespace whoknew
