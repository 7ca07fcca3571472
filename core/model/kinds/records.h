#pragma once

#include "core/model/kinds/phases.h"

// What a network holds besides its electrical elements, and the records inside those.

namespace luciole {

constexpr auto file_words(MapUnit /*type*/) {
    return std::array{"unknown", "degree", "metre", "kilometre"};
}

template <>
struct Fields<Properties> {
    static constexpr void list(auto& field) {
        field("name", &Properties::name);
        field("description", &Properties::description);
        field("data_source", &Properties::data_source);
        field("base_mva", &Properties::base_mva, as::required);
        field("load_profile", &Properties::load_profile, as::optional_link<Profile>);
        field("dg_profile", &Properties::dg_profile, as::optional_link<Profile>);
        field("market_day", &Properties::market_day);
        field("controls_act", &Properties::controls_act, as::since_version_2);
        field("map_unit", &Properties::map_unit, as::since_version_2);
        field("frequency_hz", &Properties::frequency_hz, as::since_version_2);
        field("price_profile", &Properties::price_profile, Link<Profile>{.version = 2});
        field("start_date", &Properties::start_date, as::since_version_2);
        field("latitude_deg", &Properties::latitude_deg, as::since_version_2);
        field("currency", &Properties::currency, as::since_version_2);
        field("three_phase", &Properties::three_phase, as::since_version_2);
    }
};

template <>
struct Fields<MarketHour> {
    static constexpr void list(auto& field) {
        field("demand_kw", &MarketHour::demand_kw);
        field("spot_price", &MarketHour::spot_price);
        field("delivered_reserve_price", &MarketHour::delivered_reserve_price);
        field("held_reserve_price", &MarketHour::held_reserve_price);
    }
};

template <>
struct Fields<Elasticity> {
    static constexpr void list(auto& field) {
        field("p_min_kw", &Elasticity::p_min_kw);
        field("p_max_kw", &Elasticity::p_max_kw);
        field("linear", &Elasticity::linear);
        field("quadratic", &Elasticity::quadratic);
    }
};

template <>
struct Fields<Cost> {
    static constexpr void list(auto& field) {
        field("polynomial", &Cost::polynomial);
        field("points", &Cost::points);
        field("startup", &Cost::startup);
        field("shutdown", &Cost::shutdown);
    }
};

template <>
struct Fields<Emission> {
    static constexpr void list(auto& field) {
        field("a", &Emission::a);
        field("b", &Emission::b);
        field("c", &Emission::c);
        field("d", &Emission::d);
        field("e", &Emission::e);
    }
};

template <>
struct Fields<Commitment> {
    static constexpr void list(auto& field) {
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
struct Fields<Busbar> {
    static constexpr void list(auto& field) {
        field("centre", &Busbar::centre, as::required);
        field("length", &Busbar::length);
        field("vertical", &Busbar::vertical);
    }
};

template <>
struct Fields<Hub> {
    static constexpr void list(auto& field) {
        field("centre", &Hub::centre, as::required);
        field("first_bends", &Hub::first_bends);
        field("second_bends", &Hub::second_bends);
        field("third_bends", &Hub::third_bends);
    }
};

template <>
struct ElementTraits<Backdrop> {
    static constexpr const char* key = "backdrops";
    static constexpr int version = 2;

    static Text name(const Network& /*network*/, const Backdrop& /*backdrop*/) {
        return Text::tr("Background picture");
    }

    static constexpr void fields(auto& field) {
        field("name", &Backdrop::name);
        field("south_west", &Backdrop::south_west, as::required);
        field("north_east", &Backdrop::north_east, as::required);
        field("opacity", &Backdrop::opacity);
        field("picture", &Backdrop::picture);
    }

    static Text fault(const Network& /*network*/, const Backdrop& backdrop) {
        const Point low = backdrop.south_west;
        const Point high = backdrop.north_east;
        if (!checks::on_the_sheet(low) || !checks::on_the_sheet(high) || low.x >= high.x || low.y >= high.y) {
            return Text::tr("its east edge must lie east of its west edge, and its north edge north of its south edge");
        }
        return backdrop.opacity >= 0 && backdrop.opacity <= 1 ? Text()
                                                              : Text::tr("its opacity must be from 0 to 100 %");
    }
};

constexpr auto file_words(ProfileKind /*type*/) {
    return std::array{"multiplier", "wind_speed"};
}

template <>
struct ElementTraits<Profile> {
    static constexpr const char* key = "profiles";

    static Text name(const Network& /*network*/, const Profile& profile) {
        return Text::tr("Profile “%1”").arg(profile.name);
    }

    static constexpr void fields(auto& field) {
        field("name", &Profile::name);
        field("kind", &Profile::kind);
        field("synthetic", &Profile::synthetic);
        field("step_hours", &Profile::step_hours);
        field("hours", &Profile::hours);
        field("values", &Profile::values, as::required);
    }

    static Text fault(const Network& /*network*/, const Profile& profile) {
        if (profile.values.empty()) {
            return Text::tr("it has no values");
        }
        if (!std::ranges::all_of(profile.values, [](double value) { return std::isfinite(value); })) {
            return checks::not_a_number();
        }
        if (!(profile.step_hours > 0) || !std::isfinite(profile.step_hours)) {
            return Text::tr("its time step must be above zero");
        }
        const auto not_rising = [](double a, double b) { return !(a < b); };
        if (!profile.hours.empty() && (profile.hours.size() != profile.values.size() ||
                                       std::ranges::adjacent_find(profile.hours, not_rising) != profile.hours.end())) {
            return Text::tr("it needs one time for each value, in rising order");
        }
        return {};
    }
};

template <>
struct ElementTraits<Conductor> {
    static constexpr const char* key = "conductors";

    static Text name(const Network& /*network*/, const Conductor& conductor) {
        return Text::tr("Conductor “%1”").arg(conductor.name);
    }

    static constexpr void fields(auto& field) {
        field("name", &Conductor::name);
        field("r_ohm_per_km", &Conductor::r_ohm_per_km);
        field("x_ohm_per_km", &Conductor::x_ohm_per_km);
        field("b_us_per_km", &Conductor::b_us_per_km);
        field("rating_a", &Conductor::rating_a);
        field("zero_sequence", &Conductor::zero_sequence, as::since_version_2);
        field("matrices", &Conductor::matrices, as::since_version_2);
    }

    static Text fault(const Network& /*network*/, const Conductor& conductor) {
        const auto values = {conductor.r_ohm_per_km, conductor.x_ohm_per_km, conductor.b_us_per_km, conductor.rating_a};
        const Text fault =
            checks::all_finite(values) ? checks::matrices_fault(conductor.matrices) : checks::not_a_number();
        return fault.empty() ? checks::zero_sequence_fault(conductor.zero_sequence) : fault;
    }

    static void flaws(const Network& /*network*/, const Conductor& conductor, const auto& check) {
        const auto values = {conductor.r_ohm_per_km, conductor.x_ohm_per_km, conductor.b_us_per_km, conductor.rating_a};
        check(Flaw::negative_conductor, conductor.matrices.empty() && std::min(values) < 0);
    }
};

template <>
struct ElementTraits<Scenario> {
    static constexpr const char* key = "scenarios";

    static Text name(const Network& /*network*/, const Scenario& scenario) {
        return Text::tr("Scenario “%1”").arg(scenario.name);
    }

    static constexpr void fields(auto& field) {
        field("name", &Scenario::name, as::required);
        field("load_scale", &Scenario::load_scale);
        field("busbars", &Scenario::busbars);
    }

    static Text fault(const Network& /*network*/, const Scenario& scenario) {
        const bool sound = std::isfinite(scenario.load_scale) && scenario.load_scale >= 0;
        return sound ? Text() : Text::tr("its load level cannot be negative");
    }
};

template <>
struct ElementTraits<Note> {
    static constexpr const char* key = "notes";

    static Text plural() { return Text::tr("Notes"); }
    static Text name(const Network& /*network*/, const Note& /*note*/) { return Text::tr("Note"); }

    static constexpr void fields(auto& field) {
        field("position", &Note::position, as::required);
        field("text", &Note::text);
    }

    static Text fault(const Network& /*network*/, const Note& note) {
        return checks::on_the_sheet(note.position) ? Text() : checks::not_drawable();
    }
};

} // namespace luciole
