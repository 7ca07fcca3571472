#include "tests/ui/window_test.h"

#include "tests/support/substations.h"
#include "ui/learn/lesson_files.h"
#include "ui/panels/study/study_panel.h"
#include "ui/window/details_tabs.h"
#include "ui/window/preferences.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>
#include <QTabBar>
#include <QTest>

namespace luciole::testing {
namespace {

class Languages : public FeederTest, public ::testing::WithParamInterface<const char*> {
protected:
    void TearDown() override {
        FeederTest::TearDown();
        useLanguage({});
    }

    void speak(const QString& code) {
        const QPointer<Workbench> old = &window().workbench();
        useLanguage(code);
        waitUntil([&] { return old.isNull(); });
        settle();
    }

    /// The words of every label, button and tab bar that has less room than it needs or sticks out of its panel.
    QStringList clipped() {
        settle();
        QStringList found;
        for (QWidget* widget : window().findChildren<QWidget*>()) {
            const auto* label = qobject_cast<QLabel*>(widget);
            const auto* tabs = qobject_cast<QTabBar*>(widget);
            if (!widget->isVisible() || (label == nullptr && tabs == nullptr && !widget->inherits("QAbstractButton"))) {
                continue;
            }
            const int needed = (label != nullptr ? widget->minimumSizeHint() : widget->sizeHint()).width();
            const QString words = tabs != nullptr ? tabs->tabText(0) : widget->property("text").toString();
            const int shown = widget->visibleRegion().boundingRect().width();
            if (!words.isEmpty() && shown > 0 && shown < needed) {
                found << words;
            }
        }
        const auto check = [&](const QWidget* field, const QString& words, int trim) {
            if (field->isVisible() && field->fontMetrics().horizontalAdvance(words) > field->width() - trim) {
                found << words;
            }
        };
        for (const QLineEdit* field : window().findChildren<QLineEdit*>()) {
            check(field, field->placeholderText(), 18);
        }
        for (const QComboBox* list : window().findChildren<QComboBox*>()) {
            check(list, list->currentText(), 28);
        }
        for (const QHeaderView* header : window().findChildren<QHeaderView*>()) {
            for (int section = 0; header->isVisible() && section < std::min(header->count(), 30); ++section) {
                if (header->sectionSize(section) < header->sectionSizeHint(section)) {
                    found << header->model()->headerData(section, header->orientation()).toString();
                }
            }
        }
        if (window().width() > 1366 || window().height() > 740) {
            found << "the window itself";
        }
        return found;
    }

    void unfoldAll() { unfold({}); }
};

TEST_P(Languages, NoStudyIsClippedOnASmallScreen) {
    speak(GetParam());
    for (const Study& study : studies()) {
        choose(toQt("study-" + study.command));
        unfoldAll();
        EXPECT_EQ(clipped().join(" | "), "") << study.command;
    }
}

TEST_P(Languages, NoPanelIsClippedOnASmallScreen) {
    speak(GetParam());
    runStudy();
    choose("apply-study");
    choose("walkthrough");
    DetailsTabs& details = window().workbench().details();
    for (int tab = 0; tab < details.count(); ++tab) {
        if (details.isTabVisible(tab)) {
            details.setCurrentIndex(tab);
            EXPECT_EQ(clipped().join(" | "), "") << details.tabText(tab).toStdString();
        }
    }
    for (const Id element :
         {bus(6), branch(3), network().dgs[0].id, network().loads[0].id, network().generators[0].id}) {
        workspace().selection.set({element});
        window().workbench().sideTabs().setCurrentIndex(0);
        unfoldAll();
        EXPECT_EQ(clipped().join(" | "), "");
    }
    undoStack().setClean();
    for (const LessonEntry& lesson : builtInLessons()) {
        open(lesson.file);
        EXPECT_EQ(clipped().join(" | "), "") << lesson.title.toStdString();
    }
    window().showStartPage();
    EXPECT_EQ(clipped().join(" | "), "");
}

TEST_P(Languages, NoUtilitysEquipmentIsClippedOnASmallScreen) {
    speak(GetParam());
    show(fully_equipped());
    for (const Id element : {branch(1), branch(2), branch(4), network().three_windings[0].id, network().dgs[0].id,
                             network().shunts[0].id, network().loads[0].id, Id::none}) {
        workspace().selection.set({element});
        window().workbench().sideTabs().setCurrentIndex(0);
        unfoldAll();
        EXPECT_EQ(clipped().join(" | "), "");
    }
    choose("transformer-types");
    EXPECT_EQ(clipped().join(" | "), "");
}

INSTANTIATE_TEST_SUITE_P(Each, Languages, ::testing::Values("en", "fr"));

TEST_F(Languages, ChangingToFrenchKeepsTheWorkAndTranslatesWordsNumbersAndProblems) {
    click(switchOf(18));
    speak("fr");
    EXPECT_EQ(window().menuBar()->actions().front()->text(), "&Fichier");
    EXPECT_THAT(visibleText(), Says("199,4"));
    EXPECT_THAT(workspace().wording().text(flow().problems.at(0).message), Says("de barres"));
    choose("undo");
    EXPECT_NEAR(flow().loss_kw, 202.686, 1e-3);
}

} // namespace
} // namespace luciole::testing
