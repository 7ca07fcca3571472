#include "core/model/phases/conversion.h"

#include "core/model/catalogue/vector_group.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/editing/editing.h"
#include "core/model/kinds.h"
#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/windings.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole {
namespace {

/// Adds nothing if there are no elements. The pattern gets their number.
void tell(Problems& told, Severity severity, const char* code, const Text& pattern, std::vector<Id> elements) {
    if (!elements.empty()) {
        told.push_back({severity, code, pattern.arg(elements.size()), std::move(elements)});
    }
}

bool has_phase_data(const Branch& branch) {
    return branch.wiring != Wiring() || branch.coils || !branch.open_conductors.empty() ||
           branch.sensed_bus != Id::none;
}

bool has_phase_data(const Shunt& shunt) {
    return shunt.phasing != Phasing() || shunt.sensed_bus != Id::none || shunt.watched_end != BranchEnds::both ||
           (shunt.steps && shunt.steps->control == BankControl::current);
}

template <class Element>
bool has_phase_data(const Element& element) {
    if constexpr (Equipment<Element>) {
        return element.phasing != Phasing();
    } else if constexpr (requires { element.coils; }) {
        return element.coils.has_value();
    }
    return false;
}

bool has_phase_data(const Scenario& scenario) {
    bool has = false;
    ElectricalKinds::for_each([&]<class Element>() {
        const ElementChanges<Element>& changes = scenario.of<Element>();
        has = has || std::ranges::any_of(changes.added, [](const Element& each) { return has_phase_data(each); }) ||
              std::ranges::any_of(changes.altered,
                                  [](const Alteration<Element>& each) { return has_phase_data(each.values); });
    });
    return has;
}

/// How many times the voltage of its bus that of its legs is rated for.
double rating_ratio(const Network& network, const Equipment auto& element) {
    const Phasing& phasing = element.phasing;
    const double bus_kv = network.buses.at(element.bus).kv;
    const double legs_of_a_service = phasing.nodes.size() == 2 && is_low_voltage(bus_kv) ? 2 / std::numbers::sqrt3 : 1;
    const auto off_by = [](double ratio) { return std::abs(std::log(ratio)); };
    return phasing.leg_kv == 0 ? 1
           : phasing.connection == Connection::wye
               ? phasing.leg_kv * std::numbers::sqrt3 / bus_kv
               : std::ranges::min({phasing.leg_kv / bus_kv, phasing.leg_kv / bus_kv / legs_of_a_service}, {}, off_by);
}

void balance_taps(std::optional<TapChanger>& taps, const std::optional<Coils>& coils, double bus_kv) {
    if (!taps) {
        return;
    }
    if (coils) {
        const Coil& coil = coils->windings[static_cast<std::size_t>(taps->regulated)];
        const double ratio = line_kv(*coils, coil, bus_kv) / coil.tap / bus_kv;
        taps->v_set_pu *= ratio;
        taps->band_pu *= ratio;
    }
    const TapChanger usual;
    std::tie(taps->delay_s, taps->most_steps, taps->sensed_phase, taps->v_limit_pu) =
        std::tie(usual.delay_s, usual.most_steps, usual.sensed_phase, usual.v_limit_pu);
}

/// The branches of a bank, as one. The first has the tap changer, if any has.
Branch balanced_bank(const Network& network, std::span<const Branch* const> bank) {
    Branch made = *bank.front();
    std::complex<double> series;
    std::complex<double> shunt;
    double log_ratio = 0;
    double ratios = 0;
    double kva = 0;
    for (const Branch* member : bank) {
        Branch plain = *member;
        plain.taps.reset();
        const PiSection section = pi_section(network, plain);
        series += section.z != 0.0 ? 1.0 / section.z : unlimited;
        shunt += section.y;
        log_ratio += member->coils ? std::log(section.tap) * (member->from == made.from ? 1 : -1) : 0;
        ratios += member->coils ? 1 : 0;
        const bool by_conductor = !member->coils && member->rating_unit == RatingUnit::ampere;
        kva += rating_kva(network, *member) * (by_conductor ? phases_at(*member, true).size() / 3.0 : 1);
    }
    const std::complex<double> z = std::isfinite(series.real()) ? 1.0 / series : 0;
    made.shift_deg = made.coils ? lag_deg(*made.coils, 1) - lag_deg(*made.coils, 0) : 0;
    made.tap = ratios > 0 ? std::exp(log_ratio / ratios) : 1;
    if (made.taps && made.coils) {
        const auto side = [&](Winding winding) {
            return static_cast<Winding>(made.coils->windings[static_cast<std::size_t>(winding)].terminal);
        };
        balance_taps(made.taps, made.coils,
                     network.buses.at(side(made.taps->regulated) == Winding::first ? made.from : made.to).kv);
        std::tie(made.taps->winding, made.taps->regulated) =
            std::pair(side(made.taps->winding), side(made.taps->regulated));
        made.taps->locked = made.taps->locked || made.sensed_bus != Id::none;
    }
    const bool keeps_its_conductor = bank.size() == 1 && phases_at(made, true).size() == 3;
    made.conductor = keeps_its_conductor ? made.conductor : "";
    made.zero_sequence = keeps_its_conductor && made.wiring.matrices.empty() ? made.zero_sequence : std::nullopt;
    made.unit = ImpedanceUnit::per_unit;
    std::tie(made.r, made.x, made.g, made.b) = std::tuple(z.real(), z.imag(), shunt.real(), shunt.imag());
    convert_impedance(made.coils ? ImpedanceUnit::per_unit : ImpedanceUnit::ohm, network, made);
    made.circuits = 1;
    made.rating =
        made.rating_unit == RatingUnit::kva ? kva : kva / (std::numbers::sqrt3 * network.buses.at(made.from).kv);
    made.nameplate.reset();
    made.wiring = {};
    made.coils.reset();
    return made;
}

/// Returns those that are now part of another, or that joined a bus to itself.
std::vector<Id> balance_branches(Network& network) {
    const std::vector<int> leaders = bank_leaders(network);
    std::vector<std::vector<const Branch*>> banks(leaders.size());
    for (std::size_t row = 0; row < leaders.size(); ++row) {
        banks[leaders[row]].push_back(&network.branches[row]);
    }
    std::vector<Id> gone;
    for (std::vector<const Branch*>& bank : banks) {
        std::ranges::stable_sort(
            bank, {}, [](const Branch* each) { return std::tuple(!each->closed, !each->taps, !each->coils); });
        for (const Branch* member : bank) {
            if (member != bank.front() || (member->from == member->to && has_phase_data(*member))) {
                gone.push_back(member->id);
            }
        }
        if (bank.empty()) {
            continue;
        }
        std::erase_if(bank, [closed = bank.front()->closed](const Branch* each) { return each->closed != closed; });
        Branch& first = network.branches.at(bank.front()->id);
        if (first.wiring != Wiring() || first.coils) {
            first = balanced_bank(network, bank);
        } else if (first.zero_sequence == usual_zero_sequence(ohms_of(network, first))) {
            first.zero_sequence.reset();
        }
        balance_taps(first.taps, std::nullopt, 0);
        first.open_conductors.clear();
        first.sensed_bus = Id::none;
    }
    return gone;
}

/// True if it loses its control.
bool balance_bank(const Network& network, Shunt& shunt) {
    const double ratio = shunt.constant_power ? 1 : rating_ratio(network, shunt);
    shunt.q_kvar /= ratio * ratio;
    shunt.p_kw /= ratio * ratio;
    shunt.watched_end = BranchEnds::both;
    shunt.sensed_bus = Id::none;
    if (!shunt.steps) {
        return false;
    }
    const BankSteps& steps = *shunt.steps;
    const bool is_lost =
        steps.control == BankControl::current ||
        (steps.control == BankControl::reactive_power && phases_of(shunt.phasing, PhaseSet::all()).size() < 3);
    shunt.steps = BankSteps{steps.count,      steps.position,   is_lost ? BankControl::manual : steps.control,
                            steps.locked,     steps.v_low_pu,   steps.v_high_pu,
                            steps.q_low_kvar, steps.q_high_kvar};
    return is_lost;
}

} // namespace

Problems make_three_phase(Network& network) {
    Problems told;
    if (std::exchange(network.properties.three_phase, true)) {
        return told;
    }
    told.push_back(
        {Severity::note, "assumed_symmetrical",
         Text::tr("Every branch was given three like phases, and every load and unit a third of its power on each.")});
    std::vector<Id> unrated;
    const double stand_in_kv = is_grid_sized(network) ? typical_high_kv : typical_medium_kv;
    for (Bus& bus : network.buses) {
        if (bus.kv == 0) {
            bus.kv = stand_in_kv;
            unrated.push_back(bus.id);
        }
    }
    tell(told, Severity::warning, "assumed_voltage",
         Text::tr("Buses that had no nominal voltage, and were given %1: %2.").arg(stand_in_kv, Unit::kv), unrated);
    std::vector<Id> lines;
    std::vector<Id> ungrouped;
    for (Branch& branch : network.branches) {
        if (transforms(network, branch) &&
            !(branch.nameplate && parse_vector_group(branch.nameplate->vector_group, 2))) {
            ungrouped.push_back(branch.id);
        } else if (branch.kind == BranchKind::line && !branch.zero_sequence) {
            branch.zero_sequence = usual_zero_sequence(ohms_of(network, branch));
            lines.push_back(branch.id);
        }
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        if (!parse_vector_group(transformer.nameplate.vector_group, 3)) {
            ungrouped.push_back(transformer.id);
        }
    }
    tell(told, Severity::note, "assumed_zero_sequence",
         Text::tr(
             "Lines whose zero-sequence impedance was taken as three times their own, and its charging as 60 %: %1."),
         lines);
    tell(told, Severity::note, "assumed_vector_group",
         Text::tr("Transformers without a vector group, taken as earthed wyes or, with a shift of 30°, as delta and "
                  "wye: %1."),
         ungrouped);
    return told;
}

Problems make_balanced(Network& network) {
    Problems told;
    if (!network.properties.three_phase) {
        return told;
    }
    std::vector<Id> on_some_phases;
    std::vector<Id> with_a_range;
    std::vector<Id> uncontrolled;
    std::vector<Id> by_phase;
    const std::vector<PhaseSet> of_buses = phases_of_buses(network);
    for_each_equipment(network, [&]<class Element>(Element& element) {
        if (phases_of(element.phasing, of_buses[network.buses.row_of(element.bus)]).size() < 3) {
            on_some_phases.push_back(element.id);
        }
        if (element.phasing.v_min_pu > 0 || element.phasing.v_max_pu < unlimited) {
            with_a_range.push_back(element.id);
        }
        if constexpr (std::same_as<Element, Shunt>) {
            if (balance_bank(network, element)) {
                uncontrolled.push_back(element.id);
            }
        } else if constexpr (requires { element.v_set_pu; }) {
            element.v_set_pu *= rating_ratio(network, element);
        }
        element.phasing = {};
    });
    for (const Branch& branch : network.branches) {
        if (!branch.wiring.matrices.empty() || branch.coils || phases_at(branch, true).size() < 3 ||
            !branch.open_conductors.empty()) {
            by_phase.push_back(branch.id);
        }
        if (branch.taps && branch.sensed_bus != Id::none) {
            uncontrolled.push_back(branch.id);
        }
    }
    for (ThreeWinding& transformer : network.three_windings) {
        const auto regulated = static_cast<std::size_t>(transformer.taps.value_or(TapChanger()).regulated);
        balance_taps(transformer.taps, transformer.coils, network.buses.at(transformer.buses()[regulated]).kv);
        transformer.coils.reset();
    }
    const std::vector<Id> gone = balance_branches(network);
    const std::size_t scenarios = network.scenarios.size();
    network.scenarios.erase_if([](const Scenario& scenario) { return has_phase_data(scenario); });
    network.properties.three_phase = false;
    remove_elements(network, gone);
    std::erase_if(by_phase, [&](Id id) { return !network.branches.contains(id); });
    std::erase_if(uncontrolled, [&](Id id) { return !network.branches.contains(id) && !network.shunts.contains(id); });
    tell(told, Severity::warning, "phases_lost",
         Text::tr("Loads and units on one or two phases, now spread over three, so that the unbalance and its loss are "
                  "gone: %1."),
         on_some_phases);
    tell(told, Severity::warning, "phases_lost",
         Text::tr("Branches that were described phase by phase, and are now their nearest balanced circuits: %1."),
         by_phase);
    tell(told, Severity::note, "range_lost", Text::tr("Loads and units that now follow one law at any voltage: %1."),
         with_a_range);
    tell(told, Severity::warning, "controls_lost",
         Text::tr("Controls that watched one phase or another bus, and no longer act: %1."), uncontrolled);
    if (!gone.empty()) {
        told.push_back(
            {Severity::note, "branches_merged",
             Text::tr("Branches that were merged with the others of their bank, or joined two nodes of one bus: %1.")
                 .arg(gone.size())});
    }
    if (scenarios > network.scenarios.size()) {
        told.push_back({Severity::warning, "scenarios_lost",
                        Text::tr("Scenarios that changed something phase by phase, and were removed: %1.")
                            .arg(scenarios - network.scenarios.size())});
    }
    return told;
}

} // namespace luciole
