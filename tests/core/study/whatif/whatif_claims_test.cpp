#include "core/flow/limits.h"
#include "core/topology/topology.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/awkward_networks.h"

#include <gmock/gmock.h>

#include <bit>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

TEST(Faults, ASectionWithoutSwitchesStaysDarkAndNoTieIsClosedOntoIt) {
    const Network network = awkward_case("no_switch_fault");
    const json fault = answer("fault", network, {{"branch", "2"}});
    EXPECT_EQ(fault["faulted_buses"], json({2, 3, 4}));
    EXPECT_EQ(fault["isolate"], json({1}));
    EXPECT_EQ(fault["close"], json::array());
    EXPECT_EQ(fault["lost_kw"], 900);
    EXPECT_EQ(fault["restored_kw"], 0);
    EXPECT_TRUE(with_changes(network, *run("fault", network, {{"branch", "2"}}).proposal).branches[1].closed);
}

TEST(Faults, OfTwoTiesThatRestoreAllTheBetterIsClosed) {
    const json fault = answer("fault", awkward_case("two_ties"), {{"branch", "1"}});
    EXPECT_EQ(fault["close"], json({5}));
    EXPECT_NEAR(fault["vmin_pu"], 0.991, 5e-4);
}

TEST(Faults, OutagesThatLoseNoLoadRankByHowBadlyLimitsAreBroken) {
    const json outages = answer("outages", built_in("ieee30"))["outages"];
    const auto first = std::ranges::find_if(outages, [](const json& outage) { return outage["lost_kw"] == 0; });
    EXPECT_EQ((*first)["branch"], 36);
    EXPECT_NEAR((*first)["vmin_pu"], 0.803, 1e-3);
}

TEST(Faults, LimitsThatWereAlreadyBrokenAreNamed) {
    Network network = awkward_case("two_ties");
    EXPECT_EQ(message_of(run("fault", network, {{"branch", "1"}}), "limits_already_broken"), "");
    network.branches[0].rating = 1;
    EXPECT_THAT(message_of(run("fault", network, {{"branch", "2"}}), "limits_already_broken"), HasSubstr("rating"));
    EXPECT_THAT(message_of(run("outages", network), "limits_already_broken"), HasSubstr("rating"));
}

/// The most load that any set of up to `most` operations brings back after the isolation, within the rules.
double most_restored(const Network& healthy, const Network& isolated, const json& fault, int most) {
    const FlowResult usual = solve_flow(healthy);
    const FlowResult dark = solve_flow(isolated);
    double best = 0;
    for (unsigned set = 1; set < 1U << healthy.branches.size(); ++set) {
        Network tried = isolated;
        bool allowed = std::popcount(set) <= most;
        for (std::size_t row = 0; row < tried.branches.size() && allowed; ++row) {
            if ((set >> row & 1U) != 0) {
                allowed = tried.branches[row].has_switch && fault["isolate"] != json({row + 1});
                tried.branches[row].closed = !tried.branches[row].closed;
            }
        }
        if (!allowed || !analyse_topology(tried).radial()) {
            continue;
        }
        const FlowResult flow = solve_flow(tried, {.diagnose = false});
        for (std::size_t row = 0; row < tried.buses.size(); ++row) {
            const bool faulted = std::ranges::count(fault["faulted_buses"], json(tried.buses[row].number)) > 0;
            allowed = allowed && (flow.buses[row].energized ? !faulted : !dark.buses[row].energized);
        }
        if (allowed && flow.converged && new_breaches(tried, flow, usual).empty()) {
            best = std::max(best, dark.unserved_kw - flow.unserved_kw);
        }
    }
    return best;
}

TEST(FaultsAgainstBruteForce, NoSwitchingRestoresMoreAndOnlyRealSwitchesMove) {
    int restorations = 0;
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        const Network network = awkward_feeder(seed);
        for (std::size_t row = 0; row + 2 < network.branches.size(); ++row) {
            SCOPED_TRACE(::testing::Message() << "seed " << seed << ", branch " << row + 1);
            const Flags flags{{"branch", std::to_string(row + 1)}, {"max-operations", "3"}};
            const json fault = answer("fault", network, flags);
            const Network isolated =
                with_changes(network, *run("fault", network, {flags[0], {"show", "fault"}}).proposal);
            const Network restored = with_changes(network, *run("fault", network, flags).proposal);
            for (const Branch& branch : restored.branches) {
                EXPECT_TRUE(branch.has_switch || branch.closed);
            }
            EXPECT_FALSE(solve_flow(restored).branches[row].energized);
            if (network.branches[row].has_switch || !fault["faulted_buses"].empty()) {
                EXPECT_NEAR(fault["restored_kw"], most_restored(network, isolated, fault, 3), 1e-6);
            }
            restorations += fault["restored_kw"] > 0 ? 1 : 0;
        }
    }
    EXPECT_GT(restorations, 10);
}

TEST(HostingClaims, SaysThatNoRatingBoundsItAndWhatLightLoadGives) {
    const Report report = run("hosting", built_in("feeder33"), {{"voltage-limit", "1.05"}});
    EXPECT_THAT(message_of(report, "no_ratings"), HasSubstr("No branch has a rating"));
    EXPECT_THAT(message_of(report, "fails_at_light_load"), HasSubstr("takes only"));
    const json bus = json::parse(to_json(report, built_in("feeder33")))["buses"][16];
    EXPECT_NEAR(bus["capacity_kw"], 2086, 1);
    EXPECT_LT(bus["light_load_kw"], 1600);
}

TEST(HostingAgainstBruteForce, EverySmallerSizeFitsAndALargerOneDoesNot) {
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        const Network network = awkward_feeder(seed);
        const FlowResult usual = solve_flow(network);
        const json buses = answer("hosting", network)["buses"];
        for (const json& bus : buses) {
            const auto fits = [&](double kw) {
                Network tried = network;
                tried.add(Dg{.bus = bus_id(network, bus["id"]), .p_kw = kw});
                const FlowResult flow = solve_flow(tried, {.diagnose = false});
                return flow.converged && new_breaches(tried, flow, usual).empty();
            };
            const double capacity_kw = bus["capacity_kw"];
            for (int step = 1; step <= 10; ++step) {
                EXPECT_TRUE(fits(capacity_kw * step / 10)) << seed << bus;
            }
            EXPECT_TRUE(capacity_kw < 10 || !fits(1.01 * capacity_kw)) << seed << bus;
        }
    }
}

TEST(HelpMapAgainstBruteForce, NoScannedSizeLosesLess) {
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        const Network network = awkward_feeder(seed);
        const json buses = answer("help-map", network, {{"unit", "capacitor"}})["buses"];
        for (const json& bus : buses) {
            Network tried = network;
            const Id bank = tried.add(Shunt{.bus = bus_id(network, bus["id"])});
            for (int step = 0; step <= 30; ++step) {
                tried.shunts.at(bank).q_kvar = std::abs(total_load(network)) * step / 30;
                EXPECT_LE(bus["loss_kw"], solve_flow(tried).loss_kw + 1e-3) << seed << bus;
            }
        }
    }
}

TEST(HelpMapClaims, OneThatIsStoppedNamesNoBestBus) {
    std::stop_source stop;
    const Study& study = find_study("help-map");
    const Report report =
        study.run(built_in("feeder69"), Settings(study.options), {.stop = stop.get_token(), .threads = 1},
                  [&](const Progress& /*news*/) { stop.request_stop(); });
    EXPECT_EQ(report.claim, Claim::stopped_early);
    EXPECT_THAT(report.verdict.english(), ::testing::StartsWith("Stopped before every bus was tried. So far"));
}

} // namespace
} // namespace luciole::testing
