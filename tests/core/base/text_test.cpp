#include "core/base/formatter.h"
#include "core/base/typed_text.h"

#include <gtest/gtest.h>

namespace luciole {
namespace {

TEST(Text, FillsInItsArgumentsInAnyOrder) {
    const Text text = Text::tr("%2 at bus %1").arg(1234).arg(0.91308, Unit::pu);
    EXPECT_EQ(text.english(), "0.913 pu at bus 1234");
}

TEST(Text, NeverReadsAnArgumentAsAPattern) {
    EXPECT_EQ(Text::tr("%1 and %2, 5 %").arg("%2").arg("b").english(), "%2 and b, 5 %");
}

TEST(Formatter, TranslatesNestedTextsAndWritesLocalNumbers) {
    const Formatter french{
        .translate = [](const std::string& pattern) { return pattern == "Bus %1" ? "Nœud %1" : pattern; },
        .decimal_point = ",",
        .group_separator = " "};
    EXPECT_EQ(french.text(Text::tr("%1: %2").arg(Text::tr("Bus %1").arg(7)).arg(1234.56, Unit::kw, 1)),
              "Nœud 7: 1 234,6 kW");
}

TEST(Formatter, ChoosesDigitsAndUnitsToSuit) {
    EXPECT_EQ(Formatter().quantity({202.686, Unit::kw}), "202.7 kW");
    EXPECT_EQ(Formatter().quantity({-3715, Unit::kw}), "-3,715 kW");
    EXPECT_EQ(Formatter().quantity({-0.0001, Unit::kw}), "0.00 kW");
    EXPECT_EQ(Formatter().quantity({12.66, Unit::kv}), "12.66 kV");
    EXPECT_EQ(Formatter{.megawatts = true}.quantity({13393.27, Unit::kw}), "13.39 MW");
}

TEST(TypedText, AcceptsADecimalCommaOrPointAndNothingElse) {
    EXPECT_EQ(parse_number(" 0,95 "), 0.95);
    EXPECT_EQ(parse_number("+1.5e3"), 1500);
    for (const char* wrong : {"", "1.2.3", "1,234.5", "12 kW", "nan", "inf", "+-1"}) {
        EXPECT_FALSE(parse_number(wrong)) << wrong;
    }
}

} // namespace
} // namespace luciole
