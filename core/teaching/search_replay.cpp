#include "core/teaching/search_replay.h"

#include "core/base/input_error.h"
#include "core/flow/flow.h"

namespace luciole {
namespace {

constexpr std::size_t most_buses = 200;
constexpr int size_steps = 48;

std::vector<Id> sites_of(const Network& network, const FlowResult& flow) {
    std::vector<Id> sites;
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const Id bus = network.buses[row].id;
        const auto is_its_source = [bus](const Generator& unit) {
            return unit.bus == bus && unit.role == GeneratorRole::source;
        };
        if (flow.buses[row].energized && std::ranges::none_of(network.generators, is_its_source)) {
            sites.push_back(bus);
        }
    }
    std::ranges::sort(sites, {}, [&](Id bus) { return network.buses.at(bus).number; });
    return sites;
}

} // namespace

SearchReplay replay_search(const Network& network, Metaheuristic method, const SearchSettings& settings,
                           const Control& control) {
    if (network.buses.size() > most_buses) {
        throw InputError(Text::tr("A search can be watched on networks of up to %1 buses.").arg(most_buses));
    }
    const FlowOptions options{.diagnose = false, .stop = control.stop};
    const FlowResult base = solve_flow(network, options);
    SearchReplay replay{
        .buses = sites_of(network, base), .largest_kw = base.served_kw, .lowest = {.loss_kw = unlimited}};
    if (!base.converged || replay.buses.empty() || base.served_kw <= 0) {
        throw InputError(Text::tr("A search needs a solved network with some load to supply."));
    }

    Network trial = network;
    Dg& dg = trial.dgs.at(trial.add(Dg{}));
    const auto loss_with = [&](std::size_t site, double kw) {
        dg.bus = replay.buses[site];
        dg.p_kw = kw;
        const FlowResult flow = solve_flow(trial, options);
        return flow.converged ? flow.loss_kw : unlimited;
    };
    for (std::size_t site = 0; site < replay.buses.size() && !control.stop.stop_requested(); ++site) {
        std::vector<double>& losses = replay.landscape_kw.emplace_back();
        for (int step = 0; step <= size_steps; ++step) {
            const double kw = replay.largest_kw * step / size_steps;
            if (losses.emplace_back(loss_with(site, kw)) < replay.lowest.loss_kw) {
                replay.lowest = {static_cast<double>(site) + 0.5, kw, losses.back()};
            }
        }
    }

    const int count = static_cast<int>(replay.buses.size());
    const SearchProblem problem{{count, 0}, [&](const Position& x, unsigned /*worker*/) {
                                    const double loss = loss_with(choice_at(x[0], count), x[1] * replay.largest_kw);
                                    return std::isfinite(loss) ? Fitness{0, loss} : Fitness();
                                }};
    constexpr double inside_last_site = 1e-9;
    const auto candidate = [&](const Position& x, const Fitness& fitness) {
        return Candidate{std::min(x[0] * count, count - inside_last_site), x[1] * replay.largest_kw, fitness.cost};
    };
    SearchControl watched{.seed = control.seed, .interrupted = [&] { return control.stop.stop_requested(); }};
    watched.on_member = [&](const Position& x, const Fitness& fitness) {
        replay.generations.back().population.push_back(candidate(x, fitness));
    };
    watched.on_iteration = [&](const SearchResult& so_far, double /*fraction*/) {
        replay.generations.push_back({{}, candidate(so_far.position, so_far.fitness), so_far.evaluations});
    };
    minimise(method, problem, settings, watched);
    return replay;
}

} // namespace luciole
