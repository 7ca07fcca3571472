#include "core/dispatch/market/market.h"
#include "tests/core/dispatch/dispatch_cases.h"
#include "tests/support/paths.h"

#include <fstream>

namespace luciole::testing {
namespace {

void expect_close(const std::optional<double>& value, double reference, double percent = 0.01) {
    EXPECT_NEAR(value.value_or(0), reference, reference * percent / 100);
}

OpfOptions congested(const Network& network, double others_mva, BranchLimit limit) {
    return {.branch_limit = limit,
            .ratings_kva = {{network.branches[0].id, 80e3},
                            {network.branches[1].id, others_mva * 1e3},
                            {network.branches[4].id, others_mva * 1e3}}};
}

TEST(OpfReference, BuiltInCases) {
    expect_close(solved(built_in("ieee14")).cost, 8054.41);
    expect_close(solved(built_in("ieee30")).cost, 801.213);
    expect_close(solved(built_in("algeria59")).cost, 1688.559);
}

TEST(OpfReference, RatingsAsPowerAndAsCurrent) {
    const Network network = built_in("ieee30");
    expect_close(solved(network, congested(network, 80, BranchLimit::power)).cost, 823.897);
    expect_close(solved(network, congested(network, 80, BranchLimit::current)).cost, 815.181);
    expect_close(solved(network, congested(network, 40, BranchLimit::power)).cost, 883.203);
    expect_close(solved(network, congested(network, 40, BranchLimit::current)).cost, 858.931);
}

TEST(OpfReference, LossEmissionAndTheirMix) {
    const Network network = built_in("ieee30");
    expect_close(solved(network, {.objective = OpfObjective::loss}).loss_kw, 3222.5);
    expect_close(solved(network, {.cost_weight = 0}).emission, 0.20486);
    const OpfResult mixed = solved(network, {.cost_weight = 0.5});
    expect_close(mixed.cost, 820.09);
    expect_close(mixed.emission, 0.26481);
}

TEST(OpfReference, LosslessAndDc) {
    for (const OpfMethod method : {OpfMethod::lossless, OpfMethod::dc}) {
        const OpfResult result = solve_opf(built_in("ieee30"), {.method = method});
        expect_close(result.cost, 767.598);
        EXPECT_EQ(result.loss_kw, 0);
        EXPECT_GT(result.flow_cost, 800);
    }
}

TEST(OpfReference, ClassicalMethods) {
    const Network network = built_in("ieee30");
    for (const OpfMethod method : {OpfMethod::quasi_newton, OpfMethod::newton, OpfMethod::successive_lp}) {
        expect_close(solved(network, {.method = method}).cost, 801.213);
        OpfOptions options = congested(network, 40, BranchLimit::power);
        options.method = method;
        expect_close(solved(network, options).cost, 883.203);
    }
}

TEST(OpfReference, Searches) {
    const Network network = built_in("ieee30");
    expect_close(solved(network, {.method = OpfMethod::binary_genetic}).cost, 801.213, 0.5);
    for (const Metaheuristic method : {Metaheuristic::genetic, Metaheuristic::swarm, Metaheuristic::ant_colony}) {
        expect_close(solved(network, {.method = OpfMethod::metaheuristic, .metaheuristic = method}).cost, 801.213, 0.5);
    }
}

TEST(OpfReference, PublicCases) {
    if (!std::filesystem::exists(reference_file("public"))) {
        GTEST_SKIP() << "The folder of reference data is absent.";
    }
    const std::map<std::string, double> optima{{"matpower/case9", 5296.69},
                                               {"matpower/case30pwl", 5835.07},
                                               {"matpower/case118", 129660.70},
                                               {"pglib/pglib_opf_case5_pjm", 17552},
                                               {"pglib/pglib_opf_case14_ieee", 2178.1},
                                               {"pglib/pglib_opf_case14_ieee__sad", 2776.8},
                                               {"pglib/pglib_opf_case30_as", 803.13},
                                               {"pglib/pglib_opf_case57_ieee", 37589},
                                               {"pglib/pglib_opf_case118_ieee", 97214},
                                               {"pglib/pglib_opf_case300_ieee", 565220},
                                               {"pglib/pglib_opf_case1354_pegase", 1258800}};
    for (const auto& [name, optimum] : optima) {
        SCOPED_TRACE(name);
        const Network network = read_network(reference_file("public/" + name + ".m")).network;
        expect_close(solved(network).cost, optimum);
        for (const OpfMethod method : {OpfMethod::quasi_newton, OpfMethod::newton, OpfMethod::successive_lp}) {
            if (network.buses.size() <= 30) {
                expect_close(solved(network, {.method = method}).cost, optimum);
            }
        }
    }
}

TEST(MarketReference, NodalPrices) {
    std::ifstream file(reference_file("cases/algeria59.prices.csv"));
    if (!file) {
        GTEST_SKIP() << "The folder of reference data is absent.";
    }
    const Network network = built_in("algeria59");
    const OpfResult result = solved(network);
    std::string heading;
    std::getline(file, heading);
    int count = 0;
    int bus = 0;
    char comma = 0;
    for (double price = 0; file >> bus >> comma >> price; ++count) {
        EXPECT_NEAR(result.prices[network.buses.row_of(bus_id(network, bus))].value(), price, 0.002) << bus;
    }
    EXPECT_EQ(count, 59);
}

/// The surplus without any multiplier: loads pay what more of them all would cost, found by solving again, and each
/// unit, being within its limits, trades at its own marginal offer.
double surplus_by_differences(const Network& network, const MarketOptions& options) {
    const auto net_cost = [&](double factor) {
        Network scaled = network;
        for (Load& load : scaled.loads) {
            load.p_kw *= factor;
        }
        MarketOptions unvalued = options;
        unvalued.load_value = 0;
        return -clear_market(scaled, unvalued).settlement.value().welfare;
    };
    constexpr double step = 2e-3;
    double surplus = (net_cost(1 + step) - net_cost(1 - step)) / (2 * step);
    const OpfResult opf = clear_market(network, options).opf;
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        const std::vector<double>& c = network.generators[row].cost.polynomial;
        const double mw = opf.generators[row].p_kw / 1000;
        surplus -= mw * (options.markup * c[1] + 2 * c[2] * mw);
    }
    for (std::size_t row = 0; row < network.loads.size(); ++row) {
        if (const std::optional<Elasticity>& bid = network.loads[row].elasticity) {
            const double mw = opf.flow.loads[row].p_kw / 1000;
            surplus += mw * (bid->linear + 2 * bid->quadratic * mw);
        }
    }
    return surplus;
}

TEST(MarketReference, OperatorSurplus) {
    const Network network = built_in("algeria59");
    expect_close(clear_market(network).settlement.value().operator_surplus, 83.21);
    // These three references are 0.02 to 0.05 $/h from the surplus that differences of the optimum give.
    const std::vector<std::pair<MarketOptions, double>> cases{
        {{.markup = 1.2}, 86.78}, {{.markup = 1.4}, 90.54}, {{.opf = {.elastic = true}}, 89.44}};
    for (const auto& [options, reference] : cases) {
        const double surplus = clear_market(network, options).settlement.value().operator_surplus;
        expect_close(surplus, surplus_by_differences(network, options));
        EXPECT_NEAR(surplus, reference, 0.05);
    }
}

TEST(MarketReference, ElasticLoads) {
    const Network network = built_in("algeria59");
    const Network cleared = with_changes(network, clear_market(network, {.opf = {.elastic = true}}).opf.changes);
    std::map<int, double> bought;
    for (const Load& load : cleared.loads) {
        if (load.elasticity) {
            bought[cleared.buses.at(load.bus).number] = load.p_kw / 1000;
        }
    }
    EXPECT_NEAR(bought[22], 13.26, 0.005);
    EXPECT_NEAR(bought[25], 4.96, 0.005);
}

} // namespace
} // namespace luciole::testing
