#include "core/planning/switching/enumeration.h"

namespace luciole::planning {
namespace {

/// Where every node only consumes and no branch can raise a voltage, each branch carries at least the load below it
/// at no more than the source's voltage. These currents then give a lower bound on the loss. Elsewhere there are none,
/// and the bound is 0.
std::vector<Complex> least_currents(const PlanSpace& space) {
    const Grid& grid = space.grid;
    const auto consumes = [](const Node& node) {
        return node.is_source() || (node.kind == NodeKind::load && node.demand.real() >= 0 && node.demand.imag() >= 0 &&
                                    node.supply == 0.0 && node.shunt == 0.0);
    };
    const auto only_drops = [](const GridBranch& branch) {
        return branch.z.real() >= 0 && branch.z.imag() >= 0 && branch.end_shunt() == 0.0 && branch.tap == 1 &&
               branch.counts_loss();
    };
    if (!space.variables.empty() || space.has_fixed_loops || !grid.varying_loads.empty() || !grid.controls.empty() ||
        !std::ranges::all_of(grid.nodes, consumes) || !std::ranges::all_of(grid.branches, only_drops)) {
        return {};
    }
    double highest = 0;
    for (const Node& node : grid.nodes) {
        highest = std::max(highest, node.is_source() ? magnitude(node.v_set) : 0);
    }
    std::vector<Complex> currents;
    currents.reserve(grid.nodes.size());
    for (const Node& node : grid.nodes) {
        currents.push_back(node.demand / highest);
    }
    return currents;
}

} // namespace

TreeEnumeration::TreeEnumeration(const PlanSpace& space)
    : space_(space), tree_(space, space.nearest_tree, least_currents(space)), operations_undoable_(tree_.operations()),
      closed_for_good_(space.grid.branches.size()), loops_(space.nearest_tree.size()) {}

bool TreeEnumeration::visit_from(std::size_t tie, double loss, const Visitor& visit) {
    const int spare = space_.most_operations() - tree_.operations();
    if (tie == loops_.size() || (operations_undoable_ == 0 && spare < ExchangeTree::operations_per_exchange)) {
        return spare < 0 || visit(loss, [&] { return tree_.open(); });
    }
    if (!visit_from(tie + 1, loss, visit)) {
        return false;
    }
    ExchangeTree::Loop& loop = loops_[tie];
    tree_.trace(tie, loop);
    std::erase_if(loop.exchanges,
                  [&](const auto& exchange) { return closed_for_good_[tree_.branch_above(exchange.node)] != 0; });
    const int closed_tie = tree_.ties()[tie];
    closed_for_good_[closed_tie] = 1;
    for (const ExchangeTree::Exchange& exchange : loop.exchanges) {
        const int opened = tree_.branch_above(exchange.node);
        bool going = true;
        if (tie + 1 == loops_.size()) {
            going = exchange.operations > spare ||
                    visit(loss + exchange.change, [&] { return tree_.open_after(loop, exchange); });
        } else if (exchange.operations - operations_undoable_ <= spare) {
            tree_.apply(loop, exchange);
            going = visit_from(tie + 1, loss + exchange.change, visit);
            tree_.trace(tie, way_back_);
            tree_.apply(way_back_, *std::ranges::find(way_back_.exchanges, closed_tie,
                                                      [&](const auto& back) { return tree_.branch_above(back.node); }));
        }
        if (!going) {
            return false;
        }
        closed_for_good_[opened] = 1;
    }
    closed_for_good_[closed_tie] = 0;
    for (const ExchangeTree::Exchange& exchange : loop.exchanges) {
        closed_for_good_[tree_.branch_above(exchange.node)] = 0;
    }
    return true;
}

double count_site_combinations(const PlanSpace& space) {
    double count = 1;
    for (std::size_t unit = 0, of_kind = 0; unit < space.new_units; ++unit, ++of_kind) {
        of_kind = unit > 0 && space.units[unit].kind != space.units[unit - 1].kind ? 0 : of_kind;
        count = count * static_cast<double>(space.candidates.size() - of_kind) /
                static_cast<double>(unit + 1 - space.units[unit].group);
    }
    return count;
}

SiteEnumeration::SiteEnumeration(const PlanSpace& space)
    : space_(space), plan_(space.first_plan()), places_(space.new_units, -1) {
    std::fill_n(plan_.sites.begin(), space.new_units, -1);
    step(0);
}

bool SiteEnumeration::next() {
    return step(std::ssize(places_) - 1);
}

/// Moves this unit on, and places all after it, going back where a unit has no site left.
bool SiteEnumeration::step(std::ptrdiff_t unit) {
    while (unit >= 0 && unit < std::ssize(places_)) {
        int& place = places_[unit];
        place = place < 0 && space_.units[unit].group != unit ? places_[unit - 1] + 1 : place + 1;
        while (place < std::ssize(space_.candidates) && space_.taken(plan_, unit, space_.candidates[place])) {
            ++place;
        }
        // Leave room for the rest of its group, or the dead ends would outnumber the combinations.
        const auto rest = std::count_if(space_.units.begin() + unit + 1, space_.units.end(),
                                        [&](const PlanUnit& other) { return other.group == space_.units[unit].group; });
        if (place + rest < std::ssize(space_.candidates)) {
            plan_.sites[unit++] = space_.candidates[place];
        } else {
            plan_.sites[unit--] = place = -1;
        }
    }
    return unit >= 0;
}

} // namespace luciole::planning
