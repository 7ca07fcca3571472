#include "core/model/editing/new_elements.h"

#include "core/base/input_error.h"
#include "core/flow/flow.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

TEST(NewElements, ALineSplitAnywhereLosesAsMuchAsBefore) {
    Network network = network_of({{1, 2}, {2, 3}});
    const double loss_kw = solve_flow(network).loss_kw;
    const SplitLine split = split_line(network, network.branches[0].id, 0.25);
    EXPECT_DOUBLE_EQ(network.branches[0].r, 0.1);
    EXPECT_EQ(network.branches[0].to, split.bus);
    EXPECT_EQ(network.branches.at(split.second_part).to, bus_id(network, 2));
    EXPECT_NEAR(solve_flow(network).loss_kw, loss_kw, 1e-9);
}

TEST(NewElements, ATransformerGivesAFreeBusALowerVoltageWhichNoLineMayJoin) {
    Network network = network_of({{1, 2}});
    const Id low = add_bus_like(network, network.buses[1]);
    const Id transformer = add_branch(network, BranchStyle::transformer, bus_id(network, 2), low);
    EXPECT_EQ(network.buses.at(low).kv, 0.4);
    EXPECT_EQ(network.branches.at(transformer).rating, 630);
    EXPECT_THROW(add_branch(network, BranchStyle::line, bus_id(network, 1), low), InputError);
    EXPECT_THROW(split_line(network, transformer), InputError);
}

} // namespace
} // namespace luciole::testing
