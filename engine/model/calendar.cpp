#include "engine/model/calendar.h"

#include "engine/syntax/spelling.h"

#include <absl/time/time.h>

namespace whoknew {
namespace {

constexpr std::int64_t day = 86'400;

std::int64_t floorDivide(std::int64_t number, std::int64_t by) {
    return number / by - (number % by < 0 ? 1 : 0);
}

/// Monday is 0. Day 0 was a Thursday.
std::int64_t weekday(Instant local) {
    return ((floorDivide(seconds(local), day) + 3) % 7 + 7) % 7;
}

} // namespace

struct Calendar::Zone {
    absl::TimeZone rules;
};

std::optional<Calendar> Calendar::inZone(const std::string& name) {
    // The loader would also take a path, or the machine's own zone; a verdict must depend on neither.
    const bool plain = !name.empty() && name.front() != '/' && name.find_first_of(".:") == std::string::npos;
    Zone zone;
    if (!plain || name == "localtime" || !absl::LoadTimeZone(name, &zone.rules)) {
        return std::nullopt;
    }
    Calendar calendar;
    calendar.zone_ = std::make_shared<const Zone>(zone);
    return calendar;
}

Instant Calendar::fromLocal(Instant local) const {
    if (!zone_) {
        return local;
    }
    return Instant{absl::ToUnixSeconds(absl::FromCivil(absl::CivilSecond(1970) + seconds(local), zone_->rules))};
}

Instant Calendar::toLocal(Instant instant) const {
    return zone_ ? instant + Duration{zone_->rules.At(absl::FromUnixSeconds(seconds(instant))).offset} : instant;
}

bool Calendar::isWeekend(Instant instant) const {
    return weekday(toLocal(instant)) >= 5;
}

Instant Calendar::weekendHoldsUntil(Instant instant) const {
    const Instant local = toLocal(instant);
    const std::int64_t days = (weekday(local) < 5 ? 5 : 7) - weekday(local);
    Instant until = instant + Duration{days * day - (seconds(local) % day + day) % day};
    absl::TimeZone::CivilTransition change;
    if (zone_ && zone_->rules.NextTransition(absl::FromUnixSeconds(seconds(instant)), &change)) {
        const Instant clocksChange{absl::ToUnixSeconds(zone_->rules.At(change.to).trans)};
        until = std::min(until, std::max(clocksChange, instant + Duration{1}));
    }
    return until;
}

std::string Calendar::spell(Instant instant) const {
    if (spelling == Spelling::clock && seconds(instant) >= day) {
        return spell(Instant{seconds(instant) % day}) + " + " + std::to_string(seconds(instant) / day) + "d";
    }
    if (!zone_ || spelling == Spelling::number || spelling == Spelling::clock) {
        return syntax::spellInstant(instant, spelling);
    }
    const Instant local = toLocal(instant);
    // The hour that comes twice when clocks go back has no date of its own.
    if (fromLocal(local) != instant) {
        return std::to_string(seconds(instant));
    }
    std::string date = syntax::spellInstant(local, spelling);
    return date.find('-', 1) == std::string::npos ? std::to_string(seconds(instant)) : date;
}

} // namespace whoknew
