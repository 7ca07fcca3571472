#include "tests/ui/window_test.h"

#include "core/model/per_unit.h"
#include "ui/editing/drawing_edits.h"
#include "ui/panels/status/problems_panel.h"
#include "ui/panels/tables/element_table.h"
#include "ui/plots/chart_view.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QTableWidget>

namespace luciole::testing {
namespace {

class Values : public FeederTest {
protected:
    void select(const std::vector<Id>& ids) {
        workspace().selection.set(ids);
        settle();
    }

    QModelIndex cell(int row, const QString& heading) {
        const QAbstractItemModel& model = *find<ElementTable>()->model();
        for (int column = 0; column < model.columnCount(); ++column) {
            if (model.headerData(column, Qt::Horizontal) == heading) {
                return model.index(row, column);
            }
        }
        throw std::runtime_error("there is no column " + heading.toStdString());
    }

    void goTo(const QModelIndex& index) {
        find<ElementTable>()->setFocus();
        find<ElementTable>()->setCurrentIndex(index);
    }
};

TEST_F(Values, AFieldSolvesAtOnceAndTakesADecimalComma) {
    click(at(bus(18)));
    fill("p", "590,5");
    EXPECT_NEAR(flow().served_kw, 3715 + 500.5, 1e-6);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
    EXPECT_EQ(find<QLineEdit>("p")->text(), "90");
}

TEST_F(Values, AnImpossibleValueIsRefusedAtItsField) {
    const Network before = network();
    select({bus(5)});
    for (const auto& [field, text, reason] : {std::tuple{"number", "6", "already has this number"},
                                              {"v_min", "1.2", "above the upper one"},
                                              {"p", "lots", "is not a number"},
                                              {"q", "1,000", "could mean 1000 or 1.000"}}) {
        fill(field, text);
        EXPECT_THAT(visibleText(), Says(reason));
        EXPECT_EQ(find<QLineEdit>(field)->text(), text);
        key(Qt::Key_Escape);
        EXPECT_THAT(visibleText(), ::testing::Not(Says(reason)));
    }
    EXPECT_EQ(network(), before);
}

TEST_F(Values, ManyElementsChangeInOneStep) {
    select({branch(1), branch(2), branch(3)});
    EXPECT_EQ(find<QLineEdit>("r_ohm")->placeholderText(), "various");
    fill("rating_a", "150");
    EXPECT_EQ(undoStack().count(), 1);
    EXPECT_NEAR(flow().branches[2].loading_percent.value(), 100 * flow().branches[2].current_a.value() / 150, 1e-6);
    EXPECT_THAT(find<QLineEdit>("rating_mva")->text(), Says("3.289"));
}

TEST_F(Values, ImpedanceIsInOhmsOrPerUnitOrFromAConductor) {
    select({branch(1)});
    unfold("In per unit");
    fill("r_pu", "0.01");
    EXPECT_NEAR(network().branches[0].r, 0.01 * 12.66 * 12.66 / 10, 1e-12);
    pick("conductor", "Cable 240");
    fill("length", "3");
    EXPECT_NEAR(network().branches[0].r, 0.375, 1e-12);

    choose("conductors");
    find<QTableWidget>()->findItems("0.125", Qt::MatchExactly).at(0)->setText("0,2");
    find<QDialog>()->accept();
    EXPECT_NEAR(network().branches[0].r, 0.6, 1e-12);
}

TEST_F(Values, ALoadIsInKvaAndPowerFactorToo) {
    select({network().loads[0].id});
    fill("s", "500");
    fill("power_factor", "0.8");
    EXPECT_NEAR(network().loads[0].p_kw, 400, 1e-9);
    EXPECT_NEAR(network().loads[0].q_kvar, 300, 1e-9);
}

TEST_F(Values, ATransformerHasANameplate) {
    workspace().edit("add", [&](Network& edited) { extendFrom(edited, BranchStyle::transformer, bus(18), {1200, 0}); });
    select({branch(38)});
    fill("rated_power", "1000");
    fill("short_circuit", "5");
    fill("load_losses", "30");
    EXPECT_NEAR(network().branches[37].r, 0.3, 1e-12);
    EXPECT_NEAR(network().branches[37].x, 0.4, 1e-12);
    fill("load_losses", "60");
    EXPECT_THAT(visibleText(), Says("It cannot be less"));
}

TEST_F(Values, BasePowerChangesNoResultAndAVoltageLevelChangesWhole) {
    open("ieee14");
    showTab("Inspector");
    fill("base", "50");
    EXPECT_NEAR(flow().loss_kw, 13393.27, 0.01);
    undoStack().setClean();
    open("feeder33");
    select({bus(9)});
    fill("kv", "20");
    EXPECT_EQ(std::ranges::count(network().buses, 20, &Bus::kv), 33);
}

TEST_F(Values, TablesSortFilterAndEditInPlace) {
    showTab("Buses");
    find<ElementTable>()->sortByColumn(cell(0, "Voltage (pu)").column(), Qt::AscendingOrder);
    EXPECT_EQ(cell(0, "Bus").data(), "18");
    fill("filter", "< 0.917");
    EXPECT_EQ(find<ElementTable>()->model()->rowCount(), 5);
    goTo(cell(0, "Name"));
    type("Depot");
    key(Qt::Key_Return);
    EXPECT_EQ(network().buses.at(bus(18)).name, "Depot");
    EXPECT_EQ(diagram().tool(), ToolKind::select);
}

TEST_F(Values, BlocksGoToAndFromASpreadsheet) {
    showTab("Buses");
    goTo(cell(1, "Load P (kW)"));
    QApplication::clipboard()->setText("10,5\t4\r\n20\t8\r\n");
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(network().loads[0].p_kw, 10.5);
    EXPECT_EQ(network().loads[1].q_kvar, 8);
    EXPECT_EQ(undoStack().count(), 1);

    key(Qt::Key_Down, Qt::ShiftModifier);
    key(Qt::Key_Right, Qt::ShiftModifier);
    key(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text(), "10.5\t4\n20\t8\n");

    QApplication::clipboard()->setText("1\t2\n3\toops\n");
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(undoStack().count(), 1);
    EXPECT_THAT(visibleText(), Says("Bus 3, Load Q: “oops” is not a number"));
}

TEST(Blocks, KeepAwkwardTextAsText) {
    const Block block{{"=1+1", "a\tb", "say \"hi\""}, {"-5", "", "two\nlines"}};
    EXPECT_THAT(blockText(block), Says("'=1+1"));
    EXPECT_THAT(blockText(block), Says("\n-5\t"));
    EXPECT_EQ(parseBlock(blockText(block)), block);
}

TEST_F(Values, OneSelectionIsSharedByDiagramTablesPlotsAndProblems) {
    auto* profile = find<ChartView>();
    click(profile->findChild<QWidget*>(), profile->pixelOf(9, flow().buses[9].vm_pu).toPoint());
    EXPECT_EQ(selected(), std::vector{bus(10)});
    showTab("Buses");
    EXPECT_TRUE(find<ElementTable>()->selectionModel()->isRowSelected(9));
    goTo(cell(3, "Bus"));
    EXPECT_EQ(selected(), std::vector{bus(4)});

    workspace().live.setConditions({.loadScale = 1.3});
    settle();
    showTab("Problems");
    auto* problems = find<ProblemsPanel>();
    click(problems->viewport(), problems->visualItemRect(problems->item(0)).center());
    EXPECT_EQ(selected().front(), bus(18));
}

} // namespace
} // namespace luciole::testing
