#include "core/base/input_error.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/catalogue/transformers.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

TEST(Nameplates, GiveTheImpedanceOnTheSystemBaseAndBack) {
    Network network = network_of({{1, 2}});
    network.properties.base_mva = 10;
    Branch& transformer = network.branches[0];
    set_nameplate(
        network, transformer,
        {.rated_kva = 400, .short_circuit_percent = 5, .load_losses_kw = 12, .first_kv = 11, .second_kv = 11});
    EXPECT_NEAR(transformer.r, 0.03 * 25, 1e-12);
    EXPECT_NEAR(transformer.x, 0.04 * 25, 1e-12);

    set_rated_power(network, transformer, 800);
    EXPECT_NEAR(transformer.x, 0.04 * 12.5, 1e-12);
    EXPECT_NEAR(nameplate_of(network, transformer).short_circuit_percent, 5, 1e-12);
    EXPECT_NEAR(nameplate_of(network, transformer).load_losses_kw, 24, 1e-12);
    EXPECT_THROW(set_nameplate(network, transformer, {400, 2, 12}), InputError);
}

TEST(Conductors, LinesFollowTheirEntryOfTheCatalogue) {
    Network network = network_of({{1, 2}});
    Branch& line = network.branches[0];
    make_typical_line(network, line);
    EXPECT_EQ(line.conductor, "Overhead 148 mm²");
    EXPECT_DOUBLE_EQ(line.r, 2 * 0.224);

    std::vector<Conductor> catalogue = catalogue_of(network);
    catalogue.at(3) = {catalogue.at(3).id, "Renamed", 0.5, 0.4, 0, 100};
    set_catalogue(network, catalogue);
    EXPECT_EQ(line.conductor, "Renamed");
    EXPECT_DOUBLE_EQ(line.r, 1);
    EXPECT_EQ(line.rating, 100);
}

} // namespace
} // namespace luciole::testing
