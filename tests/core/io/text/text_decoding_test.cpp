#include "core/io/text/text_decoding.h"

#include "tests/core/io/faults.h"

namespace luciole {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes) {
    return decode_text(bytes, "file");
}

TEST(TextDecoding, DropsTheMarkAndUnifiesLineEnds) {
    EXPECT_EQ(decoded("\xEF\xBB\xBFé\r\nb\rc\r\r\nd\n\ne\r"), "é\nb\nc\nd\n\ne\n");
    EXPECT_EQ(decoded(""), "");
}

TEST(TextDecoding, ReadsUtf16AndUtf32) {
    EXPECT_EQ(decoded("\xFF\xFE\xE9\0\r\0\n\0\x3D\xD8\x0C\xDD"s), "é\n🔌");
    EXPECT_EQ(decoded("\xFE\xFF\0\xE9\x20\xAC"s), "é€");
    EXPECT_EQ(decoded("k\0W\0"s), "kW");
    EXPECT_EQ(decoded("\0k\0W"s), "kW");
    EXPECT_EQ(decoded("\xFF\xFE\0\0\xE9\0\0\0"s), "é");
}

TEST(TextDecoding, TakesWhatIsNotUtf8AsWindows1252) {
    EXPECT_EQ(decoded("S\xE9tif \x80 \x9C \x9F"), "Sétif € œ Ÿ");
    EXPECT_EQ(decoded("\xC0\xAF"), "À¯");
    EXPECT_EQ(decoded("Sétif 20\xB0"), "Sétif 20°");
}

TEST(TextDecoding, RefusesBinaryData) {
    EXPECT_THAT(fault_of([] { decoded("PK\3\4\0\0 some archive"s); }), ::testing::HasSubstr("not a text file"));
}

} // namespace
} // namespace luciole
