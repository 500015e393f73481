#include "engine/import/history.h"

#include "engine/base/say.h"
#include "engine/import/cell_text.h"
#include "engine/import/records.h"
#include "engine/syntax/literals.h"
#include "engine/syntax/spelling.h"
#include "engine/syntax/unicode.h"

#include <absl/container/flat_hash_map.h>

namespace whoknew::importing {
namespace {

using ParameterKind = EventShape::Parameter::Kind;

/// Thrown to give up one row.
struct BadRow {
    std::string message;
    Setting setting = Setting::skipBadRows;
};

/// Words are matched loosely, but in -1 or + the punctuation is the meaning.
std::string eventKey(const std::string& value) {
    const std::string plain = simplified(value);
    return plain.find_first_not_of("0123456789") == std::string::npos ? value : plain;
}

class HistoryReader {
public:
    HistoryReader(Job& job, const Table& table, const Mapping& mapping, const Platform& platform)
        : job_(job), table_(table), mapping_(mapping), platform_(platform), times_(job) {}

    History read() {
        previewEvents();
        surveyTimes();
        history_.calendar = times_.calendar();
        for (const Table::Node& node : table_.nodes) {
            attempt(node.offset, [&] {
                const auto start = bound(node.start);
                agent(node.name, start ? start->instant : Instant::earliest);
            });
        }
        for (std::size_t row = 0; row < table_.size(); ++row) {
            attempt(table_.rows[row].offset, [&] { readRow(row); });
        }
        declareMembers();
        times_.report();
        if (unwanted_ > 0) {
            job_.warn(say("rows left out because their event is mapped to none: %1", unwanted_), Setting::events);
        }
        if (unusedEnds_ > 0) {
            job_.warn(say("rows whose end is not used, because they become calls: %1", unusedEnds_), Setting::end);
        }
        if (!table_.isGraph) {
            warnOfOddNames();
        }
        return std::move(history_);
    }

private:
    template <class Work>
    void attempt(std::size_t offset, Work work) {
        job_.tick();
        offset_ = offset;
        try {
            work();
        } catch (const BadRow& bad) {
            job_.badRow(offset, bad.message, bad.setting);
        }
    }

    std::string text(std::size_t row, Role role) const { return table_.cells(row, mapping_[role]); }

    void surveyTimes() {
        bool headerSaysDate = false;
        for (const Role role : {Role::time, Role::start, Role::end}) {
            for (const std::size_t column : mapping_[role]) {
                headerSaysDate = headerSaysDate || simplified(table_.headers[column]).find("date") != std::string::npos;
            }
            for (std::size_t row = 0; row < table_.size() && !mapping_[role].empty(); ++row, job_.tick()) {
                times_.observe(text(row, role), table_.rows[row].offset);
            }
        }
        for (const Table::Node& node : table_.nodes) {
            times_.observe(node.start, node.offset);
        }
        times_.settle(headerSaysDate);
    }

    Moment moment(std::string_view cell) {
        const auto read = times_.read(cell);
        if (!read) {
            throw BadRow{cell.empty() ? say("this row has no time")
                                      : say("%1 is not a time that can be read", shown(cell))};
        }
        return *read;
    }

    /// None if it is unbounded.
    std::optional<Moment> bound(std::string_view cell) {
        const std::string word = cell.size() > 9 ? "" : syntax::asciiLowerCase(cell);
        const bool infinite = word == "inf" || word == "-inf" || word == "infinity" || word == "-infinity";
        return cell.empty() || infinite ? std::nullopt : std::optional(moment(cell));
    }

    /// The first instant after a moment, or after its day if it is only a date.
    Instant after(Moment last) const {
        const Calendar& calendar = times_.calendar();
        return last.wholeDay ? calendar.fromLocal(calendar.toLocal(last.instant) + Duration{syntax::wholeDay})
                             : last.instant + Duration{1};
    }

    NameIndex name(std::string_view cell) {
        const auto [entry, fresh] =
            indexOf_.emplace(syntax::nameKey(cell), static_cast<NameIndex>(history_.names.size()));
        if (fresh) {
            history_.names.push_back({syntax::spellName(syntax::composed(cell)), std::nullopt});
            if (!table_.isGraph && cell.find('\n') != std::string_view::npos && !std::exchange(brokenName_, true)) {
                job_.warn(
                    say("a name in this row has a line break; if its quotes are stray, they have joined several rows"),
                    Setting::none, offset_);
            }
        }
        return entry->second;
    }
    History::Name& operator[](NameIndex index) { return history_.names[static_cast<std::size_t>(index)]; }

    /// Only a graph says when its nodes appear; the agents of a log are there from the start.
    NameIndex agent(std::string_view cell, Instant needed) {
        const NameIndex index = name(cell);
        std::optional<Instant>& since = (*this)[index].agentSince;
        since = table_.isGraph ? std::min(since.value_or(needed), needed) : Instant::earliest;
        return index;
    }

    void readRow(std::size_t row) {
        const std::string time = text(row, Role::time);
        const bool timed = table_.isGraph ? !time.empty() : !mapping_[Role::time].empty();
        if (text(row, Role::source).empty()) {
            throw BadRow{say("this row has no source")};
        }
        for (const Role role : {Role::source, Role::target}) {
            if (!table_.isGraph && startsWithCellError(text(row, role))) {
                throw BadRow{say("%1 is a spreadsheet's error, not a name", shown(text(row, role)))};
            }
        }
        if (timed) {
            call(row, moment(time));
        } else if (!mapping_[Role::event].empty() || !job_.options.call.empty()) {
            call(row, bound(text(row, Role::start)));
        } else {
            link(row);
        }
    }

    void link(std::size_t row) {
        const Table::Row& flags = table_.rows[row];
        const std::string target = text(row, Role::target);
        if (target.empty()) {
            throw BadRow{say("this row has no target")};
        }
        const auto start = bound(text(row, Role::start)), end = bound(text(row, Role::end));
        History::Link link{.undirected = job_.options.undirected || flags.undirected ||
                                         (mapping_.direction && isMutual(table_.cell(row, *mapping_.direction)))};
        link.first = !start ? link.first : flags.startExcluded ? after(*start) : start->instant;
        link.after = !end ? link.after : flags.endExcluded ? end->instant : after(*end);
        if (link.after <= link.first) {
            throw BadRow{say("this edge ends before it starts")};
        }
        link.from = agent(text(row, Role::source), link.first);
        link.to = agent(target, link.first);
        history_.links.push_back(link);
    }

    static bool isMutual(std::string_view direction) {
        return !direction.empty() && simplified(direction) != "directed";
    }

    /// The event that a value stands for: "none", or empty if the platform has no such event.
    std::string eventName(const std::string& value) const {
        const auto& chosen = job_.options.events;
        auto mapped = chosen.find(value);
        if (mapped == chosen.end()) {
            mapped =
                std::ranges::find(chosen, eventKey(value), [](const auto& entry) { return eventKey(entry.first); });
        }
        std::string wanted = mapped == chosen.end() ? value : mapped->second;
        if (job_.options.platform.empty() || (mapped != chosen.end() && wanted == "none")) {
            return wanted;
        }
        auto found = std::ranges::find(platform_.events, wanted, &EventShape::name);
        if (found == platform_.events.end()) {
            found = std::ranges::find(platform_.events, eventKey(wanted),
                                      [](const EventShape& e) { return eventKey(e.name); });
        }
        return found == platform_.events.end() ? "" : found->name;
    }

    void previewEvents() {
        constexpr std::size_t mostShown = 40;
        auto& preview = job_.outcome.preview.events;
        for (std::size_t row = 0; row < table_.size() && !mapping_[Role::event].empty() && preview.size() < mostShown;
             ++row) {
            if (const std::string value = text(row, Role::event); !value.empty() && !preview.contains(value)) {
                preview[value] = eventName(value);
            }
        }
    }

    /// Null if such rows are not wanted.
    const EventShape* event(const std::string& value) {
        if (const auto known = eventOf_.find(value); known != eventOf_.end()) {
            return known->second;
        }
        const std::string name = eventName(value);
        if (name == "none") {
            return eventOf_[value] = nullptr;
        }
        if (name.empty()) {
            std::vector<std::string> names;
            std::ranges::transform(platform_.events, std::back_inserter(names), &EventShape::name);
            throw BadRow{say("the platform has no event for %1; its events are %2", shown(value), listed(names)),
                         mapping_[Role::event].empty() ? Setting::call : Setting::events};
        }
        if (!job_.options.platform.empty()) {
            return eventOf_[value] = &*std::ranges::find(platform_.events, name, &EventShape::name);
        }
        const auto [own, fresh] = ownEvents_.emplace(syntax::nameKey(name), EventShape{name, {{}, {}}});
        if (fresh) {
            history_.ownEvents.push_back(name);
        }
        return eventOf_[value] = &own->second;
    }

    void call(std::size_t row, std::optional<Moment> at) {
        const std::string& fallback = job_.options.call;
        std::string value = text(row, Role::event);
        if (value.empty() && fallback.empty() && !mapping_[Role::event].empty()) {
            throw BadRow{say("this row has no event"), Setting::call};
        }
        const EventShape* shape = event(!value.empty() ? value : fallback.empty() ? "message" : fallback);
        if (shape == nullptr) {
            ++unwanted_;
            return;
        }
        unusedEnds_ += text(row, Role::end).empty() ? 0 : 1;
        std::vector<std::string> cells{text(row, Role::source), text(row, Role::target)};
        for (const std::size_t column : mapping_.arguments) {
            cells.emplace_back(table_.cell(row, column));
        }
        std::erase(cells, "");
        if (cells.size() == 1 && shape->parameters.size() == 2) {
            throw BadRow{say("this row has no target")};
        }
        if (cells.size() != shape->parameters.size()) {
            throw BadRow{say("the event %1 takes %2 arguments, but this row has %3", shown(shape->name),
                             shape->parameters.size(), cells.size()),
                         Setting::arguments};
        }
        std::string written = syntax::spellName(shape->name) + "(";
        for (std::size_t place = 0; place < cells.size(); ++place) {
            written += (place > 0 ? ", " : "") + argument(shape->parameters[place], cells[place], at);
        }
        history_.calls.push_back({at, written + ")"});
    }

    std::string argument(const EventShape::Parameter& parameter, const std::string& cell, std::optional<Moment> at) {
        if (parameter.kind == ParameterKind::time) {
            return times_.calendar().spell(moment(cell).instant);
        }
        const NameIndex index =
            parameter.kind == ParameterKind::agent ? agent(cell, at ? at->instant : Instant::earliest) : name(cell);
        if (!parameter.domain.empty() && parameter.domain != "Agent") {
            members_[parameter.domain][index] |= parameter.added;
        }
        return (*this)[index].spelt;
    }

    void declareMembers() {
        for (const auto& [domain, member] : platform_.members) {
            if (domain == "Agent") {
                (*this)[name(member)].agentSince.reset();
            } else {
                members_[domain][name(member)] = true;
            }
        }
        for (const auto& [domain, members] : members_) {
            for (const auto& [index, declaredElsewhere] : members) {
                if (!declaredElsewhere) {
                    history_.members[domain].push_back(index);
                }
            }
        }
    }

    /// Names are taken exactly as written, which in a table is not always what was meant.
    void warnOfOddNames() {
        absl::flat_hash_map<std::string, std::string_view> seen;
        bool alike = false, missing = false;
        for (const History::Name& one : history_.names) {
            job_.tick();
            const std::string_view bare = std::string_view(one.spelt).starts_with('"')
                                              ? std::string_view(one.spelt).substr(1, one.spelt.size() - 2)
                                              : one.spelt;
            const auto number = readTime(bare);
            const bool whole = number && number->form == TimeText::Form::number && number->billionths == 0;
            const std::string key = whole ? std::to_string(number->whole) : simplified(bare);
            const auto [other, fresh] = seen.emplace(key, bare);
            if (!fresh && !key.empty() && !std::exchange(alike, true)) {
                job_.warn(say("names that are nearly the same, such as %1 and %2, are kept apart", shown(other->second),
                              shown(bare)));
            }
            const bool placeholder = key == "na" || key == "nan" || key == "null" || key == "none" || key == "inf";
            if (placeholder && !std::exchange(missing, true)) {
                job_.warn(say("%1 is taken for a name, but it may stand for a missing value", shown(bare)));
            }
        }
    }

    Job& job_;
    const Table& table_;
    const Mapping& mapping_;
    const Platform& platform_;
    TimeScale times_;
    History history_;
    absl::flat_hash_map<std::string, NameIndex> indexOf_;
    absl::flat_hash_map<std::string, const EventShape*> eventOf_;
    std::map<std::string, EventShape> ownEvents_;
    std::map<std::string, std::map<NameIndex, bool>> members_;
    std::size_t unwanted_ = 0, unusedEnds_ = 0;
    std::size_t offset_ = 0; ///< of the row being read
    bool brokenName_ = false;
};

} // namespace

History readHistory(Job& job, const Table& table, const Mapping& mapping, const Platform& platform) {
    return HistoryReader(job, table, mapping, platform).read();
}

} // namespace whoknew::importing
