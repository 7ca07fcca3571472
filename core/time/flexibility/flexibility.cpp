#include "core/time/flexibility/flexibility.h"

#include "core/time/flexibility/step_edges.h"
#include "core/time/time_steps.h"
#include "core/time/year/built_in_years.h"

namespace luciole {
namespace {

constexpr double edge_precision = 1e-5;

class RoomFinder {
public:
    RoomFinder(const Timeline& timeline, const ExcusedRun& base, const Battery& battery, const std::stop_token& stop)
        : timeline_(timeline), base_(base), p_kw_(battery.p_kw), trials_(timeline, base.excuses, stop),
          rooms_(timeline.times.size()), list_([&timeline, node = timeline.node_of_bus(battery.bus),
                                                id = battery.id](GridCases& cases, std::size_t step, double kw) {
              timeline.add_case(cases, step);
              cases.add({.node = node, .supply = kw / timeline.grid.base_kva, .element = id});
          }) {}

    std::vector<BatteryRoom> find() {
        const std::vector<End> discharging = furthest(p_kw_);
        const std::vector<End> charging = furthest(-p_kw_);
        std::vector<StepEdge> needs;
        std::vector<double> least_violations;
        for (std::size_t step = 0; step < rooms_.size(); ++step) {
            rooms_[step] = {.least = charging[step].kw, .most = discharging[step].kw};
            fit_loss(step, charging[step], discharging[step]);
            const End& better =
                charging[step].violation < discharging[step].violation ? charging[step] : discharging[step];
            if (is_broken(base_.run.strains[step].total - better.violation)) {
                needs.push_back({step, better.kw, 0});
                least_violations.push_back(better.violation);
            }
        }
        push_edges(needs, edge_precision * p_kw_, trials_, base_.run.moves, list_,
                   [&](std::size_t index, const Strain& /*strain*/, const FlowSummary& flow) {
                       return !flow.converged               ? unlimited
                              : least_violations[index] > 0 ? flow.violation() - least_violations[index]
                                                            : std::ranges::max(flow.excess);
                   });
        for (const StepEdge& need : needs) {
            rooms_[need.step].needed = need.good;
        }
        return std::move(rooms_);
    }

private:
    /// The furthest that it can go one way, and the flow there.
    struct End {
        double kw = 0;
        double violation = unlimited;
        double loss_kw = 0;
    };

    std::vector<End> furthest(double wanted_kw) {
        std::vector<StepEdge> edges;
        edges.reserve(rooms_.size());
        std::vector<End> ends(rooms_.size());
        for (std::size_t step = 0; step < rooms_.size(); ++step) {
            edges.push_back({step, 0, wanted_kw});
        }
        // The last good case of an edge is the one that it ends on.
        push_edges(edges, edge_precision * p_kw_, trials_, base_.run.moves, list_,
                   [&](std::size_t step, const Strain& strain, const FlowSummary& flow) {
                       if (strain.fits()) {
                           ends[step] = {0, flow.violation(), flow.loss.real() * timeline_.grid.base_kva};
                       }
                       return by_limits(step, strain, flow);
                   });
        for (const StepEdge& edge : edges) {
            ends[edge.step].kw = edge.good;
        }
        return ends;
    }

    /// The parabola through the losses at both ends and at no output.
    void fit_loss(std::size_t step, const End& low, const End& high) {
        constexpr double least_share = 1e-3;
        const double idle_kw = base_.run.flows[step].loss.real() * timeline_.grid.base_kva;
        const bool has_low = -low.kw > least_share * p_kw_;
        const bool has_high = high.kw > least_share * p_kw_;
        const double below = has_low ? (low.loss_kw - idle_kw) / low.kw : 0;
        const double above = has_high ? (high.loss_kw - idle_kw) / high.kw : 0;
        BatteryRoom& room = rooms_[step];
        room.loss_curvature = has_low && has_high ? std::max((above - below) / (high.kw - low.kw), 0.0) : 0;
        room.loss_slope = has_high ? above - room.loss_curvature * high.kw : below;
    }

    const Timeline& timeline_;
    const ExcusedRun& base_;
    double p_kw_;
    StepTrials trials_;
    std::vector<BatteryRoom> rooms_;
    std::function<void(GridCases&, std::size_t, double)> list_;
};

/// Cuts back one sort of equipment wherever it breaks a limit that would be kept, or less broken, without it. A cut can
/// leave the taps elsewhere for the steps that follow, so with taps it goes round again.
void schedule_cuts(Timeline& timeline, std::vector<double>& cuts, double StepCases::Cuts::* sort,
                   const std::stop_token& stop) {
    constexpr int most_rounds = 12;
    const auto list = [&](GridCases& cases, std::size_t step, double cut) {
        StepCases::Cuts all = timeline.cuts_at(step);
        all.*sort = cut;
        timeline.add_case(cases, step, all);
    };
    const ExcusedRun without(timeline, stop, [&](GridCases& cases, std::size_t step) { list(cases, step, 1); });
    StepTrials trials(timeline, without.excuses, stop);
    cuts.assign(timeline.times.size(), 0);
    for (int round = 0; round < (timeline.has_stepped_controls() ? most_rounds : 1); ++round) {
        const StepRun run = trials.run();
        std::vector<StepEdge> edges;
        for (std::size_t step = 0; step < cuts.size(); ++step) {
            if (is_broken(run.strains[step].total) && cuts[step] < 1 && without.run.flows[step].converged) {
                edges.push_back({step, 1, cuts[step]});
            }
        }
        if (edges.empty() || !run.complete) {
            return;
        }
        push_edges(edges, edge_precision, trials, run.moves, list, by_limits);
        for (const StepEdge& edge : edges) {
            cuts[edge.step] = edge.good;
        }
    }
}

} // namespace

bool is_flexible(const Network& network) {
    const auto is_curtailable = [](const auto& unit) { return unit.in_service && unit.curtailable; };
    return std::ranges::any_of(network.batteries, &Battery::in_service) ||
           std::ranges::any_of(network.dgs, is_curtailable) || std::ranges::any_of(network.loads, is_curtailable);
}

std::vector<double> energy_prices(const Network& network, const StepTimes& times) {
    const Profile* own = network.profiles.find(network.properties.price_profile);
    const Profile profile = own != nullptr ? *own : built_in_price_year(network);
    std::vector<double> prices;
    std::ranges::transform(times.starts, std::back_inserter(prices),
                           [&](double hour) { return value_at(profile, hour); });
    return prices;
}

std::vector<BatteryRoom> battery_rooms(const Timeline& timeline, const ExcusedRun& base, const Battery& battery,
                                       const std::stop_token& stop) {
    std::vector<BatteryRoom> rooms = RoomFinder(timeline, base, battery, stop).find();
    const std::vector<double> prices = energy_prices(timeline.network, timeline.times);
    for (std::size_t step = 0; const StepCases::Totals& totals : timeline.totals()) {
        rooms[step].demand = totals.load - totals.dg;
        for (const std::vector<double>& other_kw : timeline.schedule.battery_kw) {
            rooms[step].demand -= other_kw.empty() ? 0 : other_kw[step];
        }
        rooms[step].price = prices[step];
        ++step;
    }
    return rooms;
}

void schedule_flexibility(Timeline& timeline, const std::stop_token& stop) {
    const Network& network = timeline.network;
    for (std::size_t row = 0; row < network.batteries.size() && timeline.times.size() > 0; ++row) {
        const Battery& battery = network.batteries[row];
        if (node_of(timeline.grid, network, battery) < 0 || battery.p_kw == 0) {
            continue;
        }
        const ExcusedRun base(timeline, stop);
        if (base.run.complete) {
            timeline.schedule.battery_kw[row] =
                schedule_for_duty(battery, timeline.times, battery_rooms(timeline, base, battery, stop));
        }
    }
    if (timeline.cases.has_curtailable_dgs()) {
        schedule_cuts(timeline, timeline.schedule.dg_cuts, &StepCases::Cuts::dgs, stop);
    }
    if (timeline.cases.has_curtailable_loads()) {
        schedule_cuts(timeline, timeline.schedule.load_cuts, &StepCases::Cuts::loads, stop);
    }
}

} // namespace luciole
