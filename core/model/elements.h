#pragma once

#include "core/model/control_data.h"
#include "core/model/id.h"
#include "core/model/kind_list.h"
#include "core/model/market_data.h"
#include "core/model/phase_data.h"
#include "core/model/transformer_data.h"

#include <array>
#include <limits>
#include <optional>
#include <string>
#include <vector>

// Powers are totals over the phases, and voltages are line to line. What phase_data.h describes stays empty unless the
// network is three-phase.

namespace luciole {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

struct Bus {
    Id id = Id::none;
    int number = 0; ///< The user's own, unique in the network.
    std::string name;
    double kv = 0; ///< Nominal voltage; 0 where it is not stated.
    double v_min_pu = 0.9;
    double v_max_pu = 1.1;
    bool in_service = true;
    double start_vm_pu = 1; ///< The voltage an imported file held: a second start for a hard load flow.
    double start_va_deg = 0;
    bool goes_by_name = false; ///< Its file gave it no number, so people know it by its name.

    bool operator==(const Bus&) const = default;
};

/// What people know it by: its number, or else its name.
inline std::string bus_label(const Bus& bus) {
    return bus.goes_by_name && !bus.name.empty() ? bus.name : std::to_string(bus.number);
}

enum class BranchKind { line, transformer, bus_switch };

enum class BranchEnds { both, from, to };

/// `ohm` means ohms and microsiemens at the voltage of the `to` bus; `per_unit` is on the network's base power.
enum class ImpedanceUnit { ohm, per_unit };

/// A rating in amperes limits current, and is stated at the voltage of the `from` bus.
enum class RatingUnit { kva, ampere };

/// A pi section behind an ideal transformer at the `from` end. Users know it by its 1-based row.
struct Branch {
    Id id = Id::none;
    std::string name;
    Id from = Id::none;
    Id to = Id::none;
    BranchKind kind = BranchKind::line;
    ImpedanceUnit unit = ImpedanceUnit::ohm;
    double r = 0;
    double x = 0;
    double b = 0; ///< Total charging susceptance.
    double tap = 1;
    double shift_deg = 0;
    double rating = 0; ///< 0 where there is none.
    RatingUnit rating_unit = RatingUnit::kva;
    bool closed = true; ///< An open branch is cut at the ends that `opens_at` names.
    bool has_switch = true;
    bool locked = false;   ///< Optimisers leave its switch alone.
    std::string conductor; ///< The catalogue entry that r, x and b came from, if any. They alone are solved.
    double length_km = 0;
    double angle_min_deg = -unlimited;
    double angle_max_deg = unlimited;
    double g = 0;     ///< Total conductance to earth, in the unit of `b`.
    int circuits = 1; ///< Alike and in parallel. The impedance and the rating are those of one.
    BranchEnds switches_at = BranchEnds::both; ///< If it has a switch.
    BranchEnds opens_at = BranchEnds::both;    ///< Cut at one end, it stays live from the other.
    std::string from_switch_name;
    std::string to_switch_name;
    std::optional<Nameplate> nameplate; ///< If given, it is solved in place of r, x, b and g.
    std::optional<TapChanger> taps;
    std::string transformer_type;              ///< The catalogue entry that the nameplate came from, if any.
    std::optional<ZeroSequence> zero_sequence; ///< Of one circuit of a line.
    Wiring wiring;
    std::optional<Coils> coils;       ///< If given, they are solved in place of a nameplate, or of r, x, b and g.
    std::vector<int> open_conductors; ///< Of a closed branch, counted from 1 at one end or winding and on at the next.
    Id sensed_bus = Id::none;         ///< If given, the tap changer of its coils holds this bus instead of its own.

    bool switchable() const { return has_switch && !locked; }
    bool has_switch_at(BranchEnds end) const {
        return has_switch && (switches_at == end || switches_at == BranchEnds::both);
    }
    bool operator==(const Branch&) const = default;
};

/// Which built-in year a load follows, where the network gives it none.
enum class Sector { mixed, residential, commercial, industrial, vehicle_charging };

/// Draws p_kw V^p_exponent and q_kvar V^q_exponent: 0 is constant power, 1 current, 2 impedance.
struct Load {
    Id id = Id::none;
    std::string name;
    Id bus = Id::none;
    bool in_service = true;
    double p_kw = 0;
    double q_kvar = 0;
    double p_exponent = 0;
    double q_exponent = 0;
    Id profile = Id::none; ///< With none, it follows the network's load profile.
    std::optional<Elasticity> elasticity;
    std::optional<ZipShares> zip;
    Sector sector = Sector::mixed;
    bool curtailable = false; ///< Through time, it is cut back as far as it takes to keep the limits.
    Phasing phasing;

    bool operator==(const Load&) const = default;
};

enum class GeneratorRole {
    source,  ///< Holds voltage and angle, and supplies whatever is missing.
    voltage, ///< Gives p_kw and holds voltage.
    fixed,   ///< Gives p_kw and q_kvar.
};

/// A source or a conventional generator. Only a source can keep an island alive.
struct Generator {
    Id id = Id::none;
    std::string name;
    Id bus = Id::none;
    bool in_service = true;
    GeneratorRole role = GeneratorRole::source;
    double p_kw = 0;
    double q_kvar = 0;
    double v_set_pu = 1;
    double angle_deg = 0;
    double p_min_kw = -unlimited;
    double p_max_kw = unlimited;
    double q_min_kvar = -unlimited;
    double q_max_kvar = unlimited;
    Cost cost;
    std::optional<Emission> emission;
    std::optional<Commitment> commitment;
    double r_ohm = 0; ///< It holds its voltage behind this impedance, whose loss is no part of the network's.
    double x_ohm = 0;
    std::optional<ZeroSequence> zero_sequence; ///< Of that impedance.
    Phasing phasing;

    bool has_impedance() const { return role != GeneratorRole::fixed && (r_ohm != 0 || x_ohm != 0); }

    bool operator==(const Generator&) const = default;
};

enum class DgKind { generic, photovoltaic, wind };

/// How a DG's reactive power follows from its active power P.
enum class DgControl {
    fixed,        ///< Gives q_kvar.
    power_factor, ///< Gives P tan(acos |power_factor|), or absorbs it if the factor is negative.
    voltage,      ///< Holds v_set_pu within its reactive limits.
    induction,    ///< Absorbs R (q0 + q1 p + q2 p²), with R = p_kw its rating and p = P / R.
    volt_var,     ///< Follows its curve of that name, whatever P.
};

/// A distributed generator.
struct Dg {
    Id id = Id::none;
    std::string name;
    Id bus = Id::none;
    bool in_service = true;
    DgKind kind = DgKind::generic;
    DgControl control = DgControl::fixed;
    double p_kw = 0;   ///< At full output.
    double output = 1; ///< The share of p_kw (and of a fixed q_kvar) given now.
    double q_kvar = 0;
    double power_factor = 1;
    double v_set_pu = 1;
    double q_min_kvar = -unlimited;
    double q_max_kvar = unlimited;
    double induction_q0 = 0.25;
    double induction_q1 = 0;
    double induction_q2 = 0.2;
    double cut_in_speed = 3; ///< The power curve of a wind unit, in m/s, for profiles of wind speed.
    double rated_speed = 12;
    double cut_out_speed = 25;
    Id profile = Id::none; ///< With none, it follows the network's DG profile, or else the sun or the wind.
    VoltVar volt_var;
    std::optional<VoltWatt> volt_watt;
    bool curtailable = false; ///< Through time, it is cut back as far as it takes to keep the limits.
    Phasing phasing;

    bool operator==(const Dg&) const = default;
};

/// A capacitor bank, a reactor (negative q_kvar) or any other fixed admittance, rated at nominal voltage.
struct Shunt {
    Id id = Id::none;
    std::string name;
    Id bus = Id::none;
    bool in_service = true;
    double q_kvar = 0;              ///< Supplied.
    double p_kw = 0;                ///< Consumed.
    bool constant_power = false;    ///< Gives its rating at any voltage, as many papers assume.
    std::optional<BankSteps> steps; ///< If given, q_kvar and p_kw are those of all the steps together.
    Id watched = Id::none; ///< The branch whose reactive power switches it. With none, the one that feeds its bus.
    Phasing phasing;
    BranchEnds watched_end = BranchEnds::both; ///< If one is named, its voltage is sensed there too.
    Id sensed_bus = Id::none;                  ///< If given, its voltage is sensed here.
    Id schedule = Id::none; ///< Through time, the share of its steps that is in, for a bank that no control switches.

    bool operator==(const Shunt&) const = default;
};

/// An ideal STATCOM: holds the voltage of its bus within its reactive limits.
struct Regulator {
    Id id = Id::none;
    std::string name;
    Id bus = Id::none;
    bool in_service = true;
    double v_set_pu = 1;
    double q_min_kvar = -unlimited;
    double q_max_kvar = unlimited;
    Phasing phasing;

    bool operator==(const Regulator&) const = default;
};

/// What a battery is scheduled for. Whatever it is, the limits of the network come first.
enum class BatteryDuty { keep_limits, shave_peak, follow_prices, cut_losses };

/// Through time it follows a schedule, and at a single moment it gives its `output`.
struct Battery {
    Id id = Id::none;
    std::string name;
    Id bus = Id::none;
    bool in_service = true;
    double p_kw = 0; ///< The most that it gives or takes.
    double energy_kwh = 0;
    double output = 0;         ///< The share of p_kw given now; negative while it charges.
    double efficiency = 0.9;   ///< Of a round trip. Charging and discharging each have its square root.
    double least_charge = 0.1; ///< These three are shares of `energy_kwh`.
    double most_charge = 1;
    double first_charge = 0.5; ///< A schedule starts and ends with it.
    BatteryDuty duty = BatteryDuty::keep_limits;
    double q_kvar = 0; ///< Supplied, whatever its output.
    Phasing phasing;

    bool operator==(const Battery&) const = default;
};

/// Three windings around a star point, which is no bus of the network.
struct ThreeWinding {
    Id id = Id::none;
    std::string name;
    Id first = Id::none; ///< The bus of each winding, usually from the highest voltage down.
    Id second = Id::none;
    Id third = Id::none;
    bool in_service = true;
    Nameplate nameplate;
    Tertiary tertiary;
    double second_shift_deg = 0; ///< How far each lags the first.
    double third_shift_deg = 0;
    bool first_closed = true;
    bool second_closed = true;
    bool third_closed = true;
    Winding magnetised = Winding::first; ///< The one whose leg carries the no-load loss and current.
    std::optional<TapChanger> taps;
    bool taps_at_star_point = false;
    std::string transformer_type;
    std::optional<Coils> coils; ///< If given, they are solved in place of the nameplate, which still gives the ratings.

    std::array<Id, 3> buses() const { return {first, second, third}; }
    std::array<bool, 3> closed() const { return {first_closed, second_closed, third_closed}; }

    bool operator==(const ThreeWinding&) const = default;
};

/// The kinds that make up the circuit, each after those it refers to. They are described in core/model/kinds.
using ElectricalKinds = KindList<Bus, Branch, Load, Generator, Dg, Shunt, Regulator, ThreeWinding, Battery>;

enum class ProfileKind { multiplier, wind_speed };

/// Values over time, which loads and DGs can follow.
struct Profile {
    Id id = Id::none;
    std::string name;
    ProfileKind kind = ProfileKind::multiplier;
    bool synthetic = false;    ///< Made up, not measured.
    double step_hours = 1;     ///< With `hours`, of the last step alone; if left at 1, that lasts as the one before it.
    std::vector<double> hours; ///< When each value starts, if the steps are uneven; else empty.
    std::vector<double> values;

    bool operator==(const Profile&) const = default;
};

/// An entry of the network's catalogue of conductors.
struct Conductor {
    Id id = Id::none;
    std::string name;
    double r_ohm_per_km = 0;
    double x_ohm_per_km = 0;
    double b_us_per_km = 0;
    double rating_a = 0;
    std::optional<ZeroSequence> zero_sequence; ///< For each km, as are the matrices.
    LineMatrices matrices;                     ///< For the lines that have as many conductors.

    bool operator==(const Conductor&) const = default;
};

/// An entry of the network's catalogue of transformers.
struct TransformerType {
    Id id = Id::none;
    std::string name;
    Nameplate nameplate;
    std::optional<Tertiary> tertiary;
    std::optional<TapChanger> taps;

    bool operator==(const TransformerType&) const = default;
};

} // namespace luciole
