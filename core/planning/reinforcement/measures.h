#pragma once

#include "core/base/text.h"
#include "core/model/network.h"

// What can be bought or done to bring a network within its limits.

namespace luciole::reinforcement {

enum class Kind { switching, tap, capacitor, regulator, conductor, battery };

inline constexpr std::array all_kinds{Kind::switching, Kind::tap,       Kind::capacitor,
                                      Kind::regulator, Kind::conductor, Kind::battery};

/// "switch": its name on the command line.
const char* kind_key(Kind kind);
Text kind_name(Kind kind);

/// Examples, of the right order of size.
struct Prices {
    double switch_operation = 250;
    double setting = 500; ///< Of a tap changer or an inverter.
    double bank_site = 4000;
    double bank_per_kvar = 16;
    double regulator = 60'000;
    double line_site = 5000;
    double line_per_km = 60'000; ///< For 300 A. Half of it is in proportion to the rating.
    double battery_site = 30'000;
    double battery_per_kw = 200;
    double battery_per_kwh = 250;

    // Only for the remedies of a connection.
    double curtailment_control = 10'000;
    double inverter_per_kva = 60;
    double energy_per_mwh = 60;
    double discount_percent = 5;
    double years = 20;

    double line(double km, double rating_a) const;
    double battery(double kw, double kwh) const { return battery_site + battery_per_kw * kw + battery_per_kwh * kwh; }
    /// The present value of so much energy each year.
    double energy(double kwh) const;
};

struct Measure {
    Kind kind = Kind::switching;
    Id bus = Id::none;     ///< Of a bank or a battery, the one that feeds a regulator, or a source's.
    Id element = Id::none; ///< The branch, transformer or source that it alters.
    /// By kind: 1 to close and 0 to open; a position or a set-point; kvar; a set-point; km; kW.
    double size = 0;
    double cost = 0;
    bool is_set_point = false; ///< Of a tap measure.
    double departure_pu = 0;   ///< How far a tap measure moves the voltage.
    std::string conductor;     ///< Empty for one more circuit like those there.
    double energy_kwh = 0;
    double output = 0; ///< That which a battery is left at.

    /// Whether it only adds power at a bus, so that the grid stays as it is.
    bool is_injection() const { return kind == Kind::capacitor || kind == Kind::battery; }
    /// A plan has one measure at most for each of these.
    auto place() const { return std::pair(kind, element != Id::none ? element : bus); }
};

using Measures = std::vector<Measure>;

void apply(const Measure& measure, Network& network);
Network with_measures(Network network, const Measures& measures);
double cost_of(const Measures& measures);

/// "Bank of 600 kvar at bus 30", for the network without it.
Text describe(const Network& network, const Measure& measure);

struct LineLength {
    double km = 0;
    bool is_estimated = false;
};

/// As stated, or else on the map, or else that of a light conductor with its impedance. 0 for a line without a voltage.
LineLength length_of(const Network& network, const Branch& line);

} // namespace luciole::reinforcement
