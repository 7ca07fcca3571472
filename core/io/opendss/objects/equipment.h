#pragma once

#include "core/io/opendss/objects/object.h"

#include <complex>

// Sources, loads and units, and the shapes and curves that they follow.

namespace luciole::dss {

struct LoadShape : Object {
    static constexpr bool is_element = false;
    static PropertyList<LoadShape> properties();
    void finish();

    double points = 0; ///< 0 for as many as there are.
    double interval_hours = 1;
    std::vector<double> p;
    std::vector<double> q;
    std::vector<double> hours;
    bool is_actual = false; ///< Its values are kW and kvar, and not multipliers.
    double p_base = 0;
    double q_base = 0;
};

struct XyCurve : Object {
    static constexpr bool is_element = false;
    static PropertyList<XyCurve> properties();
    /// Straight between its points, and beyond them.
    double at(double value) const;

    std::vector<double> x;
    std::vector<double> y;
};

struct VoltageSource : Object {
    enum class Stated { power, current, ohms };
    static constexpr bool is_element = true;
    static PropertyList<VoltageSource> properties();
    void finish();
    void keep_own(const VoltageSource& before) { bus = before.bus; }

    BusName bus{"sourcebus"};
    BusName far_bus;
    int phases = 3;
    double kv = 115;
    double pu = 1;
    double angle = 0;
    double hertz = 0; ///< 0 for the circuit's.
    Stated stated = Stated::power;
    double mva3 = 2000;
    double mva1 = 2100;
    double amperes3 = 10041;
    double amperes1 = 10543;
    double x1_over_r1 = 4;
    double x0_over_r0 = 3;
    double r1 = 1.603767;
    double x1 = 6.415067;
    double r0 = 1.796036;
    double x0 = 5.388107;
    std::optional<std::complex<double>> z1_pu;
    std::optional<std::complex<double>> z0_pu;
    bool has_z0 = false;
    double base_mva = 100;
    bool is_ideal = false;
};

/// What loads, generators, PV systems and storage all hold.
struct Converter : Object {
    static constexpr bool is_element = true;
    void keep_own(const Converter& before) { bus = before.bus; }

    BusName bus;
    int phases = 3;
    double kv = 12.47;
    Connection connection = Connection::wye;
    double v_min_pu = 0.9;
    double v_max_pu = 1.1;
    int model = 1;
    double power_factor = 1;
    double kw = 0;
    double kvar = 0;
    const LoadShape* yearly = nullptr;
    const LoadShape* daily = nullptr;
    const LoadShape* duty = nullptr;
    bool is_fixed = false;  ///< No shape or multiplier touches it.
    bool is_exempt = false; ///< No multiplier does.

    /// The kvar for each kW.
    double reactive_share() const;
};

struct Load : Converter {
    enum class Size { kw, kvar, kva, allocated };
    static PropertyList<Load> properties();
    Load();
    void finish();
    /// From the rating of its transformer or from its energy, whichever was named last.
    void allocate();

    Size size = Size::kw;
    bool has_power_factor = false;
    double kva = 0;
    double transformer_kva = 0;
    double allocation = 0.5;
    double kwh = 0;
    double days = 30;
    double peak_over_mean = 4;
    bool is_by_energy = false;
    double p_exponent = 1;
    double q_exponent = 2;
    double v_low_pu = 0.5;
    std::vector<double> zip;
};

struct Generator : Converter {
    static PropertyList<Generator> properties();
    Generator();

    double v_set_pu = 1;
    std::optional<double> most_kvar;
    std::optional<double> least_kvar;
};

/// What PV systems and storage both hold.
struct Inverter : Converter {
    std::optional<double> kva;
    bool has_kvar = false; ///< It was named after the power factor.
    std::optional<double> most_kvar;
    bool keeps_kw = false;           ///< Beyond its rating. Otherwise it keeps its kvar,
    bool keeps_power_factor = false; ///< or else this.
    double cut_out_percent = 20;
    const XyCurve* efficiency = nullptr;
};

struct PvSystem : Inverter {
    static PropertyList<PvSystem> properties();
    double rating_kva() const { return kva.value_or(500); }
    /// kW + j kvar, at that multiple of its irradiance.
    std::complex<double> output(double sun) const;

    double irradiance = 1;
    double peak_kw = 500;
    double cap_percent = 100;
    double temperature = 25;
    const XyCurve* by_temperature = nullptr;
};

struct Storage : Inverter {
    enum class State { idling, charging, discharging };
    static PropertyList<Storage> properties();
    /// Negative while it draws.
    double output_kw() const;

    double rated_kw = 25;
    double rated_kwh = 50;
    double stored_percent = 100;
    double reserve_percent = 20;
    State state = State::idling;
    double discharge_percent = 100;
    double charge_percent = 100;
    double charging_efficiency = 90;
    double discharging_efficiency = 90;
    double idling_percent = 1;
};

} // namespace luciole::dss
