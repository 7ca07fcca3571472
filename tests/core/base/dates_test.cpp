#include "core/base/dates.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

TEST(Dates, CountHoursFromTheFirstDate) {
    EXPECT_EQ(Dates().text(4836).english(), "21 Jul, 12:00");
    EXPECT_EQ(Dates().text(8759.75).english(), "31 Dec, 23:45");
    EXPECT_EQ(Dates::starting("2024-02-28 14:00")->text(24).english(), "29 Feb, 14:00");
    EXPECT_EQ(Dates::starting("1960-07-01")->text(-1).english(), "30 Jun, 23:00");
}

TEST(Dates, RefuseWhatIsNoDate) {
    for (const char* typed : {"", "2023-02-29", "2024-07-01 24:00", "01/07/2024", "2024-7-1", "2024-07-0a"}) {
        EXPECT_FALSE(Dates::starting(typed)) << typed;
    }
}

} // namespace
} // namespace luciole::testing
