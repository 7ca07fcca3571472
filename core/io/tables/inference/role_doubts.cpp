#include "core/io/tables/inference/role_doubts.h"

#include "core/io/tables/inference/branch_ends.h"

namespace luciole::inference {
namespace {

using enum ColumnRole;

constexpr std::pair<ColumnRole, ColumnRole> partners[]{
    {r, x},           {p, q},           {p_net, q_net},    {dg_p, dg_q},      {dg_p, p},
    {bus_type, dg_p}, {bus_type, dg_q}, {bus_type, q_max}, {bus_type, q_min}, {q_min, q_max}};

Doubt unless(bool holds) {
    return holds ? 0 : impossible;
}

/// Whether it might as well be a voltage, a tap, a state or a count.
Doubt doubt_of_quantity(const ColumnFacts& column) {
    const bool is_tall = column.values.size() > 2;
    return doubt_if(column.counts && is_tall, 5) + doubt_if(column.near_one > 0.9 && is_tall, 4) +
           doubt_if(column.is_binary() && is_tall, 4);
}

Doubt doubt_of_impedance(const ColumnFacts& column, ColumnRole role) {
    const bool is_tall = column.values.size() > 3;
    return unless(column.blanks <= 0.1 && column.negatives <= (role == r ? 0 : 0.2)) + doubt_of_quantity(column) +
           (role == r ? 4 : 10) * column.zeros + doubt_if(column.whole && is_tall && column.zeros < 1, 3) +
           doubt_outside(column.typical, 1e-4, 15, 3);
}

bool is_nominal_voltage(double kv) {
    constexpr double usual[]{0.38, 0.4, 0.415, 4.16, 6.6,  10,  11,  11.4, 12.47, 12.66, 13.2, 13.8,
                             15,   20,  22,    23,   24.9, 30,  33,  34.5, 35,    60,    63,   66,
                             69,   110, 115,   132,  138,  220, 230, 345,  400,   500};
    return std::ranges::count(usual, kv) > 0;
}

Doubt doubt_in_branches(const ColumnFacts& column, ColumnRole role, bool meshed) {
    const double rows = static_cast<double>(column.values.size());
    switch (role) {
    case r:
    case x: return doubt_of_impedance(column, role);
    case g_series: return unless(column.negatives == 0) + 3 + doubt_of_quantity(column);
    case b_series: return unless(column.most < 0);
    case b:
    case b_half:
        return unless(column.negatives == 0) + (meshed ? 0.5 : 2) + doubt_of_quantity(column) +
               doubt_outside(column.typical, 1e-7, 0.6, 3);
    case tap: return unless(column.near_one + column.zeros > 0.999) + (column.is_binary() ? 2 : -1);
    case shift: return unless(column.least >= -180 && column.most <= 180) + 2.5 + doubt_if(column.zeros < 0.7, 4);
    case closed: return unless(column.is_binary() && column.blanks == 0) + doubt_if(column.zeros > 0.35, 5);
    case open: return unless(column.is_binary()) + 1 + doubt_if(column.zeros < 0.65, 5);
    case length: return unless(column.least > 0) + 3 + doubt_of_quantity(column);
    case rating:
        return unless(column.least >= 0) + doubt_of_quantity(column) +
               (column.whole && column.typical >= 10 && static_cast<double>(column.distinct) <= 2 + rows / 4 ? 1.5
                                                                                                             : 3.5);
    default: return 0;
    }
}

Doubt doubt_of_power(const ColumnFacts& column, ColumnRole role, TableKind kind) {
    const double positives = 1 - column.zeros - column.negatives;
    const bool of_units = kind == TableKind::generators || kind == TableKind::capacitors;
    const Doubt widespread = of_units ? 0 : 4 * std::max(0.0, 0.5 - column.zeros);
    switch (role) {
    case p: return doubt_if(column.negatives > positives, 7) + 3 * column.negatives + doubt_if(column.zeros > 0.8, 2);
    case q: return 2 * column.negatives;
    case p_net: return unless(column.negatives > 0) + (column.negatives >= positives ? 1 : 4);
    case q_net: return doubt_if(positives > column.negatives, 1);
    case dg_p: return (of_units ? 0 : 1.5) + 2 * widespread + 6 * column.negatives;
    case dg_q: return 1.5 + 2 * widespread;
    case q_min: return column.negatives > 0 && column.negatives >= positives ? 0.5 : 4;
    case q_max: return 1.5 + 8 * column.negatives + doubt_if(column.distinct > 3, widespread);
    case capacitor: return of_units ? 0 : 1.8 + 2 * widespread + 3 * column.negatives;
    default: return 3.5 + 2 * widespread;
    }
}

Doubt doubt_of_buses(const ColumnFacts& column, const Setting& setting) {
    const double outside = 1 - share_within(column, *setting.buses);
    const double repeated = 1 - static_cast<double>(BusSet(column.keys.begin(), column.keys.end()).size()) /
                                    static_cast<double>(column.keys.size());
    return outside > 0.34
               ? impossible
               : doubt_if(outside > 0, 3) + 15 * outside + (setting.kind == TableKind::buses ? 12 : 4) * repeated;
}

Doubt doubt_of_type(const ColumnFacts& column) {
    bool has_lone_code = false;
    for (const double code : {0, 1, 2, 3}) {
        has_lone_code = has_lone_code || std::ranges::count(column.values, code) == 1;
    }
    return unless(column.whole && column.least >= 0 && column.most <= 4 && column.distinct > 1) +
           (has_lone_code ? -0.5 : 4);
}

/// Of the logarithms of positive values: 0 where they are all alike.
double spread_of(std::vector<double> values) {
    const double middle = median_of(values);
    std::ranges::for_each(values, [middle](double& value) { value = std::abs(std::log10(value / middle)); });
    return median_of(std::move(values));
}

/// Two parts of one quantity keep nearly the same ratio from row to row, while their size varies.
struct Proportion {
    double ratio = 0;
    Doubt doubt = 0;
    double first_larger = 0; ///< The share of rows.

    Proportion(const ColumnFacts& first, const ColumnFacts& second) {
        std::vector<double> ratios;
        std::vector<double> sizes;
        for (std::size_t row = 0; row < first.values.size(); ++row) {
            if (first.values[row] != 0 && second.values[row] != 0) {
                ratios.push_back(std::abs(second.values[row] / first.values[row]));
                sizes.push_back(std::abs(first.values[row]));
                first_larger += ratios.back() < 1 ? 1 : 0;
            }
        }
        first_larger /= std::max(1.0, static_cast<double>(ratios.size()));
        ratio = median_of(ratios);
        const double spread = spread_of(ratios);
        doubt = doubt_if(spread > 0.45, 2) - doubt_if(ratios.size() > 4 && spread < 0.6 * spread_of(sizes), 1);
    }
};

double share_where(const ColumnFacts& a, const ColumnFacts& b, const auto& test) {
    double count = 0;
    for (std::size_t row = 0; row < a.values.size(); ++row) {
        count += test(a.values[row], b.values[row]) ? 1 : 0;
    }
    return count / static_cast<double>(a.values.size());
}

/// Generators stand at the buses of the rarer types.
Doubt doubt_of_generation(const ColumnFacts& types, const ColumnFacts& power, ColumnRole role, bool of_generators) {
    const auto buses_of = [&](double code) { return std::ranges::count(types.values, code); };
    const double commonest = std::ranges::max({0.0, 1.0, 2.0, 3.0}, {}, buses_of);
    if (!types.numeric || buses_of(commonest) < 2 || power.distinct == 1 || of_generators) {
        return 0;
    }
    const double misplaced =
        share_where(types, power, [&](double code, double value) { return code == commonest && value != 0; });
    return misplaced == 0 ? (role == dg_p ? -1.5 : -0.5) : 1 + 6 * misplaced;
}

} // namespace

std::span<const ColumnRole> roles_of(TableKind kind) {
    static constexpr ColumnRole of_branches[]{label,  name, r,     x,      g_series,     b_series, b,
                                              b_half, tap,  shift, closed, open,         length,   rating,
                                              p,      q,    p_net, q_net,  power_factor, capacitor};
    static constexpr ColumnRole of_buses[]{label, name, bus,  bus_type, v_set, angle,     p,       q,  p_net,
                                           q_net, dg_p, dg_q, q_min,    q_max, capacitor, shunt_p, kv, power_factor};
    static constexpr ColumnRole of_generators[]{label, name, bus, v_set, dg_p, dg_q, q_min, q_max};
    static constexpr ColumnRole of_capacitors[]{label, name, bus, capacitor};
    const std::span<const ColumnRole> lists[]{of_branches, of_buses, of_generators, of_capacitors};
    return lists[static_cast<int>(kind)];
}

Doubt doubt_of_role(const ColumnFacts& column, ColumnRole role, const Setting& setting) {
    if (role == bus) {
        return setting.buses == nullptr || column.keys.empty() ? impossible : doubt_of_buses(column, setting);
    }
    if (!column.numeric) {
        const bool suits = role == bus_type ? column.names_types : role == closed ? column.names_states : role == name;
        return !suits ? impossible : role == name ? 0.5 : -2;
    }
    switch (role) {
    case name: return impossible;
    case label:
        return column.counts ? doubt_if(column.least > 1, 1.5)
                             : unless(column.whole && column.distinct == column.values.size()) + 2.8;
    case bus_type: return doubt_of_type(column);
    case v_set:
        return unless(column.near_one > 0 && column.near_one + column.zeros > 0.999) + (column.is_binary() ? 1 : -1.5);
    case angle: return unless(column.least >= -180 && column.most <= 180) + (column.negatives > 0.5 ? 1 : 3);
    case kv: return unless(column.least > 0 && column.distinct <= 6) + (is_nominal_voltage(column.typical) ? 1 : 5);
    case power_factor: return unless(column.most <= 1 && column.typical >= 0.6 && column.negatives == 0) + 1.5;
    default: break;
    }
    if (entry_of(role).dimension != Dimension::power) {
        return doubt_in_branches(column, role, setting.meshed);
    }
    const bool is_load = role == p || role == p_net;
    return doubt_of_power(column, role, setting.kind) + doubt_of_quantity(column) +
           doubt_if(setting.kind == TableKind::branches, (is_load ? 0.5 : 0) + (setting.meshed ? 1.5 : 0));
}

bool are_partners(ColumnRole a, ColumnRole b) {
    return std::ranges::count(partners, std::pair(a, b)) + std::ranges::count(partners, std::pair(b, a)) > 0;
}

Doubt doubt_of_pair(const ColumnFacts& a, ColumnRole role_a, const ColumnFacts& b, ColumnRole role_b,
                    const Setting& setting) {
    if (std::ranges::count(partners, std::pair(role_a, role_b)) == 0) {
        return are_partners(role_a, role_b) ? doubt_of_pair(b, role_b, a, role_a, setting) : 0;
    }
    if (role_a == bus_type) {
        return doubt_of_generation(a, b, role_b, setting.kind == TableKind::generators);
    }
    if (role_a == q_min) {
        return 8 * share_where(a, b, std::greater());
    }
    if (role_a == dg_p) {
        return doubt_if(role_b == p && a.zeros < b.zeros, 2);
    }
    const Proportion proportion(a, b);
    if (role_a == r) {
        return proportion.doubt + (setting.meshed ? doubt_outside(proportion.ratio, 1, 30, 6)
                                                  : doubt_outside(proportion.ratio, 0.15, 8, 4) +
                                                        2.4 * std::max(0.0, 0.5 - proportion.first_larger));
    }
    const double unmatched =
        share_where(a, b, [](double active, double reactive) { return (active == 0) != (reactive == 0); });
    return proportion.doubt - 1.5 + 4 * unmatched + doubt_outside(proportion.ratio, 0.08, 1.1, 5) +
           doubt_if(proportion.ratio > 0.95, 0.5) + doubt_if(proportion.ratio > 1.1, 2.5);
}

} // namespace luciole::inference
