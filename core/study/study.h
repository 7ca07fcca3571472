#pragma once

#include "core/base/control.h"
#include "core/model/progress.h"
#include "core/study/option.h"
#include "core/study/report.h"

#include <functional>
#include <string_view>

namespace luciole {

/// The kind of network that a study can be run on.
enum class NetworkNeed { any, balanced, three_phase };

/// A question that can be asked of a network. The window's Study menu and the command line's commands are both
/// made from the list of these.
struct Study {
    std::string command;
    Text title;
    Text summary;
    Text progress_title; ///< Heads the live plot of Progress::best, if it reports one.
    std::vector<Option> options;
    /// Throws InputError for settings that do not fit the network. Any other failure is in the report.
    std::function<Report(const Network&, const Settings&, const Control&, const ProgressCallback&)> run;
    /// For a study that takes only moments: the option that the window fills with the selected bus or branch,
    /// running the study again at each selection and each edit.
    std::string follows_selection;
    Text family; ///< Its heading in the list of studies.
    NetworkNeed needs = NetworkNeed::any;
};

const std::vector<Study>& studies();
/// Throws std::out_of_range if there is none.
const Study& find_study(std::string_view command);

} // namespace luciole
