#include "core/study/options/relevance.h"

#include "core/base/input_error.h"

#include <fmt/format.h>

namespace luciole {

void refuse_unused(const Settings& settings) {
    for (const Option& option : settings.options()) {
        if (settings.is_default(option.key) || settings.applies(option)) {
            continue;
        }
        Text needed;
        for (const Condition& condition : option.shown_when) {
            const std::string flag = fmt::format("--{}{}{}", condition.key, condition.choices.empty() ? "" : " ",
                                                 fmt::join(condition.choices, "|"));
            needed = needed.empty() ? Text::verbatim(flag) : Text::tr("%1 or %2").arg(needed).arg(flag);
        }
        throw InputError(Text::tr("--%1 would have no effect here. It needs %2.").arg(option.key).arg(needed));
    }
}

void refuse_together(const Settings& settings, const std::string& one, const std::string& other) {
    if (!settings.is_default(one) && !settings.is_default(other)) {
        throw InputError(Text::tr("Give either --%1 or --%2, not both.").arg(one).arg(other));
    }
}

} // namespace luciole
