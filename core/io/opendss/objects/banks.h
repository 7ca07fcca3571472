#pragma once

#include "core/io/opendss/objects/object.h"

#include <complex>

// Capacitors, reactors, and what switches them and the lines.

namespace luciole::dss {

/// "[r x]". Throws Refusal.
std::complex<double> impedance_from(const Value& value);

/// What a capacitor and a reactor both hold.
struct Bank : Object {
    BusName bus;
    BusName far_bus;
    int phases = 3;
    double kv = 12.47;
    Connection connection = Connection::wye;
    double amperes = 0;

    void keep_own(const Bank& before) {
        bus = before.bus;
        far_bus = before.far_bus;
    }
};

struct Capacitor : Bank {
    static constexpr bool is_element = true;
    static PropertyList<Capacitor> properties();

    struct Step {
        double kvar = 1200;
        double microfarads = 0; ///< If given, in place of that.
        double r = 0;
        double xl = 0;
        double harmonic = 0; ///< If given, its reactor is tuned to this.
        double state = 1;
    };
    std::vector<Step> steps{1, Step()};
};

struct Reactor : Bank {
    static constexpr bool is_element = true;
    static PropertyList<Reactor> properties();

    double kvar = 100;
    double r = 0;
    std::optional<double> x;
    double parallel_r = 0;
    std::optional<std::complex<double>> z1;
    std::optional<std::complex<double>> z0;
    LineMatrices matrices;
};

/// "Line.l1", and one of its terminals.
struct TerminalName {
    std::string element;
    int terminal = 1;
};

struct CapControl : Object {
    enum class Type { current, voltage, kvar, time, other };
    static constexpr bool is_element = true;
    static PropertyList<CapControl> properties();

    TerminalName watched;
    Capacitor* capacitor = nullptr;
    Type type = Type::current;
    double pt_ratio = 60;
    double ct_ratio = 60;
    double on = 300;
    double off = 200;
    double closing_delay = 15;
    double opening_delay = 15;
    double dead_time = 300;
    bool voltage_first = false;
    double most_volts = 126;
    double least_volts = 115;
    SensedPhase current_phase = SensedPhase::first;
    SensedPhase voltage_phase = SensedPhase::first;
    BusName voltage_bus;
};

/// A switch's control, a fuse, a recloser or a relay. Only where it stands and whether it is open are read.
struct Device : Object {
    static constexpr bool is_element = true;
    static constexpr bool takes_anything = true;
    static PropertyList<Device> properties();

    TerminalName monitored;
    TerminalName switched;
    bool is_open = false;
};

/// Of a class that is not read.
struct Unread : Object {
    static constexpr bool is_element = false;
    static constexpr bool takes_anything = true;
    static PropertyList<Unread> properties() { return {}; }
};

} // namespace luciole::dss
