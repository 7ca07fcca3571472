#include "core/study/study.h"

#include "core/flow/grid.h"
#include "core/study/dispatch/commit_study.h"
#include "core/study/dispatch/front_study.h"
#include "core/study/dispatch/market_study.h"
#include "core/study/dispatch/opf_methods_study.h"
#include "core/study/dispatch/opf_study.h"
#include "core/study/flow/flow_study.h"
#include "core/study/flow/methods_study.h"
#include "core/study/flow/topology_study.h"
#include "core/study/needs/held_controls.h"
#include "core/study/needs/sound_data.h"
#include "core/study/options/relevance.h"
#include "core/study/planning/balance_study.h"
#include "core/study/planning/compare_study.h"
#include "core/study/planning/plan_by_opf.h"
#include "core/study/planning/plan_study.h"
#include "core/study/reinforcement/connect_study.h"
#include "core/study/reinforcement/reinforce_study.h"
#include "core/study/report/element_names.h"
#include "core/study/time/series_study.h"
#include "core/study/whatif/help_map_study.h"
#include "core/study/whatif/hosting_study.h"
#include "core/study/whatif/nose_study.h"
#include "core/study/whatif/outage_studies.h"
#include "core/study/whatif/scenarios_study.h"

#include <algorithm>
#include <stdexcept>

namespace luciole {

namespace {

Study balanced_only(Study study) {
    study.needs = NetworkNeed::balanced;
    return study;
}

std::vector<Study> all_studies() {
    std::vector<Study> all;
    const auto add = [&](const Text& family, std::initializer_list<Study> members) {
        for (const Study& study : members) {
            Study& listed = all.emplace_back(study);
            listed.family = family;
            listed.run = [run = study.run, needs = study.needs](const Network& network, const Settings& settings,
                                                                const Control& control,
                                                                const ProgressCallback& on_progress) {
                refuse_unused(settings);
                if (needs == NetworkNeed::balanced) {
                    require_balanced(network);
                }
                return with_element_names(run(network, settings, control, on_progress), network);
            };
        }
    };
    add(Text::tr("Planning"), {needing_sound_limits(connect_study()), needing_sound_limits(reinforce_study()),
                               holding_controls(plan_study(), plans_by_opf), needing_sound_limits(balance_study()),
                               needing_sound_limits(compare_study())});
    add(Text::tr("What if"), {needing_sound_limits(help_map_study()), needing_sound_limits(hosting_study()),
                              needing_sound_limits(fault_study()), needing_sound_limits(outages_study()),
                              balanced_only(needing_sound_reactive_limits(nose_study())), scenarios_study()});
    add(Text::tr("Load flow"), {flow_study(), balanced_only(methods_study()),
                                needing_sound_reactive_limits(series_study()), topology_study()});
    add(Text::tr("Dispatch"),
        {balanced_only(holding_controls(opf_study())), balanced_only(holding_controls(opf_methods_study())),
         balanced_only(holding_controls(front_study())), balanced_only(holding_controls(market_study())),
         balanced_only(holding_controls(commit_study()))});
    return all;
}

} // namespace

const std::vector<Study>& studies() {
    static const std::vector<Study> all = all_studies();
    return all;
}

const Study& find_study(std::string_view command) {
    const auto found = std::ranges::find(studies(), command, &Study::command);
    if (found == studies().end()) {
        throw std::out_of_range("no study is called " + std::string(command));
    }
    return *found;
}

} // namespace luciole
