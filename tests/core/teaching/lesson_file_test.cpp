#include "core/teaching/lesson.h"
#include "tests/core/io/faults.h"

namespace luciole::testing {
namespace {

TEST(LessonFile, BearsCapitalsAndFrenchSpacing) {
    const Lesson lesson = read_lesson("Title\u00A0: Pertes\r\nNetwork :\u202Ffeeder33\r\ncheck: loss_kw <= 106,5", "a");
    EXPECT_EQ(lesson.title, "Pertes");
    EXPECT_EQ(lesson.network, "feeder33");
    EXPECT_EQ(lesson.checks.at(0).bound, 106.5);
}

TEST(LessonFile, RefusesACommaThatMayMarkThousands) {
    EXPECT_THAT(fault_of([] { read_lesson("title: a\ncheck: dg_kw <= 1,500", "a"); }), fault_at(2, "thousands"));
}

} // namespace
} // namespace luciole::testing
