#include "engine/model/row_finder.h"

#include <bit>
#include <numeric>

namespace whoknew {

void RowFinder::catchUp() {
    auto firstUnlinked = static_cast<RowIndex>(links_.size());
    for (RowIndex row = firstUnlinked; row < table_.size(); ++row) {
        links_.push_back({none, hashOf(table_[row].data())});
    }
    if (links_.size() > heads_.size()) {
        heads_.assign(std::bit_ceil(links_.size()) * 2, none);
        firstUnlinked = 0;
    }
    for (RowIndex row = firstUnlinked; row < links_.size(); ++row) {
        RowIndex& head = heads_[links_[row].hash & (heads_.size() - 1)];
        links_[row].earlier = head;
        head = row;
    }
}

void RowFinder::rewind() {
    for (; links_.size() > table_.size(); links_.pop_back()) {
        heads_[links_.back().hash & (heads_.size() - 1)] = links_.back().earlier;
    }
}

Columns columnsFrom(std::size_t first, const Table& table) {
    Columns columns(table.width() - first);
    std::iota(columns.begin(), columns.end(), static_cast<std::uint32_t>(first));
    return columns;
}

} // namespace whoknew
