#include "core/dispatch/opf/opf_survey.h"

#include "core/dispatch/opf/model/opf_model.h"

namespace luciole {
namespace {

struct Entry {
    const char* key;
    Text name;
};

/// In the order of OpfMethod.
const std::vector<Entry>& entries() {
    static const std::vector<Entry> all{
        {"interior-point", Text::tr("Interior point")},
        {"quasi-newton", Text::tr("Quasi-Newton")},
        {"newton", Text::tr("Active-set Newton")},
        {"successive-lp", Text::tr("Successive LP")},
        {"dc", Text::tr("DC optimal power flow")},
        {"lossless", Text::tr("Lossless dispatch")},
        {"constant-loss", Text::tr("Dispatch with constant loss")},
        {"lambda-fixed", Text::tr("Lambda iteration, fixed B")},
        {"lambda", Text::tr("Lambda iteration, refreshed B")},
        {"binary-genetic", Text::tr("Binary genetic algorithm")},
    };
    return all;
}

} // namespace

const char* opf_method_key(const OpfOptions& options) {
    return options.method == OpfMethod::metaheuristic ? metaheuristic_key(options.metaheuristic)
                                                      : entries().at(static_cast<std::size_t>(options.method)).key;
}

Text opf_method_name(const OpfOptions& options) {
    return options.method == OpfMethod::metaheuristic ? metaheuristic_name(options.metaheuristic)
                                                      : entries().at(static_cast<std::size_t>(options.method)).name;
}

std::vector<OpfOptions> with_each_method(const OpfOptions& options) {
    std::vector<OpfOptions> all;
    for (std::size_t method = 0; method < entries().size(); ++method) {
        all.emplace_back(options).method = static_cast<OpfMethod>(method);
    }
    for (const Metaheuristic metaheuristic : metaheuristics) {
        all.emplace_back(options).method = OpfMethod::metaheuristic;
        all.back().metaheuristic = metaheuristic;
    }
    return all;
}

std::optional<double> checked_objective(const Network& network, const OpfOptions& options, const OpfResult& result) {
    if (!result.flow.converged) {
        return std::nullopt;
    }
    if (options.objective == OpfObjective::loss) {
        return result.flow.loss_kw;
    }
    return options.cost_weight * result.flow_cost.value_or(0) +
           (1 - options.cost_weight) * options.emission_price *
               nox_emission(network, result.flow.generators).value_or(0);
}

std::vector<OpfTrial> solve_each(const Network& network, const std::vector<OpfOptions>& trials, const Control& control,
                                 const ProgressCallback& on_progress) {
    std::vector<OpfTrial> done;
    for (const OpfOptions& options : trials) {
        const auto report_progress = [&](const Progress& inner) {
            const double finished = static_cast<double>(done.size()) + inner.fraction.value_or(0);
            on_progress(
                {.fraction = finished / static_cast<double>(trials.size()),
                 .stage =
                     Text::tr("%1, %2 of %3").arg(opf_method_name(options)).arg(done.size() + 1).arg(trials.size())});
        };
        OpfResult result = solve_opf(network, options, control, on_progress ? report_progress : ProgressCallback());
        done.push_back({options, std::move(result)});
        if (control.stop.stop_requested()) {
            break;
        }
    }
    return done;
}

std::vector<OpfTrial> emission_front(const Network& network, const OpfOptions& options, int steps,
                                     const Control& control, const ProgressCallback& on_progress) {
    OpfOptions mixed = options;
    mixed.objective = OpfObjective::cost;
    mixed.cost_weight = 0.5; // Any weight between 0 and 1 requires both curves.
    dispatch::require_curves(network, make_grid(network), mixed);
    std::vector<OpfOptions> trials;
    for (int step = steps; step >= 0; --step) {
        trials.emplace_back(mixed).cost_weight = static_cast<double>(step) / std::max(steps, 1);
    }
    return solve_each(network, trials, control, on_progress);
}

} // namespace luciole
