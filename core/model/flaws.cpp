#include "core/model/flaws.h"

#include "core/base/input_error.h"
#include "core/model/kinds.h"
#include "core/model/source_buses.h"
#include "core/model/validation.h"

#include <map>

namespace luciole {
namespace {

/// The flaws for which `counts(element, flaw)` holds, in the order of the tables.
std::vector<FlawedElement> flaws_where(const Network& network, auto counts) {
    std::vector<FlawedElement> found;
    for_each_table(network, [&](const auto& table) {
        for (const auto& element : table) {
            for_each_flaw(network, element, [&](Flaw flaw) {
                if (counts(element, flaw)) {
                    found.push_back({element.id, flaw});
                }
            });
        }
    });
    return found;
}

std::vector<FlawedElement> all_flaws(const Network& network) {
    return flaws_where(network, [](const auto& /*element*/, Flaw /*flaw*/) { return true; });
}

template <class Element>
bool is_in_service(const Network& network, const Element& element, Flaw flaw) {
    if constexpr (std::same_as<Element, Bus>) {
        return element.in_service;
    } else if constexpr (std::same_as<Element, Branch>) {
        // A study may close an open branch, and then needs its rating. None that does so looks at angles.
        return element.from != element.to && (element.closed || flaw != Flaw::crossed_angle_limits);
    } else if constexpr (Equipment<Element>) {
        if constexpr (std::same_as<Element, Dg>) {
            if (flaw == Flaw::crossed_reactive_limits && element.control != DgControl::voltage) {
                return false;
            }
        }
        return element.in_service && network.buses.at(element.bus).in_service;
    } else {
        return true;
    }
}

Text sentence(const Network& network, const FlawedElement& flawed) {
    return Text::tr("%1: %2.").arg(describe(network, flawed.element)).arg(flaw_cause(flawed.flaw));
}

Problems by_kind_of_flaw(const Network& network, const std::vector<FlawedElement>& flaws, Severity severity) {
    std::map<Flaw, std::vector<Id>> elements_with;
    for (const auto& [element, flaw] : flaws) {
        elements_with[flaw].push_back(element);
    }
    Problems problems;
    for (auto& [flaw, elements] : elements_with) {
        Text message = sentence(network, {elements.front(), flaw});
        if (flaw == Flaw::self_loop) {
            message = Text::tr("%1 It is left out of every study.").arg(message);
        }
        if (elements.size() > 1) {
            message = Text::tr("%1 Others with the same flaw: %2.").arg(message).arg(elements.size() - 1);
        }
        if (severity == Severity::error) {
            message = Text::tr("%1 The study needs this data, so mend it first.").arg(message);
        }
        problems.push_back({severity, flawed_data, std::move(message), std::move(elements)});
    }
    return problems;
}

} // namespace

Text flaw_cause(Flaw flaw) {
    switch (flaw) {
    case Flaw::crossed_voltage_limits: return Text::tr("the lower voltage limit is above the upper one");
    case Flaw::negative_voltage_limit: return Text::tr("a voltage limit cannot be negative");
    case Flaw::self_loop: return Text::tr("both its ends are at the same bus");
    case Flaw::negative_rating: return Text::tr("the rating cannot be negative");
    case Flaw::rating_without_voltage: return Text::tr("a rating in amperes needs a nominal voltage at its first bus");
    case Flaw::negative_length: return Text::tr("the length cannot be negative");
    case Flaw::crossed_angle_limits: return Text::tr("the lower angle limit is above the upper one");
    case Flaw::crossed_active_limits: return Text::tr("the lower active power limit is above the upper one");
    case Flaw::crossed_reactive_limits: return Text::tr("the lower reactive power limit is above the upper one");
    case Flaw::unused_set_point: return checks::set_point_too_low();
    case Flaw::unused_power_factor: return checks::not_a_power_factor();
    case Flaw::two_cost_curves: return Text::tr("its cost is both a polynomial and a list of points");
    case Flaw::cost_points: return Text::tr("a cost curve needs two or more points, in rising order of power");
    case Flaw::crossed_commitment_limits: return Text::tr("its least output when on is above its most");
    case Flaw::commitment_times:
        return Text::tr("its cooling time must be above zero, and its minimum times not negative");
    case Flaw::crossed_elastic_limits: return Text::tr("the least power that it bids for is above the most");
    case Flaw::power_curve: return Text::tr("the cut-in, rated and cut-out wind speeds must rise in that order");
    case Flaw::negative_conductor: break;
    }
    return Text::tr("its values cannot be negative");
}

Problems flaw_warnings(const Network& network) {
    return by_kind_of_flaw(network, all_flaws(network), Severity::warning);
}

std::vector<FlawedElement> flaws_in_service(const Network& network, std::initializer_list<Flaw> kinds) {
    return flaws_where(network, [&](const auto& element, Flaw flaw) {
        return std::ranges::count(kinds, flaw) > 0 && is_in_service(network, element, flaw);
    });
}

std::vector<FlawedElement> flawed_costs(const Network& network) {
    return flaws_in_service(network, {Flaw::two_cost_curves, Flaw::cost_points});
}

std::vector<FlawedElement> flaws_in_enforced_limits(const Network& network, bool q_limits) {
    return flaws_where(network, [&]<class Element>(const Element& element, Flaw flaw) {
        if constexpr (Supplier<Element>) {
            const std::optional<VoltageControl> control = ElementTraits<Element>::behaviour(element).control;
            return flaw == Flaw::crossed_reactive_limits && is_in_service(network, element, flaw) && control &&
                   !control->is_source && (q_limits || control->always_limited);
        } else {
            return false;
        }
    });
}

Problems flaw_errors(const Network& network, const std::vector<FlawedElement>& flaws) {
    return by_kind_of_flaw(network, flaws, Severity::error);
}

void refuse_flaws(const Network& network, const std::vector<FlawedElement>& flaws) {
    std::vector<Text> messages;
    std::ranges::transform(flaw_errors(network, flaws), std::back_inserter(messages), &Problem::message);
    if (!messages.empty()) {
        throw InputError(std::move(messages));
    }
}

void refuse_flawed_limits(const Network& network) {
    std::vector<FlawedElement> flaws =
        flaws_in_service(network, {Flaw::crossed_voltage_limits, Flaw::negative_rating, Flaw::rating_without_voltage});
    // The limits of a source's bus are not judged.
    std::erase_if(flaws, [sources = source_buses(network)](const FlawedElement& flawed) {
        return sources.contains(flawed.element);
    });
    std::ranges::copy(flaws_in_enforced_limits(network, false), std::back_inserter(flaws));
    refuse_flaws(network, flaws);
}

Text what_an_edit_spoils(const Network& before, const Network& after) {
    if (const Problems faults = find_faults(after); !faults.empty()) {
        return faults.front().message;
    }
    const std::vector<FlawedElement> flaws = all_flaws(after);
    std::vector<FlawedElement> old = flaws.empty() ? flaws : all_flaws(before);
    std::ranges::sort(old);
    for (const FlawedElement& flawed : flaws) {
        if (!std::ranges::binary_search(old, flawed)) {
            return sentence(after, flawed);
        }
    }
    return {};
}

} // namespace luciole
