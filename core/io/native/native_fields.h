#pragma once

#include "core/model/kinds.h"

#include <string_view>
#include <unordered_map>

// What a .luciole file holds, listed once for its reader and its writer. A field that is left out has the default
// of its struct, so changing one of those defaults needs a new version of the format.

namespace luciole::native {

inline constexpr std::string_view format_name = "luciole";
inline constexpr int newest_version = 2;

/// The oldest version that can hold the network, which is the one written.
int version_needed(const Network& network);

inline Text too_new(int version) {
    return Text::tr(
               "The file has format version %1, and this Luciole reads up to version %2. Open it with a newer Luciole.")
        .arg(version)
        .arg(newest_version);
}

/// Calls `visit(key, table)` on the lists of a file, each after those it refers to. What borrows an id is written
/// inside its element.
template <class AnyNetwork, class Visitor>
void for_each_list(AnyNetwork& network, Visitor visit) {
    const auto visit_kind = [&]<class Element>() {
        visit(ElementTraits<Element>::key, network.template table<Element>());
    };
    LibraryKinds::for_each(visit_kind);
    ElectricalKinds::With<Note, Backdrop, Scenario>::for_each(visit_kind);
}

/// How files name the target of a link: a bus by its number, and anything else by its row, from 1.
template <class Target>
int link_number(const Network& network, Id id) {
    if constexpr (std::same_as<Target, Bus>) {
        return network.buses.at(id).number;
    } else {
        return static_cast<int>(network.table<Target>().row_of(id)) + 1;
    }
}

/// Finds the targets of links in a network that is being read.
struct LinkTargets {
    const Network& network;
    std::unordered_map<int, Id> buses; ///< By number. The reader fills it.

    /// Id::none if there is none.
    template <class Target>
    Id find(int number) const {
        if constexpr (std::same_as<Target, Bus>) {
            return buses.contains(number) ? buses.at(number) : Id::none;
        } else {
            const Table<Target>& table = network.table<Target>();
            return number >= 1 && std::cmp_less_equal(number, table.size()) ? table[number - 1].id : Id::none;
        }
    }

    template <class Target>
    static Text absence(int number) {
        const Text pattern = std::same_as<Target, Bus>       ? Text::tr("There is no bus %1.")
                             : std::same_as<Target, Profile> ? Text::tr("There is no profile %1.")
                                                             : Text::tr("There is no row %1 in “%2”.");
        return pattern.arg(number).arg(ElementTraits<Target>::key);
    }
};

} // namespace luciole::native
