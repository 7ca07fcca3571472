#include "core/study/options/adjustments.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/model/editing/editing.h"
#include "core/model/editing/scenarios.h"
#include "core/model/levels.h"
#include "core/model/names.h"
#include "core/model/phases/conversion.h"
#include "core/model/source_buses.h"
#include "core/model/validation.h"
#include "core/study/options/choices.h"
#include "core/study/options/chosen_elements.h"
#include "core/topology/laterals.h"

#include <cmath>
#include <unordered_set>

namespace luciole {
namespace {

[[noreturn]] void refuse(const std::string& flag, const Text& cause) {
    throw InputError(Text::tr("--%1: %2").arg(flag).arg(cause));
}

void set_switches(Network& network, const Settings& settings) {
    const std::vector<double> opened = settings.numbers("open");
    for (const char* flag : {"open", "close"}) {
        const bool closing = std::string_view(flag) == "close";
        for (const double typed : settings.numbers(flag)) {
            const auto number = static_cast<std::size_t>(typed);
            if (number > network.branches.size()) {
                refuse(flag,
                       Text::tr("There is no branch %1; the network has %2.").arg(number).arg(network.branches.size()));
            }
            if (closing && std::ranges::count(opened, typed) > 0) {
                refuse(flag, Text::tr("Branch %1 cannot be both opened and closed.").arg(number));
            }
            network.branches[number - 1].closed = closing;
        }
    }
}

struct Placement {
    Id bus = Id::none;
    std::vector<double> sizes;
};

/// Commas separate lists on the command line, and "1,000" must not become 1.
std::optional<double> plain_number(std::string_view typed) {
    return typed.find(',') == std::string_view::npos ? parse_number(typed) : std::nullopt;
}

Placement parse_placement(const Network& network, const std::string& flag, const std::string& entry,
                          const std::string& form, std::size_t most_sizes) {
    // A bus's name may have colons of its own.
    std::size_t colon = entry.find(':');
    for (std::size_t later = colon; later != std::string::npos; later = entry.find(':', later + 1)) {
        colon = std::ranges::count(network.buses, entry.substr(0, later), &Bus::name) > 0 ? later : colon;
    }
    const std::vector<std::string_view> parts = split(std::string_view(entry).substr(colon + 1), ":");
    if (colon == std::string::npos || colon == 0 || parts.size() > most_sizes ||
        !std::ranges::all_of(parts, [](std::string_view part) { return plain_number(part).has_value(); })) {
        refuse(flag, Text::tr("“%1” is not of the form %2.").arg(entry).arg(form));
    }
    Placement placement;
    std::ranges::transform(parts, std::back_inserter(placement.sizes),
                           [](std::string_view part) { return *plain_number(part); });
    try {
        placement.bus = named_bus(network, trimmed(std::string_view(entry).substr(0, colon))).id;
    } catch (const InputError& error) {
        refuse(flag, error.faults().front());
    }
    if (placement.sizes[0] < 0) {
        refuse(flag, Text::tr("The size in “%1” cannot be negative.").arg(entry));
    }
    return placement;
}

void add_equipment(Network& network, const Settings& settings) {
    for (const std::string& entry : settings.words("add-dg")) {
        const auto [bus, sizes] = parse_placement(network, "add-dg", entry, "BUS:KW[:KVAR]", 2);
        network.add(Dg{.bus = bus, .p_kw = sizes[0], .q_kvar = sizes.size() > 1 ? sizes[1] : 0});
    }
    for (const auto& [key, kind] : {std::pair("add-pv", DgKind::photovoltaic), std::pair("add-wind", DgKind::wind)}) {
        for (const std::string& entry : settings.words(key)) {
            const auto [bus, sizes] = parse_placement(network, key, entry, "BUS:KW", 1);
            network.add(Dg{.bus = bus, .kind = kind, .p_kw = sizes[0]});
        }
    }
    for (const std::string& entry : settings.words("add-battery")) {
        const auto [bus, sizes] = parse_placement(network, "add-battery", entry, "BUS:KW:KWH", 2);
        if (sizes.size() < 2) {
            refuse("add-battery", Text::tr("“%1” is not of the form %2.").arg(entry).arg("BUS:KW:KWH"));
        }
        network.add(Battery{.bus = bus, .p_kw = sizes[0], .energy_kwh = sizes[1]});
    }
    for (const std::string& entry : settings.words("add-capacitor")) {
        const auto [bus, sizes] = parse_placement(network, "add-capacitor", entry, "BUS:KVAR", 1);
        network.add(Shunt{.bus = bus, .q_kvar = sizes[0]});
    }
}

void convert(Network& network, const Settings& settings, Problems* told) {
    if (settings.flag("three-phase") && settings.flag("balanced")) {
        refuse("balanced", Text::tr("A network cannot be both balanced and three-phase."));
    }
    Problems said = settings.flag("three-phase") ? make_three_phase(network)
                    : settings.flag("balanced")  ? make_balanced(network)
                                                 : Problems();
    if (told != nullptr) {
        *told = std::move(said);
    }
}

void move_to_phases(Network& network, const std::string& entry) {
    const std::size_t colon = entry.rfind(':');
    const std::string name = lower_case(entry.substr(0, colon));
    Nodes nodes;
    for (const char letter : lower_case(entry.substr(colon + 1))) {
        nodes.push_back(letter - 'a' + 1);
    }
    if (colon == std::string::npos || name.empty() || nodes.empty() || PhaseSet(nodes).size() != std::ssize(nodes)) {
        refuse("move", Text::tr("“%1” is not of the form %2.").arg(entry).arg("NAME:A"));
    }
    const Topology topology = analyse_topology(network);
    for (const Tapping& tapping :
         network.properties.three_phase ? find_tappings(network, topology) : std::vector<Tapping>()) {
        if (lower_case(name_or_number(network, tapping.element).english()) != name) {
            continue;
        }
        const auto place =
            std::ranges::find(tapping.others, PhaseSet(nodes), [](const Nodes& each) { return PhaseSet(each); });
        if (place != tapping.others.end()) {
            retap(network, topology, tapping, *place);
        }
        if (place != tapping.others.end() || PhaseSet(tapping.nodes) == PhaseSet(nodes)) {
            return;
        }
    }
    refuse("move", Text::tr("No load, unit or single-phase lateral named “%1” can go to %2. A lateral that a tie or a "
                            "loop leaves must keep its phase.")
                       .arg(entry.substr(0, colon))
                       .arg(PhaseSet(nodes).letters()));
}

void set_what_the_year_needs(Network& network, const Settings& settings) {
    if (settings.is_set("battery-duty")) {
        if (network.batteries.empty()) {
            refuse("battery-duty", Text::tr("The network has no battery."));
        }
        for (Battery& battery : network.batteries) {
            battery.duty = chosen<BatteryDuty>(settings, "battery-duty");
        }
    }
    for (Load& load : network.loads) {
        load.sector = settings.is_set("load-sector") ? chosen<Sector>(settings, "load-sector") : load.sector;
    }
    Properties& properties = network.properties;
    properties.latitude_deg = settings.optional_real("latitude").value_or(properties.latitude_deg);
    properties.currency = settings.is_set("currency") ? settings.word("currency") : properties.currency;
}

void set_voltage_limits(Network& network, const Settings& settings) {
    const std::unordered_set<Id> sources = source_buses(network);
    const std::optional<double> low = settings.optional_real("vmin");
    const std::optional<double> high = settings.optional_real("vmax");
    for (Bus& bus : network.buses) {
        const bool was_crossed = bus.v_min_pu > bus.v_max_pu;
        if (!sources.contains(bus.id)) {
            bus.v_min_pu = low.value_or(bus.v_min_pu);
            bus.v_max_pu = high.value_or(bus.v_max_pu);
        }
        if (bus.v_min_pu > bus.v_max_pu && !was_crossed) {
            refuse(low ? "vmin" : "vmax", Text::tr("Bus %1 would have a lower limit of %2 and an upper one of %3.")
                                              .arg(bus_label(bus))
                                              .arg(bus.v_min_pu, Unit::pu)
                                              .arg(bus.v_max_pu, Unit::pu));
        }
    }
}

void set_level_limits(Network& network, const std::string& entry) {
    std::vector<std::optional<double>> numbers;
    std::ranges::transform(split(entry, ":"), std::back_inserter(numbers), plain_number);
    if (numbers.size() != 3 || std::ranges::count(numbers, std::optional<double>()) > 0 || numbers[1] < 0 ||
        numbers[1] > numbers[2]) {
        refuse("limits", Text::tr("“%1” is not of the form %2.").arg(entry).arg("KV:VMIN:VMAX"));
    }
    if (std::ranges::count(voltage_levels(network), *numbers[0]) == 0) {
        refuse("limits", Text::tr("No bus is at %1.").arg(level_name(*numbers[0])));
    }
    set_limits_of_level(network, *numbers[0], numbers[1], numbers[2]);
}

} // namespace

std::vector<Option> adjustment_options() {
    return {
        {.key = "scenario", .kind = OptionKind::name, .help = Text::tr("Start from the scenario of this name.")},
        {.key = "three-phase",
         .kind = OptionKind::flag,
         .help = Text::tr("Make the network three-phase, and say what that assumes."),
         .default_value = false},
        {.key = "balanced",
         .kind = OptionKind::flag,
         .help = Text::tr("Make the network balanced, and say what that loses."),
         .default_value = false},
        {.key = "move",
         .kind = OptionKind::entries,
         .help = Text::tr("Move a load, a unit or a single-phase lateral to another phase, as NAME:B.")},
        {.key = "scale", .help = Text::tr("Multiply every load."), .default_value = 1.0, .min = 0},
        {.key = "open", .kind = OptionKind::branches, .help = Text::tr("Open these branches."), .min = 1},
        {.key = "close", .kind = OptionKind::branches, .help = Text::tr("Close these branches."), .min = 1},
        {.key = "add-dg", .kind = OptionKind::entries, .help = Text::tr("Add a DG, as BUS:KW[:KVAR].")},
        {.key = "add-pv", .kind = OptionKind::entries, .help = Text::tr("Add a photovoltaic unit, as BUS:KW.")},
        {.key = "add-wind", .kind = OptionKind::entries, .help = Text::tr("Add a wind unit, as BUS:KW.")},
        {.key = "add-capacitor", .kind = OptionKind::entries, .help = Text::tr("Add a capacitor, as BUS:KVAR.")},
        {.key = "add-battery", .kind = OptionKind::entries, .help = Text::tr("Add a battery, as BUS:KW:KWH.")},
        {.key = "battery-duty",
         .kind = OptionKind::choice,
         .help = Text::tr("What every battery is scheduled for, once the limits are kept."),
         .choices = {{"limits", {}}, {"peak", {}}, {"prices", {}}, {"losses", {}}}},
        {.key = "load-sector",
         .kind = OptionKind::choice,
         .help = Text::tr("Which built-in year every load follows."),
         .choices = sector_choices()},
        {.key = "latitude",
         .help = Text::tr("The latitude of the built-in year, negative in the south."),
         .unit = Unit::degree,
         .when_unset = Text::tr("that of the map, or else 45"),
         .min = -90,
         .max = 90},
        {.key = "currency", .kind = OptionKind::name, .help = Text::tr("The sign of the money that prices are in.")},
        {.key = "vmin",
         .help = Text::tr("Replace the lower voltage limit of buses without a source."),
         .unit = Unit::pu,
         .min = 0},
        {.key = "vmax",
         .help = Text::tr("Replace the upper voltage limit of buses without a source."),
         .unit = Unit::pu,
         .min = 0},
        {.key = "limits",
         .kind = OptionKind::entries,
         .help = Text::tr("Replace both limits of one voltage level, as KV:VMIN:VMAX.")},
        {.key = "controls",
         .kind = OptionKind::choice,
         .help = Text::tr("Whether tap changers, switched banks and inverters' curves act."),
         .when_unset = Text::tr("as the file says, which for pandapower is off"),
         .choices = {{"on", {}}, {"off", {}}}},
    };
}

Network adjusted(Network network, const Settings& adjustments, Problems* told) {
    if (adjustments.is_set("scenario")) {
        network = with_scenario(network, find_scenario(network, adjustments.word("scenario")));
    }
    scale_loads(network, adjustments.real("scale"));
    for (MarketHour& hour : network.properties.market_day) {
        hour.demand_kw *= adjustments.real("scale");
    }
    set_switches(network, adjustments);
    for (const std::string& entry : adjustments.words("move")) {
        move_to_phases(network, entry);
    }
    convert(network, adjustments, told);
    add_equipment(network, adjustments);
    set_what_the_year_needs(network, adjustments);
    set_voltage_limits(network, adjustments);
    for (const std::string& entry : adjustments.words("limits")) {
        set_level_limits(network, entry);
    }
    if (adjustments.is_set("controls")) {
        network.properties.controls_act = adjustments.word("controls") == "on";
    }
    if (const Problems faults = find_faults(network); !faults.empty()) {
        throw InputError(faults.front().message);
    }
    return network;
}

} // namespace luciole
