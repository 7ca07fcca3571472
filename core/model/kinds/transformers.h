#pragma once

#include "core/model/kinds/phases.h"

// Nameplates, tap changers, and the kinds that are made of them.

namespace luciole {

constexpr auto file_words(Winding /*type*/) {
    return std::array{"first", "second", "third"};
}

template <>
struct Fields<Nameplate> {
    static constexpr void list(auto& field) {
        field("rated_kva", &Nameplate::rated_kva);
        field("first_kv", &Nameplate::first_kv);
        field("second_kv", &Nameplate::second_kv);
        field("short_circuit_percent", &Nameplate::short_circuit_percent);
        field("load_losses_kw", &Nameplate::load_losses_kw);
        field("no_load_loss_kw", &Nameplate::no_load_loss_kw);
        field("no_load_current_percent", &Nameplate::no_load_current_percent);
        field("vector_group", &Nameplate::vector_group);
        field("short_circuit_by_tap", &Nameplate::short_circuit_by_tap);
        field("load_losses_by_tap", &Nameplate::load_losses_by_tap);
    }
};

template <>
struct Fields<Tertiary> {
    static constexpr void list(auto& field) {
        field("second_kva", &Tertiary::second_kva);
        field("third_kva", &Tertiary::third_kva);
        field("third_kv", &Tertiary::third_kv);
        field("short_circuit_13_percent", &Tertiary::short_circuit_13_percent);
        field("load_losses_13_kw", &Tertiary::load_losses_13_kw);
        field("short_circuit_23_percent", &Tertiary::short_circuit_23_percent);
        field("load_losses_23_kw", &Tertiary::load_losses_23_kw);
    }
};

template <>
struct Fields<TapChanger> {
    static constexpr void list(auto& field) {
        field("winding", &TapChanger::winding);
        field("step_percent", &TapChanger::step_percent);
        field("step_deg", &TapChanger::step_deg);
        field("shifts_only", &TapChanger::shifts_only);
        field("lowest", &TapChanger::lowest);
        field("highest", &TapChanger::highest);
        field("neutral", &TapChanger::neutral);
        field("position", &TapChanger::position);
        field("automatic", &TapChanger::automatic);
        field("locked", &TapChanger::locked);
        field("regulated", &TapChanger::regulated);
        field("v_set_pu", &TapChanger::v_set_pu);
        field("band_pu", &TapChanger::band_pu);
        field("compensation_r_ohm", &TapChanger::compensation_r_ohm);
        field("compensation_x_ohm", &TapChanger::compensation_x_ohm);
        field("delay_s", &TapChanger::delay_s);
        field("most_steps", &TapChanger::most_steps);
        field("sensed_phase", &TapChanger::sensed_phase);
        field("v_limit_pu", &TapChanger::v_limit_pu);
    }
};

namespace checks {

/// The first thing that makes a transformer impossible, or nothing. It has three windings if it has a tertiary.
Text nameplate_fault(const Nameplate& nameplate, const std::optional<Tertiary>& tertiary);
Text tap_fault(const std::optional<TapChanger>& taps, bool three_windings);
/// For rated voltages and ohms, which mean nothing without one.
Text missing_voltage_fault(const Network& network, std::initializer_list<Id> buses);

} // namespace checks

template <>
struct ElementTraits<ThreeWinding> {
    static constexpr const char* key = "three_winding_transformers";
    static constexpr int version = 2;

    static Text plural() { return Text::tr("Three-winding transformers"); }
    static Text name(const Network& network, const ThreeWinding& transformer) {
        return Text::tr("Three-winding transformer %1").arg(network.three_windings.row_of(transformer.id) + 1);
    }

    static constexpr void fields(auto& field) {
        field("first", &ThreeWinding::first, as::terminal);
        field("second", &ThreeWinding::second, as::terminal);
        field("third", &ThreeWinding::third, as::terminal);
        field("name", &ThreeWinding::name);
        field("in_service", &ThreeWinding::in_service);
        field("transformer_type", &ThreeWinding::transformer_type);
        field("nameplate", &ThreeWinding::nameplate);
        field("tertiary", &ThreeWinding::tertiary);
        field("second_shift_deg", &ThreeWinding::second_shift_deg);
        field("third_shift_deg", &ThreeWinding::third_shift_deg);
        field("first_closed", &ThreeWinding::first_closed);
        field("second_closed", &ThreeWinding::second_closed);
        field("third_closed", &ThreeWinding::third_closed);
        field("magnetised", &ThreeWinding::magnetised);
        field("taps", &ThreeWinding::taps);
        field("taps_at_star_point", &ThreeWinding::taps_at_star_point);
        field("coils", &ThreeWinding::coils);
    }

    static Text fault(const Network& network, const ThreeWinding& transformer);
};

template <>
struct ElementTraits<TransformerType> {
    static constexpr const char* key = "transformer_types";
    static constexpr int version = 2;

    static Text name(const Network& /*network*/, const TransformerType& type) {
        return Text::tr("Transformer type “%1”").arg(type.name);
    }

    static constexpr void fields(auto& field) {
        field("name", &TransformerType::name);
        field("nameplate", &TransformerType::nameplate);
        field("tertiary", &TransformerType::tertiary);
        field("taps", &TransformerType::taps);
    }

    static Text fault(const Network& /*network*/, const TransformerType& type) {
        const Text fault = checks::nameplate_fault(type.nameplate, type.tertiary);
        return fault.empty() ? checks::tap_fault(type.taps, type.tertiary.has_value()) : fault;
    }
};

} // namespace luciole
