#include "tests/ui/window_test.h"

#include "core/io/text/file_access.h"
#include "ui/import/import_dialog.h"
#include "ui/panels/tables/sheet_view.h"
#include "ui/panels/time/profiles_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace luciole::testing {
namespace {

class Import : public FeederTest {
protected:
    void waitFor(const QString& words) {
        waitUntil([&] { return find<QPlainTextEdit>("import-messages")->toPlainText().contains(words); });
    }
    void accept() {
        waitUntil([&] { return find("import-accept")->isEnabled(); });
        click(find("import-accept"));
        settle();
    }
};

TEST_F(Import, ATableIsPreviewedAndCorrectedBeforeItIsLoaded) {
    open(toQt(folder.write("mill.csv", "From,To,R,X,Winter (MW),Q (kvar),Who\n1,2,1,2,0.5,100,<b>\n").string()));
    waitFor("impedances in Ω");
    EXPECT_THAT(visibleText(), Says("leaves open how it is to be read"));
    EXPECT_EQ(network().buses.size(), 33);

    find<QLineEdit>("import-kv")->clear();
    waitFor("line voltage is not given");
    EXPECT_FALSE(find("import-accept")->isEnabled());
    find<QComboBox>("unit-E")->setCurrentText("kW");
    find<QComboBox>("role-F")->setCurrentText("Capacitor");
    find<QLineEdit>("import-kv")->setText("11");
    waitFor("source is at bus 1");
    EXPECT_THAT(visibleText(), Says("Loss:"));
    accept();
    EXPECT_EQ(network().branches[0].x, 2);
    EXPECT_EQ(network().loads[0].p_kw, 0.5);
    EXPECT_EQ(network().shunts[0].q_kvar, 100);
    EXPECT_EQ(network().busbars.size(), 2);
}

TEST_F(Import, AnotherReadingIsAClickAway) {
    open(toQt(project_file("tests/data/files/no_headings.txt").string()));
    waitFor("12.66 kV");
    auto* readings = find<QListWidget>("import-readings");
    ASSERT_GT(readings->count(), 1);
    EXPECT_THAT(readings->item(1)->text(), Says("11 kV"));
    click(readings->viewport(), readings->visualItemRect(readings->item(1)).center());
    accept();
    EXPECT_EQ(network().buses[0].kv, 11);
    EXPECT_EQ(total_load(network()), std::complex(2000.0, 950.0));
}

TEST_F(Import, OtherProgramsCasesOpenAtOnceUnlessTheirUnitsAreInDoubt) {
    open(toQt(project_file("tests/data/files/feeder.raw").string()));
    EXPECT_NEAR(flow().loss_kw, 30.176, 1e-3);

    open("feeder33");
    open(toQt(project_file("tests/data/files/ohms_unconverted.m").string()));
    EXPECT_EQ(network().buses.size(), 33);
    click(find("units-converted"));
    settle();
    EXPECT_NEAR(flow().loss_kw, 30.176, 1e-3);
}

TEST_F(Import, AProfileIsPreviewedWithItsFollowersAndDivisor) {
    showTab("Profiles");
    find<ProfilesPanel>()->import([] { return "time,Meter (kW),T\n00:00,20,5\n01:00,80,6\n"; }, "meter.csv");
    waitUntil([&] { return visibleText().contains("leaves open what follows"); });
    EXPECT_EQ(find<QComboBox>("profile-role-1")->currentText(), "All loads");
    find<QComboBox>("profile-scale-1")->setCurrentText("A number");
    EXPECT_FALSE(find("profile-accept")->isEnabled());
    find<QLineEdit>("profile-divisor-1")->setText("100");
    click(find("profile-accept"));
    settle();
    ASSERT_EQ(network().profiles.size(), 1U);
    EXPECT_EQ(network().profiles.at(network().properties.load_profile).values, (std::vector{0.2, 0.8}));
}

TEST_F(Import, BranchesFromTheClipboardJoinBusesFromAFile) {
    QGuiApplication::clipboard()->setText("From\tTo\tR (ohm)\tX (ohm)\n1\t2\t1\t1\n2\t3\t1\t1\n");
    choose("import-clipboard");
    settle();
    find<QLineEdit>("import-kv")->setText("11");
    waitFor("No loads");
    chooseNextFile(toQt(folder.write("buses.csv", "Bus,P (kW),Q (kvar)\n2,10,5\n3,20,5\n").string()));
    click(find("import-add"));
    waitUntil([&] { return visibleText().contains("Total load: 30"); });
    accept();
    EXPECT_EQ(total_load(network()), std::complex(30.0, 10.0));
}

TEST_F(Import, CancellingLeavesTheNetworkAndItsOwnWorkbookNeedsNoPreview) {
    const Network before = network();
    open(toQt(folder.write("a.csv", "From,To,R (ohm),X (ohm)\n1,2,x,1\n2,3,1,y\n").string()));
    waitFor("row 3, column D");
    click(find("import-cancel"));
    EXPECT_EQ(network(), before);

    write_network(open_case("ieee14").network, toPath(scratchFile("grid.xlsx")));
    open(scratchFile("grid.xlsx"));
    EXPECT_EQ(network().buses.size(), 14);
}

TEST_F(Import, ATableIsExportedWithDecimalPointsInAnyLanguage) {
    const QLocale usual;
    QLocale::setDefault(QLocale::French);
    const Wording french;
    QLocale::setDefault(usual);
    SheetView view(french);
    view.contents = [] {
        return ReportTable{.columns = {{"", Text::tr("Name")}, {"", Text::tr("Loss"), Unit::kw}},
                           .rows = {{{std::string("=1+1"), 1234.5}}}};
    };
    chooseNextFile(scratchFile("out.csv"));
    view.exportContents();
    EXPECT_EQ(read_text(toPath(scratchFile("out.csv"))), "Name,Loss (kW)\n'=1+1,1234.5\n");
}

} // namespace
} // namespace luciole::testing
