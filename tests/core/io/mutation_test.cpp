#include "core/io/formats.h"
#include "core/io/matpower/matpower.h"
#include "core/io/tables/inference/readings.h"
#include "core/io/text/file_access.h"
#include "core/io/workbook/workbook.h"
#include "core/model/validation.h"
#include "core/teaching/lesson.h"
#include "tests/core/io/profiles/read_profiles.h"
#include "tests/core/io/tables/table_cases.h"

#include <random>

// Damaged files must be read or refused, and never end the program. These tests tell most under the sanitizers.

namespace luciole::testing {
namespace {

std::string mutated(std::string bytes, std::mt19937& random) {
    constexpr std::array tokens{"\n", ",", ";", "\"", "'",     "  ",          "-",
                                "[",  "]", "(", "0",  "1e308", "99999999999", "\xC3"};
    for (auto changes = 1 + random() % 3; changes-- > 0 && !bytes.empty();) {
        const std::size_t at = random() % bytes.size();
        const std::size_t length = 1 + random() % 12;
        switch (random() % 4) {
        case 0: bytes[at] = static_cast<char>(random()); break;
        case 1: bytes.erase(at, length); break;
        case 2: bytes.insert(at, bytes.substr(random() % bytes.size(), length)); break;
        default: bytes.insert(at, tokens[random() % tokens.size()]);
        }
    }
    return bytes;
}

/// `attempt(random)` reads one damaged copy. Returns how many were refused.
int refusals(const auto& attempt, int copies = 400) {
    std::mt19937 random(1);
    int refused = 0;
    for (int i = 0; i < copies; ++i) {
        try {
            attempt(random);
        } catch (const InputError& error) {
            refused += error.faults().empty() ? 0 : 1;
        }
    }
    return refused;
}

void expect_survives(const std::string& sample, const auto& read_bytes) {
    read_bytes(sample);
    EXPECT_GT(refusals([&](std::mt19937& random) { read_bytes(mutated(sample, random)); }), 0);
}

void expect_valid(const Network& network) {
    EXPECT_TRUE(find_faults(network).empty());
}

Network full_network() {
    return read_network(project_file("tests/data/version1.luciole")).network;
}

void import_tables(const std::string& bytes) {
    TableImport import{.kv = 11};
    understand(read_sheets(bytes, "a"), import);
    expect_valid(build_network(import).network);
}

/// As the window does, which takes the likeliest reading without a question.
void open_bytes(const std::string& bytes, const std::string& name) {
    const FileContent content = read_content(bytes, name, "a");
    if (const auto* whole = std::get_if<WholeNetwork>(&content)) {
        expect_valid(whole->loaded.network);
        return;
    }
    const Readings readings = find_readings(std::get<TableImport>(content));
    expect_valid(build_network(readings.list.empty() ? readings.nearest : readings.list[0].import).network);
}

void expect_sample_survives(const std::string& name, int copies) {
    const std::string sample = read_bytes(project_file("tests/data/" + name));
    open_bytes(sample, name);
    EXPECT_GT(refusals([&](std::mt19937& random) { open_bytes(mutated(sample, random), name); }, copies), 0) << name;
}

TEST(Mutation, Native) {
    expect_survives(to_native(full_network()), [](const std::string& text) { expect_valid(from_native(text, "a")); });
}

TEST(Mutation, NativeVersion2AndPandapower) {
    expect_sample_survives("version2.luciole", 300);
    expect_sample_survives("small-pandapower.json", 300);
}

TEST(Mutation, Opendss) {
    expect_sample_survives("village.dss", 200);
}

TEST(Mutation, Matpower) {
    const std::string sample = to_matpower(full_network(), "a").text + "mpc.bus(:, [3 4]) = mpc.bus(:, 3:4) / 2;\n";
    expect_survives(sample, [](const std::string& text) { expect_valid(from_matpower(text, "a").network); });
}

TEST(Mutation, Tables) {
    expect_survives(clean + "DGs\nBus,P (kW),PF\n3,80,0.9\n", import_tables);
    expect_survives("Line  Z (ohm)  Bus  Load (kVA)\n1-2   1+j2     2    5+j1\n2-3   1+j1\n", import_tables);
    expect_survives(read_bytes(project_file("tests/data/libreoffice-feeder.xlsx")), import_tables);
}

/// Damaged bytes rarely get past an archive's checksums, so this damages the cells.
TEST(Mutation, WorkbookCells) {
    const ScratchFolder folder;
    write_network(full_network(), folder.path() / "a.xlsx");
    const std::vector<Sheet> whole = read_sheets(read_bytes(folder.path() / "a.xlsx"), "a");
    const auto attempt = [&](std::mt19937& random) {
        std::vector<Sheet> sheets = whole;
        std::vector<TextRow>& rows = sheets[random() % sheets.size()].rows;
        std::vector<std::string>& cells = rows[random() % rows.size()].cells;
        std::string& cell = cells[random() % cells.size()];
        cell = mutated(cell, random);
        expect_valid(from_workbook(sheets).network);
    };
    EXPECT_GT(refusals(attempt), 0);
}

TEST(Mutation, Profiles) {
    expect_survives("date;time;load (%);wind (m/s)\n13/02/2024;23:30;50;4,5\n14/02/2024;0h00;75;6\n",
                    [](const std::string& text) { EXPECT_FALSE(read_profiles(text, "a").empty()); });
}

TEST(Mutation, OtherProgramsFormats) {
    expect_sample_survives("files/feeder.raw", 200);
    expect_sample_survives("files/cdf.txt", 200);
}

TEST(Mutation, BinaryContainers) {
    for (const char* name : {"files/old.xls", "files/case.mat"}) {
        expect_sample_survives(name, 20);
    }
}

TEST(Mutation, TablesThatAreInferred) {
    for (const char* name : {"files/named_matrices.m", "files/no_headings.txt"}) {
        expect_sample_survives(name, 15);
    }
}

TEST(Mutation, Lessons) {
    const std::string lesson = read_text(project_file("resources/lessons/en/2-too-much-dg.lesson"));
    expect_survives(lesson.substr(0, lesson.find("\n\n")), [](const std::string& text) { read_lesson(text, "a"); });
}

} // namespace
} // namespace luciole::testing
