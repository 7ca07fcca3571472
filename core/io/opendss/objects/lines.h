#pragma once

#include "core/io/opendss/objects/object.h"

// Lines, and what they are made of. Lengths are held as the metres in their unit, and 0 stands for no unit.

namespace luciole::dss {

enum class EarthModel { deri, carson };
/// Throws Refusal for one that is not modelled.
EarthModel earth_model_of(const Value& value);

/// Ohms and nanofarads for each unit of length, as a line and a line code both hold them.
struct PerLength {
    int phases = 3;
    double r1 = 0.058;
    double x1 = 0.1206;
    double r0 = 0.1784;
    double x0 = 0.4047;
    double c1 = 3.4;
    double c0 = 1.6;
    bool by_sequence = true;
    LineMatrices matrices;     ///< With capacitances in place of susceptances. Empty while `by_sequence`.
    double base_hz = 0;        ///< 0 for the circuit's.
    double capacitance_hz = 0; ///< What that was when the capacitances were read.
    double rg = 0.01805;
    double xg = 0.155081;
    double rho = 100;
    double amperes = 0; ///< 0 where the script gives none.
};

struct LineCode : Object, PerLength {
    static constexpr bool is_element = false;
    static PropertyList<LineCode> properties();

    double metres = 0;
    int neutral = 0; ///< The conductor that `kron` takes out; 0 for the last.
};

/// Negative values have not been given.
struct Wire : Object {
    enum class Screen { none, concentric, tape };

    double rdc = -1;
    double rac = -1;
    double gmr = -1;
    double radius = -1;
    double capacitance_radius = -1;
    double r_metres = 0;
    double gmr_metres = 0;
    double radius_metres = 0;
    double amperes = 0;

    Screen screen = Screen::none;
    double strands = 2;
    double strand_diameter = -1;
    double strand_gmr = -1;
    double strand_r = -1;
    double permittivity = 2.3;
    double insulation = -1;
    double insulated_diameter = -1;
    double cable_diameter = -1;
    double shield_diameter = -1;
    double tape_thickness = -1;
    double tape_lap = 20;
};

template <Wire::Screen its_screen>
struct WireOf : Wire {
    static constexpr bool is_element = false;
    static PropertyList<WireOf> properties();

    WireOf() { screen = its_screen; }
};
using BareWire = WireOf<Wire::Screen::none>;
using ConcentricCable = WireOf<Wire::Screen::concentric>;
using TapeCable = WireOf<Wire::Screen::tape>;

struct LineSpacing : Object {
    static constexpr bool is_element = false;
    static PropertyList<LineSpacing> properties();

    int conductors = 3;
    int phases = 3;
    std::vector<double> x;
    std::vector<double> h;
    double metres = 0.3048;
};

/// Where each conductor hangs or lies.
struct Arrangement {
    struct Conductor {
        const Wire* wire = nullptr;
        double x = 0;
        double h = 0;
        std::optional<double> metres;

        auto operator<=>(const Conductor&) const = default;
    };

    std::vector<Conductor> conductors = std::vector<Conductor>(3);
    int phases = 3;
    bool reduces = false;

    auto operator<=>(const Arrangement&) const = default;
};

struct LineGeometry : Object {
    static constexpr bool is_element = false;
    static PropertyList<LineGeometry> properties();

    Arrangement arrangement;
    std::size_t active = 0;
    double last_metres = 0.3048;
    double amperes = 0;
};

struct Line : Object, PerLength {
    static constexpr bool is_element = true;
    static PropertyList<Line> properties();
    void keep_own(const Line& before);

    BusName from;
    BusName to;
    double length = 1;
    double metres = 0;
    double shown_metres = 0; ///< The unit last named, which its own values make it forget.
    double code_metres = 0;
    const LineCode* code = nullptr;
    const LineGeometry* geometry = nullptr;
    std::optional<Arrangement> spacing;
    EarthModel earth_model = EarthModel::deri;
    bool is_switch = false;
    bool awaits_rebuild = false; ///< From its sequence values, whatever matrices it is given.
    bool has_capacitance = false;
};

/// Ohms and microsiemens for each unit of length, at the circuit's frequency.
LineMatrices matrices_at(const PerLength& values, double hertz);

/// Likewise for each metre. Throws Refusal if a conductor lacks data.
LineMatrices matrices_at(const Arrangement& arrangement, EarthModel model, double rho, double hertz);

/// Kron's reduction of the resistances and reactances to these conductors. The susceptances of the others are struck
/// out.
LineMatrices reduced_to(const LineMatrices& matrices, const std::vector<int>& kept);

} // namespace luciole::dss
