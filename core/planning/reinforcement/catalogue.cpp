#include "core/planning/reinforcement/catalogue.h"

#include "core/planning/reinforcement/offers.h"

#include <ranges>

namespace luciole::reinforcement {
namespace {

constexpr std::size_t most_sites = 72;
constexpr int most_regulators_in_series = 2; ///< New ones. More would fight each other.

/// By row: the buses on the way from the source to a broken limit, and those fed through an overload.
std::vector<char> concerned_buses(const Network& network, const Topology& topology, const std::vector<Breach>& broken) {
    std::vector<char> concerned(network.buses.size());
    std::vector<char> beyond_overload(network.buses.size());
    for (const int row : topology.order) {
        const TreeBus& bus = topology.buses[row];
        const Id feeder = bus.parent_branch >= 0        ? network.branches[bus.parent_branch].id
                          : bus.parent_transformer >= 0 ? network.three_windings[bus.parent_transformer].id
                                                        : Id::none;
        const auto is_broken_at = [&](Id element) {
            return std::ranges::binary_search(broken, element, {}, &Breach::element);
        };
        beyond_overload[row] = is_broken_at(feeder) || (bus.parent >= 0 && beyond_overload[bus.parent] != 0) ? 1 : 0;
        concerned[row] = beyond_overload[row] != 0 || is_broken_at(network.buses[row].id) ? 1 : 0;
    }
    for (const int row : std::views::reverse(topology.order)) {
        if (const int parent = topology.buses[row].parent; parent >= 0 && concerned[row] != 0) {
            concerned[parent] = 1;
        }
    }
    return concerned;
}

} // namespace

Catalogue::Catalogue(const Network& network, const Options& options, const std::vector<Breach>& broken,
                     double battery_output)
    : network_(network), topology_(analyse_topology(network)), switch_of_row_(network.branches.size(), -1),
      concerned_(network.buses.size(), 1), is_whole_(network.buses.size() <= most_sites) {
    if (!is_whole_ && !broken.empty() && topology_.radial()) {
        concerned_ = concerned_buses(network, topology_, broken);
    }
    const auto is_concerned = [&](Id bus) {
        const std::size_t row = network.buses.row_of(bus);
        return concerned_[row] != 0 && topology_.buses[row].energized();
    };
    std::vector<int> lines;
    for (int row = 0; row < std::ssize(network.branches); ++row) {
        const Branch& branch = network.branches[row];
        if (options.allows(Kind::switching) && branch.switchable()) {
            switch_of_row_[row] = static_cast<int>(measures_.size());
            measures_.push_back(
                {Kind::switching, Id::none, branch.id, branch.closed ? 0.0 : 1.0, options.prices.switch_operation});
        }
        if (options.allows(Kind::conductor) && branch.closed && is_concerned(branch.from) && is_concerned(branch.to)) {
            lines.push_back(row);
        }
    }
    if (options.allows(Kind::tap)) {
        Measures settings;
        offer_tap_settings(network, options, settings);
        std::ranges::copy_if(settings, std::back_inserter(measures_), [&](const Measure& setting) {
            const Branch* branch = network.branches.find(setting.element);
            return branch == nullptr || (is_concerned(branch->from) && is_concerned(branch->to));
        });
    }
    offer_conductors(network, lines, options.prices, measures_);
    std::vector<int> sites = topology_.order;
    std::erase_if(sites, [&](int row) { return concerned_[row] == 0 || topology_.buses[row].kind == BusKind::source; });
    for (std::size_t count = std::min(sites.size(), most_sites), k = 1; k <= count; ++k) {
        offer_at_bus(network, topology_, sites[k * sites.size() / count - 1], options, battery_output, measures_);
    }
    for (const Measure& measure : measures_) {
        least_cost_ = std::min(least_cost_, measure.cost * (measure.kind == Kind::switching ? 2 : 1));
    }
}

double Catalogue::cost(const Plan& plan) const {
    double total = 0;
    for (const int index : plan) {
        total += measures_[index].cost;
    }
    return total;
}

Measures Catalogue::measures(const Plan& plan) const {
    Measures chosen;
    std::ranges::transform(plan, std::back_inserter(chosen), [this](int index) { return measures_[index]; });
    return chosen;
}

// Any radial configuration is reached by exchanges that each operate two switches not yet touched.
void Catalogue::add_exchanges(const Plan& plan, std::vector<Plan>& additions) const {
    Network switched = network_;
    for (const int index : plan) {
        if (measures_[index].kind == Kind::switching) {
            apply(measures_[index], switched);
        }
    }
    const Topology topology = analyse_topology(switched);
    const auto is_free = [&](int row) {
        return row >= 0 && switch_of_row_[row] >= 0 && !std::ranges::binary_search(plan, switch_of_row_[row]);
    };
    const auto ends_of = [&](int row) {
        return std::pair(static_cast<int>(switched.buses.row_of(switched.branches[row].from)),
                         static_cast<int>(switched.buses.row_of(switched.branches[row].to)));
    };
    const auto is_concerned = [&](int row) {
        return row >= 0 && concerned_[ends_of(row).first] != 0 && concerned_[ends_of(row).second] != 0;
    };
    for (int tie = 0; tie < std::ssize(switched.branches); ++tie) {
        const auto [from, to] = ends_of(tie);
        if (switched.branches[tie].closed || !is_free(tie) || !topology.buses[from].energized() ||
            !topology.buses[to].energized()) {
            continue;
        }
        const std::vector<int> loop = tree_path(topology, from, to);
        for (const int row : std::ranges::any_of(loop, is_concerned) ? loop : std::vector<int>()) {
            if (is_free(row)) {
                additions.push_back({switch_of_row_[std::min(tie, row)], switch_of_row_[std::max(tie, row)]});
            }
        }
    }
}

std::ptrdiff_t Catalogue::regulators_in_series(const Plan& plan, const Measure& regulator) const {
    const auto feeds = [this](const Measure& upper, const Measure& lower) {
        const auto line = static_cast<int>(network_.branches.row_of(upper.element));
        auto row = static_cast<int>(network_.buses.row_of(lower.bus));
        while (row >= 0 && topology_.buses[row].parent_branch != line) {
            row = topology_.buses[row].parent;
        }
        return row >= 0;
    };
    return std::ranges::count_if(plan, [&](int index) {
        const Measure& other = measures_[index];
        return other.kind == Kind::regulator && (feeds(other, regulator) || feeds(regulator, other));
    });
}

std::vector<Plan> Catalogue::additions(const Plan& plan, double below, std::optional<Kind> only) const {
    std::vector<Plan> found;
    if (!measures_.empty() && measures_.front().kind == Kind::switching && 2 * measures_.front().cost < below &&
        only.value_or(Kind::switching) == Kind::switching) {
        add_exchanges(plan, found);
    }
    for (int index = 0; index < std::ssize(measures_); ++index) {
        const Measure& measure = measures_[index];
        if (measure.kind != Kind::switching && measure.kind == only.value_or(measure.kind) && measure.cost < below &&
            is_on_offer({index}) &&
            (measure.kind != Kind::regulator || regulators_in_series(plan, measure) < most_regulators_in_series) &&
            std::ranges::none_of(plan, [&](int other) { return measures_[other].place() == measure.place(); })) {
            found.push_back({index});
        }
    }
    return found;
}

std::vector<Plan> Catalogue::removals(const Plan& plan) const {
    std::vector<Plan> found;
    for (const int index : plan) {
        if (measures_[index].kind != Kind::switching) {
            found.push_back({index});
            continue;
        }
        for (const int other : plan) {
            if (other > index && measures_[other].kind == Kind::switching &&
                measures_[other].size != measures_[index].size) {
                found.push_back({index, other});
            }
        }
    }
    return found;
}

std::optional<Plan> Catalogue::joined(const Plan& plan, const Plan& addition) const {
    const auto place_of = [this](int index) { return measures_[index].place(); };
    if (std::ranges::find_first_of(plan, addition, {}, place_of, place_of) != plan.end()) {
        return std::nullopt;
    }
    Plan both(plan.size() + addition.size());
    std::ranges::merge(plan, addition, both.begin());
    return both;
}

bool Catalogue::is_on_offer(const Plan& plan) const {
    return std::ranges::none_of(plan, [this](int index) {
        return measures_[index].kind == Kind::battery && measures_[index].energy_kwh <= least_battery_kwh_;
    });
}

void Catalogue::withdraw_batteries_up_to(double kwh) {
    least_battery_kwh_ = std::max(least_battery_kwh_, kwh);
    is_whole_ = false;
}

} // namespace luciole::reinforcement
