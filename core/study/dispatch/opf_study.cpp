#include "core/study/dispatch/opf_study.h"

#include "core/study/dispatch/opf_options.h"
#include "core/study/dispatch/opf_report.h"
#include "core/study/options/search_options.h"

namespace luciole {
namespace {

Report run_opf(const Network& network, const Settings& settings, const Control& control,
               const ProgressCallback& on_progress) {
    OpfOptions options = with_method(read_opf_limits(network, settings), settings.word("method"));
    read_opf_objective(settings, options);
    options.search = search_settings(settings);
    return opf_report(network, options, solve_opf(network, options, control, on_progress));
}

} // namespace

Study opf_study() {
    return {.command = "opf",
            .title = Text::tr("Optimal power flow"),
            .summary = Text::tr("Set the generators for the least cost, loss or emission, within every limit."),
            .progress_title = Text::tr("Objective while solving"),
            .options = joined({opf_objective_options(),
                               {opf_method_option(true)},
                               opf_limit_options("method"),
                               opf_search_options("method")}),
            .run = run_opf};
}

} // namespace luciole
