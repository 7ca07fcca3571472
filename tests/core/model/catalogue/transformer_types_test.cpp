#include "core/model/catalogue/transformer_types.h"

#include "core/base/input_error.h"
#include "core/model/catalogue/vector_group.h"
#include "core/model/validation.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

TEST(TransformerTypes, ATransformerFollowsItsTypeAndKeepsItsControl) {
    Network network = substation();
    const Id id = network.branches[0].id;
    EXPECT_THROW(set_transformer_type(network, id, "400 kVA, 20/0.4 kV"), InputError);
    set_transformer_type(network, id, "36 MVA, 63/20 kV");
    EXPECT_EQ(network.branches[0].rating, 36e3);
    EXPECT_EQ(network.branches[0].taps->v_set_pu, 1.02);
    EXPECT_TRUE(validate(network).empty());

    std::vector<TransformerType> catalogue = transformer_catalogue(network);
    TransformerType& type = *std::ranges::find(catalogue, "36 MVA, 63/20 kV", &TransformerType::name);
    type.name = "Ours";
    type.nameplate.no_load_loss_kw = 9;
    set_transformer_catalogue(network, catalogue);
    EXPECT_EQ(network.branches[0].transformer_type, "Ours");
    EXPECT_EQ(network.branches[0].nameplate->no_load_loss_kw, 9);
}

TEST(VectorGroups, GiveThirtyDegreesForEachHour) {
    EXPECT_EQ(std::remainder(*parse_vector_group("Dyn11", 2)->shifts_deg[0] + 30, 360), 0);
    EXPECT_EQ(parse_vector_group("YNyn0d5", 3)->shifts_deg[1], 150);
    EXPECT_FALSE(parse_vector_group("Dyn", 2)->shifts_deg[0]);
    EXPECT_FALSE(parse_vector_group("Dyn13", 2));
    EXPECT_FALSE(parse_vector_group("Dyn11", 3));
    EXPECT_EQ(vector_group_text("Dyn11", std::array{150.0}), "Dyn5");
}

} // namespace
} // namespace luciole::testing
