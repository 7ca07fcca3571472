#include "tests/ui/window_test.h"

#include "core/model/validation.h"
#include "ui/diagram/tools/handles.h"

#include <QTest>
#include <QWheelEvent>

namespace luciole::testing {
namespace {

class Arranging : public FeederTest {
protected:
    Busbar barOf(int number) { return network().busbars.at(bus(number)); }
    Path pathOf(int number) { return diagram().currentPicture().schematic().branches[number - 1].path; }
};

TEST_F(Arranging, AClickOnASwitchSolvesAtOnceAndMovesNothing) {
    const Network before = network();
    click(switchOf(18));
    EXPECT_NEAR(flow().loss_kw, 199.436, 1e-3);
    EXPECT_NEAR(flow().unserved_kw, 360, 1e-9);
    EXPECT_EQ(diagram().currentPicture().colouring().buses[19], Theme::colours().dead.rgb());
    EXPECT_EQ(network().busbars, before.busbars);
    EXPECT_EQ(undoStack().undoText(), "Open switch 18");
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(network(), before);
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
}

TEST_F(Arranging, ClosingATieHighlightsItsLoop) {
    click(switchOf(34));
    EXPECT_THAT(diagram().closedLoop(), ::testing::UnorderedElementsAre(branch(34), branch(9), branch(10), branch(11),
                                                                        branch(12), branch(13), branch(14)));
    click(switchOf(12));
    EXPECT_TRUE(diagram().closedLoop().empty());
}

TEST_F(Arranging, ALockedSwitchStaysAndSaysWhy) {
    workspace().edit("lock", [](Network& edited) { edited.branches[6].locked = true; });
    settle();
    click(switchOf(7));
    EXPECT_TRUE(network().branches[6].closed);
    EXPECT_THAT(visibleText(), Says("Line 7 is locked"));
}

TEST_F(Arranging, ADragIsOneStepAndSnaps) {
    const Network before = network();
    drag(at(bus(25)), at(bus(25)) + Point{62, -21});
    EXPECT_EQ(barOf(25).centre, (before.busbars.at(bus(25)).centre + Point{60, -20}));
    EXPECT_EQ(undoStack().count(), 1);
    choose("undo");
    EXPECT_EQ(network(), before);
}

TEST_F(Arranging, EscapeTakesBackADragInProgress) {
    const Network before = network();
    const Point start = at(bus(25));
    press(start);
    moveTo(start + Point{80, 0});
    EXPECT_NE(network(), before);
    key(Qt::Key_Escape);
    release(start + Point{80, 0});
    EXPECT_EQ(network(), before);
    EXPECT_EQ(undoStack().count(), 0);
}

TEST_F(Arranging, ARubberBandSelectsAndAllMoveTogether) {
    const Network before = network();
    drag(at(bus(23)) - Point{14, 34}, at(bus(25)) + Point{30, 40});
    for (const Id id : {bus(23), bus(24), bus(25), branch(23), branch(24)}) {
        EXPECT_TRUE(workspace().selection.contains(id));
    }
    drag(at(bus(24)), at(bus(24)) + Point{40, 0});
    EXPECT_EQ(barOf(23).centre.x, before.busbars.at(bus(23)).centre.x + 40);
    EXPECT_EQ(barOf(22), before.busbars.at(bus(22)));
}

TEST_F(Arranging, BarsTurnAndStretch) {
    click(at(bus(33)));
    drag(at(bus(33)) + Point{0, 17}, at(bus(33)) + Point{0, 56});
    EXPECT_EQ(barOf(33).length, 70);
    key(Qt::Key_R);
    EXPECT_FALSE(barOf(33).vertical);
    EXPECT_EQ(pathOf(32).back().x, pathOf(32)[pathOf(32).size() - 2].x) << "the wire must meet the bar at right angles";
}

TEST_F(Arranging, WiresBendByTheirSegmentsAndCorners) {
    const Path before = pathOf(22);
    const Point onRiser = before[1] + (before[2] - before[1]) * 0.2;
    drag(onRiser, onRiser - Point{10, 0});
    EXPECT_EQ(pathOf(22)[1].x, before[1].x - 10);
    drag(pathOf(22)[2], pathOf(22)[2] + Point{10, 10});
    EXPECT_EQ(pathOf(22)[2], (before[2] + Point{0, 10}));
    EXPECT_EQ(undoStack().count(), 2);
}

TEST_F(Arranging, ABranchEndIsReconnected) {
    workspace().selection.set({branch(37)});
    const Path path = pathOf(37);
    drag(path.front() + (path[1] - path.front()) * (8 / manhattan(path[1], path.front())), at(bus(33)));
    EXPECT_EQ(network().branches[36].from, bus(33));
    EXPECT_EQ(network().branches[36].to, bus(29));
}

TEST_F(Arranging, LossesFollowADgAsItIsCarried) {
    key(Qt::Key_G);
    click(at(bus(3)));
    key(Qt::Key_V);
    const double atThree = flow().loss_kw;
    press(at(network().dgs[0].id));
    moveTo(at(bus(14)));
    EXPECT_LT(flow().loss_kw, atThree - 10);
    release(at(bus(15)));
    EXPECT_EQ(network().dgs[0].bus, bus(15));
    EXPECT_EQ(undoStack().count(), 2);
}

TEST_F(Arranging, AHandleSizesADg) {
    key(Qt::Key_G);
    click(at(bus(10)));
    key(Qt::Key_V);
    const double size = network().dgs[0].p_kw;
    const Box symbol = diagram().currentPicture().boundsOf(network().dgs[0].id);
    const Point handle{symbol.left - 12 / diagram().camera().zoom(), symbol.centre().y - 4};
    drag(handle, handle - Point{0, 50});
    EXPECT_GT(network().dgs[0].p_kw, 1.3 * size);
    EXPECT_EQ(undoStack().undoText(), "Change size");
}

TEST_F(Arranging, BusesAlignAndNudgesMerge) {
    click(at(bus(33)));
    click(at(bus(25)), Qt::ShiftModifier);
    choose("align-column");
    EXPECT_EQ(barOf(25).centre.x, barOf(33).centre.x);
    const double x = barOf(25).centre.x;
    key(Qt::Key_Right, Qt::ControlModifier);
    key(Qt::Key_Right, Qt::ControlModifier);
    EXPECT_EQ(barOf(25).centre.x, x + 20);
    EXPECT_EQ(undoStack().count(), 2);
}

TEST_F(Arranging, AutomaticLayoutTidiesAMess) {
    const Network before = network();
    drag(at(bus(7)), at(bus(7)) + Point{0, -60});
    key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_EQ(network(), before);
    EXPECT_EQ(undoStack().undoText(), "Automatic layout");
}

TEST_F(Arranging, PartsAreCutPastedAndDuplicatedEvenBetweenWindows) {
    workspace().selection.set({bus(23), bus(24), bus(25)});
    key(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(network().buses.size(), 36U);
    EXPECT_EQ(network().branches.size(), 39U);
    key(Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(network().buses.size(), 33U);

    Driver other;
    other.choose("new");
    other.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(other.network().branches.size(), 2U);
    EXPECT_NEAR(total_load(other.network()).real(), 930, 1e-9);
}

TEST_F(Arranging, EquipmentCopiedAloneGoesToTheSelectedBuses) {
    key(Qt::Key_C);
    click(at(bus(30)));
    key(Qt::Key_C, Qt::ControlModifier);
    workspace().selection.set({bus(12), bus(24)});
    key(Qt::Key_V, Qt::ControlModifier);
    ASSERT_EQ(network().shunts.size(), 3U);
    EXPECT_EQ(network().shunts[2].bus, bus(24));
    EXPECT_EQ(network().buses.size(), 33U);
}

TEST_F(Arranging, FindGoesByNumberOrName) {
    workspace().edit("name", [](Network& edited) { edited.buses[20].name = "École"; });
    key(Qt::Key_F, Qt::ControlModifier);
    type("7");
    EXPECT_EQ(selected(), std::vector{bus(7)});
    key(Qt::Key_Return);
    EXPECT_EQ(selected(), std::vector{branch(7)});
    key(Qt::Key_Backspace);
    type("ecol");
    EXPECT_EQ(selected(), std::vector{bus(21)});
}

TEST_F(Arranging, TheViewPansZoomsAndFitsAgain) {
    const QPoint home = pixelOf(at(bus(10)));
    const QPointF anchor = diagram().camera().toPixel(at(bus(10)));
    const double zoom = diagram().camera().zoom();
    QWheelEvent wheel(anchor, anchor, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&diagram(), &wheel);
    EXPECT_GT(diagram().camera().zoom(), 1.4 * zoom);
    EXPECT_EQ(pixelOf(at(bus(10))), home);
    drag(at(bus(10)), at(bus(10)) + Point{50, 0}, Qt::RightButton);
    EXPECT_GT(pixelOf(at(bus(10))).x(), home.x() + 30);
    key(Qt::Key_F);
    EXPECT_EQ(pixelOf(at(bus(10))), home);
}

} // namespace
} // namespace luciole::testing
