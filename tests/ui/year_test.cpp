#include "tests/ui/window_test.h"

#include "core/study/report/keyed.h"
#include "tests/support/networks.h"
#include "tests/support/years.h"
#include "ui/panels/study/study_panel.h"
#include "ui/plots/calendar_plottables.h"
#include "ui/plots/chart_view.h"

#include <QRadioButton>

namespace luciole::testing {
namespace {

class OverYear : public WindowTest {
protected:
    const Report& report() { return workspace().studies.record()->report; }

    void askForTwoMegawatts() {
        show(with_limits(built_in("feeder33"), 0.9, 1.05));
        workspace().selection.set({bus(18)});
        choose("study-connect");
        fill("kw", "2000");
        waitUntil([this] { return workspace().studies.state() == StudyRunner::State::finished; });
        settle();
    }

    void chooseRemedy(const QString& words) {
        for (QRadioButton* button : window().findChildren<QRadioButton*>()) {
            if (button->isVisible() && button->accessibleName().contains(words)) {
                button->click();
            }
        }
        settle();
    }
};

TEST_F(OverYear, ARefusalLeadsToItsWorstHourAndEachRemedyMendsThatHour) {
    askForTwoMegawatts();
    EXPECT_THAT(visibleText(), Says("No, 2,000 kW of solar cannot connect at bus 18"));
    EXPECT_EQ(workspace().live.conditions().hour, report().worst_hour);
    workspace().live.setHour(3);
    click(find("worst-hour"));
    settle();
    EXPECT_NEAR(flow().vmax_pu, std::get<double>(item_with_key(report().figures, "vmax_pu").value), 1e-7);
    EXPECT_THAT(visibleText(), Says(workspace().wording().text(Dates().text(*report().worst_hour))));
    for (const char* remedy : {"Curtail", "Battery", "Regulator", "volt-var"}) {
        chooseRemedy(remedy);
        EXPECT_LT(flow().vmax_pu, 1.05 + 1e-6) << remedy;
        chooseRemedy("as it was asked");
        EXPECT_GT(flow().vmax_pu, 1.06) << remedy;
    }
}

TEST_F(OverYear, ARemedyIsAppliedWithItsDrawingAndWithoutTheYearAndIsUndone) {
    askForTwoMegawatts();
    const Network before = network();
    chooseRemedy("Regulator");
    click(find("apply"));
    EXPECT_EQ(network().dgs.size(), 1U);
    EXPECT_EQ(network().buses.size(), 34U);
    EXPECT_EQ(network().busbars.size(), 34U);
    EXPECT_TRUE(network().profiles.empty());
    EXPECT_FALSE(QApplication::focusWidget() != nullptr && QApplication::focusWidget()->inherits("QLineEdit"));
    undoStack().undo();
    EXPECT_EQ(network(), before);
    workspace().live.setHour(std::nullopt);
    EXPECT_FALSE(workspace().live.conditions().overYear);
}

TEST_F(OverYear, AClickOnTheCalendarGoesToThatHour) {
    askForTwoMegawatts();
    auto* calendar = find<ChartView>();
    const QPointF cell = cellOf(Dates(), 200 * 24 + 13);
    click(calendar->findChild<QCustomPlot*>(), calendar->pixelOf(cell.x(), cell.y()).toPoint());
    settle();
    const double hour = workspace().live.conditions().hour.value();
    EXPECT_EQ(hour, 200 * 24 + 13);
    EXPECT_NEAR(flow().buses[17].vm_pu, calendar->chart().series[0].y.at(static_cast<std::size_t>(hour)), 1e-7);
}

TEST_F(OverYear, TheHourOfADiscardedSeriesGoesWithIt) {
    open("feeder33");
    choose("study-series");
    runStudy();
    workspace().live.setHour(20);
    EXPECT_THAT(visibleText(), Says("20:00"));
    click(find("discard"));
    EXPECT_FALSE(workspace().live.conditions().hour);
}

TEST_F(OverYear, HostingIsOverTheYearUnlessToldOtherwise) {
    show(with_limits(random_feeder(6, 0, 1), 0.9, 1.05));
    choose("study-hosting");
    runStudy();
    EXPECT_TRUE(report().over_year);
    EXPECT_EQ(diagram().appearance().colourBy, ColourBy::study);
}

TEST_F(OverYear, TheCheapestCureLeadsWithItsTotalInTheNetworksCurrency) {
    Network weak = with_limits(random_feeder(6, 0, 1), 0.945, 1.05);
    weak.properties.currency = "DA";
    show(weak);
    choose("study-reinforce");
    runStudy();
    EXPECT_THAT(visibleText(), Says(" DA in all."));
    click(find("apply"));
    settle();
    EXPECT_GT(flow().vmin_pu, 0.945 - 1e-6);
}

} // namespace
} // namespace luciole::testing
