// Takes the pictures of the docs from the real window, into the folder that its argument names.

#include "core/io/text/file_access.h"
#include "tests/ui/support/driver.h"
#include "ui/panels/study/study_panel.h"
#include "ui/window/preferences.h"

#include <QDialog>
#include <QLineEdit>
#include <QTest>

#include <iostream>

namespace luciole::testing {
namespace {

class Photographer : public Driver {
public:
    explicit Photographer(QString folder) : folder_(std::move(folder)) { window().resize(1520, 980); }

    void plan() {
        begin("feeder33");
        OptionForm& form = window().workbench().showStudy(&find_study("plan")).form();
        form.setValue("dg", 2.0);
        form.setValue("capacitors", 1.0);
        runStudy();
        showTab("Plots");
        take("plan");
    }

    void editing() {
        begin("feeder33");
        click(switchOf(35));
        click(at(bus(12)));
        showTab("Branches");
        take("editing");
    }

    void importing() {
        const ScratchFolder scratch;
        const std::string table = "From;To;Length (km);R (ohm/km);X (ohm/km);Load (kVA);Power factor\n"
                                  "1;2;1,2;0,32;0,35;250;0,9\n2;3;0,8;0,32;0,35;400;0,92\n3;4;1,5;0,61;0,38;160;0,9\n"
                                  "4;5;0,9;0,61;0,38;630;0,88\n3;6;2,1;0,61;0,38;250;0,9\n6;7;1,1;0,96;0,4;100;0,95\n";
        open(toQt(path_text(scratch.write("valley.csv", table))));
        find<QLineEdit>("import-kv")->setText("20");
        waitUntil([this] { return find("import-accept")->isEnabled(); });
        find<QDialog>()->resize(1100, 680);
        take("import", find<QDialog>());
        find<QDialog>()->reject();
        activate();
    }

    void helpMap() {
        begin("feeder69");
        choose("study-help-map");
        workspace().selection.set({bus(61)});
        take("help-map");
    }

    void town() {
        begin("town");
        choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::feeder)));
        workspace().selection.set({branch(1)});
        showTab("Plots");
        take("town");
        choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::voltage)));
    }

    void village() {
        begin("village");
        choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::phasing)));
        workspace().selection.set({bus(10)});
        showTab("Inspector");
        take("village");
        choose(QString("colour-by-%1").arg(static_cast<int>(ColourBy::voltage)));
    }

    void connection() {
        begin("feeder33");
        showTab("Inspector");
        fill("v_max", "1.05");
        workspace().selection.set({bus(18)});
        choose("study-connect");
        workspace().selection.set({});
        fill("kw", "2000");
        waitUntil([this] { return workspace().studies.state() == StudyRunner::State::finished; });
        settle();
        choose("zoom-out");
        take("connect");
    }

    void market() {
        chooseTheme(Theme::Choice::dark);
        begin("ieee30");
        choose("study-market");
        runStudy();
        take("market");
        chooseTheme(Theme::Choice::light);
    }

    void lesson() {
        useLanguage("fr");
        QTest::qWait(100);
        choose("lesson-1");
        choose("walkthrough");
        QTest::qWait(300);
        for (int step = 0; step < 11; ++step) {
            click(find("next"));
        }
        take("lesson");
    }

private:
    void begin(const QString& name) {
        undoStack().setClean();
        open(name);
    }

    void take(const QString& name, QWidget* widget = nullptr) {
        QTest::qWait(600); // For studies that run by themselves, and for passing highlights.
        const QString file = folder_ + '/' + name + ".png";
        if (!(widget != nullptr ? widget : &window())->grab().save(file)) {
            throw std::runtime_error("cannot write " + file.toStdString());
        }
    }

    QString folder_;
};

} // namespace
} // namespace luciole::testing

int main(int argc, char** argv) try {
    const luciole::testing::PrivateApplication application;
    luciole::testing::Photographer photographer(argc > 1 ? argv[1] : ".");
    photographer.town();
    photographer.village();
    photographer.plan();
    photographer.editing();
    photographer.importing();
    photographer.helpMap();
    photographer.connection();
    photographer.market();
    photographer.lesson();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
