#include "tests/ui/window_test.h"

#include "ui/learn/lesson_panel.h"
#include "ui/learn/matrix_table.h"
#include "ui/learn/search_panel.h"
#include "ui/learn/walkthrough_panel.h"
#include <QLabel>

namespace luciole::testing {
namespace {

class Learning : public FeederTest {
protected:
    template <class Panel>
    void waitFor() {
        waitUntil([this] { return !window().findChild<Panel*>()->busy(); });
    }

    QString check() {
        showTab("Lesson");
        click(find("check"));
        waitFor<LessonPanel>();
        return find<QLabel>("verdict")->text();
    }
};

TEST_F(Learning, TheSweepIsSteppedThroughOnTheDiagram) {
    choose("walkthrough");
    waitFor<WalkthroughPanel>();
    click(find("next"));
    EXPECT_THAT(visibleText(), Says("Iteration 1: backward"));
    EXPECT_EQ(diagram().appearance().annotation->branchValues.size(), 1U);
    showTab("Plots");
    EXPECT_EQ(diagram().appearance().colourBy, ColourBy::voltage);
    EXPECT_EQ(diagram().appearance().annotation, nullptr);
}

TEST_F(Learning, CellsOfAMatrixAreLinkedToElements) {
    choose("walkthrough");
    pick("walkthrough", "Gauss-Seidel");
    waitFor<WalkthroughPanel>();
    auto* matrix = find<MatrixTable>();
    matrix->setCurrentIndex(matrix->model()->index(1, 18));
    EXPECT_THAT(selected(), ::testing::ElementsAre(bus(2), bus(19), branch(18)));
}

TEST_F(Learning, ASearchIsWatchedGenerationByGeneration) {
    choose("watch-search");
    waitFor<SearchPanel>();
    click(find("next"));
    EXPECT_THAT(visibleText(), Says("Generation 1 "));
    open("ieee14");
    waitFor<SearchPanel>();
    EXPECT_THAT(visibleText(), Says("Generation 0 "));
}

TEST_F(Learning, ALessonOpensItsNetworkAndMarksTheStudentsWork) {
    choose("lesson-2");
    EXPECT_THAT(check(), Says("still above 106 kW"));
    drag(at(network().dgs[0].id), at(bus(6)));
    showTab("Inspector");
    fill("p", "2500");
    EXPECT_THAT(check(), Says("Well done"));
}

TEST_F(Learning, ATeachersOwnLessonOpensWithItsOwnNetwork) {
    write_network(open_case("feeder30").network, folder.path() / "class.luciole");
    window().open(toQt(folder
                           .write("mine.lesson", "title: <b>Mine</b>\nnetwork: class.luciole\nquestion: Lowest bus?\n"
                                                 "answer: vmin_bus within 0\n\nLook.")
                           .string()));
    settle();
    fill("answer-1", "26");
    EXPECT_THAT(check(), Says("not the right answer"));
    fill("answer-1", "27");
    EXPECT_THAT(check(), Says("Well done"));
}

} // namespace
} // namespace luciole::testing
