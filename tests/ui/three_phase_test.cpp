#include "tests/ui/window_test.h"

#include "tests/support/scripts.h"
#include "ui/editing/property.h"
#include "ui/panels/study/study_panel.h"

#include <QComboBox>

namespace luciole::testing {
namespace {

class Village : public WindowTest {
protected:
    void SetUp() override { open("village"); }

    void inspect(Id element) {
        workspace().selection.set({element});
        showTab("Inspector");
        settle();
    }
    QRgb colourOf(int number) {
        return diagram().currentPicture().colouring().buses[network().buses.row_of(bus(number))];
    }
};

TEST_F(Village, ALoadMovesOnlyToAPhaseThatItsBusHas) {
    const double before = flow().phases.most_unbalance_percent;
    inspect(named(network(), "h13"));
    pick("phases", "C");
    EXPECT_EQ(network().loads.at(named(network(), "h13")).phasing.nodes, Nodes{3});
    EXPECT_NE(flow().phases.most_unbalance_percent, before);
    pick("phases", "B");
    EXPECT_THAT(visibleText(), Says("Bus 13 has only these phases: AC."));
}

TEST_F(Village, ASinglePhaseLateralIsDrawnAndFeedsALoad) {
    diagram().setTool(ToolKind::line);
    drag(at(bus(25)), at(bus(25)) + Point{0, 80});
    diagram().setTool(ToolKind::select);
    const Branch line = network().branches[network().branches.size() - 1];
    inspect(line.id);
    pick("phases", "B");
    inspect(line.to);
    fill("p", "50");
    const BranchPhases& carried = flow().phases.branches.back();
    ASSERT_EQ(carried.from.size(), 1U);
    EXPECT_EQ(carried.from[0].node, 2);
    EXPECT_NEAR(carried.to[0].power.p_kw, -50, 1e-3);
    EXPECT_THAT(find("phasors")->accessibleDescription(), Says("B 7,"));
}

TEST_F(Village, ItIsColouredByPhaseUntilItIsMadeBalanced) {
    choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::phasing)));
    EXPECT_EQ(colourOf(12), Theme::colours().phase(2).rgb());
    EXPECT_EQ(colourOf(23), colourOf(17)); // A service has the phase that feeds it.
    choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::phaseB)));
    EXPECT_EQ(colourOf(21), colourOf(17));
    EXPECT_NE(colourOf(12), colourOf(17));
    choose("convert-phases");
    EXPECT_EQ(diagram().appearance().colourBy, ColourBy::voltage);
}

TEST_F(Village, DispatchOffersTheConversionWhichCanBeUndone) {
    const Network before = network();
    window().workbench().showStudy(&find_study("opf"));
    EXPECT_FALSE(find("run")->isEnabled());
    click(find("convert"));
    settle();
    EXPECT_TRUE(flow().phases.empty());
    EXPECT_TRUE(find("run")->isEnabled());
    EXPECT_THAT(visibleText(), Says("The network is now balanced."));
    undoStack().undo();
    EXPECT_EQ(network(), before);
}

TEST_F(Village, ALargerTransformerIsLessLoaded) {
    const Id mill = named(network(), "mill");
    const auto loading = [&] { return flow().branches[network().branches.row_of(mill)].loading_percent.value(); };
    const double before = loading();
    inspect(mill);
    unfold("Winding 1");
    fill("coil_1_kva", "1000");
    EXPECT_NEAR(loading(), before / 2, 2);
}

TEST_F(Village, EveryFieldTakesBackWhatItShows) {
    const Wording wording;
    for_each_table(network(), [&]<class Element>(const Table<Element>& table) {
        if constexpr (ElectricalKinds::contains<Element>) {
            Network edited = network();
            for (const Property& property : propertiesOf(elementKind<Element>)) {
                for (const Element& element : table) {
                    if (const QVariant value = property.get(edited, element.id);
                        value.isValid() && property.type != Property::Type::choice) {
                        property.set(edited, element.id,
                                     property.fromText(property.toText(value, edited, wording), edited, wording));
                    }
                }
            }
            EXPECT_LT(largest_gap_pu(network(), edited), 1e-6) << ElementTraits<Element>::key;
        }
    });
}

TEST_F(WindowTest, AScriptOpensWithTheFilesBesideItAndItsBusesGoByName) {
    folder.write("lines.dss", "New Line.l bus1=sourcebus bus2=mill\nNew Load.a bus1=mill kv=115 kw=100");
    window().importCommand().importFile(toQt(folder.write("master.dss", "New Circuit.c\nRedirect lines.dss").string()));
    waitUntil([&] { return network().buses.size() == 2; });
    settle();
    EXPECT_THAT(visibleText(), Says("bus mill"));
}

} // namespace
} // namespace luciole::testing
