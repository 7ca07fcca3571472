#pragma once

#include "core/model/id.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace luciole {

/// The elements of one kind, in the order they were added. Ids grow in that order too, so an element that is
/// removed and put back returns to its row. Callers may change any member of an element but its id.
template <class Element>
class Table {
public:
    using value_type = Element;

    auto begin() const { return rows_.begin(); }
    auto end() const { return rows_.end(); }
    auto begin() { return rows_.begin(); }
    auto end() { return rows_.end(); }
    std::size_t size() const { return rows_.size(); }
    bool empty() const { return rows_.empty(); }
    const Element& operator[](std::size_t row) const { return rows_[row]; }
    Element& operator[](std::size_t row) { return rows_[row]; }

    bool contains(Id id) const { return find(id) != nullptr; }
    const Element* find(Id id) const {
        const std::size_t row = first_not_before(id);
        return row < rows_.size() && rows_[row].id == id ? &rows_[row] : nullptr;
    }
    Element* find(Id id) { return const_cast<Element*>(std::as_const(*this).find(id)); }

    /// Throws std::out_of_range for an id that is not here, as does `at`.
    std::size_t row_of(Id id) const {
        const Element* element = find(id);
        if (element == nullptr) {
            throw std::out_of_range("no element has this id");
        }
        return static_cast<std::size_t>(element - rows_.data());
    }
    const Element& at(Id id) const { return rows_[row_of(id)]; }
    Element& at(Id id) { return rows_[row_of(id)]; }

    /// Inserts the element, or replaces and returns the one with its id.
    std::optional<Element> put(Element element) {
        const std::size_t row = first_not_before(element.id);
        if (row < rows_.size() && rows_[row].id == element.id) {
            return std::exchange(rows_[row], std::move(element));
        }
        rows_.insert(rows_.begin() + static_cast<std::ptrdiff_t>(row), std::move(element));
        return std::nullopt;
    }

    /// Removes and returns the element, if it is here.
    std::optional<Element> erase(Id id) {
        Element* element = find(id);
        if (element == nullptr) {
            return std::nullopt;
        }
        std::optional<Element> removed = std::move(*element);
        rows_.erase(rows_.begin() + (element - rows_.data()));
        return removed;
    }

    template <class Predicate>
    void erase_if(Predicate doomed) {
        std::erase_if(rows_, doomed);
    }

    bool operator==(const Table&) const = default;

private:
    std::size_t first_not_before(Id id) const {
        if (rows_.empty() || rows_.back().id < id) {
            return rows_.size();
        }
        // Readers add a whole table at a time, so ids are mostly consecutive.
        const std::size_t guess = static_cast<std::size_t>(id) - static_cast<std::size_t>(rows_.front().id);
        if (guess < rows_.size() && rows_[guess].id == id) {
            return guess;
        }
        return static_cast<std::size_t>(std::ranges::lower_bound(rows_, id, {}, &Element::id) - rows_.begin());
    }

    std::vector<Element> rows_;
};

} // namespace luciole
