#include "core/io/matpower/matpower.h"

#include "core/base/rounding.h"
#include "core/base/typed_text.h"
#include "core/io/matlab/function_name.h"
#include "core/io/matpower/matpower_losses.h"
#include "core/io/matpower/matpower_tables.h"
#include "core/model/kinds.h"
#include "core/model/per_unit.h"
#include "core/model/plain_circuit.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace luciole {
namespace {

using Rows = std::vector<std::vector<double>>;

double mega(double kilo) {
    return tidied(kilo / 1e3);
}

/// Without the characters that would end a comment or a string.
std::string on_one_line(std::string_view words) {
    std::string line(words);
    std::ranges::replace_if(line, [](unsigned char c) { return c < ' '; }, ' ');
    return line;
}

std::string in_quotes(const std::string& words) {
    std::string text = "'";
    for (const char c : on_one_line(words)) {
        text.append(c == '\'' ? 2 : 1, c);
    }
    return text + "'";
}

/// A generator that is held at the unit's present output.
template <Supplier Element>
Generator as_generator(const Element& unit, const Behaviour& behaviour) {
    const double p = behaviour.supply_kva.real();
    const double q = behaviour.supply_kva.imag();
    const VoltageControl control = behaviour.control.value_or(VoltageControl{.q_min_kvar = q, .q_max_kvar = q});
    Generator generator{.id = unit.id,
                        .name = unit.name,
                        .bus = unit.bus,
                        .in_service = unit.in_service,
                        .role = behaviour.control ? GeneratorRole::voltage : GeneratorRole::fixed,
                        .p_kw = p,
                        .q_kvar = q,
                        .v_set_pu = control.v_set_pu,
                        .p_min_kw = p,
                        .p_max_kw = p,
                        .q_min_kvar = control.q_min_kvar,
                        .q_max_kvar = control.q_max_kvar};
    if constexpr (requires { unit.v_set_pu; }) {
        generator.v_set_pu = unit.v_set_pu; // Kept even while it is not in use.
        if (behaviour.control) {
            generator.q_min_kvar = unit.q_min_kvar; // Kept even if they are crossed.
            generator.q_max_kvar = unit.q_max_kvar;
        }
    }
    return generator;
}

/// Everything that is written as a generator.
std::vector<Generator> units_of(const Network& network) {
    std::vector<Generator> units(network.generators.begin(), network.generators.end());
    for_each_behaviour(network, [&]<class Element>(const Element& unit, const Behaviour& behaviour) {
        if constexpr (matpower::BecomesGenerator<Element>) {
            units.push_back(as_generator(unit, behaviour));
        }
    });
    // The first generator of a reference bus takes up the slack, so each source goes before its neighbours.
    for (auto unit = units.begin(); unit != units.end(); ++unit) {
        if (unit->role == GeneratorRole::source && unit->in_service) {
            const auto first = std::ranges::find(units, unit->bus, &Generator::bus);
            if (first->role != GeneratorRole::source || !first->in_service) {
                std::iter_swap(first, unit);
            }
        }
    }
    return units;
}

/// What MATPOWER keeps in the row of a bus.
struct BusTotals {
    std::complex<double> load_kva;
    std::complex<double> shunt_kva;    ///< kW consumed and kvar supplied.
    const Generator* holder = nullptr; ///< What holds its voltage.
};

class CaseWriter {
public:
    explicit CaseWriter(const Network& network)
        : network_(network), units_(units_of(network)), totals_(network.buses.size()) {
        for (const Bus& bus : network.buses) {
            highest_number_ = std::max(highest_number_, bus.number);
        }
        add_up_equipment();
    }

    std::string text(const std::string& file_stem, const Topology& topology) && {
        const Properties& properties = network_.properties;
        text_ = fmt::format("function mpc = {}\n", matlab::function_name(file_stem));
        for (const std::string_view line : split(properties.description, "\n")) {
            text_ += fmt::format("% {}\n", on_one_line(line));
        }
        text_ += fmt::format("\nmpc.version = '2';\nmpc.name = {};\n", in_quotes(properties.name));
        if (!properties.data_source.empty()) {
            text_ += fmt::format("mpc.data_source = {};\n", in_quotes(properties.data_source));
        }
        text_ += fmt::format("mpc.baseMVA = {};\n", properties.base_mva);
        put("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", bus_rows(topology));
        put("gen", "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin, then capability and ramp data", gen_rows());
        put("branch", "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax", branch_rows());
        put_if_any("gencost", "model startup shutdown n, then the points or coefficients", cost_rows());
        put_market_data();
        put_names("bus_name", network_.buses);
        put_names("gen_name", units_);
        put_names("branch_name", network_.branches);
        return std::move(text_);
    }

private:
    BusTotals& totals(Id bus) { return totals_[network_.buses.row_of(bus)]; }

    /// MATPOWER's numbers start at 1.
    double number(Id bus) const {
        const int own = network_.buses.at(bus).number;
        return own == 0 ? highest_number_ + 1.0 : own;
    }

    void add_up_equipment() {
        using Kva = std::complex<double>;
        for (const Load& load : network_.loads) {
            if (BusTotals& sum = totals(load.bus); load.in_service) {
                (load.p_exponent == 2 ? sum.shunt_kva : sum.load_kva) += load.p_kw;
                (load.q_exponent == 2 ? sum.shunt_kva : sum.load_kva) +=
                    Kva(0, load.q_exponent == 2 ? -load.q_kvar : load.q_kvar);
            }
        }
        for_each_behaviour(network_, [&]<class Element>(const Element& unit, const Behaviour& behaviour) {
            if (BusTotals& sum = totals(unit.bus); unit.in_service) {
                sum.shunt_kva += behaviour.shunt_kva;
                sum.load_kva -= std::same_as<Element, Shunt> ? behaviour.supply_kva : 0;
            }
        });
        for (const Generator& unit : units_) {
            if (BusTotals& sum = totals(unit.bus);
                unit.in_service && unit.role != GeneratorRole::fixed && !sum.holder) {
                sum.holder = &unit;
            }
        }
    }

    Rows bus_rows(const Topology& topology) const {
        Rows rows;
        for (const Bus& bus : network_.buses) {
            const BusTotals& sum = totals_[rows.size()];
            const bool source = sum.holder != nullptr && sum.holder->role == GeneratorRole::source;
            const double type = !topology.buses[rows.size()].energized() ? 4 : source ? 3 : sum.holder ? 2 : 1;
            rows.push_back({number(bus.id), type, mega(sum.load_kva.real()), mega(sum.load_kva.imag()),
                            mega(sum.shunt_kva.real()), mega(sum.shunt_kva.imag()), 1, bus.start_vm_pu,
                            source ? sum.holder->angle_deg : bus.start_va_deg, bus.kv, 1, bus.v_max_pu, bus.v_min_pu});
        }
        return rows;
    }

    Rows gen_rows() {
        constexpr std::size_t columns = 21;
        Rows rows;
        for (const Generator& unit : units_) {
            const Generator* holder = unit.in_service ? totals(unit.bus).holder : nullptr;
            rows.push_back({number(unit.bus), mega(unit.p_kw), mega(unit.q_kvar), mega(unit.q_max_kvar),
                            mega(unit.q_min_kvar), (holder != nullptr ? *holder : unit).v_set_pu,
                            network_.properties.base_mva, unit.in_service ? 1.0 : 0.0, mega(unit.p_max_kw),
                            mega(unit.p_min_kw)});
            rows.back().resize(columns);
        }
        return rows;
    }

    Rows branch_rows() const {
        Rows rows;
        for (const Branch& branch : network_.branches) {
            const BranchImpedance z = impedance_in(ImpedanceUnit::per_unit, network_, branch);
            const bool has_ratio = branch.kind == BranchKind::transformer || branch.tap != 1;
            rows.push_back({number(branch.from), number(branch.to), z.r, z.x, z.b, mega(rating_kva(network_, branch)),
                            0, 0, has_ratio ? branch.tap : 0, branch.shift_deg, branch.closed ? 1.0 : 0.0,
                            std::max(branch.angle_min_deg, -360.0), std::min(branch.angle_max_deg, 360.0)});
        }
        return rows;
    }

    Rows cost_rows() const {
        if (std::ranges::none_of(units_, &Cost::known, &Generator::cost)) {
            return {};
        }
        Rows rows;
        std::size_t widest = 0;
        for (const Generator& unit : units_) {
            Cost cost = unit.cost;
            if (checks::has_two_forms(cost)) {
                cost.polynomial.clear();
            }
            const std::size_t terms = std::max<std::size_t>(cost.points.size() + cost.polynomial.size(), 1);
            std::vector<double>& row = rows.emplace_back(
                std::vector{cost.points.empty() ? 2.0 : 1.0, cost.startup, cost.shutdown, static_cast<double>(terms)});
            row.insert(row.end(), cost.polynomial.rbegin(), cost.polynomial.rend());
            for (const auto& [mw, dollars] : cost.points) {
                row.insert(row.end(), {mw, dollars});
            }
            widest = std::max(widest, row.size());
        }
        for (std::vector<double>& row : rows) {
            row.resize(widest);
        }
        return rows;
    }

    void put_market_data() {
        Rows emission;
        Rows commitment;
        for (const Generator& unit : units_) {
            if (const auto& e = unit.emission) {
                emission.push_back({number(unit.bus), e->a, e->b, e->c, e->d, e->e});
            }
            if (const auto& c = unit.commitment) {
                commitment.push_back({number(unit.bus), mega(c->p_min_kw), mega(c->p_max_kw), c->hot_start,
                                      c->cold_start, static_cast<double>(c->min_up_hours),
                                      static_cast<double>(c->min_down_hours), c->cooling_hours,
                                      static_cast<double>(c->initial_hours)});
            }
        }
        Rows elastic;
        for (const Load& load : network_.loads) {
            if (const auto& e = load.elasticity; e && load.in_service) {
                elastic.push_back({number(load.bus), mega(e->p_max_kw), mega(e->p_min_kw), e->linear, e->quadratic});
            }
        }
        Rows day;
        for (const MarketHour& hour : network_.properties.market_day) {
            day.push_back({static_cast<double>(day.size() + 1), mega(hour.demand_kw), hour.spot_price,
                           hour.delivered_reserve_price, hour.held_reserve_price});
        }
        put_if_any("emission", "bus a b c d e", emission);
        put_if_any("uc", "bus Pmin Pmax hot_start cold_start min_up min_down cooling initial", commitment);
        put_if_any("elastic", "bus Pmax Pmin linear quadratic", elastic);
        put_if_any("profile", "hour demand spot delivered_reserve held_reserve", day);
    }

    void put(const char* field, const char* heading, const Rows& rows) {
        text_ += fmt::format("\n% {}\nmpc.{} = [\n", heading, field);
        for (const std::vector<double>& row : rows) {
            text_ += fmt::format("\t{};\n", fmt::join(row, "\t"));
        }
        text_ += "];\n";
    }

    void put_if_any(const char* field, const char* heading, const Rows& rows) {
        if (!rows.empty()) {
            put(field, heading, rows);
        }
    }

    void put_names(const char* field, const auto& elements) {
        if (std::ranges::all_of(elements, [](const auto& element) { return element.name.empty(); })) {
            return;
        }
        text_ += fmt::format("\nmpc.{} = {{\n", field);
        for (const auto& element : elements) {
            text_ += fmt::format("\t{};\n", in_quotes(element.name));
        }
        text_ += "};\n";
    }

    const Network& network_;
    std::vector<Generator> units_;
    std::vector<BusTotals> totals_;
    int highest_number_ = 0;
    std::string text_;
};

} // namespace

MatpowerText to_matpower(const Network& network, const std::string& file_stem) {
    const Network plain = plain_circuit(network);
    const Topology topology = analyse_topology(plain);
    MatpowerText written{CaseWriter(plain).text(file_stem, topology), matpower::what_was_made_plain(network)};
    for (Problem& problem : matpower::what_is_lost(plain, topology)) {
        std::erase_if(problem.elements, [&](Id id) { return id >= network.unused_id(); });
        written.losses.push_back(std::move(problem));
    }
    return written;
}

} // namespace luciole
