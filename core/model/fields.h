#pragma once

#include "core/model/drawing.h"
#include "core/model/elements.h"
#include "core/model/properties.h"
#include "core/model/scenario.h"

// Each record's members by name, for files and for scenarios. The names are the keys of the native format.

namespace luciole {

/// Fields<T>::list(field) calls, for each member of T, one of:
///   field(key, member)            left out at its default
///   field.required(key, member)   always there
///   field.bus(key, member)        a bus, by its number; always there
///   field.profile(key, member)    a profile, by its 1-based row; left out for none
template <class Record>
struct Fields;

template <>
struct Fields<Properties> {
    static void list(auto& field) {
        field("name", &Properties::name);
        field("description", &Properties::description);
        field("data_source", &Properties::data_source);
        field.required("base_mva", &Properties::base_mva);
        field.profile("load_profile", &Properties::load_profile);
        field.profile("dg_profile", &Properties::dg_profile);
        field("market_day", &Properties::market_day);
    }
};

template <>
struct Fields<MarketHour> {
    static void list(auto& field) {
        field("demand_kw", &MarketHour::demand_kw);
        field("spot_price", &MarketHour::spot_price);
        field("delivered_reserve_price", &MarketHour::delivered_reserve_price);
        field("held_reserve_price", &MarketHour::held_reserve_price);
    }
};

template <>
struct Fields<Bus> {
    static void list(auto& field) {
        field.required("number", &Bus::number);
        field("name", &Bus::name);
        field("kv", &Bus::kv);
        field("v_min_pu", &Bus::v_min_pu);
        field("v_max_pu", &Bus::v_max_pu);
        field("in_service", &Bus::in_service);
        field("start_vm_pu", &Bus::start_vm_pu);
        field("start_va_deg", &Bus::start_va_deg);
    }
};

template <>
struct Fields<Busbar> {
    static void list(auto& field) {
        field.required("centre", &Busbar::centre);
        field("length", &Busbar::length);
        field("vertical", &Busbar::vertical);
    }
};

template <>
struct Fields<Branch> {
    static void list(auto& field) {
        field.bus("from", &Branch::from);
        field.bus("to", &Branch::to);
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
    }
};

template <>
struct Fields<Load> {
    static void list(auto& field) {
        field.bus("bus", &Load::bus);
        field("name", &Load::name);
        field("in_service", &Load::in_service);
        field("p_kw", &Load::p_kw);
        field("q_kvar", &Load::q_kvar);
        field("p_exponent", &Load::p_exponent);
        field("q_exponent", &Load::q_exponent);
        field.profile("profile", &Load::profile);
        field("elasticity", &Load::elasticity);
    }
};

template <>
struct Fields<Elasticity> {
    static void list(auto& field) {
        field("p_min_kw", &Elasticity::p_min_kw);
        field("p_max_kw", &Elasticity::p_max_kw);
        field("linear", &Elasticity::linear);
        field("quadratic", &Elasticity::quadratic);
    }
};

template <>
struct Fields<Generator> {
    static void list(auto& field) {
        field.bus("bus", &Generator::bus);
        field.required("role", &Generator::role);
        field("name", &Generator::name);
        field("in_service", &Generator::in_service);
        field("p_kw", &Generator::p_kw);
        field("q_kvar", &Generator::q_kvar);
        field("v_set_pu", &Generator::v_set_pu);
        field("angle_deg", &Generator::angle_deg);
        field("p_min_kw", &Generator::p_min_kw);
        field("p_max_kw", &Generator::p_max_kw);
        field("q_min_kvar", &Generator::q_min_kvar);
        field("q_max_kvar", &Generator::q_max_kvar);
        field("cost", &Generator::cost);
        field("emission", &Generator::emission);
        field("commitment", &Generator::commitment);
    }
};

template <>
struct Fields<Cost> {
    static void list(auto& field) {
        field("polynomial", &Cost::polynomial);
        field("points", &Cost::points);
        field("startup", &Cost::startup);
        field("shutdown", &Cost::shutdown);
    }
};

template <>
struct Fields<Emission> {
    static void list(auto& field) {
        field("a", &Emission::a);
        field("b", &Emission::b);
        field("c", &Emission::c);
        field("d", &Emission::d);
        field("e", &Emission::e);
    }
};

template <>
struct Fields<Commitment> {
    static void list(auto& field) {
        field("p_min_kw", &Commitment::p_min_kw);
        field("p_max_kw", &Commitment::p_max_kw);
        field("hot_start", &Commitment::hot_start);
        field("cold_start", &Commitment::cold_start);
        field("cooling_hours", &Commitment::cooling_hours);
        field("min_up_hours", &Commitment::min_up_hours);
        field("min_down_hours", &Commitment::min_down_hours);
        field("initial_hours", &Commitment::initial_hours);
    }
};

template <>
struct Fields<Dg> {
    static void list(auto& field) {
        field.bus("bus", &Dg::bus);
        field("name", &Dg::name);
        field("in_service", &Dg::in_service);
        field("kind", &Dg::kind);
        field("control", &Dg::control);
        field("p_kw", &Dg::p_kw);
        field("output", &Dg::output);
        field("q_kvar", &Dg::q_kvar);
        field("power_factor", &Dg::power_factor);
        field("v_set_pu", &Dg::v_set_pu);
        field("q_min_kvar", &Dg::q_min_kvar);
        field("q_max_kvar", &Dg::q_max_kvar);
        field("induction_q0", &Dg::induction_q0);
        field("induction_q1", &Dg::induction_q1);
        field("induction_q2", &Dg::induction_q2);
        field("cut_in_speed", &Dg::cut_in_speed);
        field("rated_speed", &Dg::rated_speed);
        field("cut_out_speed", &Dg::cut_out_speed);
        field.profile("profile", &Dg::profile);
    }
};

template <>
struct Fields<Shunt> {
    static void list(auto& field) {
        field.bus("bus", &Shunt::bus);
        field("name", &Shunt::name);
        field("in_service", &Shunt::in_service);
        field("q_kvar", &Shunt::q_kvar);
        field("p_kw", &Shunt::p_kw);
        field("constant_power", &Shunt::constant_power);
    }
};

template <>
struct Fields<Regulator> {
    static void list(auto& field) {
        field.bus("bus", &Regulator::bus);
        field("name", &Regulator::name);
        field("in_service", &Regulator::in_service);
        field("v_set_pu", &Regulator::v_set_pu);
        field("q_min_kvar", &Regulator::q_min_kvar);
        field("q_max_kvar", &Regulator::q_max_kvar);
    }
};

template <>
struct Fields<Profile> {
    static void list(auto& field) {
        field("name", &Profile::name);
        field("kind", &Profile::kind);
        field("synthetic", &Profile::synthetic);
        field("step_hours", &Profile::step_hours);
        field("hours", &Profile::hours);
        field.required("values", &Profile::values);
    }
};

template <>
struct Fields<Conductor> {
    static void list(auto& field) {
        field("name", &Conductor::name);
        field("r_ohm_per_km", &Conductor::r_ohm_per_km);
        field("x_ohm_per_km", &Conductor::x_ohm_per_km);
        field("b_us_per_km", &Conductor::b_us_per_km);
        field("rating_a", &Conductor::rating_a);
    }
};

template <>
struct Fields<Note> {
    static void list(auto& field) {
        field.required("position", &Note::position);
        field("text", &Note::text);
    }
};

template <>
struct Fields<Scenario> {
    static void list(auto& field) {
        field.required("name", &Scenario::name);
        field("load_scale", &Scenario::load_scale);
        field("busbars", &Scenario::busbars);
    }
};

template <class Type>
concept HasFields = requires { sizeof(Fields<Type>); };

} // namespace luciole
