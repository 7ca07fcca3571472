#include "core/study/options/adjustments.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/model/editing/editing.h"
#include "core/model/editing/scenarios.h"
#include "core/model/source_buses.h"
#include "core/model/validation.h"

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

Placement parse_placement(const Network& network, const std::string& flag, const std::string& entry,
                          const std::string& form, std::size_t most_sizes) {
    std::vector<double> numbers;
    const std::vector<std::string_view> parts = split(entry, ":");
    for (const std::string_view part : parts) {
        // Commas separate lists on the command line, and "1,000" must not become 1.
        if (const auto number = parse_number(part); number && part.find(',') == std::string_view::npos) {
            numbers.push_back(*number);
        }
    }
    if (numbers.size() != parts.size() || numbers.size() < 2 || numbers.size() > most_sizes + 1) {
        refuse(flag, Text::tr("“%1” is not of the form %2.").arg(entry).arg(form));
    }
    const auto bus = std::ranges::find_if(network.buses, [&](const Bus& each) { return each.number == numbers[0]; });
    if (bus == network.buses.end()) {
        refuse(flag, Text::tr("There is no bus %1.").arg(std::string(parts[0])));
    }
    if (numbers[1] < 0) {
        refuse(flag, Text::tr("The size in “%1” cannot be negative.").arg(entry));
    }
    return {bus->id, {numbers.begin() + 1, numbers.end()}};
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
    for (const std::string& entry : settings.words("add-capacitor")) {
        const auto [bus, sizes] = parse_placement(network, "add-capacitor", entry, "BUS:KVAR", 1);
        network.add(Shunt{.bus = bus, .q_kvar = sizes[0]});
    }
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
                                              .arg(bus.number)
                                              .arg(bus.v_min_pu, Unit::pu)
                                              .arg(bus.v_max_pu, Unit::pu));
        }
    }
}

} // namespace

std::vector<Option> adjustment_options() {
    return {
        {.key = "scenario", .kind = OptionKind::name, .help = Text::tr("Start from the scenario of this name.")},
        {.key = "scale", .help = Text::tr("Multiply every load."), .default_value = 1.0, .min = 0},
        {.key = "open", .kind = OptionKind::branches, .help = Text::tr("Open these branches."), .min = 1},
        {.key = "close", .kind = OptionKind::branches, .help = Text::tr("Close these branches."), .min = 1},
        {.key = "add-dg", .kind = OptionKind::entries, .help = Text::tr("Add a DG, as BUS:KW[:KVAR].")},
        {.key = "add-pv", .kind = OptionKind::entries, .help = Text::tr("Add a photovoltaic unit, as BUS:KW.")},
        {.key = "add-wind", .kind = OptionKind::entries, .help = Text::tr("Add a wind unit, as BUS:KW.")},
        {.key = "add-capacitor", .kind = OptionKind::entries, .help = Text::tr("Add a capacitor, as BUS:KVAR.")},
        {.key = "vmin",
         .help = Text::tr("Replace the lower voltage limit of buses without a source."),
         .unit = Unit::pu,
         .min = 0},
        {.key = "vmax",
         .help = Text::tr("Replace the upper voltage limit of buses without a source."),
         .unit = Unit::pu,
         .min = 0},
    };
}

Network adjusted(Network network, const Settings& adjustments) {
    if (adjustments.is_set("scenario")) {
        network = with_scenario(network, find_scenario(network, adjustments.word("scenario")));
    }
    scale_loads(network, adjustments.real("scale"));
    for (MarketHour& hour : network.properties.market_day) {
        hour.demand_kw *= adjustments.real("scale");
    }
    set_switches(network, adjustments);
    add_equipment(network, adjustments);
    set_voltage_limits(network, adjustments);
    if (const Problems faults = find_faults(network); !faults.empty()) {
        throw InputError(faults.front().message);
    }
    return network;
}

} // namespace luciole
