#include "engine/analysis/removal_edits.h"

#include "engine/model/written_calls.h"
#include "engine/syntax/mentions.h"
#include "engine/syntax/spelling.h"
#include "engine/syntax/variable_edits.h"

#include <set>

namespace whoknew {
namespace {

class RemovalWriter {
public:
    RemovalWriter(const Scenario& scenario, const syntax::Tree& tree)
        : scenario_(scenario), tree_(tree), stillNamed_(scenario.members.size()) {}

    void add(WrittenCallId call, Span place) {
        if (scenario_.isInBlock(call)) {
            skipped_[place].calls.push_back(call);
        } else {
            deleted_.emplace(place, call);
        }
    }

    syntax::Edits finish() {
        syntax::forEachMention(tree_, [&](const syntax::Mention& mention) { read(mention); });
        for (const auto& [place, site] : skipped_) {
            wrap(place, site);
        }
        std::vector<Span> statements;
        for (const auto& [place, call] : deleted_) {
            if (const std::string additions = additionsOf(scenario_[call]); additions.empty()) {
                statements.push_back(place);
            } else {
                edits_.push_back({place, "if false { " + additions + "}"});
            }
        }
        std::ranges::move(syntax::renameVariables(tree_, renamed_), std::back_inserter(edits_));
        return syntax::combine(syntax::deleteStatements(tree_, std::move(statements)), edits_);
    }

private:
    /// A call statement in a block.
    struct Site {
        std::vector<WrittenCallId> calls;
        std::vector<syntax::Name> scope;
    };

    void read(const syntax::Mention& mention) {
        if (mention.space == syntax::NameSpace::member && !deleted_.contains(mention.holder)) {
            if (const auto member = scenario_.memberByName.find(tree_.text(mention.name));
                member != scenario_.memberByName.end()) {
                stillNamed_[indexOf(member->second)] = true;
            }
        }
        const auto site = skipped_.find(mention.holder);
        if (mention.space == syntax::NameSpace::event && site != skipped_.end()) {
            site->second.scope.assign(mention.scope.begin(), mention.scope.end());
            for (const syntax::Name& variable : mention.scope) {
                if (syntax::binderOf(variable.id, mention.scope) != &variable) {
                    hidden_.insert(variable.span);
                }
            }
        }
    }

    void wrap(Span place, const Site& site) {
        std::string condition;
        for (const WrittenCallId call : site.calls) {
            condition += (condition.empty() ? "" : " and ") + unless(call, site.scope);
        }
        edits_.push_back({{place.begin, place.begin}, "if " + condition + " { "});
        edits_.push_back({{place.end, place.end}, " }"});
    }

    /// A formula that is false for just this call's bindings.
    std::string unless(WrittenCallId call, std::span<const syntax::Name> scope) {
        const auto values = loopValuesOf(scenario_, call);
        std::string text;
        for (std::size_t k = 0; k < values.size(); ++k) {
            const auto [variable, value] = values[k];
            text += (k == 0 ? "" : " or ") + visibleName(scope[k]) + " != ";
            if (variable->domain == DomainId::time) {
                text += std::to_string(seconds(asInstant(value)));
            } else {
                text += syntax::spellName(scenario_[asMember(value)].name);
                stillNamed_[indexOf(asMember(value))] = true;
            }
        }
        return values.empty() ? "false" : values.size() == 1 ? text : "(" + text + ")";
    }

    /// A loop's variable gets a new name if it hides a member, or an inner variable hides it.
    std::string visibleName(const syntax::Name& variable) {
        std::string name(tree_.text(variable));
        if (!hidden_.contains(variable.span) && !scenario_.memberByName.contains(name)) {
            return syntax::spellName(name);
        }
        const auto [entry, fresh] = renamed_.try_emplace(variable.span);
        if (fresh) {
            while (syntax::findName(tree_, name) || !newNames_.insert(name).second) {
                name += "'";
            }
            entry->second = syntax::spellName(name);
        }
        return entry->second;
    }

    std::string additionsOf(const Action& call) const {
        std::string additions;
        for (std::size_t k = 0; k < scenario_.arguments(call).size(); ++k) {
            const DomainId domain = scenario_[call.symbol].parameters[k];
            const Member member = asMember(scenario_.arguments(call)[k]);
            if (domain != DomainId::time && stillNamed_[indexOf(member)] &&
                call.span.contains(scenario_[member].span.begin)) {
                additions += "add " + syntax::spellName(scenario_[member].name) + " to " +
                             syntax::spellName(scenario_[domain].name) + " ";
            }
        }
        return additions;
    }

    const Scenario& scenario_;
    const syntax::Tree& tree_;
    std::map<Span, WrittenCallId> deleted_;
    std::map<Span, Site> skipped_;
    std::vector<bool> stillNamed_;        ///< by Member
    std::set<Span> hidden_;               ///< binders of variables
    std::map<Span, std::string> renamed_; ///< by binder
    std::set<std::string> newNames_;
    syntax::Edits edits_;
};

} // namespace

syntax::Edits editsRemoving(const Scenario& scenario, std::span<const WrittenCallId> calls, const syntax::Tree& tree,
                            std::span<const Span> places) {
    RemovalWriter writer(scenario, tree);
    for (std::size_t index = 0; index < calls.size(); ++index) {
        writer.add(calls[index], places[index]);
    }
    return writer.finish();
}

} // namespace whoknew
