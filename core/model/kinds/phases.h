#pragma once

#include "core/model/kinds/checks.h"

// The records of a three-phase network.

namespace luciole {

constexpr auto file_words(BranchEnds /*type*/) {
    return std::array{"both", "from", "to"};
}
constexpr auto file_words(Connection /*type*/) {
    return std::array{"wye", "delta", "open_delta"};
}
constexpr auto file_words(OutsideRange /*type*/) {
    return std::array{"continuous", "constant_power", "fixed_reactance"};
}
constexpr auto file_words(SensedPhase /*type*/) {
    return std::array{"first", "second", "third", "mean", "lowest", "highest"};
}

template <>
struct Fields<Phasing> {
    static constexpr void list(auto& field) {
        field("nodes", &Phasing::nodes);
        field("connection", &Phasing::connection);
        field("neutral", &Phasing::neutral);
        field("leg_kv", &Phasing::leg_kv);
        field("v_min_pu", &Phasing::v_min_pu);
        field("v_low_pu", &Phasing::v_low_pu);
        field("v_max_pu", &Phasing::v_max_pu);
        field("cut_off_pu", &Phasing::cut_off_pu);
        field("outside", &Phasing::outside);
    }
};

template <>
struct Fields<LineMatrices> {
    static constexpr void list(auto& field) {
        field("r_ohm", &LineMatrices::r_ohm);
        field("x_ohm", &LineMatrices::x_ohm);
        field("b_us", &LineMatrices::b_us);
    }
};

template <>
struct Fields<ZeroSequence> {
    static constexpr void list(auto& field) {
        field("r_ohm", &ZeroSequence::r_ohm);
        field("x_ohm", &ZeroSequence::x_ohm);
        field("b_us", &ZeroSequence::b_us);
    }
};

template <>
struct Fields<Wiring> {
    static constexpr void list(auto& field) {
        field("from_nodes", &Wiring::from_nodes);
        field("to_nodes", &Wiring::to_nodes);
        field("matrices", &Wiring::matrices);
    }
};

template <>
struct Fields<Coil> {
    static constexpr void list(auto& field) {
        field("terminal", &Coil::terminal);
        field("nodes", &Coil::nodes);
        field("connection", &Coil::connection);
        field("kv", &Coil::kv);
        field("kva", &Coil::kva);
        field("r_percent", &Coil::r_percent);
        field("tap", &Coil::tap);
        field("neutral_r_ohm", &Coil::neutral_r_ohm);
        field("neutral_x_ohm", &Coil::neutral_x_ohm);
    }
};

template <>
struct Fields<Coils> {
    static constexpr void list(auto& field) {
        field("phases", &Coils::phases);
        field("windings", &Coils::windings);
        field("x_percent", &Coils::x_percent);
        field("no_load_loss_percent", &Coils::no_load_loss_percent);
        field("magnetising_percent", &Coils::magnetising_percent);
        field("anti_float_ppm", &Coils::anti_float_ppm);
        field("leads", &Coils::leads);
    }
};

namespace checks {

// The first thing that makes each impossible, or nothing.
Text phasing_fault(const Network& network, const Phasing& phasing);
Text matrices_fault(const LineMatrices& matrices);
Text zero_sequence_fault(const std::optional<ZeroSequence>& zero_sequence);
Text coils_fault(const Network& network, const Coils& coils, const std::optional<TapChanger>& taps, int terminals);
/// Of all that a branch says of its phases.
Text wiring_fault(const Network& network, const Branch& branch);
Text only_in_three_phases();

} // namespace checks
} // namespace luciole
