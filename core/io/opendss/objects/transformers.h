#pragma once

#include "core/io/opendss/objects/object.h"

namespace luciole::dss {

struct Winding {
    BusName bus;
    Connection connection = Connection::wye;
    double kv = 12.47;
    double kva = 1000;
    double tap = 1;
    double r_percent = 0.2;
    double neutral_r = -1;
    double neutral_x = 0;
    double most_tap = 1.1;
    double least_tap = 0.9;
    double steps = 32;

    double step() const { return (most_tap - least_tap) / steps; }
};

/// What a transformer and its code both hold.
struct Windings {
    int phases = 3;
    std::vector<Winding> windings{2, Winding()};
    std::size_t active = 0;
    std::vector<double> x_percent{7, 35, 30};
    double no_load_loss_percent = 0;
    double magnetising_percent = 0;
    double ppm = 1;
    double normal_kva = 0; ///< 0 where the script gives none.
};

struct TransformerCode : Object, Windings {
    static constexpr bool is_element = false;
    static PropertyList<TransformerCode> properties();
};

struct Transformer : Object, Windings {
    static constexpr bool is_element = true;
    static PropertyList<Transformer> properties();
    void keep_own(const Transformer& before);

    bool leads = false;
};

struct RegControl : Object {
    static constexpr bool is_element = true;
    static PropertyList<RegControl> properties();

    Transformer* transformer = nullptr;
    int winding = 0; ///< From 0, as is the next.
    int tapped = 0;
    double volts = 120;
    double band = 3;
    double pt_ratio = 60;
    double remote_pt_ratio = 0; ///< 0 for the same.
    double ct_amperes = 300;
    double r = 0;
    double x = 0;
    BusName bus;
    double delay = 15;
    double most_steps = 16;
    double limit_volts = 0;
    SensedPhase phase = SensedPhase::first;
};

/// "1", "max", "avg".
SensedPhase sensed_phase_of(const Value& value);

} // namespace luciole::dss
