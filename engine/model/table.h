#pragma once

#include "engine/model/ids.h"

#include <span>
#include <vector>

namespace whoknew {

using RowIndex = std::uint32_t;

/// Rows of values, all of one width, in the order they were added.
class Table {
public:
    explicit Table(std::size_t width = 0) : width_(width) {}

    std::size_t width() const { return width_; }
    RowIndex size() const { return size_; }
    std::span<const Value> operator[](RowIndex row) const { return {cells_.data() + row * width_, width_}; }

    /// Adds a row for the caller to fill.
    std::span<Value> addRow() {
        cells_.resize(cells_.size() + width_);
        return {cells_.data() + size_++ * width_, width_};
    }
    void add(std::span<const Value> row) {
        cells_.insert(cells_.end(), row.begin(), row.end());
        ++size_;
    }
    void truncate(RowIndex size) {
        size_ = size;
        cells_.resize(size * width_);
    }

private:
    std::size_t width_;
    RowIndex size_ = 0;
    std::vector<Value> cells_;
};

} // namespace whoknew
