#include "core/io/matpower/matpower_losses.h"

#include "core/flow/controls/controls.h"

#include <cmath>
#include <unordered_set>

namespace luciole::matpower {
namespace {

/// The ids of the elements, of any of the tables, that satisfy the predicate.
std::vector<Id> those(auto predicate, const auto&... tables) {
    std::vector<Id> ids;
    const auto collect = [&](const auto& table) {
        for (const auto& element : table) {
            if (predicate(element)) {
                ids.push_back(element.id);
            }
        }
    };
    (collect(tables), ...);
    return ids;
}

/// The equipment that becomes a generator, and for which `predicate(unit, behaviour)` holds.
std::vector<Id> written_as_generators(const Network& network, auto predicate) {
    std::vector<Id> ids;
    for_each_behaviour(network, [&]<class Element>(const Element& unit, const Behaviour& behaviour) {
        if (BecomesGenerator<Element> && predicate(unit, behaviour)) {
            ids.push_back(unit.id);
        }
    });
    return ids;
}

/// Rows of the emission and uc tables go to a bus's generators in turn, so they cannot skip one.
std::vector<Id> out_of_turn(const Network& network, auto member) {
    std::unordered_set<Id> skipped;
    return those(
        [&](const Generator& generator) {
            if (!(generator.*member)) {
                skipped.insert(generator.bus);
            }
            return generator.*member && skipped.contains(generator.bus);
        },
        network.generators);
}

class Losses {
public:
    void warn(std::vector<Id> elements, Text message) {
        add(Severity::warning, std::move(elements), std::move(message));
    }
    void note(std::vector<Id> elements, Text message) { add(Severity::note, std::move(elements), std::move(message)); }

    Problems problems;

private:
    void add(Severity severity, std::vector<Id> elements, Text message) {
        if (!elements.empty()) {
            problems.push_back({severity, "not_written", std::move(message), std::move(elements)});
        }
    }
};

void add_changed_results(const Network& network, const Topology& topology, Losses& lost) {
    const auto other_law = [](double power, double exponent) { return power != 0 && exponent != 0 && exponent != 2; };
    lost.warn(those(
                  [&](const Load& load) {
                      return load.in_service &&
                             (other_law(load.p_kw, load.p_exponent) || other_law(load.q_kvar, load.q_exponent));
                  },
                  network.loads),
              Text::tr("Loads that depend on voltage were written at constant power, so voltages will differ."));
    const auto limited = [](const auto& unit, const Behaviour& behaviour) {
        const std::optional<VoltageControl>& control = behaviour.control;
        return unit.in_service && control && (std::isfinite(control->q_min_kvar) || std::isfinite(control->q_max_kvar));
    };
    lost.warn(written_as_generators(network, limited),
              Text::tr("DGs and STATCOMs that hold voltage keep to their reactive limits in MATPOWER only when it is "
                       "told to enforce them."));
    const auto dead = [&](const Bus& bus) {
        return bus.in_service && !topology.buses[network.buses.row_of(bus.id)].energized();
    };
    lost.warn(those(dead, network.buses), Text::tr("Buses that no source supplies were written as isolated (type 4)."));
    lost.warn(those([](const Bus& bus) { return bus.number == 0; }, network.buses),
              Text::tr("MATPOWER has no bus 0, so that bus was given the number after the highest."));
    lost.warn(those([](const Branch& branch) { return branch.r == 0 && branch.x == 0; }, network.branches),
              Text::tr("MATPOWER cannot solve branches that have no impedance."));
    const auto draws_as_a_loop = [](const Branch& branch) {
        return branch.from == branch.to && branch.closed && (branch.b != 0 || branch.tap != 1 || branch.shift_deg != 0);
    };
    lost.warn(those(draws_as_a_loop, network.branches),
              Text::tr("MATPOWER does not leave out a branch from a bus to itself, so voltages will differ."));
    lost.warn(those([](const Generator& generator) { return checks::is_flawed(generator.cost); }, network.generators),
              Text::tr("Flawed cost curves were written as their points alone, and may be read back differently."));
    lost.warn(those([](const Branch& branch) { return branch.rating > 0 && branch.rating_unit == RatingUnit::ampere; },
                    network.branches),
              Text::tr("Ratings in amperes were written in MVA at nominal voltage."));
    lost.warn(those([](const Branch& branch) { return !branch.switchable(); }, network.branches),
              Text::tr("MATPOWER does not record which branches are locked or have no switch."));
    if (std::ranges::any_of(network.generators, &Cost::known, &Generator::cost)) {
        lost.warn(those([](const Generator& generator) { return !generator.cost.known(); }, network.generators),
                  Text::tr("Unknown fuel costs were written as zero."));
    }
    lost.warn(out_of_turn(network, &Generator::emission),
              Text::tr("Emission data will be read back on an earlier generator of the same bus."));
    lost.warn(out_of_turn(network, &Generator::commitment),
              Text::tr("Commitment data will be read back on an earlier generator of the same bus."));
}

} // namespace

Problems what_is_lost(const Network& network, const Topology& topology) {
    Losses lost;
    add_changed_results(network, topology, lost);
    const auto all = [](const auto& /*element*/) { return true; };
    lost.warn(those([](const auto& element) { return !element.in_service; }, network.loads, network.shunts),
              Text::tr("Loads and shunts that are out of service were left out."));
    lost.warn(those(all, network.batteries), Text::tr("Batteries were written as generators, at their present power."));
    lost.warn(those(all, network.profiles), Text::tr("Profiles were left out."));
    lost.warn(those(all, network.scenarios), Text::tr("Scenarios were left out."));
    lost.note(written_as_generators(network, [](const auto& /*unit*/, const Behaviour& /*behaviour*/) { return true; }),
              Text::tr("DGs and STATCOMs were written as generators, at their present output."));
    lost.note(those([](const Load& load) { return load.p_exponent == 2 || load.q_exponent == 2; }, network.loads),
              Text::tr("Constant-impedance loads were written as shunts."));
    lost.note(those([](const Shunt& shunt) { return shunt.constant_power; }, network.shunts),
              Text::tr("Capacitors of constant kvar were taken off the load of their bus."));
    lost.note(those([](const auto& element) { return !element.name.empty(); }, network.loads, network.shunts),
              Text::tr("The names of loads and shunts were left out."));
    lost.note(
        those([](const Branch& branch) { return branch.length_km > 0 || !branch.conductor.empty(); }, network.branches),
        Text::tr("The lengths and conductors of lines were left out."));
    lost.note(those(all, network.conductors), Text::tr("The catalogue of conductors was left out."));
    if (!network.busbars.empty() || !network.wires.empty() || !network.notes.empty()) {
        lost.problems.push_back({Severity::note, "not_written", Text::tr("The drawing and its notes were left out.")});
    }
    return lost.problems;
}

Problems what_was_made_plain(const Network& network) {
    Losses lost;
    if (has_controls(network)) {
        lost.problems.push_back(
            {Severity::warning, "not_written",
             Text::tr("MATPOWER has no voltage controls. Taps and banks were written where they stand before they act, "
                      "and inverters without their curves, so voltages may differ.")});
    }
    lost.warn(those([](const auto& /*transformer*/) { return true; }, network.three_windings),
              Text::tr("Each three-winding transformer was written as a new bus and three branches."));
    lost.warn(those([](const Generator& generator) { return generator.has_impedance(); }, network.generators),
              Text::tr("Sources and generators that have an impedance were moved behind a new bus and branch, whose "
                       "loss MATPOWER counts."));
    lost.warn(those(
                  [&](const Branch& branch) {
                      return branch.closed ? pi_section(network, branch).y.real() != 0
                                           : branch.opens_at != BranchEnds::both;
                  },
                  network.branches),
              Text::tr("Iron losses, the conductance of lines, and branches that are open at one end were written as "
                       "shunts, which MATPOWER does not count as loss."));
    lost.note(
        those([](const Branch& branch) { return branch.nameplate || branch.taps || branch.circuits != 1; },
              network.branches),
        Text::tr(
            "Nameplates, tap steps and parallel circuits were written as the impedance and ratio that they make."));
    if (!network.sites.empty()) {
        lost.problems.push_back({Severity::note, "not_written", Text::tr("The map was left out.")});
    }
    return lost.problems;
}

} // namespace luciole::matpower
