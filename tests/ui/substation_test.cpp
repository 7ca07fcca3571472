#include "tests/ui/window_test.h"

#include "tests/support/substations.h"

#include <QDialog>
#include <QListWidget>

namespace luciole::testing {
namespace {

class Substation : public WindowTest {
protected:
    void SetUp() override { show(substation()); }

    QStringList labelsOf(Id element) {
        QStringList texts;
        for (const Label& label : diagram().currentPicture().labels(1)) {
            if (label.owner == element) {
                texts << QString(label.text).replace(QChar(0x2212), '-').replace(QChar::Nbsp, ' ');
            }
        }
        return texts;
    }

    void inspect(Id element) {
        workspace().selection.set({element});
        settle();
        unfold({});
    }
};

TEST_F(Substation, TheTapShowsOnTheDiagramAndLocksWhereItStands) {
    const double position = flow().positions.at(0).position;
    ASSERT_LT(position, 0);
    EXPECT_THAT(labelsOf(branch(1)), ::testing::Contains(QString("tap %1").arg(position)));
    inspect(branch(1));
    click(find("position_locked"), QPoint(8, 8));
    workspace().live.setConditions({.loadScale = 0.1});
    settle();
    EXPECT_EQ(flow().positions[0].position, position);
    EXPECT_THAT(labelsOf(branch(1)), ::testing::Contains(Says("locked")));
    undoStack().undo();
    settle();
    EXPECT_GT(flow().positions[0].position, position);
}

TEST_F(Substation, ATypeComesFromTheCatalogueAndFollowsItsEdits) {
    inspect(branch(1));
    pick("transformer_type", "36 MVA, 63/20 kV");
    EXPECT_EQ(network().branches[0].nameplate->rated_kva, 36e3);
    workspace().selection.set({});
    choose("transformer-types");
    auto* dialog = find<QDialog>();
    auto* list = dialog->findChild<QListWidget*>();
    list->setCurrentItem(list->findItems("36 MVA, 63/20 kV", Qt::MatchExactly).at(0));
    fill("no_load_loss", "7");
    dialog->accept();
    EXPECT_EQ(network().branches[0].nameplate->no_load_loss_kw, 7);
}

TEST_F(Substation, AVectorGroupSetsThePhaseShift) {
    inspect(branch(1));
    fill("vector_group", "Dyn5");
    EXPECT_EQ(network().branches[0].shift_deg, 150);
    fill("vector_group", "Star");
    EXPECT_THAT(visibleText(), Says("not a vector group"));
}

TEST_F(Substation, EachEndOfALineHasItsOwnSwitch) {
    inspect(branch(3));
    pick("opens_at", "The “to” end");
    workspace().selection.set({});
    click(switchOf(3));
    EXPECT_FALSE(network().branches[2].closed);
    EXPECT_EQ(network().branches[2].opens_at, BranchEnds::from);
    click(switchOf(3));
    EXPECT_TRUE(network().branches[2].closed);
}

TEST_F(Substation, ALineRegulatorGoesIntoTheLineThatIsClicked) {
    const double before = flow().vmin_pu;
    diagram().setFocus();
    key(Qt::Key_K);
    click(at(branch(3)));
    ASSERT_EQ(network().branches.size(), 4U);
    EXPECT_EQ(network().branches[3].from, bus(3));
    EXPECT_GT(flow().buses[3].vm_pu, before + 0.03);
}

TEST_F(Substation, LevelsAreLabelledAndHaveTheirOwnLimits) {
    choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::level)));
    EXPECT_THAT(labelsOf(bus(2)), ::testing::Contains("20 kV"));
    EXPECT_NE(diagram().currentPicture().colouring().buses[0], diagram().currentPicture().colouring().buses[1]);
    choose("level-limits");
    fill("v_min_20", "0.97");
    EXPECT_EQ(network().buses[3].v_min_pu, 0.97);
    EXPECT_EQ(network().buses[0].v_min_pu, 0.9);
}

} // namespace
} // namespace luciole::testing
