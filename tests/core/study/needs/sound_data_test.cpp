#include "core/base/input_error.h"
#include "core/model/validation.h"
#include "core/study/study.h"
#include "tests/support/flawed_networks.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

#include <map>
#include <ranges>
#include <set>

namespace luciole::testing {
namespace {

using Commands = std::set<std::string>;

bool takes_balanced(const Study& study) {
    return study.needs != NetworkNeed::three_phase;
}

/// What the study says in refusing the network for a flaw; empty if it does not.
std::string refusal_of_flaw(const Study& study, const Network& network, bool q_limits = false) {
    const std::map<std::string, std::vector<std::pair<std::string, std::string>>> flags{
        {"plan", {{"dg", "1"}, {"reconfigure", "true"}}},
        {"compare", {{"dg", "1"}, {"runs", "1"}, {"algorithms", "auto"}}},
        {"connect", {{"no-remedies", "true"}}},
        {"reinforce", {{"effort", "0.01"}}},
        {"fault", {{"branch", "2"}}},
        {"opf-methods", {{"methods", "dc"}}},
        {"front", {{"steps", "1"}}},
        {"market", {{"elastic", "true"}}}};
    Settings settings(study.options);
    if (flags.contains(study.command)) {
        for (const auto& [key, typed] : flags.at(study.command)) {
            settings.parse(key, typed);
        }
    }
    if (q_limits) {
        settings.parse("q-limits", "true");
    }
    try {
        const Report report = study.run(network, settings, {.threads = 1}, {});
        const Problem problem = problem_of(report.problems, flawed_data);
        return problem.severity == Severity::error ? problem.message.english() : "";
    } catch (const InputError& error) {
        return error.what();
    }
}

Commands commands_that_need(const FlawedNetwork& flawed) {
    const auto dispatch_and = [](Commands commands) {
        commands.insert({"opf", "opf-methods", "front", "market"});
        return commands;
    };
    Commands keeping_limits =
        dispatch_and({"plan", "compare", "help-map", "hosting", "fault", "outages", "connect", "reinforce"});
    switch (flawed.flaw) {
    case Flaw::crossed_voltage_limits:
    case Flaw::negative_rating:
    case Flaw::rating_without_voltage: return keeping_limits;
    case Flaw::crossed_reactive_limits:
        keeping_limits.insert({"flow", "methods", "series", "nose", "scenarios"});
        return flawed.network.regulators.contains(flawed.element) ? keeping_limits : dispatch_and({});
    case Flaw::crossed_angle_limits:
    case Flaw::crossed_active_limits: return dispatch_and({});
    case Flaw::two_cost_curves:
    case Flaw::cost_points: return dispatch_and({"commit"});
    case Flaw::crossed_commitment_limits:
    case Flaw::commitment_times: return {"commit"};
    case Flaw::crossed_elastic_limits: return {"market"};
    case Flaw::power_curve: return {"series", "connect"};
    default: return {};
    }
}

TEST(FlawedData, IsRefusedByTheStudiesThatNeedItAndByNoOther) {
    for (const FlawedNetwork& flawed : flawed_networks()) {
        const std::string sentence = validate(flawed.network).at(0).message.english();
        for (const Study& study : studies() | std::views::filter(takes_balanced)) {
            const std::string refusal = refusal_of_flaw(study, flawed.network);
            if (commands_that_need(flawed).contains(study.command)) {
                EXPECT_THAT(refusal, ::testing::HasSubstr(sentence + " The study needs this data")) << study.command;
            } else {
                EXPECT_EQ(refusal, "") << study.command << ": " << sentence;
            }
        }
    }
}

TEST(FlawedData, OfAGeneratorsReactiveLimitsIsRefusedWhereTheyAreEnforced) {
    Network network = sound_network();
    network.generators[1].q_min_kvar = 1000;
    for (const char* command : {"flow", "methods", "series", "nose"}) {
        EXPECT_THAT(refusal_of_flaw(find_study(command), network, true), ::testing::HasSubstr("Generator at bus 3"));
    }
}

TEST(FlawedData, OfAUnitOutOfServiceStopsNoStudy) {
    Network network = sound_network();
    network.add(Generator{.bus = bus_id(network, 2),
                          .in_service = false,
                          .role = GeneratorRole::voltage,
                          .v_set_pu = 0,
                          .p_min_kw = 6,
                          .p_max_kw = 2,
                          .q_min_kvar = 6,
                          .q_max_kvar = 2,
                          .cost = {.points = {{1, 1}, {1, 2}}},
                          .commitment = Commitment{.cooling_hours = 0}});
    for (const Study& study : studies() | std::views::filter(takes_balanced)) {
        EXPECT_EQ(refusal_of_flaw(study, network), "") << study.command;
    }
}

TEST(FlawedData, OfACostIsNotQuotedByAStudyThatDoesWithoutIt) {
    Network network = sound_network();
    network.generators[1].cost.points[1].first = 0;
    const Study& study = find_study("opf");
    Settings settings(study.options);
    settings.parse("objective", "loss");
    const Report report = study.run(network, settings, {}, {});
    EXPECT_TRUE(report.answered);
    EXPECT_TRUE(std::holds_alternative<std::monostate>(std::ranges::find(report.figures, "cost", &Figure::key)->value));
}

} // namespace
} // namespace luciole::testing
