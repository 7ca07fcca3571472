#include "core/study/needs/sound_data.h"

#include "core/model/flaws.h"

namespace luciole {
namespace {

Study checked_first(Study study, void (*check)(const Network&, const Settings&)) {
    study.run = [check, run = std::move(study.run)](const Network& network, const Settings& settings,
                                                    const Control& control, const ProgressCallback& progress) {
        check(network, settings);
        return run(network, settings, control, progress);
    };
    return study;
}

} // namespace

Study needing_sound_limits(Study study) {
    return checked_first(std::move(study),
                         [](const Network& network, const Settings& /*settings*/) { refuse_flawed_limits(network); });
}

Study needing_sound_reactive_limits(Study study) {
    return checked_first(std::move(study), [](const Network& network, const Settings& settings) {
        refuse_flaws(network, flaws_in_enforced_limits(network, settings.flag("q-limits")));
    });
}

} // namespace luciole
