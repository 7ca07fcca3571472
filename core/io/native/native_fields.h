#pragma once

#include "core/model/fields.h"
#include "core/model/network.h"

#include <array>
#include <string_view>

// What a .luciole file holds, listed once for its reader and its writer. A field that is left out has the default
// of its struct, so changing one of those defaults needs a new version of the format.

namespace luciole::native {

inline constexpr std::string_view format_name = "luciole";
inline constexpr int version = 1;

/// Calls `visit(key, type)` for each kind of element that a scenario can change.
template <class Visitor>
void for_each_electrical_kind(Visitor visit) {
    visit("buses", std::type_identity<Bus>());
    visit("branches", std::type_identity<Branch>());
    visit("loads", std::type_identity<Load>());
    visit("generators", std::type_identity<Generator>());
    visit("dgs", std::type_identity<Dg>());
    visit("shunts", std::type_identity<Shunt>());
    visit("regulators", std::type_identity<Regulator>());
}

/// Calls `visit(key, table)` on the lists of a file, each after those it refers to. Busbars and wires are written
/// inside their buses and branches.
template <class AnyNetwork, class Visitor>
void for_each_list(AnyNetwork& network, Visitor visit) {
    visit("profiles", network.profiles);
    visit("conductors", network.conductors);
    for_each_electrical_kind([&]<class Element>(const char* key, std::type_identity<Element>) {
        visit(key, network.template table<Element>());
    });
    visit("notes", network.notes);
    visit("scenarios", network.scenarios);
}

/// The word for each value of an enumeration, in its order.
constexpr auto words(BranchKind /*type*/) {
    return std::array{"line", "transformer"};
}
constexpr auto words(ImpedanceUnit /*type*/) {
    return std::array{"ohm", "per_unit"};
}
constexpr auto words(RatingUnit /*type*/) {
    return std::array{"kva", "ampere"};
}
constexpr auto words(GeneratorRole /*type*/) {
    return std::array{"source", "voltage", "fixed"};
}
constexpr auto words(DgKind /*type*/) {
    return std::array{"generic", "photovoltaic", "wind"};
}
constexpr auto words(DgControl /*type*/) {
    return std::array{"fixed", "power_factor", "voltage", "induction"};
}
constexpr auto words(ProfileKind /*type*/) {
    return std::array{"multiplier", "wind_speed"};
}

} // namespace luciole::native
