#include "tests/ui/window_test.h"

#include "tests/support/networks.h"
#include "ui/panels/status/load_slider.h"
#include "ui/panels/study/study_panel.h"
#include "ui/panels/time/profiles_panel.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/flow_plots.h"

#include <QCheckBox>
#include <QSlider>

namespace luciole::testing {
namespace {

using State = StudyRunner::State;

class Studies : public FeederTest {
protected:
    State state() { return workspace().studies.state(); }
    void set(const char* option, const OptionValue& value) { find<StudyPanel>()->form().setValue(option, value); }

    void startLongSearch() {
        set("dg", 3.0);
        set("algorithm", "firefly");
        set("iterations", 1e6);
        click(find("run"));
        waitUntil([this] { return workspace().live.preview().has_value(); });
    }
};

TEST_F(Studies, TwoDgsArePreviewedAppliedAndUndone) {
    const Network before = network();
    fill("dg", "2");
    runStudy();
    EXPECT_NEAR(flow().loss_kw, 85.913, 1e-3);
    EXPECT_EQ(network(), before);
    EXPECT_EQ(workspace().frame().proposed.size(), 2U);
    EXPECT_THAT(visibleText(), Says("57.6 % from 202.7"));

    click(find("apply"));
    EXPECT_EQ(network().dgs.size(), 2U);
    EXPECT_NEAR(flow().loss_kw, 85.913, 1e-3);
    EXPECT_EQ(undoStack().count(), 1);
    choose("undo");
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
}

TEST_F(Studies, APlanIsWithdrawnOnceItsSettingsChange) {
    runStudy();
    ASSERT_TRUE(workspace().studies.canApply());
    fill("dg", "1");
    waitUntil([this] { return state() == State::finished; });
    set("dg", 2.0);
    settle();
    EXPECT_FALSE(workspace().studies.canApply());
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
    EXPECT_THAT(visibleText(), Says("The settings have changed"));
}

TEST_F(Studies, ReconfigurationIsPreviewedAppliedAndUndone) {
    set("dg", 0.0);
    click(find<QCheckBox>("reconfigure"), QPoint(8, 8));
    runStudy();
    click(find("apply"));
    EXPECT_NEAR(flow().loss_kw, 139.554, 1e-3);
    choose("undo");
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
}

TEST_F(Studies, StopKeepsTheBestPlanAndDiscardDropsIt) {
    startLongSearch();
    EXPECT_EQ(state(), State::running);
    click(find("run"));
    waitUntil([this] { return state() == State::finished; });
    EXPECT_LT(flow().loss_kw, 202);
    click(find("discard"));
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
}

TEST_F(Studies, AnEditEndsAStudyAndItsResultCannotBeApplied) {
    startLongSearch();
    settle();
    click(switchOf(18));
    EXPECT_EQ(state(), State::outdated);
    choose("apply-study");
    EXPECT_TRUE(network().dgs.empty());
    EXPECT_NEAR(flow().loss_kw, 199.436, 1e-3);
}

TEST_F(Studies, MovingABusKeepsThePlan) {
    set("dg", 1.0);
    runStudy();
    drag(at(bus(25)), at(bus(25)) + Point{60, 0});
    click(find("apply"));
    EXPECT_NEAR(flow().loss_kw, 103.970, 1e-3);
}

TEST_F(Studies, CandidatesArePickedOnTheDiagram) {
    set("dg", 1.0);
    unfold("Limits");
    click(at(bus(20)));
    click(at(bus(24)), Qt::ShiftModifier);
    click(find("pick"));
    runStudy();
    EXPECT_EQ(workspace().frame().network->dgs[0].bus, bus(24));
}

TEST_F(Studies, BadSettingsAreExplained) {
    set("dg", 0.0);
    runStudy();
    EXPECT_EQ(state(), State::failed);
    EXPECT_THAT(visibleText(), Says(workspace().studies.failure()));
    fill("dg", "-1");
    EXPECT_THAT(visibleText(), Says("at least 0"));
}

TEST_F(Studies, TheLoadSliderGoesBeyondCollapseAndNeverShowsAFailureAsValid) {
    auto* slider = find<LoadSlider>()->findChild<QSlider*>();
    slider->setValue(26);
    EXPECT_NEAR(flow().loss_kw, 359.842, 1e-3);
    slider->setValue(slider->maximum());
    settle();
    EXPECT_EQ(workspace().frame().flow(), nullptr);
    EXPECT_THAT(visibleText(), Says("No solution"));
    EXPECT_THAT(visibleText(), ::testing::Not(Says("359.8")));
    EXPECT_FALSE(workspace().document.modified());
}

TEST_F(Studies, EveryMethodCanDriveTheDiagram) {
    for (int method = 1; method < static_cast<int>(FlowMethod::dc); ++method) {
        choose(QString("method-%1").arg(method));
        EXPECT_EQ(static_cast<int>(flow().method), method);
        EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
    }
}

TEST_F(Studies, AFrameNeverPairsANetworkWithAnotherOnesResult) {
    show(random_feeder(300, 3, 1));
    int frames = 0;
    const QObject watcher;
    QObject::connect(&workspace().live, &LiveFlow::frameChanged, &watcher, [&] {
        if (const Frame& frame = workspace().frame(); frame.flow() != nullptr) {
            EXPECT_NEAR(frame.flow()->served_kw, total_load(*frame.network).real(), 1e-6);
            ++frames;
        }
    });
    for (int edit = 1; edit <= 30; ++edit) {
        workspace().edit("load", [&](Network& edited) { edited.loads[5].p_kw = edit; });
        QApplication::processEvents();
    }
    EXPECT_NEAR(flow().loads[5].p_kw, 30, 1e-9);
    EXPECT_GT(frames, 0);
}

TEST_F(Studies, APastedProfileDrivesTheDiagramThroughTime) {
    showTab("Profiles");
    find<ProfilesPanel>()->import([] { return "hour\tload\n0\t0.9\n1\t1.3\n2\t1\n"; }, "pasted");
    waitUntil([&] { return visibleText().contains("Followed by"); });
    click(find("profile-accept"));
    settle();
    click(find("next"));
    EXPECT_NEAR(flow().loss_kw, 359.842, 1e-3);
    click(find("play"));
    waitUntil([this] { return workspace().live.conditions().hour == 2; });
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
}

TEST_F(FeederTest, ALimitSetForTheWholeNetworkIsMetAtLeastCost) {
    showTab("Inspector");
    fill("v_min", "0.93");
    EXPECT_THAT(visibleText(), Says("voltage too low"));
    EXPECT_EQ(find<FlowPlots>()->findChild<ChartView*>()->chart().series.front().y.front(), 0.93);
    choose("study-reinforce");
    runStudy();
    EXPECT_THAT(visibleText(), Says("500 $ in all."));
    EXPECT_GT(flow().vmin_pu, 0.93);
}

} // namespace
} // namespace luciole::testing
