#include "engine/analysis/removal_edits.h"

#include "engine/syntax/mentions.h"
#include "engine/syntax/spelling.h"

#include <set>

namespace whoknew {

syntax::Edits editsRemoving(const Scenario& scenario, std::span<const WrittenCallId> calls, const syntax::Tree& tree,
                            std::span<const Span> places) {
    const std::set<Span> removed(places.begin(), places.end());
    std::vector<bool> stillNamed(scenario.members.size());
    syntax::forEachMention(tree, [&](const syntax::Mention& mention) {
        if (mention.space == syntax::NameSpace::member && !removed.contains(mention.holder)) {
            if (const auto member = scenario.memberByName.find(tree.text(mention.name));
                member != scenario.memberByName.end()) {
                stillNamed[indexOf(member->second)] = true;
            }
        }
    });
    std::vector<Span> deleted;
    syntax::Edits standIns;
    for (std::size_t index = 0; index < calls.size(); ++index) {
        const Action& call = scenario[calls[index]];
        std::string additions;
        for (std::size_t k = 0; k < scenario.arguments(call).size(); ++k) {
            const DomainId domain = scenario[call.symbol].parameters[k];
            const Member member = asMember(scenario.arguments(call)[k]);
            if (domain != DomainId::time && stillNamed[indexOf(member)] &&
                call.span.contains(scenario[member].span.begin)) {
                additions += "add " + syntax::spellName(scenario[member].name) + " to " +
                             syntax::spellName(scenario[domain].name) + " ";
            }
        }
        if (additions.empty()) {
            deleted.push_back(places[index]);
        } else {
            standIns.push_back({places[index], "if false { " + additions + "}"});
        }
    }
    return syntax::combine(syntax::deleteStatements(tree, std::move(deleted)), standIns);
}

} // namespace whoknew
