#include "core/io/opendss/read/building.h"

#include "core/base/input_error.h"
#include "core/flow/flow.h"
#include "core/model/kinds/checks.h"
#include "core/model/validation.h"

#include <charconv>

namespace luciole::dss {
namespace {

/// A bus whose name is a number has that number, so that neither can be taken for another bus.
void number_buses(Network& network) {
    constexpr int highest_taken = 999'999'999;
    int highest = 0;
    for (Bus& bus : network.buses) {
        int number = -1;
        std::from_chars(bus.name.data(), bus.name.data() + bus.name.size(), number);
        bus.number = number >= 0 && number <= highest_taken && std::to_string(number) == bus.name ? number : -1;
        highest = std::max(highest, bus.number);
    }
    for (Bus& bus : network.buses) {
        bus.goes_by_name = bus.number < 0;
        bus.number = bus.goes_by_name ? ++highest : bus.number;
    }
}

void place_buses(const Circuit& circuit, Network& network) {
    for (const Bus& bus : network.buses) {
        if (const auto found = circuit.bus_places.find(bus.name);
            found != circuit.bus_places.end() && checks::on_the_sheet(found->second)) {
            network.sites.put({bus.id, found->second});
        }
    }
    Point low{unlimited, unlimited};
    Point high{-unlimited, -unlimited};
    for (const Site& site : network.sites) {
        if (site.place != Point()) {
            low = {std::min(low.x, site.place.x), std::min(low.y, site.place.y)};
            high = {std::max(high.x, site.place.x), std::max(high.y, site.place.y)};
        }
    }
    const double span = std::max(high.x - low.x, high.y - low.y);
    // Far from all the others, 0 0 stands for a place that is not known.
    const bool is_far_from_zero = span > 0 && std::hypot(low.x, low.y) > 10 * span;
    if (is_far_from_zero || span < 0) {
        network.sites.erase_if([](const Site& site) { return site.place == Point(); });
    }
    const bool fits_the_globe = span >= 0 && std::max(-low.x, high.x) <= 180 && std::max(-low.y, high.y) <= 90;
    if (fits_the_globe && (circuit.places_are_degrees || (is_far_from_zero && span < 2))) {
        network.properties.map_unit = MapUnit::degree;
    }
}

void account_for_the_rest(Building& building) {
    for (Shelf<Unread>& shelf : building.circuit.unmodelled) {
        building.for_each(shelf, [&](const Unread& object) {
            if (object.enabled) {
                throw Refusal{Text::tr("This class is not modelled, and the answer would be wrong without it. Disable "
                                       "it to read the rest.")};
            }
            building.remark(Severity::note, "not_modelled", Text::tr("%1 is disabled, and was left out."));
        });
    }
    for (Shelf<Unread>& shelf : building.circuit.idle) {
        building.for_each(shelf, [&](const Unread& /*object*/) {
            building.remark(Severity::note, "no_effect",
                            Text::tr("%1 has no effect on a load flow, and was left out."));
        });
    }
}

void build(Building& building) {
    const Circuit& circuit = building.circuit;
    Network& network = building.network;
    network.properties.name = circuit.name;
    network.properties.three_phase = true;
    network.properties.controls_act = circuit.controls_act;
    account_for_the_rest(building);
    add_sources(building);
    network.properties.frequency_hz = circuit.hertz;
    add_branches(building);
    const auto add_its_bus = [&](const auto& unit) { building.bus(unit.bus); };
    building.for_each(building.circuit.loads, add_its_bus);
    building.for_each(building.circuit.generators, add_its_bus);
    building.for_each(building.circuit.pv_systems, add_its_bus);
    building.for_each(building.circuit.storage, add_its_bus);
    number_buses(network);
    building.require_valid();
    set_voltage_bases(building);
    add_equipment(building);
    add_controls(building);
    building.require_valid();
}

} // namespace

Id Building::bus(const BusName& name) {
    if (name.bus.empty()) {
        throw Refusal{Text::tr("It needs a bus at each terminal.")};
    }
    const auto [entry, is_new] = buses_.try_emplace(name.bus);
    if (is_new) {
        Bus made{.name = name.bus, .kv = 1};
        made.v_min_pu = circuit.v_min_pu.value_or(made.v_min_pu);
        made.v_max_pu = circuit.v_max_pu.value_or(made.v_max_pu);
        static const Object unnamed;
        entry->second = add(unnamed, std::move(made));
    }
    return entry->second;
}

Id Building::find_bus(const std::string& name) const {
    const auto found = buses_.find(name);
    return found != buses_.end() ? found->second : Id::none;
}

Id Building::id_of(const Object& object) {
    for (; indexed_ < origins_.size(); ++indexed_) {
        ids_.try_emplace(origins_[indexed_], static_cast<Id>(indexed_));
    }
    const auto found = ids_.find(&object);
    return found != ids_.end() ? found->second : Id::none;
}

Object& Building::object_named(const std::string& whole) const {
    const std::size_t dot = whole.find('.');
    AnyShelf* shelf = circuit.shelf(std::string_view(whole).substr(0, dot));
    if (shelf == nullptr || dot == std::string::npos) {
        throw Refusal{Text::tr("“%1” is not the class and the name of an element.").arg(excerpt(whole))};
    }
    return shelf->at(shelf->require(whole.substr(dot + 1)));
}

void Building::remark(Severity severity, const char* code, const Text& pattern) const {
    files.remark(severity, code, in_hand_->place, pattern.arg(name_in_hand()), std::string(title_));
}

void Building::refuse(const Text& cause) const {
    throw InputError(files.located(in_hand_->place, Text::tr("%1: %2").arg(name_in_hand()).arg(cause)));
}

void Building::require_valid() const {
    constexpr std::size_t most_listed = 10;
    std::vector<Text> faults;
    for (const Problem& problem : find_faults(network)) {
        const Object* origin = origins_[static_cast<std::size_t>(problem.elements.front())];
        if (faults.size() < most_listed) {
            faults.push_back(files.located(origin != nullptr ? origin->place : Place(), problem.message));
        }
    }
    if (!faults.empty()) {
        throw InputError(std::move(faults));
    }
}

Network build_network(Circuit& circuit, ScriptFiles& files) {
    Building building(circuit, files);
    build(building);
    place_buses(circuit, building.network);
    return std::move(building.network);
}

void settle_controls(Circuit& circuit, const ScriptFiles& files) {
    ScriptFiles unheard = files;
    Building building(circuit, unheard);
    build(building);
    const FlowResult flow = solve_flow(building.network, {.diagnose = false});
    const auto position_of = [&](const Object& object) {
        const auto found = std::ranges::find(flow.positions, building.id_of(object), &StepPosition::element);
        return found != flow.positions.end() ? &*found : nullptr;
    };
    for (const RegControl& control : circuit.regulators.objects) {
        if (const StepPosition* settled = position_of(*control.transformer)) {
            control.transformer->windings[control.tapped].tap = settled->ratio;
        }
    }
    for (const CapControl& control : circuit.capacitor_controls.objects) {
        if (const StepPosition* settled = position_of(*control.capacitor)) {
            for (int index = 0; Capacitor::Step& step : control.capacitor->steps) {
                step.state = index++ < settled->position ? 1 : 0;
            }
        }
    }
}

} // namespace luciole::dss
