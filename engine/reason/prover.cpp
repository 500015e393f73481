#include "engine/reason/prover.h"

#include "engine/reason/sat_solver.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>
#include <deque>

namespace whoknew {
namespace {

using WorldId = std::uint32_t;
using ClusterId = std::uint32_t;

class ModelSearch {
public:
    using Kind = Store::Kind;

    ModelSearch(const Store& store, std::span<const Ref> global, Budget& budget)
        : store_(store), global_(global), budget_(budget), solver_(budget) {}

    bool run(std::span<const Ref> local, std::vector<Ref>* values) {
        const WorldId root = newWorld();
        for (const Ref formula : local) {
            solver_.add({encode(root, formula)});
        }
        while (solver_.solve()) {
            justified_.clear();
            missing_.clear();
            for (const Ref formula : local) {
                justify(root, formula);
            }
            if (missing_.empty()) {
                if (values != nullptr) {
                    readAtoms(root, *values);
                }
                return true;
            }
            for (const auto& [cluster, modality] : missing_) {
                addWitness(cluster, modality);
            }
        }
        return false;
    }

private:
    /// A literal implies its formula only in the directions that have been asked for.
    struct Encoded {
        int variable = 0;
        std::uint8_t directions = 0;
    };
    struct World {
        absl::flat_hash_map<std::uint32_t, Encoded> nodes;
        absl::flat_hash_map<std::uint32_t, ClusterId> clusters; ///< by viewpoint
    };
    struct Cluster {
        struct Seat {
            WorldId world;
            bool believed;
        };
        std::vector<Seat> seats;
        absl::flat_hash_map<std::uint32_t, Encoded> nodes;
        std::vector<Ref> boxes; ///< modalities that may have to be true
        bool hasBelievedWorld = false;
    };

    static std::uint8_t direction(Ref formula) { return isNegated(formula) ? 2 : 1; }
    static int signedAs(Ref formula, int variable) { return isNegated(formula) ? -variable : variable; }
    bool reaches(Ref modality, Cluster::Seat seat) const {
        return seat.believed || store_.kind(modality) == Kind::knows;
    }
    Ref bodyOf(Ref modality) const { return store_.parts(modality).front(); }

    WorldId newWorld() {
        const auto world = static_cast<WorldId>(worlds_.size());
        worlds_.emplace_back();
        for (const Ref law : global_) {
            solver_.add({encode(world, law)});
        }
        return world;
    }

    ClusterId clusterOf(WorldId world, Ref modality) {
        const auto [entry, fresh] =
            worlds_[world].clusters.try_emplace(store_.viewpointId(modality), static_cast<ClusterId>(clusters_.size()));
        if (fresh) {
            clusters_.emplace_back().seats.push_back({world, false});
        }
        return entry->second;
    }

    void impose(ClusterId cluster, Ref box, Cluster::Seat seat) {
        if (reaches(box, seat)) {
            const int variable = clusters_[cluster].nodes.at(nodeOf(box)).variable;
            solver_.add({-variable, encode(seat.world, bodyOf(box))});
        }
    }

    WorldId addSeat(ClusterId id, Ref modality) {
        const Cluster::Seat seat{newWorld(), store_.kind(modality) == Kind::believes};
        worlds_[seat.world].clusters[store_.viewpointId(modality)] = id;
        Cluster& cluster = clusters_[id];
        cluster.seats.push_back(seat);
        cluster.hasBelievedWorld = cluster.hasBelievedWorld || seat.believed;
        for (std::size_t k = 0, count = cluster.boxes.size(); k < count; ++k) {
            impose(id, cluster.boxes[k], seat);
        }
        return seat.world;
    }

    void addWitness(ClusterId cluster, Ref falseModality) {
        const int variable = clusters_[cluster].nodes.at(nodeOf(falseModality)).variable;
        const WorldId world = addSeat(cluster, falseModality);
        const Ref shown = !bodyOf(falseModality);
        solver_.add({variable, encode(world, shown)});
        // Each link of a chain of false modalities would otherwise cost a round of solving.
        if (isNegated(shown) && store_.kind(shown) >= Kind::knows) {
            addWitness(clusterOf(world, shown), shown);
        }
    }

    void encodeBox(ClusterId id, Ref box) {
        Cluster& cluster = clusters_[id];
        cluster.boxes.push_back(box);
        for (std::size_t k = 0, count = cluster.seats.size(); k < count; ++k) {
            impose(id, box, cluster.seats[k]);
        }
        if (store_.kind(box) == Kind::believes && !cluster.hasBelievedWorld) {
            addSeat(id, box);
        }
    }

    void encodeConjunction(WorldId world, Ref formula, int literal) {
        absl::InlinedVector<int, 8> clause{-literal};
        for (const Ref part : store_.parts(formula)) {
            if (isNegated(formula)) {
                clause.push_back(encode(world, !part));
            } else {
                solver_.add({-literal, encode(world, part)});
            }
        }
        if (isNegated(formula)) {
            solver_.add(clause);
        }
    }

    /// A literal that, if true, makes the formula true in this world.
    int encode(WorldId world, Ref formula) {
        budget_.tick();
        const Kind kind = store_.kind(formula);
        const ClusterId cluster = kind >= Kind::knows ? clusterOf(world, formula) : 0;
        Encoded& encoded = (kind >= Kind::knows ? clusters_[cluster].nodes : worlds_[world].nodes)[nodeOf(formula)];
        if (encoded.variable == 0) {
            encoded.variable = solver_.newVariable();
        }
        const int literal = signedAs(formula, encoded.variable);
        if ((encoded.directions & direction(formula)) != 0) {
            return literal;
        }
        encoded.directions |= direction(formula);
        if (formula == Ref::falsity) {
            solver_.add({-literal});
        } else if (kind == Kind::conjunction) {
            encodeConjunction(world, formula, literal);
        } else if (kind >= Kind::knows && !isNegated(formula)) {
            encodeBox(cluster, formula);
        }
        return literal;
    }

    /// Whether the solver's answer promises the formula in this world.
    bool isPromised(WorldId world, Ref formula) {
        const auto* nodes = &worlds_[world].nodes;
        if (store_.kind(formula) >= Kind::knows) {
            const auto cluster = worlds_[world].clusters.find(store_.viewpointId(formula));
            if (cluster == worlds_[world].clusters.end()) {
                return false;
            }
            nodes = &clusters_[cluster->second].nodes;
        }
        const auto found = nodes->find(nodeOf(formula));
        return found != nodes->end() && (found->second.directions & direction(formula)) != 0 &&
               solver_.isTrue(signedAs(formula, found->second.variable));
    }

    void justifyModality(ClusterId id, Ref formula) {
        const Ref body = negatedIf(isNegated(formula), bodyOf(formula));
        for (const Cluster::Seat seat : clusters_[id].seats) {
            if (reaches(formula, seat) && (!isNegated(formula) || isPromised(seat.world, body))) {
                justify(seat.world, body);
                if (isNegated(formula)) {
                    return;
                }
            }
        }
        if (isNegated(formula)) {
            missing_.emplace_back(id, formula);
        }
    }

    /// Follows a promised formula down to the false modalities that it relies on.
    void justify(WorldId world, Ref formula) {
        budget_.tick();
        if (!store_.hasModality(formula)) {
            return;
        }
        const bool modal = store_.kind(formula) >= Kind::knows;
        const std::uint32_t place = modal ? clusterOf(world, formula) : world;
        if (!justified_.emplace(place, formula).second) {
            return;
        }
        if (modal) {
            justifyModality(place, formula);
        } else if (!isNegated(formula)) {
            for (const Ref part : store_.parts(formula)) {
                justify(world, part);
            }
        } else {
            Ref reason = Ref::truth;
            for (const Ref part : store_.parts(formula)) {
                if ((reason == Ref::truth || !store_.hasModality(part)) && isPromised(world, !part)) {
                    reason = !part;
                }
            }
            justify(world, reason);
        }
    }

    void readAtoms(WorldId world, std::vector<Ref>& values) {
        for (const auto& [node, encoded] : worlds_[world].nodes) {
            if (const Ref atom{node << 1U}; store_.kind(atom) == Kind::atom) {
                values.push_back(negatedIf(!solver_.isTrue(encoded.variable), atom));
            }
        }
        std::ranges::sort(values);
    }

    const Store& store_;
    std::span<const Ref> global_;
    Budget& budget_;
    SatSolver solver_;
    std::deque<World> worlds_;
    std::deque<Cluster> clusters_;
    absl::flat_hash_set<std::pair<std::uint32_t, Ref>> justified_;
    std::vector<std::pair<ClusterId, Ref>> missing_;
};

} // namespace

bool findModel(const Store& store, std::span<const Ref> local, std::span<const Ref> global, Budget& budget,
               std::vector<Ref>* world) {
    return ModelSearch(store, global, budget).run(local, world);
}

} // namespace whoknew
