#include "core/planning/reinforcement/reinforcement.h"

#include "core/model/progress_throttle.h"
#include "core/planning/reinforcement/plan_trials.h"
#include "core/time/series.h"
#include "core/topology/topology.h"

#include <numeric>
#include <set>

// Three searches share one best plan, and none looks at a plan that costs as much:
//
//   1. Greed adds whatever relieves most for its cost, first of any kind and then of each kind alone. Until there is
//      a plan, it tries what it has on every step as it goes, and revises it when nothing more helps.
//   2. Polishing takes one or two measures out of the best plan, and tries every way of making do with one.
//   3. A beam grows plans a measure at a time, keeping the most promising. It is run again, wider each time. One that
//      never has to drop a plan has tried them all.

namespace luciole::reinforcement {
namespace {

constexpr double usual_work = 1e8;
constexpr double first_plan_work = 30 * usual_work; ///< It may go on so long for want of any plan.
constexpr double least_relief = 1e-3;               ///< As a share of what is left to relieve.
constexpr int most_failed_verifications = 40;

Plan without(const Plan& plan, const Plan& removed) {
    Plan rest;
    std::ranges::set_difference(plan, removed, std::back_inserter(rest));
    return rest;
}

/// Each closing is followed by an opening that leaves every bus supplied.
Measures in_working_order(Network network, Measures measures) {
    const std::size_t supplied = analyse_topology(network).order.size();
    const auto end = std::ranges::find_if(measures, [](const Measure& each) { return each.kind != Kind::switching; });
    for (auto next = measures.begin(); next != end; ++next) {
        const bool closes = (next - measures.begin()) % 2 == 0;
        const auto chosen = std::find_if(next, end, [&](const Measure& each) {
            return (each.size != 0) == closes &&
                   analyse_topology(with_measures(network, {each})).order.size() >= supplied;
        });
        std::iter_swap(next, chosen != end ? chosen : next);
        apply(*next, network);
    }
    return measures;
}

class Search {
public:
    Search(const Task& task, const Options& options, const Control& control, const ProgressCallback& on_progress)
        : task_(task), options_(options), stop_(control.stop), throttle_(on_progress), trials_(task, options, control),
          catalogue_(trials_.catalogue()), to_beat_(trials_.shortfall()) {}

    Outcome run() {
        if (trials_.needs_nothing() && !stop_.stop_requested()) {
            return {true, Claim::proved_best};
        }
        be_greedy({});
        // A plan that was hard to find has most to gain from polishing. Small batteries may suffice in it, which ran
        // out in the plans on the way.
        polishing_work_ = 2 * std::max(budget(), 1.5 * trials_.work());
        catalogue_.offer_every_battery();
        for (const Kind kind : options_.allowed.size() > 1 ? options_.allowed : std::vector<Kind>()) {
            be_greedy(kind);
        }
        polish();
        bool tried_all = false;
        constexpr std::size_t widest = 1 << 20;
        for (std::size_t width = 2; width < widest && !tried_all && !is_spent(); width *= 4) {
            tried_all = search_beam(width);
            polish();
        }
        if (best_ && hangs_on_the_past()) {
            trim();
        }
        const bool is_proved = tried_all && catalogue_.is_whole() && !hangs_on_the_past();
        return {best_.has_value(),
                stop_.stop_requested() ? Claim::stopped_early
                : !best_               ? Claim::none_found
                : is_proved            ? Claim::proved_best
                                       : Claim::best_found,
                in_working_order(task_.network, catalogue_.measures(best_.value_or(nearest_))), trials_.evaluations()};
    }

private:
    double budget() const { return usual_work * options_.effort; }

    bool is_spent(double allowed = 0) const {
        return stop_.stop_requested() || failed_verifications_ >= most_failed_verifications ||
               trials_.work() > std::max(budget(), allowed);
    }

    /// What a plan must cost less than.
    double bound() const {
        constexpr double rounding = 1e-6;
        return best_ ? catalogue_.cost(*best_) - rounding : unlimited;
    }

    /// Whether a cheaper plan may have been turned down for the state that a critical step found it in.
    bool hangs_on_the_past() const {
        return task_.times != nullptr &&
               (has_memory(task_.network) || !catalogue_.additions({}, bound(), Kind::regulator).empty() ||
                !catalogue_.additions({}, bound(), Kind::battery).empty());
    }

    void send_news(bool with_plan) {
        throttle_.offer(
            [&] {
                Progress news{.fraction =
                                  best_ ? std::optional(std::min(trials_.work() / budget(), 1.0)) : std::nullopt,
                              .stage = best_ ? Text::tr("Looking for a cheaper plan") : Text::tr("Looking for a plan"),
                              .evaluations = trials_.evaluations()};
                if (best_) {
                    news.best = {catalogue_.cost(*best_), Unit::dollar};
                }
                if (with_plan) {
                    const Network& shown = task_.previewed != nullptr ? *task_.previewed : task_.network;
                    news.preview = difference(shown, with_measures(shown, catalogue_.measures(*best_)));
                }
                return news;
            },
            with_plan);
    }

    /// Scores the plans, and keeps the cheapest that holds at every step. Of those that cost the same, the one that
    /// moves the taps least, and then the one with most to spare.
    std::vector<Score> try_plans(const std::vector<Plan>& plans) {
        send_news(false);
        while (true) {
            std::vector<Score> scores = trials_.score(plans);
            std::optional<std::size_t> cheapest;
            const auto rank = [&](std::size_t k) {
                double departure_pu = 0;
                for (const int index : plans[k]) {
                    departure_pu += catalogue_[index].departure_pu;
                }
                return std::tuple(catalogue_.cost(plans[k]), departure_pu, scores[k].worst);
            };
            for (std::size_t k = 0; k < plans.size(); ++k) {
                if (scores[k].fits() && catalogue_.is_on_offer(plans[k]) && catalogue_.cost(plans[k]) < bound() &&
                    (!cheapest || rank(k) < rank(*cheapest))) {
                    cheapest = k;
                }
            }
            if (!cheapest || is_spent(unlimited)) {
                return scores;
            }
            if (trials_.verify(plans[*cheapest])) {
                best_ = plans[*cheapest];
                send_news(true);
                return scores;
            }
            ++failed_verifications_;
        }
    }

    std::vector<Plan> grown(const Plan& plan, const std::vector<Plan>& additions) const {
        std::vector<Plan> plans;
        std::ranges::transform(additions, std::back_inserter(plans),
                               [&](const Plan& addition) { return *catalogue_.joined(plan, addition); });
        return plans;
    }

    std::vector<Plan> additions_to(const Plan& plan, std::optional<Kind> only = {}) const {
        return catalogue_.additions(plan, bound() - catalogue_.cost(plan), only);
    }

    /// For want of a best plan. The steps that this one fails become critical, so that a cure for the peak does not
    /// spoil the light load unseen.
    void try_on_every_step(const Plan& plan) {
        if (best_ || plan.empty()) {
            return;
        }
        if (trials_.verify(plan)) {
            best_ = plan;
            send_news(true);
        } else if (!stop_.stop_requested() && trials_.shortfall().is_nearer_than(to_beat_)) {
            nearest_ = plan;
            to_beat_.strain = trials_.shortfall().strain;
        }
    }

    /// Drops a measure that does no good, or else takes another size or setting for one. False if neither helps.
    bool revise(Plan& plan) {
        std::vector<Plan> plans;
        for (const Plan& removal : catalogue_.removals(plan)) {
            const Plan rest = plans.emplace_back(without(plan, removal));
            for (const Plan& addition : additions_to(rest, catalogue_[removal.front()].kind)) {
                if (addition != removal && !catalogue_.joined(removal, addition)) {
                    plans.push_back(*catalogue_.joined(rest, addition));
                }
            }
        }
        const std::vector<Score> scores = try_plans(plans);
        const double left = trials_.score(plan).total;
        std::optional<std::size_t> chosen;
        for (std::size_t k = 0; k < plans.size(); ++k) {
            const bool helps = scores[k].total <= (plans[k].size() < plan.size() ? left : (1 - least_relief) * left);
            if (helps && !scores[k].fits() && catalogue_.is_on_offer(plans[k]) &&
                (!chosen || scores[k].total < scores[*chosen].total)) {
                chosen = k;
            }
        }
        plan = chosen ? plans[*chosen] : plan;
        return chosen.has_value();
    }

    void be_greedy(std::optional<Kind> only) {
        Plan plan;
        double left_when_tried = trials_.score(plan).total;
        while (!is_spent(best_ ? 0 : first_plan_work * options_.effort)) {
            std::erase_if(plan, [this](int index) { return !catalogue_.is_on_offer({index}); });
            const bool has_grown = add_most_relief(plan, only);
            if (!has_grown && (best_ || (catalogue_.is_on_offer(plan) && !revise(plan)))) {
                break;
            }
            if (!best_ && plan.size() > 1 && trials_.score(plan).total < left_when_tried / 2) {
                try_on_every_step(plan);
                while (!best_ && !is_spent(first_plan_work * options_.effort) && revise(plan)) {
                }
                left_when_tried = trials_.score(plan).total;
            }
        }
        try_on_every_step(plan);
    }

    /// False if nothing helps.
    bool add_most_relief(Plan& plan, std::optional<Kind> only) {
        constexpr double long_way = 6; // Times the relief of one measure.
        const std::vector<Plan> additions = additions_to(plan, only);
        const std::vector<Plan> plans = grown(plan, additions);
        const std::vector<Score> scores = try_plans(plans);
        const double left = trials_.score(plan).total;
        const auto yield = [&](std::size_t k) {
            return (left - scores[k].total) / (catalogue_.cost(additions[k]) + 1);
        };
        std::vector<std::size_t> order(plans.size());
        std::iota(order.begin(), order.end(), 0);
        std::erase_if(order, [&](std::size_t k) {
            return scores[k].fits() || !(left - scores[k].total > least_relief * left) ||
                   catalogue_.cost(plans[k]) >= bound() || !catalogue_.is_on_offer(plans[k]);
        });
        if (order.empty()) {
            return false;
        }
        std::ranges::stable_sort(order, std::greater(), yield);
        plan = plans[order.front()];
        // While there is a long way to go, the runners-up are taken too if they still do about as well.
        double now = scores[order.front()].total;
        for (const std::size_t k : order) {
            const std::optional<Plan> more = catalogue_.joined(plan, additions[k]);
            if (now < long_way * (left - scores[k].total) || yield(k) < yield(order.front()) / 2) {
                break;
            }
            if (const double then = more ? trials_.score(*more).total : now;
                then > 0 && now - then > (left - scores[k].total) / 2) {
                plan = *more;
                now = then;
            }
        }
        return true;
    }

    void polish() {
        constexpr std::size_t most_paired = 8;
        while (best_ && best_ != polished_ && !is_spent(polishing_work_)) {
            polished_ = best_;
            const std::vector<Plan> removals = catalogue_.removals(*polished_);
            std::vector<Plan> rests;
            std::ranges::transform(removals, std::back_inserter(rests),
                                   [&](const Plan& each) { return without(*polished_, each); });
            try_plans(rests);
            for (std::size_t one = 0; one < removals.size() && removals.size() <= most_paired; ++one) {
                for (std::size_t other = 0; other < one; ++other) {
                    if (catalogue_.joined(removals[one], removals[other])) {
                        rests.push_back(without(rests[one], removals[other]));
                    }
                }
            }
            for (const Plan& rest : rests) {
                if (best_ == polished_ && !is_spent(polishing_work_) && std::isfinite(trials_.score(rest).total)) {
                    try_plans(grown(rest, additions_to(rest)));
                }
            }
        }
    }

    /// Critical steps remember the taps and charges of other plans, and may so hide that a measure is idle or a battery
    /// too large. This asks every step, of the dearest measure first.
    void trim() {
        catalogue_.offer_every_battery();
        std::vector<Plan> removals = catalogue_.removals(*best_);
        std::ranges::stable_sort(removals, std::greater(), [this](const Plan& each) { return catalogue_.cost(each); });
        for (const Plan& removal : removals) {
            const Plan rest = without(*best_, removal);
            if (rest.size() + removal.size() > best_->size() || !std::isfinite(trials_.score(rest).total)) {
                continue;
            }
            std::vector<Plan> plans(rest.empty() ? 0 : 1, rest);
            const Measure& removed = catalogue_[removal.front()];
            for (const Plan& other : additions_to(rest, Kind::battery)) {
                if (const Measure& battery = catalogue_[other.front()];
                    battery.place() == removed.place() && battery.size == removed.size) {
                    plans.push_back(*catalogue_.joined(rest, other));
                }
            }
            for (const Plan& plan : plans) {
                if (!is_spent(polishing_work_) && trials_.verify(plan)) {
                    best_ = plan;
                    send_news(true);
                    break;
                }
            }
        }
    }

    /// True if it dropped no plan.
    bool search_beam(std::size_t width) {
        bool dropped = false;
        for (std::vector<Plan> kept(1); !kept.empty();) {
            std::set<Plan> level;
            for (const Plan& plan : kept) {
                if (is_spent()) {
                    return false;
                }
                std::vector<Plan> plans = grown(plan, additions_to(plan));
                try_plans(plans);
                std::erase_if(plans, [&](const Plan& each) {
                    return catalogue_.cost(each) + catalogue_.least_cost() >= bound();
                });
                level.insert(plans.begin(), plans.end());
            }
            kept.assign(level.begin(), level.end());
            if (kept.size() > width) {
                dropped = true;
                keep_most_promising(kept, width);
            }
        }
        return !dropped && !is_spent(unlimited);
    }

    /// A plan is reckoned to cost what it has so far, and the best plan's cost for each share of the way that is left.
    /// One that has come no way at all is dropped.
    void keep_most_promising(std::vector<Plan>& plans, std::size_t width) {
        const Score start = trials_.score(Plan());
        std::vector<std::pair<double, Plan>> ranked;
        for (std::size_t k = 0; const Score& score : trials_.score(plans)) {
            const double share_left = (score.worst / start.worst + score.total / start.total) / 2;
            if (Plan& plan = plans[k++]; share_left < 1) {
                const double cost = best_ ? catalogue_.cost(plan) + share_left * bound() : share_left;
                ranked.emplace_back(cost, std::move(plan));
            }
        }
        std::ranges::sort(ranked);
        plans.clear();
        for (std::size_t k = 0; k < std::min(width, ranked.size()); ++k) {
            plans.push_back(std::move(ranked[k].second));
        }
    }

    const Task& task_;
    const Options& options_;
    const std::stop_token& stop_;
    ProgressThrottle throttle_;
    PlanTrials trials_;
    Catalogue& catalogue_;
    std::optional<Plan> best_;
    std::optional<Plan> polished_;
    Plan nearest_;
    Shortfall to_beat_; ///< The hours of the network as it stands, and the strain of the nearest plan.
    int failed_verifications_ = 0;
    double polishing_work_ = 0;
};

} // namespace

Outcome reinforce(const Task& task, const Options& options, const Control& control,
                  const ProgressCallback& on_progress) {
    return Search(task, options, control, on_progress).run();
}

} // namespace luciole::reinforcement
