#include "core/study/study.h"

#include "core/study/commit_study.h"
#include "core/study/compare_study.h"
#include "core/study/flow_study.h"
#include "core/study/front_study.h"
#include "core/study/market_study.h"
#include "core/study/methods_study.h"
#include "core/study/opf_methods_study.h"
#include "core/study/opf_study.h"
#include "core/study/plan_study.h"
#include "core/study/scenarios_study.h"
#include "core/study/series_study.h"
#include "core/study/topology_study.h"

#include <algorithm>
#include <stdexcept>

namespace luciole {

const std::vector<Study>& studies() {
    static const std::vector<Study> all{
        plan_study(),     compare_study(), flow_study(),        methods_study(), series_study(), scenarios_study(),
        topology_study(), opf_study(),     opf_methods_study(), front_study(),   market_study(), commit_study(),
    };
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
