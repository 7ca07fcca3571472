#include "tests/ui/window_test.h"

#include "ui/diagram/hover_card.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSlider>

namespace luciole::testing {
namespace {

using Finish = FeederTest;

bool isControl(QWidget* widget) {
    const bool part = qobject_cast<QAbstractItemView*>(widget->parentWidget()) != nullptr ||
                      widget->window()->windowType() == Qt::Popup ||
                      qobject_cast<QLineEdit*>(widget->parentWidget()) != nullptr ||
                      widget->objectName().startsWith("qt_") || widget->objectName().startsWith("Scroll");
    return !part &&
           (widget->inherits("QAbstractButton") || widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
            widget->inherits("QSlider") || widget->inherits("QAbstractItemView") || widget->inherits("QPlainTextEdit"));
}

TEST_F(Finish, EveryControlHasANameForScreenReaders) {
    for (const Id id : {bus(2), branch(2), network().loads[0].id, network().generators[0].id, Id::none}) {
        workspace().selection.set({id});
    }
    for (const Study& study : studies()) {
        window().workbench().showStudy(&study);
    }
    for (QWidget* widget : window().findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        if (isControl(widget) && (button == nullptr || button->text().isEmpty())) {
            EXPECT_FALSE(widget->accessibleName().isEmpty())
                << widget->metaObject()->className() << " " << widget->objectName().toStdString();
        }
    }
    EXPECT_THAT(spokenSummary(workspace().frame(), bus(18)), Says("Bus 18, Voltage 0.9131 pu"));
}

TEST_F(Finish, TheWindowFitsASmallScreen) {
    EXPECT_LE(window().minimumSizeHint().width(), 1000);
    EXPECT_LE(window().minimumSizeHint().height(), 600);
}

TEST_F(Finish, BothThemesPaintTheDiagram) {
    choose("theme-2");
    EXPECT_EQ(diagram().grab().toImage().pixelColor(2, 2), Colours::dark().paper);
    choose("theme-1");
    EXPECT_EQ(diagram().grab().toImage().pixelColor(2, 2), Colours::light().paper);
}

TEST_F(Finish, EveryColouringHasALegend) {
    click(switchOf(33));
    for (int index = 0; index < static_cast<int>(ColourBy::phaseA); ++index) {
        choose(QString("colour-by-%1").arg(index));
        const Colouring& colouring = diagram().currentPicture().colouring();
        ASSERT_FALSE(colouring.legends.empty()) << index;
        const QSet<QRgb> buses(colouring.buses.begin(), colouring.buses.end());
        const QSet<QRgb> branches(colouring.branches.begin(), colouring.branches.begin() + 32);
        EXPECT_EQ(buses.size() + branches.size() > 2, index != static_cast<int>(ColourBy::level))
            << index; // It has one level.
    }
}

TEST_F(Finish, LabelsFallAwayAsTheDiagramShrinksAndNeverOverlap) {
    choose("bus-value-1");
    choose("branch-value-2");
    std::size_t previous = SIZE_MAX;
    for (const double scale : {1.0, 1.75}) {
        const std::vector<Label>& labels = diagram().currentPicture().labels(scale);
        EXPECT_LT(labels.size(), std::exchange(previous, labels.size()));
        for (const Label& label : labels) {
            EXPECT_EQ(std::ranges::count_if(labels, [&](const Label& other) { return other.box.overlaps(label.box); }),
                      1);
        }
    }
}

} // namespace
} // namespace luciole::testing
