#pragma once

#include <concepts>
#include <cstddef>

namespace luciole {

/// Some kinds of element, for code that must treat each of them.
template <class... Kinds>
struct KindList {
    static constexpr std::size_t size = sizeof...(Kinds);

    template <class Element>
    static constexpr bool contains = (std::same_as<Element, Kinds> || ...);

    template <class... More>
    using With = KindList<Kinds..., More...>;

    /// Whole<Part<Kind>...>, such as a tuple with a part for each kind.
    template <template <class...> class Whole, template <class> class Part>
    using Each = Whole<Part<Kinds>...>;

    /// Calls `visit.operator()<Kind>()` for each kind in turn, as `[&]<class Element>() { ... }` allows.
    static constexpr void for_each(auto visit) { (visit.template operator()<Kinds>(), ...); }

    template <class Element>
        requires contains<Element>
    static constexpr std::size_t index_of() {
        std::size_t index = 0;
        static_cast<void>(((std::same_as<Element, Kinds> || (++index, false)) || ...));
        return index;
    }
};

} // namespace luciole
