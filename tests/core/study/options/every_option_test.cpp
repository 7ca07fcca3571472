#include "core/base/input_error.h"
#include "core/io/files.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/paths.h"
#include "tests/support/years.h"

#include <gmock/gmock.h>

#include <regex>

namespace luciole::testing {
namespace {

// Walks the option lists: a setting must change a study's report, or be refused.

/// A value for an option, with the other settings and the case in which it matters.
struct Probe {
    std::string value;
    Flags context;
    std::string network;
};

struct Ground {
    std::string network;
    Flags flags;
    std::map<std::string, Probe> probes; ///< For the options that a guessed value would not test.
};

Network network_called(const std::string& name) {
    if (name == "mixed") {
        return read_network(project_file("tests/data/mixed.luciole")).network;
    }
    if (name == "one line") {
        return with_limits(network_of({{1, 2}}), 0.9, 1.003);
    }
    if (name == "sunny" || name == "weak") { // Small, so that a study over their year is quick.
        return with_coarse_year(with_limits(random_feeder(7, 1, 2), name == "weak" ? 0.97 : 0.9, 1.01), 8);
    }
    return name == "low" ? with_coarse_year(with_limits(built_in("feeder33"), 0.92, 1.05), 4) : built_in(name);
}

std::map<std::string, Probe> joined(std::map<std::string, Probe> own, const std::map<std::string, Probe>& shared) {
    own.insert(shared.begin(), shared.end());
    return own;
}

const std::map<std::string, Probe> planning_probes{
    {"dg", {"2"}},
    {"capacitors", {"1"}},
    {"dg-min-kw", {"3000"}},
    {"dg-max-kw", {"300"}},
    {"dg-sizes", {"300"}},
    {"min-pf", {"0.99"}},
    {"penetration", {"10"}},
    {"adjust-dgs", {"1", {}, "mixed"}},
    {"capacitor-step-kvar", {"500"}},
    {"capacitor-max-kvar", {"100"}},
    {"capacitor-sizes", {"100"}},
    {"candidates", {"20,21"}},
    {"budget", {"1000"}},
    {"capacitor-cost", {"8", {{"capacitors", "1"}}}},
    {"lock", {"33,34,35,36"}},
    {"max-operations", {"0"}},
    {"ignore-limits", {"1", {{"dg-sizes", "4000"}, {"candidates", "18"}}}},
    {"level-loads", {"0.5,0.6,0.7"}},
    {"level-hours", {"100,200,300"}},
    {"level-prices", {"90,91,92"}},
    {"limits-at-all-levels", {"1", {{"dg-max-kw", "100"}}}},
    {"time-limit", {"0.01", {{"reconfigure", "1"}, {"dg", "3"}}}},
    {"bee-limit", {"1", {{"dg", "3"}, {"population", "4"}}}},
    {"tabu-tenure", {"0", {{"dg", "3"}, {"population", "4"}, {"iterations", "40"}}}},
    {"ant-evaporation", {"0.9", {{"dg", "3"}}}},
    {"firefly-alpha", {"0.01"}}};

const std::map<std::string, Probe> dispatch_probes{{"rate", {"1:60"}},
                                                   {"branch-limit", {"current", {{"rate", "1:60"}}}},
                                                   {"tap-branches", {"11"}},
                                                   {"tap-min", {"1.09", {{"tap-branches", "11"}}}},
                                                   {"tap-max", {"0.92", {{"tap-branches", "11"}}}},
                                                   {"shift-branches", {"1"}},
                                                   {"shift-range", {"0.1"}},
                                                   {"segments", {"2"}},
                                                   {"weight", {"0.5"}},
                                                   {"emission-price", {"50", {{"weight", "0.5"}}}},
                                                   {"bee-limit", {"1"}},
                                                   {"tabu-tenure", {"0", {{"population", "4"}, {"iterations", "60"}}}},
                                                   {"ant-evaporation", {"0.9"}},
                                                   {"firefly-alpha", {"0.01"}}};

const std::map<std::string, Probe> year_probes{{"profile", {"no-such-file.csv", {}, "sunny"}},
                                               {"use", {"kW=load/peak", {}, "sunny"}},
                                               {"over", {"year", {}, "sunny"}},
                                               {"technology", {"firm", {{"over", "year"}}, "sunny"}}};

Probe for_batteries(const std::string& value) {
    return {value, {{"over", "year"}, {"batteries", "1"}}, "sunny"};
}

Probe for_new_load(const std::string& value = "7") {
    return {value, {{"bus", "18"}, {"kw", "50"}, {"technology", "load"}}, "low"};
}

Probe for_hourly_sun() {
    return {"7", {{"bus", "2"}, {"kw", "1200"}}, "one line"};
}

Probe for_measure(const std::string& kind, const std::string& value = "7") {
    return {value, {{"allow", kind}}};
}

const std::map<std::string, Ground> grounds{
    {"connect",
     {"sunny",
      {{"bus", "7"}, {"kw", "4000"}},
      {{"profile", {"no-such-file.csv"}},
       {"use", {"kW=load/peak"}},
       {"bus", {"6"}},
       {"kw", {"3000"}},
       {"technology", {"firm"}},
       {"sector", {"industrial", {{"no-remedies", "1"}}}},
       {"pf", {"0.9"}},
       {"absorbing", {"1", {{"pf", "0.9"}}}},
       {"remedy", {"other_bus", {{"bus", "18"}, {"kw", "2400"}}, "low"}},
       {"bank-sizes", for_new_load("777")},
       {"bank-site-cost", for_new_load()},
       {"capacitor-cost", for_new_load()},
       {"switch-cost", for_new_load()},
       {"battery-site-cost", for_hourly_sun()},
       {"battery-power-cost", for_hourly_sun()},
       {"battery-energy-cost", for_hourly_sun()},
       {"line-site-cost", for_new_load()},
       {"line-cost", for_new_load()},
       {"inverter-cost", for_hourly_sun()},
       {"control-cost", for_hourly_sun()},
       {"energy-price", for_hourly_sun()},
       {"discount-rate", for_hourly_sun()},
       {"years", for_hourly_sun()},
       {"regulator-cost", for_new_load()},
       {"source-taps", for_new_load("1")},
       {"setting-cost", {"7", {{"source-taps", "1"}, {"bus", "18"}, {"kw", "50"}, {"technology", "load"}}, "low"}}}}},
    {"reinforce",
     {"weak",
      {},
      joined({{"load-growth", {"20"}},
              {"allow", {"conductor"}},
              {"bank-sizes", for_measure("capacitor", "777")},
              {"switch-cost", {"7", {{"allow", "switch"}}, "low"}},
              {"setting-cost", {"7", {{"source-taps", "1"}}}},
              {"bank-site-cost", for_measure("capacitor")},
              {"capacitor-cost", for_measure("capacitor")},
              {"regulator-cost", for_measure("regulator")},
              {"line-site-cost", for_measure("conductor")},
              {"line-cost", for_measure("conductor")},
              {"battery-site-cost", for_measure("battery")},
              {"battery-power-cost", for_measure("battery")},
              {"battery-energy-cost", for_measure("battery")},
              {"effort", for_measure("conductor", "0.01")},
              {"over", {"year"}}},
             year_probes)}},
    {"plan",
     {"feeder33",
      {{"dg", "1"}, {"candidates", "6,7,8,9,12,14,18,25,29,30,31,33"}},
      joined({{"algorithm", {"firefly"}},
              {"evaluator", {"opf-loss"}},
              {"dg-energy-price", {"80", {{"candidates", "30"}}, "ieee30"}},
              {"hold-voltages", {"1", {{"candidates", "30"}}, "ieee30"}},
              {"effort", {"0.1", {{"dg", "3"}, {"capacitors", "2"}}}},
              {"evaluations", {"50"}},
              {"batteries", {"1", {}, "sunny"}},
              {"battery-kw", for_batteries("70")},
              {"battery-hours", for_batteries("9")},
              {"battery-site-cost", for_batteries("7")},
              {"battery-power-cost", for_batteries("7")},
              {"battery-energy-cost", for_batteries("7")}},
             joined(year_probes, planning_probes))}},
    {"compare",
     {"feeder33",
      {{"dg", "1"}, {"runs", "2"}, {"evaluations", "150"}, {"algorithms", "firefly"}},
      joined({{"tabu-tenure", {"0", {{"dg", "3"}, {"population", "4"}}}},
              {"algorithms", {"tabu"}},
              {"success-within", {"50"}},
              {"runs", {"3"}},
              {"evaluations", {"60"}}},
             planning_probes)}},
    {"balance", {"village"}},
    {"help-map", {"feeder33", {}, {{"bus", {"18"}}}}},
    {"hosting",
     {"feeder33",
      {},
      joined({{"voltage-limit", {"1.02"}}, {"at", {"18"}}, {"absorbing", {"1", {{"pf", "0.9"}}}}}, year_probes)}},
    {"fault", {"feeder33", {{"branch", "6"}}, {{"branch", {"7"}}}}},
    {"outages", {"feeder33", {{"branches", "6"}}, {{"branches", {"7"}}}}},
    {"nose", {"ieee14", {}, {{"bus", {"9"}}}}},
    {"scenarios", {"mixed", {}, {{"baseline", {"Winter"}}}}},
    {"flow", {"algeria59", {}, {{"tolerance", {"0.01"}}, {"max-iterations", {"1"}}, {"method", {"gauss-seidel"}}}}},
    {"methods", {"algeria59", {}, {{"tolerance", {"0.01"}}, {"max-iterations", {"1"}}}}},
    {"series",
     {"mixed",
      {},
      {{"watch", {"7"}},
       {"profile", {"no-such-file.csv"}},
       {"use", {"kW=load/peak"}},
       {"q-limits", {"1", {}, "ieee30"}}}}},
    {"topology", {"feeder33"}},
    {"opf", {"ieee30", {}, joined({{"taps", {"1", {}, "ieee14"}}}, dispatch_probes)}},
    {"opf-methods", {"ieee30", {{"methods", "newton"}}, joined({{"methods", {"dc"}}}, dispatch_probes)}},
    {"front",
     {"ieee30",
      {{"steps", "2"}, {"method", "newton"}},
      joined({{"emission-price", {"50"}}, {"steps", {"3"}}, {"method", {"dc"}}}, dispatch_probes)}},
    {"market",
     {"ieee30",
      {},
      joined({{"offer", {"1:9"}}, {"trade", {"1:30:5"}}, {"elastic", {"1", {}, "algeria59"}}}, dispatch_probes)}},
    {"commit",
     {"algeria59",
      {{"initial", "off"}},
      {{"initial", {"on"}},
       {"reserve", {"60"}},
       {"demand-factor", {"0.7"}},
       {"transitions-only", {"1", {{"demand-factor", "0.4"}}, "ieee30"}}}}}};

std::string guessed_value(const Option& option) {
    if (option.kind == OptionKind::flag) {
        return "true";
    }
    if (const auto* number = std::get_if<double>(&option.default_value)) {
        const double half = option.kind == OptionKind::integer ? std::floor(*number / 2) : *number / 2;
        return std::to_string(half >= option.min && half != *number ? half : std::min(*number + 1, option.max));
    }
    const auto other = std::ranges::find_if(
        option.choices, [&](const Choice& choice) { return OptionValue(choice.key) != option.default_value; });
    return other != option.choices.end() ? other->key : throw std::logic_error("--" + option.key + " needs a probe");
}

class EveryOption : public ::testing::TestWithParam<std::string> {
protected:
    Probe probe_for(const Option& option) const {
        return ground.probes.contains(option.key) ? ground.probes.at(option.key) : Probe{guessed_value(option)};
    }

    Settings settings_of(const Flags& flags) const {
        Settings settings(study.options);
        std::ranges::for_each(flags, [&](const auto& flag) { settings.parse(flag.first, flag.second); });
        return settings;
    }

    /// Adds what the option needs in order to apply, and keeps searches short.
    void make_it_apply(const Option& option, Flags& flags) const {
        if (!settings_of(flags).applies(option)) {
            const Condition& condition = option.shown_when.front();
            const Option& needed = *std::ranges::find(study.options, condition.key, &Option::key);
            make_it_apply(needed, flags);
            flags.emplace_back(needed.key,
                               condition.choices.empty() ? probe_for(needed).value : condition.choices.front());
        }
        const auto iterations = std::ranges::find(study.options, "iterations", &Option::key);
        if (iterations != study.options.end() && settings_of(flags).is_shown(*iterations) &&
            option.key != "evaluations" && settings_of(flags).is_default("iterations")) {
            flags.emplace_back("iterations", "12");
        }
    }

    /// All that it reports but times, or else its refusal.
    std::string outcome(const Network& network, const Flags& flags) const {
        try {
            const Report report = study.run(network, settings_of(flags), {.threads = 1}, {});
            static const std::regex times(R"("\w*seconds":[^,}]*)");
            std::string all = std::regex_replace(to_json(report, network), times, "") + report.verdict.english();
            for (const Chart& chart : report.charts) {
                for (const Series& series : chart.unit == Unit::millisecond || chart.unit == Unit::second
                                                ? std::vector<Series>()
                                                : chart.series) {
                    all += json(series.y).dump();
                }
            }
            const FlowResult proposed = solve_flow(with_changes(network, report.proposal.value_or(Changes())));
            return all + std::to_string(proposed.served_kw) + std::to_string(proposed.loss_kw);
        } catch (const InputError& error) {
            return std::string("refused: ") + error.what();
        }
    }

    const Study& study = find_study(GetParam());
    const Ground& ground = grounds.at(GetParam());
};

TEST_P(EveryOption, IsHonouredOrRefused) {
    const Network usual = network_called(ground.network);
    ASSERT_EQ(outcome(usual, ground.flags), outcome(usual, ground.flags)); // Or any setting would seem to matter.
    std::map<std::pair<std::string, Flags>, std::string> known;
    for (const Option& option : study.options) {
        SCOPED_TRACE("--" + option.key);
        const Probe probe = probe_for(option);
        const std::string name = probe.network.empty() ? ground.network : probe.network;
        const Network network = network_called(name);
        const auto with_it = [&](Flags flags) {
            flags.emplace_back(option.key, probe.value);
            return flags;
        };
        if (!settings_of(with_it(ground.flags)).applies(option)) {
            EXPECT_THAT(outcome(network, with_it(ground.flags)), ::testing::StartsWith("refused: --" + option.key));
        }
        Flags flags = ground.flags;
        if (name == "mixed" || name == "sunny") {
            std::erase_if(flags, [](const auto& flag) { return flag.first == "candidates"; });
        }
        flags.insert(flags.end(), probe.context.begin(), probe.context.end());
        make_it_apply(option, flags);
        std::string& without = known[{name, flags}];
        without = without.empty() ? outcome(network, flags) : without;
        EXPECT_FALSE(without.starts_with("refused")) << without;
        EXPECT_TRUE(outcome(network, with_it(flags)) != without) << settings_of(with_it(flags)).as_flags();
    }
}

std::vector<std::string> every_command() {
    std::vector<std::string> commands;
    std::ranges::transform(studies(), std::back_inserter(commands), &Study::command);
    return commands;
}
INSTANTIATE_TEST_SUITE_P(OfEachStudy, EveryOption, ::testing::ValuesIn(every_command()));

} // namespace
} // namespace luciole::testing
