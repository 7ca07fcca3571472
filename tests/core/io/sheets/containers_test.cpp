#include "core/io/sheets/sheets.h"
#include "core/io/text/file_access.h"
#include "core/io/text/guarded_reader.h"
#include "core/io/text/text_decoding.h"
#include "tests/core/io/faults.h"
#include "tests/support/paths.h"

namespace luciole::testing {
namespace {

using ::testing::AnyOf;
using ::testing::ElementsAre;
using ::testing::StartsWith;

TEST(Containers, OldAndOpenWorkbooksGiveFormulasDatesAndHiddenSheets) {
    for (const std::string name : {"libreoffice-formulas.xls", "libreoffice-formulas.ods"}) {
        SCOPED_TRACE(name);
        const std::vector<Sheet> sheets = read_sheets(read_bytes(project_file("tests/data/" + name)), "a");
        ASSERT_EQ(sheets.size(), 2U);
        EXPECT_EQ(sheets[0].name, "Données");
        EXPECT_EQ(std::pair(sheets[0].hidden, sheets[1].hidden), std::pair(false, true));
        EXPECT_THAT(sheets[0].rows[1].cells, ElementsAre("1", "2", "0.5", "0.3", "600", "300", AnyOf("true", "1"),
                                                         "85%", "2024-03-31T02:15:00", "02:30:00"));
        EXPECT_THAT(sheets[0].rows[2].cells, ElementsAre("2", "3", "0.8", "0.5", "900", "400", AnyOf("true", "1"), "ab",
                                                         StartsWith("#"), "-1.5"));
    }
}

TEST(Containers, ALibraryThatCrashesOnlyFailsToRead) {
    EXPECT_EQ(read_guarded("bytes", [](const std::string& path) { return read_bytes(path); }), "bytes");
#ifndef _WIN32
    EXPECT_EQ(read_guarded("", [](const std::string& /*path*/) -> std::string { std::abort(); }), std::nullopt);
#endif
}

TEST(Containers, OtherCodePagesAreDetected) {
    EXPECT_EQ(decode_text("1;\xCF\xEE\xE4\xF1\xF2\xE0\xED\xF6\xE8\xFF "
                          "\xF1\xE5\xE2\xE5\xF0\xED\xE0\xFF;\xED\xE0\xE3\xF0\xF3\xE7\xEA\xE0",
                          "a"),
              "1;Подстанция северная;нагрузка");
    EXPECT_EQ(decode_text("\xBD\xDA\xB5\xE3,\xB5\xE7\xD7\xE8,\xB5\xE7\xBF\xB9,\xD3\xD0\xB9\xA6\xB9\xA6\xC2\xCA", "a"),
              "节点,电阻,电抗,有功功率");
    EXPECT_EQ(decode_text("N\x9Cud;R\xE9sistance;Cr\xE9\xE9 \xE0 S\xE9tif;\xB5S", "a"),
              "Nœud;Résistance;Créé à Sétif;µS");
}

} // namespace
} // namespace luciole::testing
