#include "core/planning/search/joint_annealing.h"

#include <numeric>

// Moving a unit pays only once the switches have followed it, and the reverse, so searching them in turn gets stuck.
// Here either kind of move is judged with every size chosen anew.
//
// Each node draws a fixed current. In a tree, let F_b be the current that this puts through branch b, D_n the sum of
// r_b F_b on the way to node n, and R_mn the resistance of the way that m and n share. With units that supply the
// currents u_i,
//
//     loss = Σ_b r_b |F_b|² - 2 Σ_i u_i · D_i + Σ_i Σ_j R_ij u_i · u_j
//
// which is a small quadratic in the sizes, minimised by coordinate descent.

namespace luciole::planning {
namespace {

double real_product(Complex a, Complex b) {
    return a.real() * b.real() + a.imag() * b.imag();
}

/// What one move costs, in the measure of Evaluator::work.
double work_per_move(const PlanSpace& space) {
    constexpr double per_node = 0.1;
    constexpr double per_pair_of_variables = 0.1;
    const auto variables = static_cast<double>(space.variables.size());
    return per_node * static_cast<double>(space.grid.nodes.size()) + per_pair_of_variables * variables * variables;
}

/// A radial configuration with the currents of its loads.
struct LoadedTree {
    struct Place {
        int parent = -1;
        int branch = -1; ///< To its parent.
        int depth = 0;
        double resistance = 0; ///< From its source.
        Complex current;       ///< F
        Complex drop;          ///< D
    };
    std::vector<Place> places; ///< By node.
    double loss = 0;           ///< Without the units.

    /// The last node on the way to both; -1 if they have different sources.
    int fork(int a, int b) const {
        while (a != b && a >= 0 && b >= 0) {
            int& deeper = places[a].depth > places[b].depth ? a : b;
            deeper = places[deeper].parent;
        }
        return a == b ? a : -1;
    }
};

class JointAnnealer {
public:
    JointAnnealer(SearchContext& context, const Plan& plan, Random& random)
        : space_(context.space), random_(random), links_(space_.grid.nodes.size()),
          is_open_(space_.grid.branches.size()), is_candidate_(space_.grid.nodes.size()), plan_(plan),
          operations_(space_.operations(plan.open)) {
        const OperatingPoint point = context.evaluator.operating_point(plan);
        draws_ = point.currents();
        for (int node = 0; node < std::ssize(draws_); ++node) {
            per_volt_.push_back(1 / point.vm(node));
            if (space_.grid.nodes[node].is_source()) {
                sources_.push_back(node);
            }
        }
        for (std::size_t i = 0; i < plan.sizes.size(); ++i) {
            const int node = plan.sites[space_.variables[i].unit];
            draws_[node] += space_.variables[i].direction * plan.sizes[i] * per_volt_[node];
        }
        for (int branch = 0; branch < std::ssize(is_open_); ++branch) {
            const GridBranch& each = space_.grid.branches[branch];
            links_[each.from].push_back({each.to, branch, each.z.real()});
            links_[each.to].push_back({each.from, branch, each.z.real()});
        }
        std::ranges::for_each(plan.open, [&](int branch) { is_open_[branch] = 1; });
        std::ranges::for_each(space_.candidates, [&](int node) { is_candidate_[node] = 1; });
        load_tree(tree_);
        cost_ = resize(tree_, plan_.sizes);
    }

    Plan run(std::int64_t moves, Tracker& tracker) {
        // Temperatures are shares of the cost of the loss.
        constexpr double hottest = 0.02;
        constexpr double coldest = 0.0007;
        constexpr double switch_share = 0.5;
        constexpr int moves_between_time_checks = 256;
        const double cooling = std::pow(coldest / hottest, 1.0 / static_cast<double>(moves));
        temperature_ = hottest * std::abs(cost_ - units_cost(plan_.sizes));
        Plan best = plan_;
        double least = unlimited; // The start itself is not worth returning.
        for (std::int64_t move = 0; move < moves && (move % moves_between_time_checks != 0 || !tracker.expired());
             ++move, temperature_ *= cooling) {
            if ((random_.chance(switch_share) ? try_exchange() : try_site()) && 2 * move > moves && cost_ < least) {
                least = cost_;
                best = plan_;
            }
        }
        std::ranges::sort(best.open);
        return best;
    }

private:
    struct Link {
        int node = 0;
        int branch = 0;
        double resistance = 0;
    };

    void load_tree(LoadedTree& tree) {
        std::vector<LoadedTree::Place>& places = tree.places;
        places.resize(draws_.size());
        order_ = sources_;
        std::ranges::for_each(sources_, [&](int node) { places[node] = {}; });
        for (std::size_t next = 0; next < order_.size(); ++next) {
            const int node = order_[next];
            const LoadedTree::Place& here = places[node];
            for (const Link& link : links_[node]) {
                if (is_open_[link.branch] == 0 && link.branch != here.branch) {
                    places[link.node] = {node, link.branch, here.depth + 1, here.resistance + link.resistance,
                                         draws_[link.node]};
                    order_.push_back(link.node);
                }
            }
        }
        for (std::size_t index = order_.size(); index-- > sources_.size();) {
            const LoadedTree::Place& place = places[order_[index]];
            places[place.parent].current += place.current;
        }
        tree.loss = 0;
        for (std::size_t index = sources_.size(); index < order_.size(); ++index) {
            LoadedTree::Place& place = places[order_[index]];
            const double resistance = place.resistance - places[place.parent].resistance;
            place.drop = places[place.parent].drop + resistance * place.current;
            tree.loss += resistance * std::norm(place.current);
        }
    }

    double units_cost(const Sizes& sizes) const {
        double cost = 0;
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            cost += space_.variables[i].cost * sizes[i];
        }
        return cost;
    }

    /// Improves the sizes for this tree and the present sites, and returns their cost.
    double resize(const LoadedTree& tree, Sizes& sizes) {
        constexpr int rounds = 3;
        constexpr double least_curvature = 1e-30;
        const std::size_t count = sizes.size();
        const double weight = space_.typical.loss_cost.real();
        gradient_.resize(count);
        hessian_.resize(count * count);
        for (std::size_t i = 0; i < count; ++i) {
            const Variable& own = space_.variables[i];
            const int node = plan_.sites[own.unit];
            const double scale = 2 * weight * per_volt_[node];
            gradient_[i] = own.cost - scale * real_product(own.direction, tree.places[node].drop);
            for (std::size_t j = 0; j <= i; ++j) {
                const int other = plan_.sites[space_.variables[j].unit];
                const double overlap = real_product(own.direction, space_.variables[j].direction);
                const int fork = overlap == 0 ? -1 : tree.fork(node, other);
                hessian_[i * count + j] = hessian_[j * count + i] =
                    fork < 0 ? 0 : scale * per_volt_[other] * overlap * tree.places[fork].resistance;
            }
        }
        const auto hessian_times_sizes = [&](std::size_t i) {
            return std::inner_product(sizes.begin(), sizes.end(), &hessian_[i * count], 0.0);
        };
        for (int round = 0; round < rounds; ++round) {
            for (std::size_t i = 0; i < count; ++i) {
                const double step =
                    (gradient_[i] + hessian_times_sizes(i)) / std::max(hessian_[i * count + i], least_curvature);
                sizes[i] = std::clamp(sizes[i] - step, space_.variables[i].low, space_.variables[i].high);
            }
        }
        space_.fit(sizes);
        double cost = weight * tree.loss;
        for (std::size_t i = 0; i < count; ++i) {
            cost += sizes[i] * (gradient_[i] + hessian_times_sizes(i) / 2);
        }
        return cost;
    }

    /// The Metropolis rule, on the present sites with this tree.
    bool accepts(const LoadedTree& tree) {
        trial_sizes_ = plan_.sizes;
        const double cost = resize(tree, trial_sizes_);
        if (!(cost <= cost_ || random_.chance(std::exp((cost_ - cost) / temperature_)))) {
            return false;
        }
        cost_ = cost;
        std::swap(plan_.sizes, trial_sizes_);
        return true;
    }

    /// Closes a tie, and opens a branch of its loop: mostly a near one.
    bool try_exchange() {
        constexpr double chance_of_going_further = 0.6;
        int& tie = plan_.open[random_.below(plan_.open.size())];
        const GridBranch& ends = space_.grid.branches[tie];
        const int fork = tree_.fork(ends.from, ends.to);
        int node = random_.chance(0.5) ? ends.from : ends.to;
        const auto on_loop = [&] { return node != fork && tree_.places[node].parent >= 0; };
        while (on_loop() &&
               (space_.movable[tree_.places[node].branch] == 0 || random_.chance(chance_of_going_further))) {
            node = tree_.places[node].parent;
        }
        if (!on_loop()) {
            return false;
        }
        const int opened = tree_.places[node].branch;
        const int operations =
            operations_ + (space_.closed_now[opened] != 0 ? 1 : -1) + (space_.closed_now[tie] != 0 ? -1 : 1);
        if (operations > std::max(space_.most_operations(), operations_)) {
            return false;
        }
        std::swap(is_open_[tie], is_open_[opened]);
        load_tree(trial_tree_);
        if (!accepts(trial_tree_)) {
            std::swap(is_open_[tie], is_open_[opened]);
            return false;
        }
        std::swap(tree_, trial_tree_);
        tie = opened;
        operations_ = operations;
        return true;
    }

    /// Moves a unit to a neighbouring node, or to any.
    bool try_site() {
        constexpr double chance_of_a_leap = 0.6;
        const std::size_t unit = random_.below(space_.new_units);
        const int from = plan_.sites[unit];
        const int to = random_.chance(chance_of_a_leap) ? space_.candidates[random_.below(space_.candidates.size())]
                                                        : links_[from][random_.below(links_[from].size())].node;
        if (to == from || is_candidate_[to] == 0 || space_.taken(plan_, unit, to)) {
            return false;
        }
        plan_.sites[unit] = to;
        const bool accepted = accepts(tree_);
        plan_.sites[unit] = accepted ? to : from;
        return accepted;
    }

    const PlanSpace& space_;
    Random& random_;
    std::vector<std::vector<Link>> links_; ///< By node.
    std::vector<int> sources_;
    std::vector<Complex> draws_;   ///< The current of each node, without the units.
    std::vector<double> per_volt_; ///< What turns a unit's power at a node into current.
    std::vector<char> is_open_;
    std::vector<char> is_candidate_;

    Plan plan_; ///< Its open branches are in no order.
    int operations_;
    LoadedTree tree_;
    double cost_ = 0;
    double temperature_ = 0;

    LoadedTree trial_tree_;
    Sizes trial_sizes_;
    std::vector<int> order_;
    std::vector<double> gradient_;
    std::vector<double> hessian_;
};

} // namespace

void anneal_jointly(SearchContext& context, Plan& plan, double work, Random& random) {
    const auto moves = static_cast<std::int64_t>(work / work_per_move(context.space));
    plan = JointAnnealer(context, plan, random).run(std::max<std::int64_t>(moves, 1), context.tracker);
    context.evaluator.add_work(work);
}

double joint_annealing_work(const PlanSpace& space) {
    // Fitted so that about two runs in five reach the best plan known for ten units on a feeder of 118 buses.
    constexpr double moves_per_pair = 16;
    const auto pairs = static_cast<double>((space.new_units + space.nearest_tree.size()) * space.new_units);
    return moves_per_pair * pairs * std::sqrt(static_cast<double>(space.grid.nodes.size())) * work_per_move(space);
}

} // namespace luciole::planning
