#pragma once

#include "engine/base/time.h"

#include <memory>
#include <optional>
#include <string>

namespace whoknew {

/// A scenario's time zone, and the way it spells its stamps.
class Calendar {
public:
    /// None if the system does not know the zone.
    static std::optional<Calendar> inZone(const std::string& name);

    /// The instant of a local date and time that is given in seconds as if it were in UTC.
    Instant fromLocal(Instant local) const;
    Instant toLocal(Instant instant) const;
    bool isWeekend(Instant instant) const;
    /// An instant after this one, before which isWeekend does not change.
    Instant weekendHoldsUntil(Instant instant) const;

    /// The instant as the scenario would write it. The parser reads it back as the same instant.
    std::string spell(Instant instant) const;

    Spelling spelling = Spelling::number;

private:
    struct Zone;
    std::shared_ptr<const Zone> zone_;
};

} // namespace whoknew
