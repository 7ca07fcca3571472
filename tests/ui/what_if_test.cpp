#include "tests/ui/window_test.h"

#include "core/io/native/native.h"
#include "ui/panels/study/scenarios_panel.h"
#include "ui/panels/study/study_panel.h"
#include "ui/panels/tables/report_table_view.h"
#include "ui/plots/chart_view.h"

#include <QListWidget>

namespace luciole::testing {
namespace {

class WhatIf : public FeederTest {
protected:
    ScenarioEditor& scenarios() { return workspace().scenarios; }

    void waitForResult() {
        settle();
        waitUntil([this] { return workspace().studies.state() == StudyRunner::State::finished; });
        settle();
    }

    void pickRow(int row) {
        waitUntil([this] { return !window().findChild<ScenariosPanel*>()->busy(); });
        auto* table = find<ReportTableView>();
        click(table->viewport(), table->visualRect(table->model()->index(row, 0)).center());
    }

    void recordOpenLateral() {
        showTab("Scenarios");
        scenarios().record("Works");
        click(switchOf(18));
        click(find("finish-scenario"));
    }
};

TEST_F(WhatIf, AScenarioIsRecordedPreviewedAndSaved) {
    recordOpenLateral();
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
    pickRow(1);
    EXPECT_NEAR(flow().loss_kw, 199.436, 1e-3);
    EXPECT_TRUE(network().branches[17].closed);
    pickRow(0);
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
    EXPECT_EQ(from_native(to_native(network()), "saved").scenarios[0].name, "Works");
    EXPECT_EQ(find<ChartView>()->chart().series.back().label.english(), "Works");
}

TEST_F(WhatIf, AScenarioIsEditedAndApplied) {
    recordOpenLateral();
    pickRow(1);
    click(find("edit-scenario"));
    click(switchOf(33));
    click(find("finish-scenario"));
    ASSERT_EQ(network().scenarios.size(), 1U);
    EXPECT_FALSE(network().branches[32].closed);
    pickRow(1);
    click(find("apply-scenario"));
    EXPECT_TRUE(network().branches[32].closed && !network().branches[17].closed && network().scenarios.empty());
}

TEST_F(WhatIf, APlanOrALoadLevelIsKeptAndAnyScenarioIsTheBaseline) {
    runStudy();
    scenarios().keepWhatIsShown("One DG");
    workspace().live.setConditions({.loadScale = 1.3});
    scenarios().keepWhatIsShown("Peak");
    showTab("Scenarios");
    pickRow(2);
    click(find("baseline-scenario"));
    pickRow(1);
    EXPECT_NEAR(flow().loss_kw, 103.970, 1e-3);
    EXPECT_THAT(visibleText(), Says("71.1 % from 359.8"));
    choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::difference)));
    EXPECT_THAT(diagram().currentPicture().colouring().legends.at(0).title, Says("against the baseline"));
}

TEST_F(WhatIf, TheHelpMapFollowsTheSelectionAndAClickPlacesTheUnit) {
    choose("study-help-map");
    waitForResult();
    EXPECT_EQ(diagram().appearance().colourBy, ColourBy::study);
    click(at(bus(6)));
    waitForResult();
    EXPECT_NEAR(flow().loss_kw, 103.970, 1e-3);
    click(at(workspace().frame().proposed.at(0)));
    waitForResult();
    ASSERT_EQ(network().dgs.size(), 1U);
    EXPECT_EQ(network().dgs[0].bus, bus(6));
    EXPECT_FALSE(workspace().live.preview());
}

TEST_F(WhatIf, AFaultShowsWhoGoesDarkAndHowToRestoreThem) {
    choose("study-fault");
    workspace().selection.set({branch(18)});
    waitForResult();
    EXPECT_EQ(diagram().appearance().annotation->marked.size(), 4U);
    EXPECT_EQ(flow().unserved_kw, 0);
    pick("show", "Just after");
    waitForResult();
    EXPECT_NEAR(flow().unserved_kw, 360, 1e-9);
}

TEST_F(WhatIf, EveryStudyRunsFromTheMenuWithNoTyping) {
    for (const Study& study : studies()) {
        SCOPED_TRACE(study.command);
        open(study.family.english() == "Dispatch"      ? study.command == "commit" ? "algeria59" : "ieee30"
             : study.needs == NetworkNeed::three_phase ? "village"
                                                       : "feeder33");
        if (study.command == "scenarios") {
            recordOpenLateral();
            undoStack().setClean();
        }
        choose(toQt("study-" + study.command));
        workspace().selection.set({branch(7)});
        if (study.follows_selection.empty()) {
            runStudy();
        }
        waitForResult();
        EXPECT_TRUE(workspace().studies.record()->report.answered);
        showTab("Study result");
        for (QListWidget* pages : window().findChildren<QListWidget*>()) {
            for (int page = 0; pages->isVisible() && page < pages->count(); ++page) {
                pages->setCurrentRow(page);
                settle();
            }
        }
    }
}

TEST_F(WhatIf, ADispatchIsAppliedAsOneStepAndPricesColourTheDiagram) {
    open("ieee30");
    const Network before = network();
    choose("study-market");
    runStudy();
    EXPECT_THAT(diagram().currentPicture().colouring().legends.at(0).title, Says("$/MWh"));
    const double previewed = flow().loss_kw;
    click(find("apply"));
    EXPECT_NEAR(flow().loss_kw, previewed, 1e-6);
    EXPECT_NE(network().generators, before.generators);
    choose("undo");
    EXPECT_EQ(network(), before);
}

} // namespace
} // namespace luciole::testing
