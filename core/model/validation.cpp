#include "core/model/validation.h"

#include "core/base/dates.h"
#include "core/model/kinds.h"

#include <unordered_set>

namespace luciole {
namespace {

/// Of the links that are required, or of the others.
template <class Element>
Text link_fault(const Network& network, const Element& element, bool required) {
    Text fault;
    for_each_link(element, [&]<class Target>(Id id, Link<Target> link) {
        if (link.required != required || (id == Id::none && !required) || network.table<Target>().contains(id)) {
            return;
        }
        fault = !link.is_terminal    ? Text::tr("it refers to an element that does not exist")
                : Equipment<Element> ? Text::tr("it stands at a bus that does not exist")
                                     : Text::tr("it ends at a bus that does not exist");
    });
    return fault;
}

template <Described Element>
Text fault_of(const Network& network, const Element& element) {
    if (Text fault = link_fault(network, element, true); !fault.empty()) {
        return fault;
    }
    if (Text fault = ElementTraits<Element>::fault(network, element); !fault.empty()) {
        return fault;
    }
    if constexpr (Equipment<Element>) {
        if (Text fault = checks::phasing_fault(network, element.phasing); !fault.empty()) {
            return fault;
        }
    }
    return link_fault(network, element, false);
}

Text fault_of(const Network& network, const Busbar& busbar) {
    const bool sound = network.buses.contains(busbar.id) && checks::on_the_sheet(busbar.centre) && busbar.length > 0 &&
                       busbar.length < checks::sheet_size;
    return sound ? Text() : checks::not_drawable();
}

Text fault_of(const Network& network, const Wire& wire) {
    const bool sound = network.branches.contains(wire.id) && std::ranges::all_of(wire.bends, checks::on_the_sheet);
    return sound ? Text() : checks::not_drawable();
}

Text fault_of(const Network& network, const Hub& hub) {
    const auto drawable = [](const std::vector<Point>& bends) {
        return std::ranges::all_of(bends, checks::on_the_sheet);
    };
    const bool sound = network.three_windings.contains(hub.id) && checks::on_the_sheet(hub.centre) &&
                       drawable(hub.first_bends) && drawable(hub.second_bends) && drawable(hub.third_bends);
    return sound ? Text() : checks::not_drawable();
}

Text fault_of(const Network& network, const Site& site) {
    return network.buses.contains(site.id) && checks::on_the_sheet(site.place) ? Text() : checks::not_on_the_map();
}

Text fault_of(const Network& network, const Route& route) {
    const bool sound = network.branches.contains(route.id) && std::ranges::all_of(route.bends, checks::on_the_sheet);
    return sound ? Text() : checks::not_on_the_map();
}

Text first_flaw(const Network& network, const auto& element) {
    Text cause;
    for_each_flaw(network, element, [&](Flaw flaw) { cause = cause.empty() ? flaw_cause(flaw) : cause; });
    return cause;
}

Problems wrong_data(const Network& network, bool with_flaws) {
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
    if (!(properties.frequency_hz > 0) || !std::isfinite(properties.frequency_hz)) {
        report(Id::none, Text::tr("the frequency must be above zero"));
    }
    report(Id::none, checks::profile_fault(network, properties.load_profile, false));
    report(Id::none, checks::profile_fault(network, properties.dg_profile, false));
    report(Id::none, checks::profile_fault(network, properties.price_profile, false));
    if (!properties.start_date.empty() && !Dates::starting(properties.start_date)) {
        report(Id::none, Text::tr("the start of the profiles must be a date such as 2024-07-01 14:00"));
    }
    if (constexpr double pole = 90;
        !(std::abs(properties.latitude_deg) <= pole) && properties.latitude_deg != unlimited) {
        report(Id::none, Text::tr("the latitude must be from -90° to 90°"));
    }
    std::unordered_set<int> bus_numbers;
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        for (const Element& element : table) {
            if constexpr (std::same_as<Element, Bus>) {
                if (element.number >= 0 && !bus_numbers.insert(element.number).second) {
                    report(element.id, Text::tr("another bus already has this number"));
                    continue;
                }
            }
            const Text fault = fault_of(network, element);
            report(element.id, fault.empty() && with_flaws ? first_flaw(network, element) : fault);
        }
    });
    return problems;
}

} // namespace

Problems validate(const Network& network) {
    return wrong_data(network, true);
}

Problems find_faults(const Network& network) {
    return wrong_data(network, false);
}

Text describe(const Network& network, Id element) {
    Text name = element == Id::none ? Text::tr("Network") : Text::tr("An element");
    visit_element(network, element, [&]<class Element>(const Element& found) {
        // A name may quote what the element needs, such as the number of its bus. A branch's is only its row.
        if (KindList<Branch, ThreeWinding>::contains<Element> || link_fault(network, found, true).empty()) {
            name = ElementTraits<Element>::name(network, found);
        }
    });
    return name;
}

} // namespace luciole
