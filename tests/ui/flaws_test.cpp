#include "tests/ui/window_test.h"

#include "core/io/files.h"
#include "tests/support/flawed_networks.h"
#include "tests/support/networks.h"
#include "ui/panels/status/problems_panel.h"

namespace luciole::testing {
namespace {

class FlawedFile : public WindowTest {
protected:
    void openWithCrossedLimits() {
        Network flawed = open_case("feeder33").network;
        flawed.buses[4].v_min_pu = 1.2;
        write_network(flawed, toPath(scratchFile("flawed.luciole")));
        open(scratchFile("flawed.luciole"));
    }

    int timesListed() {
        settle();
        return static_cast<int>(
            window().findChild<ProblemsPanel*>()->findItems("above the upper one", Qt::MatchContains).size());
    }

    QString setLowerLimit(int number, double pu) {
        return workspace().document.edit(
            "Limit", [=](Network& network) { network.buses.at(bus_id(network, number)).v_min_pu = pu; });
    }
};

TEST_F(FlawedFile, OpensIsEditedAndIsMended) {
    openWithCrossedLimits();
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
    showTab("Problems");
    EXPECT_EQ(timesListed(), 1);
    EXPECT_EQ(setLowerLimit(6, 0.8), "");
    EXPECT_THAT(setLowerLimit(6, 1.2), Says("Bus 6: the lower voltage limit"));

    EXPECT_EQ(setLowerLimit(5, 0.9), "");
    EXPECT_EQ(timesListed(), 0);
    EXPECT_THAT(setLowerLimit(5, 1.2), Says("Bus 5: the lower voltage limit"));
    undoStack().undo();
    EXPECT_EQ(timesListed(), 1);
}

TEST_F(FlawedFile, MayBeMendedByAScenarioAlone) {
    openWithCrossedLimits();
    workspace().scenarios.record("Mended");
    EXPECT_EQ(setLowerLimit(5, 0.9), "");
    workspace().scenarios.finish();
    EXPECT_EQ(network().scenarios.size(), 1U);
    EXPECT_EQ(network().buses[4].v_min_pu, 1.2);
}

TEST_F(FlawedFile, IsShownWhateverItsFlaw) {
    for (const FlawedNetwork& flawed : flawed_networks()) {
        show(flawed.network);
        if (flawed.flaw != Flaw::negative_conductor) {
            workspace().selection.set({flawed.element});
        }
        settle();
        EXPECT_FALSE(window().grab().isNull());
        EXPECT_EQ(problem_of(workspace().frame().solution->flow.problems, flawed_data).elements.at(0), flawed.element);
    }
}

} // namespace
} // namespace luciole::testing
