#pragma once

#include "engine/syntax/arena.h"
#include "engine/syntax/keywords.h"
#include "engine/syntax/tree.h"

namespace whoknew::syntax {

/// Gives equal names equal ids. Every word of a file passes through here, so the common case is inline.
class NameTable {
public:
    NameTable(std::vector<std::string_view>& names, Arena& arena) : names_(names), arena_(arena), slots_(256) {}

    /// `name` is plain ASCII and outlives the table.
    NameId ofAscii(std::string_view name) {
        const std::uint32_t hash = hashOf(name);
        Slot& slot = slotFor(name, hash);
        return slot.key != nullptr ? slot.id : add(slot, name, hash, name);
    }
    /// `name` is any valid UTF-8, and is copied if it is new.
    NameId of(std::string_view name);

    Keyword keyword(NameId name) const { return keywords_[static_cast<std::size_t>(name)]; }

private:
    struct Slot {
        const char* key = nullptr;
        std::uint32_t size = 0;
        std::uint32_t hash = 0;
        NameId id{};
    };

    static std::uint32_t hashOf(std::string_view key) {
        std::uint64_t hash = 0;
        for (const char byte : key) {
            hash = hash * 257 + static_cast<unsigned char>(byte);
        }
        return static_cast<std::uint32_t>((hash * 0x9E3779B97F4A7C15U) >> 32);
    }

    Slot& slotFor(std::string_view key, std::uint32_t hash) {
        for (std::size_t at = hash;; ++at) {
            Slot& slot = slots_[at & (slots_.size() - 1)];
            if (slot.key == nullptr || (slot.hash == hash && std::string_view(slot.key, slot.size) == key)) {
                return slot;
            }
        }
    }
    NameId add(Slot& slot, std::string_view key, std::uint32_t hash, std::string_view name);

    std::vector<std::string_view>& names_;
    Arena& arena_;
    std::vector<Slot> slots_;
    std::vector<Keyword> keywords_;
};

} // namespace whoknew::syntax
