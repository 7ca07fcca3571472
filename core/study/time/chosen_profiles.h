#pragma once

#include "core/io/profiles/profile_reader.h"
#include "core/study/option.h"
#include "core/study/report.h"
#include "core/time/year/year.h"

// The options by which a study is given its profiles or its year, and what it must say of them.

namespace luciole {

inline const Condition is_over_year{"over", {"year"}};

/// --profile and --use.
std::vector<Option> profile_file_options(const std::vector<Condition>& shown_when = {});
/// --over, with those two.
std::vector<Option> over_options(bool year_in_window);
/// Its choices are in the order of Technology.
Option technology_option(bool with_load);

void refuse_use_without_profile(const Settings& settings);
/// Has the network follow the file that --profile names. Unless it `needs_prices`, they are read only if --use asks.
ProfileSheet follow_profile_file(Network& network, const Settings& settings, bool needs_prices, Problems& notes);
/// How many are in service and follow no profile.
std::ptrdiff_t constant_loads(const Network& network);
void refuse_flawed_power_curves(const Network& network);
/// Says which are borrowed, made up or doubtful.
void report_on_profiles(const Network& network, Problems& problems);
Problem built_in_prices_note();

/// That of --profile, or else the network's own, or else the built-in one.
struct ChosenYear {
    ChosenYear(const Network& network, const Settings& settings, const NewUnit& unit = {});

    /// Adds what a result over it rests on.
    void add_notes(Report& report) const;

    bool is_from_file;
    Problems notes;
    Year year;
};

} // namespace luciole
