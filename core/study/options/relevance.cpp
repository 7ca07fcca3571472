#include "core/study/options/relevance.h"

#include "core/base/input_error.h"

#include <fmt/format.h>

namespace luciole {

namespace {

Text any_of_these(const std::vector<Condition>& conditions) {
    Text flags;
    for (const Condition& condition : conditions) {
        const std::string flag = fmt::format("--{}{}{}", condition.key, condition.choices.empty() ? "" : " ",
                                             fmt::join(condition.choices, "|"));
        flags = flags.empty() ? Text::verbatim(flag) : Text::tr("%1 or %2").arg(flags).arg(flag);
    }
    return flags;
}

} // namespace

void refuse_unused(const Settings& settings) {
    for (const Option& option : settings.options()) {
        if (settings.is_default(option.key) || settings.applies(option)) {
            continue;
        }
        if (!settings.applies({.key = option.key, .hidden_when = option.hidden_when})) {
            throw InputError(
                Text::tr("--%1 would have no effect with %2.").arg(option.key).arg(any_of_these(option.hidden_when)));
        }
        throw InputError(Text::tr("--%1 would have no effect here. It needs %2.")
                             .arg(option.key)
                             .arg(any_of_these(option.shown_when)));
    }
}

void refuse_together(const Settings& settings, const std::string& one, const std::string& other) {
    if (!settings.is_default(one) && !settings.is_default(other)) {
        throw InputError(Text::tr("Give either --%1 or --%2, not both.").arg(one).arg(other));
    }
}

} // namespace luciole
