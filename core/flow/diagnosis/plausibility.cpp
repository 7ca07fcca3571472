#include "core/flow/diagnosis/plausibility.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/flow/diagnosis/offenders.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/model/catalogue/vector_group.h"
#include "core/model/flaws.h"
#include "core/model/kinds.h"
#include "core/model/per_unit.h"
#include "core/model/validation.h"

#include <numeric>

namespace luciole {
namespace {

/// Lines have some 0.3 to 0.5 ohm per km, and on average are shorter in km than their voltage in kV.
constexpr double long_line_ohm_per_kv = 0.3;
constexpr double kilo_per_mega = 1000;

/// 0 for a transformer, and where the voltage is not stated.
double ohm_per_kv(const Network& network, const GridBranch& branch) {
    if (branch.row < 0) {
        return 0;
    }
    const Branch& original = network.branches[branch.row];
    const Bus& bus = network.buses.at(original.to);
    const bool is_line =
        original.kind == BranchKind::line && bus.kv > 0 && network.buses.at(original.from).kv == bus.kv;
    return is_line ? magnitude(branch.z) * base_ohm(network, bus) / bus.kv : 0;
}

double median(std::vector<double> values) {
    if (values.empty()) {
        return 0;
    }
    const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

Problem unit_error(Text message, std::vector<Id> elements) {
    return {Severity::warning, flow_code::implausible_value, std::move(message), std::move(elements)};
}

/// Tries corrections on copies of a network.
class UnitErrorFinder {
public:
    UnitErrorFinder(const Network& network, const Grid& grid, std::stop_token stop)
        : network_(network), grid_(grid), stop_(std::move(stop)) {}

    std::optional<Problem> ohms_as_per_unit() const {
        Network corrected = network_;
        std::vector<double> lengths;
        std::vector<Id> suspects;
        for (const GridBranch& branch : grid_.branches) {
            if (const double length = ohm_per_kv(network_, branch);
                length > 0 && network_.branches[branch.row].unit == ImpedanceUnit::per_unit) {
                Branch& line = corrected.branches[branch.row];
                lengths.push_back(length);
                suspects.push_back(line.id);
                line.unit = ImpedanceUnit::ohm;
            }
        }
        const double mean = std::reduce(lengths.begin(), lengths.end()) / static_cast<double>(lengths.size());
        if (lengths.empty() || mean < long_line_ohm_per_kv || !is_healthy(corrected)) {
            return std::nullopt;
        }
        return unit_error(
            Text::tr("The line impedances are very large for per-unit values, and the network solves well if "
                     "they are read as ohms. Were ohms typed as per unit?"),
            std::move(suspects));
    }

    std::optional<Problem> one_large_impedance() const {
        constexpr int suspect_multiple = 10;
        std::vector<double> sizes;
        sizes.reserve(grid_.branches.size());
        for (const GridBranch& branch : grid_.branches) {
            sizes.push_back(magnitude(branch.z));
        }
        const double usual = median(sizes);
        const auto largest = std::ranges::max_element(sizes);
        if (sizes.empty() || *largest < suspect_multiple * usual || grid_.branches[largest - sizes.begin()].row < 0) {
            return std::nullopt;
        }
        Network corrected = network_;
        Branch& branch = corrected.branches[grid_.branches[largest - sizes.begin()].row];
        branch.r *= usual / *largest;
        branch.x *= usual / *largest;
        if (!is_healthy(corrected)) {
            return std::nullopt;
        }
        return unit_error(
            Text::tr("%1 has %2 times the impedance of a typical branch here, and the network solves well "
                     "with a typical one in its place. Check its value and unit: were ohms typed as per unit?")
                .arg(describe(network_, branch.id))
                .arg(*largest / usual, Unit::none, 0),
            {branch.id});
    }

    /// The largest of a kind, if it dwarfs all the load but itself.
    template <class Element>
    std::optional<Problem> one_large_power() const {
        constexpr int suspect_multiple = std::same_as<Element, Load> ? 3 : 10;
        const auto size = [&](const Element& element) {
            return node_of(grid_, network_, element) < 0 ? 0 : std::hypot(element.p_kw, element.q_kvar);
        };
        const Table<Element>& table = network_.table<Element>();
        const auto largest = std::ranges::max_element(table, {}, size);
        if (table.empty()) {
            return std::nullopt;
        }
        const double kva = size(*largest);
        const double other_load = std::abs(total_load(network_)) - (std::same_as<Element, Load> ? kva : 0);
        Network corrected = network_;
        shrink(corrected.table<Element>().at(largest->id));
        if (kva <= suspect_multiple * other_load || !is_healthy(corrected)) {
            return std::nullopt;
        }
        return unit_error(
            Text::tr("%1 is %2, far more than the rest of the network draws, and the network solves well with "
                     "a thousandth of it. Was a value in kW or kvar typed as MW or Mvar?")
                .arg(describe(network_, largest->id))
                .arg(kva, Unit::kva),
            {largest->id});
    }

    std::optional<Problem> all_loads_large() const {
        // Loads that merely grew would be carried at a fiftieth of their size.
        constexpr int most_real_growth = 50;
        Network corrected = network_;
        std::vector<Id> suspects;
        for (Load& load : corrected.loads) {
            shrink(load, most_real_growth);
            suspects.push_back(load.id);
        }
        if (suspects.empty() || is_healthy(corrected)) {
            return std::nullopt;
        }
        std::ranges::for_each(corrected.loads, [](Load& load) { shrink(load, kilo_per_mega / most_real_growth); });
        if (!is_healthy(corrected)) {
            return std::nullopt;
        }
        return unit_error(
            Text::tr("The loads add up to %1, and the network solves well with a thousandth of that. Were kW "
                     "typed as MW?")
                .arg(total_load(network_).real() / kilo_per_mega, Unit::mw),
            std::move(suspects));
    }

private:
    template <class Element>
    static void shrink(Element& element, double divisor = kilo_per_mega) {
        element.p_kw /= divisor;
        element.q_kvar /= divisor;
    }

    bool is_healthy(const Network& network) const {
        constexpr double rough_tolerance_pu = 1e-6;
        if (network.properties.three_phase) {
            const FlowResult flow =
                solve_flow(network, {.tolerance_pu = rough_tolerance_pu, .diagnose = false, .stop = stop_});
            return flow.converged && flow.vmin_pu > collapsed_voltage_pu;
        }
        Grid grid = make_grid(network);
        const AcSolution solution = solve_ac(network, grid, {.tolerance_pu = rough_tolerance_pu, .stop = stop_});
        return solution.converged && summarise(grid, solution.voltages).vmin > collapsed_voltage_pu;
    }

    const Network& network_;
    const Grid& grid_;
    std::stop_token stop_;
};

void check_set_points(const Network& network, const Grid& grid, Problems& problems) {
    constexpr double furthest_set_point_pu = 0.25;
    constexpr double same_set_point_pu = 1e-6;
    Offenders odd;
    Offenders overruled;
    for_each_behaviour(network, [&](const auto& unit, const Behaviour& behaviour) {
        const int node = node_of(grid, network, unit);
        if (node < 0 || !behaviour.control) {
            return;
        }
        const double v_set = behaviour.control->v_set_pu;
        if (std::abs(v_set - 1) > furthest_set_point_pu) {
            odd.add(unit.id, std::abs(v_set - 1), v_set);
        }
        const double held = magnitude(grid.nodes[node].v_set);
        if (std::abs(v_set - held) > same_set_point_pu) {
            overruled.add(unit.id, std::abs(v_set - held), held);
        }
    });
    odd.report(problems, Severity::warning, flow_code::implausible_value,
               Text::tr("%1 is set to hold %2. Set-points are in per unit, near 1."),
               Text::tr("%3 units have a voltage set-point far from 1 pu. %1 is set to hold %2."),
               naming(network, Unit::pu));
    overruled.report(problems, Severity::warning, "conflicting_set_points",
                     Text::tr("%1 has another set-point than a unit at the same place, whose %2 is used."),
                     Text::tr("%3 units have another set-point than a unit at the same place. %1 is held at %2."),
                     naming(network, Unit::pu));
}

/// Only a loop can tell a wrong shift.
void check_vector_groups(const Network& network, Problems& problems) {
    Offenders unlike;
    for (const Branch& branch : network.branches) {
        const std::optional<VectorGroup> group =
            branch.nameplate ? parse_vector_group(branch.nameplate->vector_group, 2) : std::nullopt;
        if (group && group->shifts_deg[0] &&
            std::abs(std::remainder(*group->shifts_deg[0] - branch.shift_deg, 360)) > 1) {
            unlike.add(branch.id, 0, branch.shift_deg);
        }
    }
    unlike.report(
        problems, Severity::warning, flow_code::implausible_value,
        Text::tr("%1 is solved with a phase shift of %2, which is not that of its vector group."),
        Text::tr("%3 transformers are solved with a phase shift that is not that of their vector group. %1 has %2."),
        naming(network, Unit::degree));
}

} // namespace

Problems implausible_data(const Network& network, const Grid& grid) {
    constexpr double least_plausible_tap = 0.5;
    constexpr double most_plausible_tap = 2;
    constexpr double most_plausible_ohm_per_kv = 100 * long_line_ohm_per_kv;
    // In a mesh, a huge impedance is the usual equivalent of a part left out, and does no harm.
    const bool radial = grid.branches.size() < grid.nodes.size();
    Offenders taps;
    Offenders long_lines;
    Offenders negative;
    for (const GridBranch& branch : grid.branches) {
        if (branch.tap < least_plausible_tap || branch.tap > most_plausible_tap) {
            taps.add(branch.element, std::abs(std::log(branch.tap)), branch.tap);
        }
        if (const double length = ohm_per_kv(network, branch); radial && length > most_plausible_ohm_per_kv) {
            long_lines.add(branch.element, length, length * network.buses[grid.nodes[branch.to].bus].kv);
        }
        if (branch.z.real() < 0 && branch.winding < 0) { // That of one leg of a star often is.
            negative.add(branch.element, -branch.z.real(), 0);
        }
    }
    Problems problems = flaw_warnings(network);
    taps.report(problems, Severity::warning, flow_code::implausible_value,
                Text::tr("%1 has a tap ratio of %2. It is relative to the nominal voltages, so it is usually near 1."),
                Text::tr("%3 branches have a tap ratio far from 1. %1 has %2."), naming(network, Unit::none));
    long_lines.report(problems, Severity::warning, flow_code::implausible_value,
                      Text::tr("%1 has an impedance of %2, which is very large for its voltage. Check its unit."),
                      Text::tr("%3 lines have a very large impedance for their voltage. %1 has %2. Check their unit."),
                      naming(network, Unit::ohm));
    negative.report(problems, Severity::note, "negative_resistance",
                    Text::tr("%1 has a negative resistance, so its loss is negative."),
                    Text::tr("%3 branches have a negative resistance, so their losses are negative."),
                    naming(network, Unit::none));
    check_set_points(network, grid, problems);
    if (!radial) {
        check_vector_groups(network, problems);
    }
    return problems;
}

Problems likely_unit_errors(const Network& network, const Grid& grid, const std::stop_token& stop) {
    // The narrowest explanation first.
    const UnitErrorFinder finder(network, grid, stop);
    for (const auto find : {&UnitErrorFinder::one_large_power<Load>, &UnitErrorFinder::one_large_power<Dg>,
                            &UnitErrorFinder::one_large_power<Shunt>, &UnitErrorFinder::one_large_impedance,
                            &UnitErrorFinder::ohms_as_per_unit, &UnitErrorFinder::all_loads_large}) {
        if (std::optional<Problem> problem = (finder.*find)()) {
            return {std::move(*problem)};
        }
    }
    return {};
}

} // namespace luciole
