#include "tests/ui/window_test.h"

#include "core/io/text/file_access.h"
#include "ui/import/import_dialog.h"
#include "ui/panels/tables/sheet_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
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
    waitFor("The unit of “R” is not known");
    EXPECT_FALSE(find("import-accept")->isEnabled());
    EXPECT_EQ(network().buses.size(), 33);

    find<QComboBox>("unit-C")->setCurrentText("Ω");
    waitFor("line voltage is not given");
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
