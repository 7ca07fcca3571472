#pragma once

#include "core/model/kinds/transformers.h"

namespace luciole {

template <>
struct ElementTraits<Bus> {
    static constexpr const char* key = "buses";

    static Text plural() { return Text::tr("Buses"); }
    static Text name(const Network& /*network*/, const Bus& bus) { return Text::tr("Bus %1").arg(bus_label(bus)); }

    static constexpr void fields(auto& field) {
        field("number", &Bus::number, as::required);
        field("name", &Bus::name);
        field("kv", &Bus::kv);
        field("v_min_pu", &Bus::v_min_pu);
        field("v_max_pu", &Bus::v_max_pu);
        field("in_service", &Bus::in_service);
        field("start_vm_pu", &Bus::start_vm_pu);
        field("start_va_deg", &Bus::start_va_deg);
        field("goes_by_name", &Bus::goes_by_name, as::since_version_2);
    }

    static Text fault(const Network& network, const Bus& bus) {
        if (!checks::all_finite({bus.kv, bus.v_min_pu, bus.start_vm_pu, bus.start_va_deg}) ||
            std::isnan(bus.v_max_pu)) {
            return checks::not_a_number();
        }
        if (bus.number < 0) {
            return Text::tr("a bus number cannot be negative");
        }
        if (network.properties.three_phase && bus.kv == 0) {
            return Text::tr("in a three-phase network, each bus needs a nominal voltage");
        }
        return bus.kv < 0 ? Text::tr("the nominal voltage cannot be negative") : Text();
    }

    static void flaws(const Network& /*network*/, const Bus& bus, const auto& check) {
        check(Flaw::negative_voltage_limit, bus.v_min_pu < 0);
        check(Flaw::crossed_voltage_limits, bus.v_min_pu > bus.v_max_pu);
    }
};

constexpr auto file_words(BranchKind /*type*/) {
    return std::array{"line", "transformer", "switch"};
}

constexpr int file_version(BranchKind kind) {
    return kind == BranchKind::bus_switch ? 2 : 1;
}

constexpr auto file_words(ImpedanceUnit /*type*/) {
    return std::array{"ohm", "per_unit"};
}
constexpr auto file_words(RatingUnit /*type*/) {
    return std::array{"kva", "ampere"};
}

template <>
struct ElementTraits<Branch> {
    static constexpr const char* key = "branches";

    static Text plural() { return Text::tr("Branches"); }
    static Text name(const Network& network, const Branch& branch) {
        const Text pattern = branch.kind == BranchKind::line          ? Text::tr("Line %1")
                             : branch.kind == BranchKind::transformer ? Text::tr("Transformer %1")
                                                                      : Text::tr("Switch %1");
        return pattern.arg(branch_number(network, branch.id));
    }

    static constexpr void fields(auto& field) {
        field("from", &Branch::from, as::terminal);
        field("to", &Branch::to, as::terminal);
        field("name", &Branch::name);
        field("kind", &Branch::kind);
        field("unit", &Branch::unit);
        field("r", &Branch::r);
        field("x", &Branch::x);
        field("b", &Branch::b);
        field("tap", &Branch::tap);
        field("shift_deg", &Branch::shift_deg);
        field("rating", &Branch::rating);
        field("rating_unit", &Branch::rating_unit);
        field("closed", &Branch::closed);
        field("has_switch", &Branch::has_switch);
        field("locked", &Branch::locked);
        field("conductor", &Branch::conductor);
        field("length_km", &Branch::length_km);
        field("angle_min_deg", &Branch::angle_min_deg);
        field("angle_max_deg", &Branch::angle_max_deg);
        field("g", &Branch::g, as::since_version_2);
        field("circuits", &Branch::circuits, as::since_version_2);
        field("switches_at", &Branch::switches_at, as::since_version_2);
        field("opens_at", &Branch::opens_at, as::since_version_2);
        field("from_switch_name", &Branch::from_switch_name, as::since_version_2);
        field("to_switch_name", &Branch::to_switch_name, as::since_version_2);
        field("transformer_type", &Branch::transformer_type, as::since_version_2);
        field("nameplate", &Branch::nameplate, as::since_version_2);
        field("taps", &Branch::taps, as::since_version_2);
        field("zero_sequence", &Branch::zero_sequence, as::since_version_2);
        field("wiring", &Branch::wiring, as::since_version_2);
        field("coils", &Branch::coils, as::since_version_2);
        field("open_conductors", &Branch::open_conductors, as::since_version_2);
        field("sensed_bus", &Branch::sensed_bus, Link<Bus>{.version = 2});
    }

    static Text fault(const Network& network, const Branch& branch) {
        if (!checks::all_finite({branch.r, branch.x, branch.b, branch.g, branch.tap, branch.shift_deg, branch.rating,
                                 branch.length_km}) ||
            !checks::all_numbers({branch.angle_min_deg, branch.angle_max_deg})) {
            return checks::not_a_number();
        }
        if (const Bus& to = network.buses.at(branch.to); branch.unit == ImpedanceUnit::ohm && to.kv <= 0) {
            return Text::tr("an impedance in ohms needs a nominal voltage at bus %1").arg(bus_label(to));
        }
        if (branch.circuits < 1) {
            return Text::tr("it needs at least one circuit");
        }
        if (branch.tap <= 0) {
            return Text::tr("the tap ratio must be above zero");
        }
        if (Text fault = checks::wiring_fault(network, branch); !fault.empty()) {
            return fault;
        }
        return branch.nameplate || branch.taps ? transformer_fault(network, branch) : Text();
    }

    static Text transformer_fault(const Network& network, const Branch& branch) {
        if (branch.kind != BranchKind::transformer) {
            return Text::tr("only a transformer can have a nameplate or a tap changer");
        }
        const bool has_ohms =
            branch.taps && (branch.taps->compensation_r_ohm != 0 || branch.taps->compensation_x_ohm != 0);
        Text fault =
            branch.nameplate || has_ohms ? checks::missing_voltage_fault(network, {branch.from, branch.to}) : Text();
        if (fault.empty() && branch.nameplate) {
            fault = checks::nameplate_fault(*branch.nameplate, std::nullopt);
        }
        return fault.empty() ? checks::tap_fault(branch.taps, branch.coils && branch.coils->windings.size() > 2)
                             : fault;
    }

    static void flaws(const Network& network, const Branch& branch, const auto& check) {
        check(Flaw::self_loop,
              branch.from == branch.to && !branch.coils && branch.wiring.from_nodes == branch.wiring.to_nodes);
        check(Flaw::rating_without_voltage,
              branch.rating_unit == RatingUnit::ampere && branch.rating > 0 && network.buses.at(branch.from).kv <= 0);
        check(Flaw::negative_rating, branch.rating < 0);
        check(Flaw::negative_length, branch.length_km < 0);
        check(Flaw::crossed_angle_limits, !checks::ordered(branch.angle_min_deg, branch.angle_max_deg));
    }
};

} // namespace luciole
