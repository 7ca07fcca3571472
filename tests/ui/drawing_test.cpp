#include "tests/ui/window_test.h"

#include "core/model/per_unit.h"

#include <QPlainTextEdit>

namespace luciole::testing {
namespace {

class Drawing : public WindowTest {
protected:
    void SetUp() override { choose("new"); }

    /// A source bus and `lines` more in a row.
    void drawChain(int lines) {
        key(Qt::Key_L);
        for (int line = 0; line < lines; ++line) {
            drag({-300.0 + 100 * line, 0}, {-200.0 + 100 * line, 0});
        }
    }
};

TEST_F(Drawing, ASixBusFeederIsSolvedAtEveryStep) {
    EXPECT_THAT(diagram().hint(), Says("Drag from a bus"));
    key(Qt::Key_T);
    drag({-300, 0}, {-200, 0});
    EXPECT_EQ(network().buses.at(bus(1)).kv, 63);
    EXPECT_EQ(network().buses.at(bus(2)).kv, 20);
    key(Qt::Key_L);
    for (const auto& [from, to] : {std::pair{2, Point{-100, 0}}, {3, {0, 0}}, {2, {-100, 100}}, {5, {0, 100}}}) {
        drag(at(bus(from)), to);
        EXPECT_EQ(flow().unserved_kw, 0);
    }
    key(Qt::Key_W);
    drag(at(bus(4)), at(bus(6)));
    key(Qt::Key_P);
    for (const int number : {3, 4, 5, 6}) {
        click(at(bus(number)));
    }
    const double loaded = flow().loss_kw;
    key(Qt::Key_G);
    click(at(bus(4)));
    const double withDg = flow().loss_kw;
    key(Qt::Key_C);
    click(at(bus(6)));

    EXPECT_EQ(network().buses.size(), 6U);
    EXPECT_EQ(network().branches[0].kind, BranchKind::transformer);
    EXPECT_FALSE(network().branches[5].closed);
    EXPECT_LT(withDg, loaded);
    EXPECT_LT(flow().loss_kw, withDg);
    EXPECT_TRUE(flow().problems.empty());
    EXPECT_EQ(undoStack().count(), 12);
}

TEST_F(Drawing, TheKeyboardAloneDrawsAFeeder) {
    key(Qt::Key_Return);
    key(Qt::Key_Return);
    key(Qt::Key_P);
    key(Qt::Key_Return);
    key(Qt::Key_V);
    key(Qt::Key_Return);
    type("750");
    key(Qt::Key_Return);
    key(Qt::Key_Escape);
    EXPECT_NEAR(flow().served_kw, 750, 1e-6);

    key(Qt::Key_Left);
    key(Qt::Key_Left);
    key(Qt::Key_Right, Qt::ShiftModifier);
    key(Qt::Key_Right, Qt::ShiftModifier);
    key(Qt::Key_W);
    key(Qt::Key_Return);
    ASSERT_EQ(network().branches.size(), 3U);
    EXPECT_EQ(std::pair(network().branches[2].from, network().branches[2].to), std::pair(bus(1), bus(3)));
    key(Qt::Key_Space);
    EXPECT_EQ(workspace().frame().solution->topology.loops.size(), 1U);
}

TEST_F(Drawing, ClickAfterClickDrawsLines) {
    for (const double x : {-200, -100, 0}) {
        click(Point{x, 0});
    }
    key(Qt::Key_Escape);
    EXPECT_EQ(network().branches.size(), 2U);
    EXPECT_EQ(diagram().tool(), ToolKind::line);
    key(Qt::Key_Escape);
    EXPECT_EQ(diagram().tool(), ToolKind::select);
}

TEST_F(Drawing, EscapeCancelsALineHalfDrawn) {
    press({-200, 0});
    moveTo({0, 0});
    key(Qt::Key_Escape);
    release({0, 0});
    EXPECT_TRUE(network().buses.empty());
}

TEST_F(Drawing, TheBusToolPlacesOnTheGridAndExtends) {
    key(Qt::Key_B);
    click(Point{-203, 12});
    EXPECT_EQ(network().busbars[0].centre, (Point{-200, 10}));
    EXPECT_EQ(network().generators.size(), 1U);
    drag(at(bus(1)), {-100, 20});
    EXPECT_EQ(network().busbars[1].centre, (Point{-100, 10}));
    EXPECT_EQ(network().branches.size(), 1U);
}

TEST_F(Drawing, ABusInsertedIntoALineChangesNoResult) {
    open("feeder33");
    const double before = flow().loss_kw;
    key(Qt::Key_B);
    const Path path = diagram().currentPicture().schematic().branches[21].path;
    click(path[1] + (path[2] - path[1]) * 0.25);
    EXPECT_EQ(network().buses.size(), 34U);
    EXPECT_EQ(network().branches.at(branch(22)).to, bus(34));
    EXPECT_NEAR(flow().loss_kw, before, 1e-6);
}

TEST_F(Drawing, ATransformerDownTheFeederGivesLowVoltage) {
    drawChain(1);
    key(Qt::Key_T);
    drag(at(bus(2)), {-100, 0});
    key(Qt::Key_P);
    click(at(bus(3)));
    EXPECT_EQ(network().buses.at(bus(3)).kv, 0.4);
    EXPECT_GT(flow().vmin_pu, 0.98);

    key(Qt::Key_L);
    drag(at(bus(1)), at(bus(3)));
    EXPECT_EQ(network().branches.size(), 2U);
    EXPECT_THAT(visibleText(), Says("only a transformer can join them"));
}

TEST_F(Drawing, SourcesGeneratorsAndRegulatorsHoldTheirVoltage) {
    drawChain(3);
    for (const auto& [tool, number] : {std::pair{Qt::Key_P, 4}, {Qt::Key_M, 2}, {Qt::Key_U, 4}}) {
        key(tool);
        click(at(bus(number)));
    }
    EXPECT_EQ(network().generators[1].role, GeneratorRole::voltage);
    EXPECT_NEAR(flow().buses[3].vm_pu, 1, 1e-6);
    key(Qt::Key_S);
    click(Point{0, 120});
    EXPECT_EQ(network().generators[2].bus, bus(5));
    click(at(bus(5)));
    EXPECT_THAT(visibleText(), Says("already has a source"));
}

TEST_F(Drawing, ANoteIsTypedAsSoonAsItIsPlaced) {
    key(Qt::Key_N);
    click(Point{0, 0});
    type("Winter peak");
    key(Qt::Key_Escape);
    ASSERT_EQ(network().notes.size(), 1U);
    EXPECT_EQ(network().notes[0].text, "Winter peak");
}

TEST_F(Drawing, ParallelLinesStayApart) {
    drawChain(1);
    drag(at(bus(1)), at(bus(2)));
    const auto& wires = diagram().currentPicture().schematic().branches;
    ASSERT_EQ(wires.size(), 2U);
    EXPECT_NE(wires[0].path.front(), wires[1].path.front());
}

} // namespace
} // namespace luciole::testing
