#include "core/study/report/switching_table.h"

#include "core/model/names.h"

namespace luciole {

ReportTable switching_table(const Network& network, const std::vector<SwitchOperation>& operations,
                            const std::vector<SwitchingOutcome>& outcomes) {
    const bool rated = std::ranges::any_of(
        outcomes, [](const SwitchingOutcome& each) { return each.highest_loading_percent.has_value(); });
    const bool named = std::ranges::any_of(operations, [&](const SwitchOperation& operation) {
        return !switch_name(network.branches.at(operation.branch)).empty();
    });
    ReportTable table{.key = "switching",
                      .title = outcomes.empty() ? Text() : Text::tr("After each operation"),
                      .columns = {{"action", Text::tr("Operation")},
                                  {"branch", Text::tr("Branch")},
                                  {"switch", named ? Text::tr("Switch") : Text()},
                                  {"interrupted_buses", {}},
                                  {"interrupted_kw", Text::tr("Interrupted"), Unit::kw},
                                  {"vmin_pu", Text::tr("Lowest voltage"), Unit::pu},
                                  {"loading_percent", rated ? Text::tr("Highest loading") : Text(), Unit::percent},
                                  {"within_limits", Text::tr("No new breach")}}};
    for (std::size_t step = 0; step < operations.size(); ++step) {
        const auto [branch, close] = operations[step];
        Row row{{close ? Term{"close", Text::tr("Close switch")} : Term{"open", Text::tr("Open switch")},
                 branch_number(network, branch), switch_name(network.branches.at(branch))},
                branch};
        if (step < outcomes.size()) {
            const SwitchingOutcome& outcome = outcomes[step];
            std::vector<int> buses(outcome.interrupted.size());
            std::ranges::transform(outcome.interrupted, buses.begin(),
                                   [&](Id bus) { return network.buses.at(bus).number; });
            row.cells.insert(row.cells.end(),
                             {buses, outcome.interrupted_kw, outcome.converged ? Value(outcome.vmin_pu) : Value(),
                              outcome.highest_loading_percent ? Value(*outcome.highest_loading_percent) : Value(),
                              outcome.within_limits});
        }
        row.cells.resize(table.columns.size());
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace luciole
