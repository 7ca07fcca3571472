#pragma once

#include "core/study/option.h"
#include "core/study/report/keyed.h"

namespace luciole {

/// For an option whose choices are in the order of the enumeration.
template <class Enumeration>
Enumeration chosen(const Settings& settings, const std::string& key) {
    const std::vector<Choice>& choices = item_with_key(settings.options(), key).choices;
    return static_cast<Enumeration>(position_of_key(choices, settings.word(key)) - choices.begin());
}

inline std::vector<Choice> sector_choices() {
    return {{"mixed", Text::tr("Mixed")},
            {"residential", Text::tr("Residential")},
            {"commercial", Text::tr("Commercial")},
            {"industrial", Text::tr("Industrial")},
            {"vehicles", Text::tr("Vehicle charging")}};
}

inline void append(std::vector<Option>& options, const std::vector<Option>& more) {
    options.insert(options.end(), more.begin(), more.end());
}

} // namespace luciole
