#include "engine/syntax/name_table.h"

#include "engine/syntax/unicode.h"

#include <utility>

namespace whoknew::syntax {

NameId NameTable::of(std::string_view name) {
    const std::string key = nameKey(name);
    if (key.empty()) {
        return ofAscii("");
    }
    const std::uint32_t hash = hashOf(key);
    Slot& slot = slotFor(key, hash);
    return slot.key != nullptr ? slot.id : add(slot, arena_.keepText(key), hash, arena_.keepText(composed(name)));
}

NameId NameTable::add(Slot& slot, std::string_view key, std::uint32_t hash, std::string_view name) {
    const auto id = static_cast<NameId>(names_.size());
    slot = {key.data(), static_cast<std::uint32_t>(key.size()), hash, id};
    names_.push_back(name);
    keywords_.push_back(keywordOf(key));
    if (names_.size() * 2 > slots_.size()) {
        for (const Slot& old : std::exchange(slots_, std::vector<Slot>(slots_.size() * 2))) {
            if (old.key != nullptr) {
                slotFor({old.key, old.size}, old.hash) = old;
            }
        }
    }
    return id;
}

} // namespace whoknew::syntax
