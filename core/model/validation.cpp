#include "core/model/validation.h"

#include <cmath>
#include <unordered_set>

namespace luciole {
namespace {

bool all_finite(std::initializer_list<double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

/// Each `fault_of` gives the first thing wrong with an element, or nothing.
class Rules {
public:
    explicit Rules(const Network& network) : network_(network) {}

    Text fault_of(const Bus& bus) {
        if (!all_finite({bus.kv, bus.v_min_pu, bus.start_vm_pu, bus.start_va_deg}) || std::isnan(bus.v_max_pu)) {
            return not_a_number();
        }
        if (bus.number < 0) {
            return Text::tr("a bus number cannot be negative");
        }
        if (!numbers_.insert(bus.number).second) {
            return Text::tr("another bus already has this number");
        }
        if (bus.kv < 0) {
            return Text::tr("the nominal voltage cannot be negative");
        }
        if (bus.v_min_pu < 0) {
            return Text::tr("a voltage limit cannot be negative");
        }
        return bus.v_min_pu > bus.v_max_pu ? Text::tr("the lower voltage limit is above the upper one") : Text();
    }

    Text fault_of(const Branch& branch) const {
        const Bus* from = network_.buses.find(branch.from);
        const Bus* to = network_.buses.find(branch.to);
        if (from == nullptr || to == nullptr) {
            return Text::tr("it ends at a bus that does not exist");
        }
        if (from == to) {
            return Text::tr("both its ends are at the same bus");
        }
        if (!all_finite(
                {branch.r, branch.x, branch.b, branch.tap, branch.shift_deg, branch.rating, branch.length_km})) {
            return not_a_number();
        }
        if (branch.unit == ImpedanceUnit::ohm && to->kv <= 0) {
            return Text::tr("an impedance in ohms needs a nominal voltage at bus %1").arg(to->number);
        }
        if (branch.rating_unit == RatingUnit::ampere && branch.rating > 0 && from->kv <= 0) {
            return Text::tr("a rating in amperes needs a nominal voltage at bus %1").arg(from->number);
        }
        if (branch.tap <= 0) {
            return Text::tr("the tap ratio must be above zero");
        }
        if (branch.rating < 0) {
            return Text::tr("the rating cannot be negative");
        }
        if (branch.length_km < 0) {
            return Text::tr("the length cannot be negative");
        }
        return ordered(branch.angle_min_deg, branch.angle_max_deg)
                   ? Text()
                   : Text::tr("the lower angle limit is above the upper one");
    }

    Text fault_of(const Load& load) const {
        if (!all_finite({load.p_kw, load.q_kvar, load.p_exponent, load.q_exponent})) {
            return not_a_number();
        }
        if (load.elasticity && !ordered(load.elasticity->p_min_kw, load.elasticity->p_max_kw)) {
            return active_limits_crossed();
        }
        return profile_fault(load.profile, false);
    }

    static Text fault_of(const Generator& generator) {
        if (!all_finite({generator.p_kw, generator.q_kvar, generator.angle_deg})) {
            return not_a_number();
        }
        if (!ordered(generator.p_min_kw, generator.p_max_kw) ||
            (generator.commitment && !ordered(generator.commitment->p_min_kw, generator.commitment->p_max_kw))) {
            return active_limits_crossed();
        }
        const auto& points = generator.cost.points;
        if (!points.empty() && !generator.cost.polynomial.empty()) {
            return Text::tr("its cost is both a polynomial and a list of points");
        }
        const auto not_rising = [](const auto& a, const auto& b) { return !(a.first < b.first); };
        if (points.size() == 1 || std::ranges::adjacent_find(points, not_rising) != points.end()) {
            return Text::tr("a cost curve needs two or more points, in rising order of power");
        }
        if (const auto& data = generator.commitment;
            data && (!(data->cooling_hours > 0) || data->min_up_hours < 0 || data->min_down_hours < 0)) {
            return Text::tr("its cooling time must be above zero, and its minimum times not negative");
        }
        return voltage_control_fault(generator);
    }

    Text fault_of(const Dg& dg) const {
        if (!all_finite({dg.p_kw, dg.q_kvar, dg.output, dg.induction_q0, dg.induction_q1, dg.induction_q2})) {
            return not_a_number();
        }
        if (dg.p_kw < 0 || dg.output < 0) {
            return Text::tr("its output cannot be negative");
        }
        if (!(std::abs(dg.power_factor) > 0 && std::abs(dg.power_factor) <= 1)) {
            return Text::tr("a power factor must be above 0 and at most 1");
        }
        if (!(0 <= dg.cut_in_speed && dg.cut_in_speed < dg.rated_speed && dg.rated_speed <= dg.cut_out_speed)) {
            return Text::tr("the cut-in, rated and cut-out wind speeds must rise in that order");
        }
        const Text fault = profile_fault(dg.profile, dg.kind == DgKind::wind);
        return fault.empty() ? voltage_control_fault(dg) : fault;
    }

    static Text fault_of(const Shunt& shunt) {
        return all_finite({shunt.p_kw, shunt.q_kvar}) ? Text() : not_a_number();
    }

    static Text fault_of(const Regulator& regulator) { return voltage_control_fault(regulator); }

    static Text fault_of(const Profile& profile) {
        if (profile.values.empty()) {
            return Text::tr("it has no values");
        }
        if (!std::ranges::all_of(profile.values, [](double value) { return std::isfinite(value); })) {
            return not_a_number();
        }
        if (!(profile.step_hours > 0) || !std::isfinite(profile.step_hours)) {
            return Text::tr("its time step must be above zero");
        }
        const auto not_rising = [](double a, double b) { return !(a < b); };
        if (!profile.hours.empty() && (profile.hours.size() != profile.values.size() ||
                                       std::ranges::adjacent_find(profile.hours, not_rising) != profile.hours.end())) {
            return Text::tr("it needs one time for each value, in rising order");
        }
        return {};
    }

    static Text fault_of(const Conductor& conductor) {
        const auto values = {conductor.r_ohm_per_km, conductor.x_ohm_per_km, conductor.b_us_per_km, conductor.rating_a};
        if (!all_finite(values)) {
            return not_a_number();
        }
        return std::min(values) < 0 ? Text::tr("its values cannot be negative") : Text();
    }

    Text fault_of(const Busbar& busbar) const {
        const bool sound = network_.buses.contains(busbar.id) && on_the_sheet(busbar.centre) && busbar.length > 0 &&
                           busbar.length < sheet_size;
        return sound ? Text() : not_drawable();
    }

    Text fault_of(const Wire& wire) const {
        const bool sound = network_.branches.contains(wire.id) && std::ranges::all_of(wire.bends, on_the_sheet);
        return sound ? Text() : not_drawable();
    }

    static Text fault_of(const Note& note) { return on_the_sheet(note.position) ? Text() : not_drawable(); }

    static Text fault_of(const Scenario& scenario) {
        const bool sound = std::isfinite(scenario.load_scale) && scenario.load_scale >= 0;
        return sound ? Text() : Text::tr("its load level cannot be negative");
    }

    Text profile_fault(Id id, bool wind_speed_allowed) const {
        const Profile* profile = network_.profiles.find(id);
        if (id != Id::none && profile == nullptr) {
            return Text::tr("it follows a profile that does not exist");
        }
        if (profile != nullptr && profile->kind == ProfileKind::wind_speed && !wind_speed_allowed) {
            return Text::tr("only a wind unit can follow a profile of wind speed");
        }
        return {};
    }

private:
    static constexpr double sheet_size = 1e8;

    static bool on_the_sheet(Point point) { return std::abs(point.x) < sheet_size && std::abs(point.y) < sheet_size; }
    static bool ordered(double low, double high) { return low <= high && low < unlimited && high > -unlimited; }
    static Text not_a_number() { return Text::tr("one of its values is not a finite number"); }
    static Text not_drawable() { return Text::tr("its place on the diagram cannot be drawn"); }
    static Text active_limits_crossed() { return Text::tr("the lower active power limit is above the upper one"); }

    template <class Unit>
    static Text voltage_control_fault(const Unit& unit) {
        if (!(unit.v_set_pu > 0) || !std::isfinite(unit.v_set_pu)) {
            return Text::tr("the voltage set-point must be above zero");
        }
        return ordered(unit.q_min_kvar, unit.q_max_kvar)
                   ? Text()
                   : Text::tr("the lower reactive power limit is above the upper one");
    }

    const Network& network_;
    std::unordered_set<int> numbers_;
};

Text equipment_pattern(const Network& network, Id id) {
    if (const Generator* generator = network.generators.find(id)) {
        return generator->role == GeneratorRole::source ? Text::tr("Source at bus %1")
                                                        : Text::tr("Generator at bus %1");
    }
    if (const Shunt* shunt = network.shunts.find(id)) {
        return shunt->q_kvar >= 0 && shunt->p_kw == 0 ? Text::tr("Capacitor at bus %1") : Text::tr("Shunt at bus %1");
    }
    if (network.loads.contains(id)) {
        return Text::tr("Load at bus %1");
    }
    return network.dgs.contains(id) ? Text::tr("DG at bus %1") : Text::tr("Regulator at bus %1");
}

} // namespace

Problems validate(const Network& network) {
    Problems problems;
    const auto report = [&](Id element, const Text& fault) {
        if (!fault.empty()) {
            problems.push_back({Severity::error,
                                "invalid_data",
                                Text::tr("%1: %2.").arg(describe(network, element)).arg(fault),
                                {element}});
        }
    };
    const Properties& properties = network.properties;
    if (!(properties.base_mva > 0) || !std::isfinite(properties.base_mva)) {
        report(Id::none, Text::tr("the base power must be above zero"));
    }
    Rules rules(network);
    report(Id::none, rules.profile_fault(properties.load_profile, false));
    report(Id::none, rules.profile_fault(properties.dg_profile, false));
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        for (const Element& element : table) {
            if constexpr (Equipment<Element>) {
                if (!network.buses.contains(element.bus)) {
                    report(element.id, Text::tr("it stands at a bus that does not exist"));
                    continue;
                }
            }
            report(element.id, rules.fault_of(element));
        }
    });
    return problems;
}

Text describe(const Network& network, Id element) {
    if (const Bus* bus = network.buses.find(element)) {
        return Text::tr("Bus %1").arg(bus->number);
    }
    if (const Branch* branch = network.branches.find(element)) {
        const Text pattern = branch->kind == BranchKind::line ? Text::tr("Line %1") : Text::tr("Transformer %1");
        return pattern.arg(branch_number(network, element));
    }
    if (const Bus* bus = network.buses.find(bus_of(network, element))) {
        return equipment_pattern(network, element).arg(bus->number);
    }
    if (const Profile* profile = network.profiles.find(element)) {
        return Text::tr("Profile “%1”").arg(profile->name);
    }
    if (const Conductor* conductor = network.conductors.find(element)) {
        return Text::tr("Conductor “%1”").arg(conductor->name);
    }
    if (const Scenario* scenario = network.scenarios.find(element)) {
        return Text::tr("Scenario “%1”").arg(scenario->name);
    }
    if (network.notes.contains(element)) {
        return Text::tr("Note");
    }
    return element == Id::none ? Text::tr("Network") : Text::tr("An element");
}

} // namespace luciole
