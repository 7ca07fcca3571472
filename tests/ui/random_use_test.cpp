#include "tests/ui/window_test.h"

#include "core/io/native/native.h"
#include "core/model/validation.h"
#include "tests/support/substations.h"
#include "ui/panels/study/study_panel.h"

#include <QLineEdit>
#include <QTest>

#include <random>

namespace luciole::testing {
namespace {

/// LUCIOLE_RANDOM_RUNS asks for more seeds than the quick default.
int runs() {
    return std::max(4, qEnvironmentVariableIntValue("LUCIOLE_RANDOM_RUNS"));
}

class RandomUse : public WindowTest, public ::testing::WithParamInterface<int> {
protected:
    std::size_t below(std::size_t count) { return random_() % count; }
    template <class Item>
    Item oneOf(std::initializer_list<Item> items) {
        return items.begin()[below(items.size())];
    }

    /// Mostly on something.
    Point somewhere() {
        const Schematic& schematic = diagram().currentPicture().schematic();
        const std::size_t kind = below(5);
        if (kind < 2 && !schematic.bars.empty()) {
            return schematic.bars[below(schematic.bars.size())].centre;
        }
        if (kind == 2 && !schematic.branches.empty()) {
            const BranchShape& shape = schematic.branches[below(schematic.branches.size())];
            return shape.breaker && below(2) == 0 ? shape.breaker->box.centre() : shape.path[below(shape.path.size())];
        }
        if (kind == 3 && !schematic.symbols.empty()) {
            return at(schematic.symbols[below(schematic.symbols.size())].id);
        }
        return diagram().camera().toSheet(
            QPointF(static_cast<double>(below(diagram().width())), static_cast<double>(below(diagram().height()))));
    }

    Point inView() {
        return diagram().camera().toSheet(QRectF(diagram().rect().adjusted(4, 50, -4, -40))).nearest_to(somewhere());
    }

    void typeIntoInspector() {
        showTab("Inspector");
        QList<QLineEdit*> fields = window().workbench().sideTabs().currentWidget()->findChildren<QLineEdit*>();
        fields.removeIf([](const QLineEdit* field) { return !field->isVisible(); });
        if (!fields.isEmpty()) {
            fill(fields[static_cast<int>(below(fields.size()))]->objectName(),
                 oneOf({"0", "1", "0,93", "12", "-3", "1e9", "", "x"}));
        }
    }

    void edit() {
        diagram().setFocus();
        switch (below(8)) {
        case 0: diagram().setTool(static_cast<ToolKind>(below(static_cast<int>(toolList().size())))); [[fallthrough]];
        case 1: click(inView(), below(4) == 0 ? Qt::ShiftModifier : Qt::NoModifier); break;
        case 2:
            diagram().setTool(oneOf({ToolKind::select, ToolKind::select, ToolKind::line, ToolKind::tie}));
            [[fallthrough]];
        case 3: drag(inView(), inView()); break;
        case 4:
            choose(oneOf({"cut", "copy", "paste", "duplicate", "delete", "rotate", "align-row", "spread-across",
                          "operate", "convert-phases", "reroute", "layout-selection"}));
            break;
        case 5: choose(oneOf({"undo", "undo", "redo", "layout", "zoom-fit", "map", "zoom-in"})); break;
        case 6:
            key(oneOf({Qt::Key_Left, Qt::Key_Up, Qt::Key_PageDown, Qt::Key_Return, Qt::Key_Escape}),
                oneOf({Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier}));
            break;
        default: typeIntoInspector();
        }
    }

    void startStudy() {
        const Study& study = studies()[below(studies().size())];
        StudyPanel& panel = window().workbench().showStudy(below(2) == 0 ? &find_study("plan") : &study);
        if (std::ranges::count(panel.form().settings().options(), "reconfigure", &Option::key) > 0) {
            panel.form().setValue("dg", static_cast<double>(below(3)));
            panel.form().setValue("reconfigure", below(2) == 0);
        }
        panel.runOrStop();
    }

    /// Without waiting for anything to finish.
    void interfere() {
        switch (below(9)) {
        case 0:
            undoStack().setClean();
            window().files().open(oneOf({"feeder33", "ieee14", "ieee30", "feeder30-wind", "town", "village"}));
            settle();
            break;
        case 1: undoStack().undo(); break;
        case 2: workspace().live.setConditions({.loadScale = oneOf({0.0, 1.0, 1.0, 8.0})}); break;
        case 3: showTab(oneOf({"Plots", "Buses", "Branches", "Equipment", "Profiles", "Scenarios", "Problems"})); break;
        case 5: choose(oneOf({"walkthrough", "watch-search", "set-baseline"})); break;
        case 6: useScenarios(); break;
        case 4: { // Something else happens in the middle of a drag.
            press(inView());
            QTest::mouseMove(window().windowHandle(), pixelOf(inView()));
            choose(oneOf({"undo", "delete", "apply-study", "run-study"}));
            release(inView());
            break;
        }
        default: applyAndCheck();
        }
    }

    void useScenarios() {
        ScenarioEditor& editor = workspace().scenarios;
        const Id any =
            network().scenarios.empty() ? Id::none : network().scenarios[below(network().scenarios.size())].id;
        if (editor.recording()) {
            editor.finish();
        } else if (any == Id::none || below(3) == 0) {
            (editor.*oneOf({&ScenarioEditor::record, &ScenarioEditor::keepWhatIsShown}))(QString::number(below(1000)));
        } else {
            (editor.*oneOf({&ScenarioEditor::preview, &ScenarioEditor::reopen, &ScenarioEditor::setBaseline,
                            &ScenarioEditor::apply}))(any);
        }
    }

    void applyAndCheck() {
        if (workspace().studies.canApply() && workspace().studies.record()->loadScale == 1) {
            EXPECT_TRUE(only_drawing(difference(*workspace().studies.record()->network, network())));
        }
        workspace().studies.apply();
    }

private:
    std::mt19937 random_{static_cast<unsigned>(GetParam())};
};

TEST_P(RandomUse, AnyEditsUndoneRestoreTheDocumentAndAnyStateSurvivesSaving) {
    if (GetParam() % 4 == 2) {
        show(fully_equipped());
    } else {
        open(GetParam() % 4 == 0 ? "feeder33" : GetParam() % 4 == 1 ? "ieee14" : "village");
    }
    const Network original = network();
    for (int step = 0; step < 120; ++step) {
        edit();
        ASSERT_TRUE(validate(network()).empty()) << "step " << step;
    }
    diagram().setFocus();
    const Network edited = network();
    const int steps = undoStack().index();
    EXPECT_GT(steps, 5);
    undoStack().setIndex(0);
    EXPECT_EQ(network(), original);
    undoStack().setIndex(steps);
    EXPECT_EQ(network(), edited);

    workspace().document.saveAs(scratchFile("random.luciole"));
    open(scratchFile("random.luciole"));
    EXPECT_EQ(to_native(network()), to_native(edited));
}

TEST_P(RandomUse, StudiesSurviveEditsOpensAndQuitting) {
    open(GetParam() % 4 == 3 ? "village" : "feeder33");
    for (int step = 0; step < 30; ++step) {
        startStudy();
        QTest::qWait(static_cast<int>(below(40)));
        interfere();
        if (below(2) == 0) {
            edit();
        }
        ASSERT_TRUE(validate(network()).empty()) << "step " << step;
    }
    startStudy(); // The window closes while it runs.
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse, ::testing::Range(0, runs()));

} // namespace
} // namespace luciole::testing
