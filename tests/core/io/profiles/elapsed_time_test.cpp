#include "core/base/input_error.h"
#include "core/io/sheets/xlsx_cells.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/profiles/read_profiles.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;

TEST(ElapsedTime, OfAWorkbookGoesOnPastADay) {
    const auto profiles = read_profiles(read_bytes(project_file("tests/data/studies/elapsed_hours.xlsx")), "a");
    EXPECT_THAT(profiles.at(0).hours, ElementsAre(0, 6, 36, 42));
    for (const char* format : {"[h]:mm", "[HH]", "[mm]", "[s]", "[Red]h:mm"}) {
        EXPECT_EQ(xlsx::number_text(1.5, xlsx::style_of(format), false), "36:00:00") << format;
    }
    EXPECT_EQ(xlsx::style_of("[Magenta]0.0"), xlsx::NumberStyle::plain);
}

TEST(ElapsedTime, MayLastYearsButNotGoBack) {
    EXPECT_THAT(read_profiles("time,load\n0:00,1\n1:00,1\n17520:00,1\n", "a").at(0).hours, ElementsAre(0, 1, 17520));
    EXPECT_THROW(read_profiles("time,load\n0:00,1\n30:00,1\n10:00,1\n", "a"), InputError);
}

} // namespace
} // namespace luciole::testing
