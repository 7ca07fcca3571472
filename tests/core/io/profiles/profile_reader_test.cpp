#include "core/io/sheets/delimited_text.h"
#include "tests/core/io/faults.h"
#include "tests/core/io/profiles/read_profiles.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;

TEST(DelimitedText, KeepsQuotedSeparatorsAndLineNumbers) {
    const std::vector<TextRow> rows = split_rows("a;\"b;\"\"c\"\"\nd\";;\n\n 1 ;2\n3;4", "t");
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_THAT(rows[0].cells, ElementsAre("a", "b;\"c\" d"));
    EXPECT_THAT(rows[1].cells, ElementsAre("1", "2"));
    EXPECT_EQ(rows[1].line, 4);
}

TEST(DelimitedText, ReadsThousandsByTheTablesDecimalMark) {
    const NumberReader english(split_rows("0.5;1,234", "t"));
    EXPECT_EQ(english.read("1,234"), 1234);
    EXPECT_EQ(english.read("-1,234.5"), -1234.5);
    EXPECT_EQ(english.read("1,2,3"), std::nullopt);
    const NumberReader french(split_rows("0,5;1,234", "t"));
    EXPECT_EQ(french.read("1,234"), 1.234);
    EXPECT_EQ(french.read("1 234,5"), 1234.5);
    EXPECT_EQ(french.read("12,5 %"), 0.125);
}

TEST(ProfileReader, ReadsOneProfileHoweverItIsWritten) {
    for (const char* text : {
             "time (min),load\n0,0.5\n30,1.25\n60,1\n",
             "\xEF\xBB\xBFMy feeder, 2024;\r\n;\r\nTemps [s];load\r\n0;0,5\r\n1 800;1,25\r\n3 600;1\r\n",
             "sep=|\nload|time_h|remark\n0.5|7|low\n1.25|7.5\n1|8\n",
             "time (h)   load\n0  0,5\n0,5  1,25\n1  1\n",
             "t\tload\nmin\t%\n0\t50\n30\t125\n60\t100\n",
             "# made today\nhour,load\n# in the morning\n0,50%\n0.5,125%\n# then\n1,100%\n",
             ",date,load\n0,2024-03-31T01:30:00+01:00,0.5\n1,2024-03-31T03:00+02,1.25\n2,2024-03-31T01:30Z,1\n",
             "date;time;load\n01/02/2024;23:30;0,5\n02/02/2024;00:00;1,25\n02/02/2024;00:30;1\n",
             "when,load\n2/1/2024 11:30 PM,0.5\n2/2/2024 12:00 AM,1.25\n2/2/2024 12:30 AM,1\n",
             "when,load\n\"Feb 29, 2024 23:30\",0.5\n1-Mar-24 00:00,1.25\n01.03.2024 00:30,1\n",
             "timestamp,load\n45365.5,0.5\n45365.520833,1.25\n45365.541667,1\n",
             "time (min),load\n0,0.5\n30,1.25\n60,1\nTotal,2.75\nMax,1.25\n",
             "time （min）,load\n0,0.5\n30,1.25\n60,1\n",
             "heure,load\n23h30,\"0,5\"\n0h,\"1,25\"\n0h30,1\n",
         }) {
        SCOPED_TRACE(text);
        const std::vector<Profile> profiles = read_profiles(text, "p.csv");
        ASSERT_EQ(profiles.size(), 1U);
        EXPECT_EQ(profiles[0], (Profile{.name = "load", .step_hours = 0.5, .values = {0.5, 1.25, 1}}));
    }
}

TEST(ProfileReader, ReadsAPastedColumn) {
    for (const char* text : {"0.5\n1.25\n1", "0,5\r\n1,25\r\n1\r\n", "0\t0.5\n1\t1.25\n2\t1"}) {
        EXPECT_THAT(read_profiles(text, "pasted"), ElementsAre(Profile{.values = {0.5, 1.25, 1}})) << text;
    }
    EXPECT_THAT(read_profiles("load\n0,5\n1,25", "p").at(0).values, ElementsAre(0.5, 1.25));
    EXPECT_THAT(read_profiles("load,dg\n1,0", "p").at(1).values, ElementsAre(0));
}

TEST(ProfileReader, ReadsUnevenStepsAndWindSpeeds) {
    const std::vector<Profile> profiles = read_profiles("hour,load,wind (km/h)\n6,1,36\n7,1,18\n10,1,0", "p");
    ASSERT_EQ(profiles.size(), 2U);
    EXPECT_THAT(profiles[1].hours, ElementsAre(0, 1, 4));
    EXPECT_EQ(profiles[1].step_hours, 3);
    EXPECT_EQ(profiles[1].kind, ProfileKind::wind_speed);
    EXPECT_THAT(profiles[1].values, ElementsAre(DoubleNear(10, 1e-12), DoubleNear(5, 1e-12), 0));
}

TEST(ProfileReader, NamesTheLineAndTheCause) {
    const std::vector<std::tuple<const char*, int, const char*>> faults{
        {"load\n", 1, "no values"},
        {"time\n1\n2", 1, "no column of values"},
        {"load,dg\n1,x\n1,1\n1,1", 2, "“x” in column 2"},
        {"load\nO.9\n1\n1", 2, "“O.9”"},
        {"load\n#REF!\n1\n1", 2, "“#REF!”"},
        {"load\n1\n#DIV/0!\n1", 3, "not a number"},
        {"load\n1\n\n1\n1", 3, "blank"},
        {"0,1\n1,1\n2,0", 1, "Add a heading"},
        {"load\n\n1\n1", 2, "blank"},
        {"load;dg\n1;\n1;", 2, "Column 2 has no value"},
        {"load,dg\n0,5,0,7\n1,5,1,7", 2, "has 4 columns"},
        {"hour,load\n0,1\n1,1\n1,1", 4, "not later"},
        {"time (weeks),load\n0,1\n1,1", 1, "not a unit of time"},
        {"date,load\n01/01/2024,1\n02/01/2024,1", 3, "day or with the month"},
        {"date,load\n2024-02-28,1\n2024-02-30,1", 3, "not a date"},
        {"load\n\"1\n2", 2, "never closed"}};
    for (const auto& [text, line, cause] : faults) {
        EXPECT_THAT(fault_of([text = text] { read_profiles(text, "p.csv"); }), fault_at(line, cause)) << text;
    }
}

} // namespace
} // namespace luciole::testing
