#pragma once

#include "engine/base/hashing.h"
#include "engine/model/table.h"

#include <map>
#include <memory>

namespace whoknew {

using Columns = std::vector<std::uint32_t>;

/// Finds a table's rows by the values in some columns. It catches up with added rows by itself.
class RowFinder {
public:
    RowFinder(const Table& table, Columns columns) : table_(table), columns_(std::move(columns)) {}

    const Columns& columns() const { return columns_; }

    /// Visits the rows that agree with `pattern`, a whole row, in the key columns: the newest first, until `visit`
    /// returns true.
    template <class Visit>
    bool any(const Value* pattern, Visit&& visit) {
        if (links_.size() < table_.size()) {
            catchUp();
        }
        const std::uint32_t hash = hashOf(pattern);
        for (RowIndex row = heads_[hash & (heads_.size() - 1)]; row != none; row = links_[row].earlier) {
            if (links_[row].hash == hash && agree(table_[row].data(), pattern) && visit(row)) {
                return true;
            }
        }
        return false;
    }

    /// Must follow each truncation of the table.
    void rewind();

private:
    static constexpr RowIndex none = 0xFFFFFFFF;
    struct Link {
        RowIndex earlier = none;
        std::uint32_t hash = 0;
    };

    std::uint32_t hashOf(const Value* row) const {
        std::uint64_t hash = 0x2545F4914F6CDD1DULL;
        for (const std::uint32_t column : columns_) {
            hash = mixHash(hash, static_cast<std::uint64_t>(row[column]));
        }
        return static_cast<std::uint32_t>((hash * 0x9E3779B97F4A7C15ULL) >> 32U);
    }
    bool agree(const Value* left, const Value* right) const {
        for (const std::uint32_t column : columns_) {
            if (left[column] != right[column]) {
                return false;
            }
        }
        return true;
    }
    void catchUp();

    const Table& table_;
    Columns columns_;
    std::vector<RowIndex> heads_ = std::vector<RowIndex>(8, none);
    std::vector<Link> links_;
};

/// The finders that one thread has made for one table.
class RowFinders {
public:
    RowFinder& by(const Table& table, const Columns& columns) {
        return finders_.try_emplace(columns, table, columns).first->second;
    }
    void rewind() {
        for (auto& entry : finders_) {
            entry.second.rewind();
        }
    }

private:
    std::map<Columns, RowFinder> finders_;
};

/// The columns from `first` up to the table's width.
Columns columnsFrom(std::size_t first, const Table& table);

} // namespace whoknew
