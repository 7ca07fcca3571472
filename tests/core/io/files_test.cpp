#include "core/io/files.h"

#include "core/io/embedded_cases.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/faults.h"
#include "tests/support/paths.h"

namespace luciole {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;

TEST(Files, EveryBuiltInCaseIsListedAndDescribed) {
    EXPECT_EQ(built_in_cases().size(), embedded_cases().size());
    for (const BuiltInCase& built_in : built_in_cases()) {
        const Properties properties = open_case(built_in.name).network.properties;
        EXPECT_EQ(properties.name, built_in.name);
        EXPECT_FALSE(properties.description.empty() || properties.data_source.empty()) << built_in.name;
    }
    EXPECT_EQ(total_load(open_case("feeder33").network), std::complex(3715.0, 2300.0));
}

TEST(Files, SaysWhyAFileCannotBeUsed) {
    const testing::ScratchFolder folder;
    EXPECT_THAT(fault_of([] { open_case("feeder3"); }), HasSubstr("feeder33, feeder69"));
    EXPECT_THAT(fault_of([&] { read_network(folder.path() / "absent.m"); }), HasSubstr("no such file"));
    EXPECT_THAT(fault_of([&] { read_network(folder.write("a.doc", "")); }), HasSubstr("is empty"));
    EXPECT_THAT(fault_of([&] { read_network(folder.write("a.pdf", "%PDF-1.4")); }), HasSubstr("in no format"));
    EXPECT_THAT(fault_of([&] { write_network({}, folder.path() / "no" / "a.m"); }), HasSubstr("no such file"));
    fs::create_directory(folder.path() / "folder.m");
    EXPECT_THAT(fault_of([&] { write_network({}, folder.path() / "folder.m"); }), HasSubstr("is a folder"));
}

TEST(Files, SavingKeepsPermissionsAndLinks) {
    const testing::ScratchFolder folder;
    const fs::path file = folder.write("real.luciole", "old");
    const fs::path link = folder.path() / "Link.LUCIOLE";
    const fs::perms permissions = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read;
    fs::permissions(file, permissions);
    fs::create_symlink("real.luciole", link);

    const Network network = open_case("ieee14").network;
    write_network(network, link);
    EXPECT_EQ(read_network(file).network, network);
    EXPECT_TRUE(fs::is_symlink(link));
    EXPECT_EQ(fs::status(file).permissions(), permissions);
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 2);
}

TEST(Files, AFailedSaveLeavesTheOldFile) {
    const testing::ScratchFolder folder;
    const fs::path file = folder.write("kept.luciole", "old");
    Network network = open_case("ieee14").network;
    network.generators[0].cost.startup = std::numeric_limits<double>::quiet_NaN();
    EXPECT_THROW(write_network(network, file), InputError);
    EXPECT_EQ(read_bytes(file), "old");
}

} // namespace
} // namespace luciole
