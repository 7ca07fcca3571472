#include "core/study/dispatch/opf_options.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/dispatch/opf/opf_survey.h"
#include "core/study/options/search_options.h"

#include <cmath>

namespace luciole {
namespace {

Id branch_numbered(const Network& network, double number) {
    if (number != std::floor(number) || number < 1 || number > static_cast<double>(network.branches.size())) {
        throw InputError(
            Text::tr("There is no branch %1: the network has %2.").arg(number).arg(network.branches.size()));
    }
    return network.branches[static_cast<std::size_t>(number) - 1].id;
}

std::vector<Id> listed_branches(const Network& network, const std::vector<double>& numbers) {
    std::vector<Id> branches;
    branches.reserve(numbers.size());
    for (const double number : numbers) {
        branches.push_back(branch_numbered(network, number));
    }
    return branches;
}

/// The transformers that have an impedance and carry power.
std::vector<Id> working_transformers(const Network& network) {
    const FlowResult flow = solve_flow(network, {.max_iterations = 1, .diagnose = false});
    std::vector<Id> found;
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        const Branch& branch = network.branches[row];
        if (branch.kind == BranchKind::transformer && !branch.nameplate && !branch.taps &&
            flow.branches[row].energized && (branch.r != 0 || branch.x != 0)) {
            found.push_back(branch.id);
        }
    }
    return found;
}

std::vector<Option> control_options() {
    const Text group = Text::tr("Controls");
    const std::vector<Condition> with_taps{{"taps"}, {"tap-branches"}};
    return {{.key = "hold-voltages",
             .kind = OptionKind::flag,
             .label = Text::tr("Keep voltage set-points"),
             .help = Text::tr("Sources, generators and STATCOMs keep the voltages they are set to."),
             .default_value = false,
             .group = group},
            {.key = "taps",
             .kind = OptionKind::flag,
             .label = Text::tr("Set all taps"),
             .help = Text::tr("Also choose the ratio of every transformer."),
             .default_value = false,
             .group = group},
            {.key = "tap-branches",
             .kind = OptionKind::branches,
             .label = Text::tr("Set taps of"),
             .help = Text::tr("Also choose the ratio of these branches. A line among them becomes a transformer."),
             .when_unset = Text::tr("none"),
             .group = group},
            {.key = "tap-min",
             .label = Text::tr("Lowest tap"),
             .help = Text::tr("The lowest ratio that may be chosen."),
             .unit = Unit::pu,
             .default_value = OpfOptions().tap_min,
             .min = 0.5,
             .max = 2,
             .group = group,
             .shown_when = with_taps},
            {.key = "tap-max",
             .label = Text::tr("Highest tap"),
             .help = Text::tr("The highest ratio that may be chosen."),
             .unit = Unit::pu,
             .default_value = OpfOptions().tap_max,
             .min = 0.5,
             .max = 2,
             .group = group,
             .shown_when = with_taps},
            {.key = "shift-branches",
             .kind = OptionKind::branches,
             .label = Text::tr("Set shifts of"),
             .help = Text::tr("Also choose the phase shift of these branches."),
             .when_unset = Text::tr("none"),
             .group = group},
            {.key = "shift-range",
             .label = Text::tr("Shift range"),
             .help = Text::tr("How far a phase shift may move either way from its present value."),
             .unit = Unit::degree,
             .default_value = OpfOptions().shift_range_deg,
             .min = 0,
             .max = 90,
             .group = group,
             .shown_when = {{"shift-branches"}}}};
}

} // namespace

std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists) {
    std::vector<Option> options;
    for (const std::vector<Option>& list : lists) {
        options.insert(options.end(), list.begin(), list.end());
    }
    return options;
}

std::vector<double> entry_numbers(const std::string& entry, const char* form, std::size_t least, std::size_t most) {
    const std::vector<std::string_view> parts = split(entry, ":");
    std::vector<double> numbers;
    for (const std::string_view part : parts) {
        if (const std::optional<double> number = parse_number(part)) {
            numbers.push_back(*number);
        }
    }
    if (numbers.size() != parts.size() || numbers.size() < least || numbers.size() > most) {
        throw InputError(Text::tr("“%1” is not of the form %2.").arg(entry).arg(std::string(form)));
    }
    return numbers;
}

std::vector<Choice> opf_method_choices(bool searches) {
    std::vector<Choice> choices;
    for (const OpfOptions& options : with_each_method({})) {
        if (searches || options.method < OpfMethod::binary_genetic) {
            choices.push_back({opf_method_key(options), opf_method_name(options)});
        }
    }
    return choices;
}

Option opf_method_option(bool searches) {
    return {.key = "method",
            .kind = OptionKind::choice,
            .label = Text::tr("Method"),
            .help = Text::tr("Interior point is exact, and the fastest on large networks. The DC method leaves out "
                             "losses and voltages, and the four kinds of dispatch see only the limits on P."),
            .default_value = "interior-point",
            .choices = opf_method_choices(searches)};
}

OpfOptions with_method(const OpfOptions& options, const std::string& key) {
    const std::vector<OpfOptions> all = with_each_method(options);
    return all.at(std::ranges::find(all, key, opf_method_key) - all.begin());
}

Option emission_price_option() {
    return {.key = "emission-price",
            .label = Text::tr("Price of NOx"),
            .help = Text::tr("Turns emission into money, so that it can be weighed against fuel."),
            .unit = Unit::dollar_per_ton,
            .default_value = OpfOptions().emission_price,
            .min = 1e-6,
            .max = 1e9};
}

std::vector<Option> opf_objective_options() {
    Option price = emission_price_option();
    price.group = Text::tr("Cost against emission");
    price.shown_when = {{"weight"}, {"objective", {"emission"}}};
    return {{.key = "objective",
             .kind = OptionKind::choice,
             .label = Text::tr("Minimise"),
             .help = Text::tr("The loss needs no cost or emission data."),
             .default_value = "cost",
             .choices = {{"cost", Text::tr("Fuel cost")}, {"loss", Text::tr("Loss")}, {"emission", Text::tr("NOx")}}},
            {.key = "weight",
             .label = Text::tr("Weight of cost"),
             .help = Text::tr("Minimise this times the fuel cost, plus the rest of 1 times the priced NOx."),
             .when_unset = Text::tr("no mixing"),
             .min = 0,
             .max = 1,
             .group = price.group,
             .shown_when = {{"objective", {"cost", "emission"}}}},
            price};
}

void read_opf_objective(const Settings& settings, OpfOptions& options) {
    const std::string objective = settings.word("objective");
    options.objective = objective == "loss" ? OpfObjective::loss : OpfObjective::cost;
    options.cost_weight = settings.optional_real("weight").value_or(objective == "emission" ? 0 : 1);
    options.emission_price = settings.real("emission-price");
}

std::vector<Option> opf_limit_options(const std::string& method_key) {
    const Text limits = Text::tr("Branch limits");
    return joined(
        {{{.key = "branch-limit",
           .kind = OptionKind::choice,
           .label = Text::tr("Ratings limit"),
           .help = Text::tr("A rating can limit apparent power, or the current that it stands for at nominal voltage."),
           .default_value = "stated",
           .choices = {{"stated", Text::tr("As rated")},
                       {"mva", Text::tr("Apparent power")},
                       {"current", Text::tr("Current")}},
           .group = limits},
          {.key = "rate",
           .kind = OptionKind::entries,
           .label = Text::tr("Other ratings"),
           .help = Text::tr("BRANCH:MVA, such as 1:80, rates that branch for this study alone; 0 lifts its rating."),
           .when_unset = Text::tr("none"),
           .group = limits}},
         control_options(),
         {{.key = "segments",
           .kind = OptionKind::integer,
           .label = Text::tr("Cost segments"),
           .help = Text::tr("How many straight pieces the DC method cuts each cost curve into."),
           .when_unset = Text::tr("refined until exact"),
           .min = 1,
           .max = 1000,
           .group = Text::tr("Method settings"),
           .shown_when = {{method_key, {"dc"}}}}}});
}

OpfOptions read_opf_limits(const Network& network, const Settings& settings) {
    OpfOptions options{.segments = settings.is_set("segments") ? settings.integer("segments") : 0,
                       .hold_voltages = settings.flag("hold-voltages"),
                       .taps = listed_branches(network, settings.numbers("tap-branches")),
                       .tap_min = settings.real("tap-min"),
                       .tap_max = settings.real("tap-max"),
                       .shifts = listed_branches(network, settings.numbers("shift-branches")),
                       .shift_range_deg = settings.real("shift-range")};
    if (const std::string limit = settings.word("branch-limit"); limit != "stated") {
        options.branch_limit = limit == "current" ? BranchLimit::current : BranchLimit::power;
    }
    for (const std::string& entry : settings.words("rate")) {
        const std::vector<double> numbers = entry_numbers(entry, "BRANCH:MVA", 2, 2);
        if (numbers[1] < 0) {
            throw InputError(Text::tr("The rating in “%1” is negative.").arg(entry));
        }
        options.ratings_kva[branch_numbered(network, numbers[0])] = numbers[1] * 1000;
    }
    if (settings.flag("taps")) {
        std::ranges::copy(working_transformers(network), std::back_inserter(options.taps));
        if (options.taps.empty()) {
            throw InputError(Text::tr("The network has no transformer in service whose tap could be set."));
        }
    }
    std::ranges::sort(options.taps);
    options.taps.erase(std::ranges::unique(options.taps).begin(), options.taps.end());
    return options;
}

std::vector<Option> opf_search_options(const std::string& method_key) {
    std::vector<Option> options = search_options(method_key);
    for (Option& option : options) {
        std::vector<std::string>& methods = option.shown_when.front().choices;
        if (std::ranges::count(methods, metaheuristic_key(Metaheuristic::genetic)) > 0) {
            methods.emplace_back(opf_method_key({.method = OpfMethod::binary_genetic}));
        }
    }
    return options;
}

} // namespace luciole
