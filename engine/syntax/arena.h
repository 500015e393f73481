#pragma once

#include <cstdlib>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>
#include <vector>

namespace whoknew::syntax {

/// Holds a tree's nodes in large blocks that are freed together. No destructor of a node runs.
class Arena final : public std::pmr::memory_resource {
public:
    template <class T>
    std::span<const T> copy(std::span<const T> items) {
        static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignment);
        if (items.empty()) {
            return {};
        }
        auto* first = static_cast<T*>(take(items.size_bytes()));
        std::uninitialized_copy(items.begin(), items.end(), first);
        return {first, items.size()};
    }

    template <class T>
    const T* keep(const T& item) {
        return copy(std::span(&item, 1)).data();
    }

    /// Moves the items from `first` on out of a stack that nested lists share.
    template <class T>
    std::span<const T> moveTail(std::vector<T>& stack, std::size_t first) {
        const auto items = copy(std::span<const T>(stack).subspan(first));
        stack.erase(stack.begin() + static_cast<std::ptrdiff_t>(first), stack.end());
        return items;
    }

    std::string_view keepText(std::string_view text) { return {copy(std::span(text)).data(), text.size()}; }

private:
    static constexpr std::size_t alignment = 8;

    void* take(std::size_t bytes) {
        bytes = (bytes + alignment - 1) / alignment * alignment;
        if (bytes > room_) {
            addBlock(bytes);
        }
        room_ -= bytes;
        next_ += bytes;
        return next_ - bytes;
    }
    void addBlock(std::size_t atLeast);

    void* do_allocate(std::size_t bytes, std::size_t wantedAlignment) override;
    void do_deallocate(void*, std::size_t, std::size_t) override {}
    bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }

    std::vector<std::unique_ptr<void, decltype(&std::free)>> blocks_;
    std::byte* next_ = nullptr;
    std::size_t room_ = 0;
    std::size_t blockBytes_ = std::size_t{4} << 10;
};

} // namespace whoknew::syntax
