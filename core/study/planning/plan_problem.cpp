#include "core/study/planning/plan_problem.h"

#include "core/base/input_error.h"
#include "core/study/options/relevance.h"
#include "core/study/options/search_options.h"
#include "core/study/planning/economic_options.h"

namespace luciole {
namespace {

constexpr double most_units = 100;
constexpr double most_kw = 1e9;

const Condition adds_dgs{"dg"};
const Condition sizes_dgs{"dg-sizes"};
const Condition adds_capacitors{"capacitors"};
const Condition sizes_capacitors{"capacitor-sizes"};
const Condition moves_switches{"reconfigure"};

std::vector<Option> grouped(std::vector<Option> options, const Text& group) {
    for (Option& option : options) {
        option.group = group;
    }
    return options;
}

std::vector<Option> dg_options() {
    return {
        {.key = "dg-min-kw",
         .label = Text::tr("Smallest DG"),
         .help = Text::tr("The least size of each new DG; in kvar if it gives only reactive power."),
         .unit = Unit::kw,
         .default_value = 0.0,
         .min = 0,
         .max = most_kw,
         .shown_when = {adds_dgs, sizes_dgs}},
        {.key = "dg-max-kw",
         .label = Text::tr("Largest DG"),
         .help = Text::tr("The greatest size of each new DG; in kvar if it gives only reactive power."),
         .unit = Unit::kw,
         .when_unset = Text::tr("total load"),
         .min = 0,
         .max = most_kw,
         .shown_when = {adds_dgs, sizes_dgs}},
        {.key = "dg-sizes",
         .kind = OptionKind::numbers,
         .label = Text::tr("Given DG sizes"),
         .help = Text::tr("Site DGs of these sizes, one for each, rather than choose their sizes."),
         .unit = Unit::kw,
         .when_unset = Text::tr("chosen"),
         .min = 0,
         .max = most_kw,
         .shown_when = {adds_dgs, sizes_dgs}},
        {.key = "min-pf",
         .label = Text::tr("Least power factor"),
         .help = Text::tr("No new DG that gives active power runs below this power factor."),
         .when_unset = Text::tr("no limit"),
         .min = 0.01,
         .max = 1,
         .shown_when = {{"dg-type", {"pq", "absorbing"}}}},
        {.key = "absorbing-pf",
         .label = Text::tr("Power factor"),
         .help = Text::tr("The power factor at which a DG of the absorbing type runs."),
         .default_value = PlanOptions().absorbing_power_factor,
         .min = 0.01,
         .max = 1,
         .shown_when = {{"dg-type", {"absorbing"}}}},
        {.key = "penetration",
         .label = Text::tr("Penetration"),
         .help = Text::tr("The most that all DGs, old and new, may give, as a share of the load."),
         .unit = Unit::percent,
         .when_unset = Text::tr("no limit"),
         .min = 0,
         .shown_when = {adds_dgs, sizes_dgs, {"adjust-dgs"}}},
        {.key = "adjust-dgs",
         .kind = OptionKind::flag,
         .label = Text::tr("Adjust present DGs"),
         .help = Text::tr("Also choose the output of each DG that is already there, up to its rating."),
         .default_value = false},
    };
}

std::vector<Option> capacitor_options() {
    return {
        {.key = "capacitor-step-kvar",
         .label = Text::tr("Capacitor step"),
         .help = Text::tr("Each bank is a whole number of these."),
         .unit = Unit::kvar,
         .when_unset = Text::tr("any size"),
         .min = 0,
         .max = most_kw,
         .shown_when = {adds_capacitors, sizes_capacitors}},
        {.key = "capacitor-max-kvar",
         .label = Text::tr("Largest capacitor"),
         .help = Text::tr("The greatest size of each bank."),
         .unit = Unit::kvar,
         .when_unset = Text::tr("total load"),
         .min = 0,
         .max = most_kw,
         .shown_when = {adds_capacitors, sizes_capacitors}},
        {.key = "capacitor-sizes",
         .kind = OptionKind::numbers,
         .label = Text::tr("Given bank sizes"),
         .help = Text::tr("Site banks of these sizes, one for each, rather than choose their sizes."),
         .unit = Unit::kvar,
         .when_unset = Text::tr("chosen"),
         .min = 0,
         .max = most_kw,
         .shown_when = {adds_capacitors, sizes_capacitors}},
        {.key = "constant-kvar",
         .kind = OptionKind::flag,
         .label = Text::tr("Constant kvar"),
         .help = Text::tr("Banks give their rating at any voltage, as many papers assume."),
         .default_value = false,
         .shown_when = {adds_capacitors, sizes_capacitors}},
    };
}

std::vector<Option> other_limit_options() {
    return {
        {.key = "candidates",
         .kind = OptionKind::buses,
         .label = Text::tr("Candidate buses"),
         .help = Text::tr("The buses where new units may stand. By default, all without a source or a generator that "
                          "holds the voltage."),
         .when_unset = Text::tr("all load buses"),
         .min = 0,
         .shown_when = {adds_dgs, sizes_dgs, adds_capacitors, sizes_capacitors}},
        {.key = "budget",
         .label = Text::tr("Budget"),
         .help = Text::tr("The most that the new units may cost together."),
         .unit = Unit::dollar,
         .when_unset = Text::tr("no limit"),
         .min = 0,
         .shown_when = {adds_dgs, sizes_dgs, adds_capacitors, sizes_capacitors}},
        {.key = "lock",
         .kind = OptionKind::branches,
         .label = Text::tr("Locked switches"),
         .help = Text::tr("Branches to leave as they are, besides those locked in the network."),
         .when_unset = Text::tr("none"),
         .min = 1,
         .shown_when = {moves_switches}},
        {.key = "max-operations",
         .kind = OptionKind::integer,
         .label = Text::tr("Most operations"),
         .help = Text::tr("How many switches may change position. Moving one open point takes two."),
         .when_unset = Text::tr("no limit"),
         .min = 0,
         .max = 1e6,
         .shown_when = {moves_switches}},
        {.key = "ignore-limits",
         .kind = OptionKind::flag,
         .label = Text::tr("Ignore limits"),
         .help = Text::tr("Let the plan break voltage limits and branch ratings. What it breaks is still reported."),
         .default_value = false},
    };
}

std::vector<int> whole_numbers(const std::vector<double>& numbers) {
    return {numbers.begin(), numbers.end()};
}

void require_sizes_within(const std::vector<double>& sizes, double least, std::optional<double> most, double step,
                          const char* key) {
    constexpr double rounding = 1e-9;
    for (const double size : sizes) {
        if (size < least || size > most.value_or(unlimited) ||
            (step > 0 && std::abs(std::remainder(size, step)) > rounding * step)) {
            throw InputError(
                Text::tr("--%1: a size of %2 does not fit the smallest size, the largest or the step that was given.")
                    .arg(key)
                    .arg(size));
        }
    }
}

/// A list of sizes says how many units there are, where the count does not. One size serves for them all.
void read_units(const Settings& settings, const char* count_key, const char* sizes_key, int& count,
                std::vector<double>& sizes) {
    count = settings.integer(count_key);
    sizes = settings.numbers(sizes_key);
    if (count == 0) {
        count = static_cast<int>(sizes.size());
    } else if (sizes.size() == 1) {
        sizes.resize(count, double{sizes.front()});
    }
}

} // namespace

std::vector<Option> plan_goal_options() {
    return {
        {.key = "dg",
         .kind = OptionKind::integer,
         .label = Text::tr("Add DGs"),
         .help = Text::tr("How many distributed generators to site and size."),
         .default_value = 0.0,
         .min = 0,
         .max = most_units,
         .window_value = 1.0}, // So that Run has something to do at once.
        {.key = "dg-type",
         .kind = OptionKind::choice,
         .label = Text::tr("DG type"),
         .help =
             Text::tr("What the new DGs give: active power only (a firm source), both powers (synchronous), reactive "
                      "power only (condenser), or active power while absorbing reactive power (induction)."),
         .default_value = "p",
         .choices = {{"p", Text::tr("Active power only")},
                     {"pq", Text::tr("Active and reactive")},
                     {"q", Text::tr("Reactive power only")},
                     {"absorbing", Text::tr("Absorbs reactive")}},
         .shown_when = {adds_dgs, sizes_dgs}},
        {.key = "capacitors",
         .kind = OptionKind::integer,
         .label = Text::tr("Add capacitors"),
         .help = Text::tr("How many capacitor banks to site and size."),
         .default_value = 0.0,
         .min = 0,
         .max = most_units},
        {.key = "reconfigure",
         .kind = OptionKind::flag,
         .label = Text::tr("Move switches"),
         .help = Text::tr("Choose which branches are open, keeping the network radial and every bus supplied."),
         .default_value = false},
        {.key = "objective",
         .kind = OptionKind::choice,
         .label = Text::tr("Aim"),
         .help = Text::tr(
             "The least active loss at the present load, or the highest net present value over load levels and years."),
         .default_value = "loss",
         .choices = {{"loss", Text::tr("Least loss")}, {"npv", Text::tr("Net present value")}}},
    };
}

std::vector<Option> plan_detail_options() {
    const Text limits = Text::tr("Limits and candidate buses");
    std::vector<Option> options;
    for (const std::vector<Option>& part :
         {grouped(dg_options(), limits), grouped(capacitor_options(), limits), grouped(other_limit_options(), limits),
          grouped(economic_options(), Text::tr("Prices and load levels"))}) {
        options.insert(options.end(), part.begin(), part.end());
    }
    return options;
}

Option time_limit_option() {
    return {.key = "time-limit",
            .label = Text::tr("Time limit"),
            .help = Text::tr(
                "End after this long, with the best found so far. The answer may then differ from run to run."),
            .unit = Unit::second,
            .when_unset = Text::tr("no limit"),
            .min = 0,
            .group = Text::tr("Method settings")};
}

PlanOptions read_plan_problem(const Settings& settings) {
    const std::string type = settings.word("dg-type");
    PlanOptions options{.dg_type = type == "p"    ? DgType::active
                                   : type == "pq" ? DgType::both
                                   : type == "q"  ? DgType::reactive
                                                  : DgType::absorbing,
                        .dg_min_kw = settings.real("dg-min-kw"),
                        .dg_max_kw = settings.optional_real("dg-max-kw"),
                        .min_power_factor = settings.optional_real("min-pf"),
                        .absorbing_power_factor = settings.real("absorbing-pf"),
                        .penetration_percent = settings.optional_real("penetration"),
                        .adjust_dgs = settings.flag("adjust-dgs"),
                        .capacitor_max_kvar = settings.optional_real("capacitor-max-kvar"),
                        .capacitor_step_kvar = settings.optional_real("capacitor-step-kvar").value_or(0),
                        .constant_kvar = settings.flag("constant-kvar"),
                        .candidates = whole_numbers(settings.numbers("candidates")),
                        .budget = settings.optional_real("budget"),
                        .reconfigure = settings.flag("reconfigure"),
                        .locked = whole_numbers(settings.numbers("lock")),
                        .max_operations = settings.is_set("max-operations")
                                              ? std::optional(settings.integer("max-operations"))
                                              : std::nullopt,
                        .ignore_limits = settings.flag("ignore-limits"),
                        .aim = settings.word("objective") == "npv" ? PlanAim::net_present_value : PlanAim::least_loss,
                        .economics = read_economics(settings),
                        .limits_at_all_levels = settings.flag("limits-at-all-levels"),
                        .search = search_settings(settings),
                        .time_limit_seconds = settings.optional_real("time-limit")};
    read_units(settings, "dg", "dg-sizes", options.dgs, options.dg_sizes_kw);
    read_units(settings, "capacitors", "capacitor-sizes", options.capacitors, options.capacitor_sizes_kvar);
    require_sizes_within(options.dg_sizes_kw, options.dg_min_kw, options.dg_max_kw, 0, "dg-sizes");
    require_sizes_within(options.capacitor_sizes_kvar, 0, options.capacitor_max_kvar, options.capacitor_step_kvar,
                         "capacitor-sizes");
    refuse_together(settings, "ignore-limits", "limits-at-all-levels");
    if (!options.adjust_dgs && (options.dgs == 0 || options.dg_type == DgType::reactive)) {
        for (const char* key : {"penetration", "operation-cost", "maintenance-cost"}) {
            if (!settings.is_default(key)) {
                throw InputError(
                    Text::tr("--%1 would have no effect here. It needs DGs that give active power.").arg(key));
            }
        }
    }
    return options;
}

} // namespace luciole
