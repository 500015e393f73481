// Running a block's moves to find values for its variables.

#include "engine/query/evaluator.h"

#include <bit>

namespace whoknew {
namespace {

using Use = Pattern::Column::Use;

/// Up to this many notes are quicker read through than looked up in an index of all minds.
constexpr std::size_t fewNotes = 24;

} // namespace

bool Evaluator::run(Block& block, std::size_t move) {
    std::vector<Move>& moves = block.node.moves;
    const std::size_t mark = evidence != nullptr ? evidence->size() : 0;
    bool passed = true;
    for (; passed && move < moves.size() && moves[move].kind == Move::Kind::test; ++move) {
        passed = (moves[move].settledByLookUp && strides_.empty() && evidence == nullptr) ||
                 test(block.node.parts[moves[move].part]);
    }
    bool stop = false;
    if (passed && move == moves.size()) {
        ++block.answers;
        stop = block.visit == nullptr || (*block.visit)({});
    } else if (passed) {
        stop = moves[move].kind == Move::Kind::lookUp    ? runLookUp(block, move)
               : moves[move].kind == Move::Kind::members ? runMembers(block, move)
                                                         : runStamps(block, move);
    }
    if (!stop && evidence != nullptr) {
        evidence->resize(mark);
    }
    return stop;
}

bool Evaluator::isOthersShare(const Block& block, std::size_t move, Value value) {
    const Query* query = block.outermost;
    return query != nullptr && query->shares > 1 && indexOf(value) % query->shares != query->share &&
           std::ranges::all_of(std::span(block.node.moves).first(move),
                               [](const Move& earlier) { return earlier.kind == Move::Kind::test; });
}

bool Evaluator::runMembers(Block& block, std::size_t move) {
    const Variable& variable = *block.node.moves[move].variables.front();
    if (reads != nullptr) {
        reads->add(Reads::Kind::members, variable.domain, {}, 0);
    }
    return std::ranges::any_of(trace_[variable.domain].members, [&](Member member) {
        budget_.tick();
        bindings_[indexOf(variable.slot)] = valueOf(member);
        return !isOthersShare(block, move, valueOf(member)) && run(block, move + 1);
    });
}

bool Evaluator::runStamps(Block& block, std::size_t move) {
    if (isOthersShare(block, move, Value{})) {
        return false;
    }
    const Variable& variable = *block.node.moves[move].variables.front();
    const std::span<const Move> rest = std::span(block.node.moves).subspan(move + 1);
    const bool reportsRuns = block.visit != nullptr && std::ranges::all_of(rest, [](const Move& later) {
                                 return later.kind == Move::Kind::test;
                             });
    const std::size_t depth = strides_.size();
    strides_.push_back({variable.slot, {}});
    bool stop = false;
    for (StepIndex step = 0; !stop && step < trace_.stamps.size();) {
        budget_.tick();
        bindings_[indexOf(variable.slot)] = valueOf(trace_.stamps[step]);
        strides_[depth].until = Instant::latest;
        const std::uint64_t answersBefore = block.answers;
        Block silent{block.node};
        const bool found = run(reportsRuns ? silent : block, move + 1);
        if (found && !reportsRuns) {
            stop = true;
            break;
        }
        const Instant until = strides_[depth].until;
        const bool leaps =
            block.answers == answersBefore && step + 1 < trace_.stamps.size() && trace_.stamps[step + 1] < until;
        const StepIndex next = leaps ? trace_.firstStepFrom(until) : step + 1;
        if (found) {
            ++block.answers;
            stop = (*block.visit)({&variable, step, next});
        }
        step = next;
    }
    strides_.pop_back();
    return stop;
}

void Evaluator::offer(const Pattern& pattern, const Value* row, Move& move) {
    const std::size_t start = move.rows.size();
    for (std::size_t k = 0; k < move.variables.size(); ++k) {
        move.rows.push_back({});
    }
    for (const Pattern::Column& column : pattern.columns) {
        const Value cell = *row++;
        if (column.use < Use::gives) {
            continue;
        }
        std::int64_t value = 0;
        Value& output = move.rows[start + column.output];
        if (__builtin_sub_overflow(static_cast<std::int64_t>(cell), seconds(column.shift), &value) ||
            (column.use == Use::repeats && output != Value{value})) {
            move.rows.resize(start);
            return;
        }
        output = Value{value};
    }
}

void Evaluator::gatherFacts(Pattern& pattern, Move& move) {
    const Facts& facts = trace_[pattern.literal.symbol];
    if (pattern.finder == nullptr) {
        pattern.finder = &finders(pattern.literal.symbol).by(facts.rows, pattern.keyColumns);
    }
    const Pattern::Column& time = pattern.columns.front();
    const bool checksPeriod = time.use == Use::given && !isStriding(*time.term);
    pattern.finder->any(row_.data(), [&](RowIndex row) {
        if (!checksPeriod || facts.period(row).contains(asInstant(row_[0]))) {
            offer(pattern, facts.rows[row].data(), move);
        }
        return false;
    });
}

void Evaluator::gatherLiterals(const Pattern& pattern, Move& move) {
    const Member agent = asMember(row_[0]);
    if (pattern.columns.front().use != Use::given ||
        (!pattern.scansAgent && pattern.keyColumns.size() > 1 && trace_.notesOf(agent).size() > fewNotes)) {
        Reasoner::Knowers& knowers = reasoner_.knowers(pattern.literal, pattern.andBelieved);
        knowers.finders.by(knowers.rows, pattern.keyColumns).any(row_.data(), [&](RowIndex row) {
            offer(pattern, knowers.rows[row].data(), move);
            return false;
        });
        return;
    }
    const Store& store = reasoner_.store();
    const bool symmetric = scenario_[pattern.literal.symbol].symmetric;
    literalRow_.assign(pattern.columns.size(), valueOf(agent));
    const auto offerIfFits = [&] {
        if (std::ranges::all_of(pattern.keyColumns, [&](std::uint32_t k) { return literalRow_[k] == row_[k]; })) {
            offer(pattern, literalRow_.data(), move);
        }
    };
    const std::vector<Ref>& literals = reasoner_.mind(agent).literals(pattern.andBelieved, pattern.literal.negated);
    for (std::size_t index = 0; index < literals.size(); ++index) {
        store.prefetch(literals, index);
        if (store.symbol(literals[index]) != pattern.literal.symbol) {
            continue;
        }
        const std::span<const Value> row = store.row(literals[index]);
        for (std::size_t k = 0; k < row.size(); ++k) {
            literalRow_[k + 1] = row[k];
        }
        offerIfFits();
        if (symmetric) {
            std::swap(literalRow_[2], literalRow_[3]);
            offerIfFits();
        }
    }
}

void Evaluator::gather(Pattern& pattern, Move& move) {
    for (Stride& stride : strides_) {
        if (std::ranges::count(pattern.givenInstants, stride.slot) > 0) {
            limitToOneStamp(stride);
        }
    }
    row_.resize(std::max(row_.size(), pattern.columns.size()));
    if (pattern.kind == Pattern::Kind::value) {
        row_[0] = terms_(*pattern.equalTo, bindings_);
        offer(pattern, row_.data(), move);
        return;
    }
    for (std::size_t k = 0; k < pattern.columns.size(); ++k) {
        if (pattern.columns[k].use == Use::given) {
            row_[k] = terms_(*pattern.columns[k].term, bindings_);
        }
    }
    if (reads != nullptr) {
        std::uint64_t given = 0;
        for (const std::uint32_t column : pattern.keyColumns) {
            given |= column < 64 ? 1ULL << column : 0;
        }
        reads->add(pattern.kind == Pattern::Kind::facts ? Reads::Kind::facts : Reads::Kind::mind,
                   pattern.literal.symbol, std::span(row_).first(pattern.columns.size()), given);
    }
    if (pattern.kind == Pattern::Kind::facts) {
        gatherFacts(pattern, move);
    } else {
        gatherLiterals(pattern, move);
    }
}

void Evaluator::removeRepeats(Move& move) {
    const std::size_t width = move.variables.size();
    const std::size_t count = move.rows.size() / width;
    if (count < 2) {
        return;
    }
    constexpr std::uint32_t empty = 0xFFFFFFFF;
    cells_.assign(std::bit_ceil(2 * count), empty);
    const auto rowAt = [&](std::size_t index) {
        return std::span<const Value>(move.rows.data() + index * width, width);
    };
    std::uint32_t kept = 0;
    for (std::size_t index = 0; index < count; ++index) {
        std::size_t at = hashWords(0, rowAt(index)) & (cells_.size() - 1);
        while (cells_[at] != empty && !sameWords(rowAt(cells_[at]), rowAt(index))) {
            at = (at + 1) & (cells_.size() - 1);
        }
        if (cells_[at] == empty) {
            for (std::size_t k = 0; k < width; ++k) {
                move.rows[kept * width + k] = move.rows[index * width + k];
            }
            cells_[at] = kept++;
        }
    }
    move.rows.resize(kept * width);
}

bool Evaluator::isInDomain(const Variable& variable, Value value) {
    if (variable.domain == DomainId::time) {
        return trace_.stepAt(asInstant(value)).has_value();
    }
    const Membership& domain = trace_[variable.domain];
    if (reads != nullptr && !domain.has(asMember(value), Instant::earliest)) {
        reads->add(Reads::Kind::members, variable.domain, std::span(&value, 1), Reads::allColumns);
    }
    return domain.has(asMember(value));
}

bool Evaluator::runLookUp(Block& block, std::size_t index) {
    Move& move = block.node.moves[index];
    move.rows.clear();
    for (Pattern& pattern : move.patterns) {
        gather(pattern, move);
    }
    removeRepeats(move);
    const std::size_t width = move.variables.size();
    for (std::size_t start = 0; start < move.rows.size(); start += width) {
        budget_.tick();
        // Each thread has its own order of rows, so the share goes by their values.
        bool fits =
            block.outermost == nullptr || block.outermost->shares == 1 ||
            !isOthersShare(block, index, Value{hashWords(0, std::span<const Value>(move.rows).subspan(start, width))});
        for (std::size_t k = 0; fits && k < width; ++k) {
            bindings_[indexOf(move.variables[k]->slot)] = move.rows[start + k];
            fits = isInDomain(*move.variables[k], move.rows[start + k]);
        }
        if (fits && run(block, index + 1)) {
            return true;
        }
    }
    return false;
}

} // namespace whoknew
