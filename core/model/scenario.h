#pragma once

#include "core/model/drawing.h"
#include "core/model/elements.h"

#include <tuple>

namespace luciole {

/// New values for some fields of the element `values.id`. Its other fields go on following the network.
template <class Element>
struct Alteration {
    Element values;
    std::vector<std::string> fields; ///< By their keys in files.

    bool operator==(const Alteration&) const = default;
};

template <class Element>
struct ElementChanges {
    std::vector<Alteration<Element>> altered;
    std::vector<Element> added; ///< Without ids.
    std::vector<Id> removed;

    bool operator==(const ElementChanges&) const = default;
};

/// A named variant of a network, kept as its differences so that it follows later edits.
struct Scenario {
    Id id = Id::none;
    std::string name;
    double load_scale = 1;
    ElectricalKinds::Each<std::tuple, ElementChanges> changes;
    std::vector<Busbar> busbars; ///< Of the added buses, in their order, as far as they were drawn.

    template <class Element>
    ElementChanges<Element>& of() {
        return std::get<ElementChanges<Element>>(changes);
    }
    template <class Element>
    const ElementChanges<Element>& of() const {
        return std::get<ElementChanges<Element>>(changes);
    }

    bool operator==(const Scenario&) const = default;
};

inline constexpr std::uint32_t first_added_id = 0x8000'0000;

/// How a scenario refers to the element that it adds at this index, among those of its kind.
inline Id added_id(std::size_t index) {
    return static_cast<Id>(first_added_id + index);
}
inline std::optional<std::size_t> added_index(Id element) {
    const auto number = static_cast<std::uint32_t>(element);
    return number >= first_added_id ? std::optional<std::size_t>(number - first_added_id) : std::nullopt;
}

} // namespace luciole
