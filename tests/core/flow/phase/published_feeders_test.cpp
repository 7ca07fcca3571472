#include "core/base/typed_text.h"
#include "core/io/sheets/sheets.h"
#include "core/io/text/file_access.h"
#include "tests/support/paths.h"
#include "tests/support/scripts.h"

#include <gtest/gtest.h>

#include <map>
#include <numbers>

// Against what the OpenDSS engine gave for the public feeders.

namespace luciole::testing {
namespace {

using Record = std::map<std::string, std::string>;

std::vector<Record> records_of(const std::filesystem::path& file) {
    const std::vector<TextRow> rows = read_sheets(read_bytes(file), "reference.csv").front().rows;
    std::vector<Record> records(rows.size() - 1);
    for (std::size_t row = 1; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < std::min(rows[0].cells.size(), rows[row].cells.size()); ++column) {
            records[row - 1][rows[0].cells[column]] = rows[row].cells[column];
        }
    }
    return records;
}

void expect_as_published(const Network& network, const std::vector<Record>& voltages, const std::vector<Record>& taps) {
    const FlowResult flow = solve_flow(network);
    ASSERT_TRUE(flow.converged);
    std::map<std::pair<std::string, int>, std::complex<double>> volts;
    for (std::size_t row = 0; const Bus& bus : network.buses) {
        for (const NodeVoltage& node : flow.phases.buses[row++].nodes) {
            volts[{bus_label(bus), node.node}] = std::polar(node.volts, node.va_deg * std::numbers::pi / 180);
        }
    }
    double worst = 0;
    for (const Record& node : voltages) {
        const auto number = [&](const char* key) { return parse_number(node.at(key)).value(); };
        const std::complex<double> pu =
            volts.at({node.at("bus"), std::stoi(node.at("node"))}) / (1000 * number("kv_base_ln"));
        worst = std::max(worst, std::abs(pu - std::polar(number("vm_pu"), number("va_deg") * std::numbers::pi / 180)));
    }
    EXPECT_LT(worst, 1e-6);
    for (const Record& tap : taps) {
        const auto found = std::ranges::find(flow.positions, tap.at("transformer"), [&](const StepPosition& each) {
            return network.branches.contains(each.element) ? network.branches.at(each.element).name : "";
        });
        ASSERT_NE(found, flow.positions.end()) << tap.at("transformer");
        EXPECT_EQ(found->position, std::stoi(tap.at("step"))) << tap.at("transformer");
    }
}

TEST(PublishedFeeders, EveryNodeAndTapIsAsTheEngineHasItAlsoAfterSaving) {
    const std::filesystem::path root = reference_file("public/opendss");
    if (!std::filesystem::exists(root)) {
        GTEST_SKIP() << "no reference data at " << root;
    }
    const ScratchFolder scratch;
    for (const Record& feeder : records_of(root / "expected.csv")) {
        SCOPED_TRACE(feeder.at("name"));
        const std::filesystem::path folder = root / feeder.at("name");
        const std::vector<Record> voltages = records_of(folder / "voltages.csv");
        const std::vector<Record> taps = records_of(folder / "taps.csv");
        const Network network = read_network(root / feeder.at("entry")).network;
        expect_as_published(network, voltages, taps);
        for (const char* name : {"a.luciole", "a.dss"}) {
            write_network(network, scratch.path() / name);
            expect_as_published(read_network(scratch.path() / name).network, voltages, taps);
        }
        if (std::filesystem::exists(folder / "fixed-taps.dss")) {
            expect_as_published(read_network(folder / "fixed-taps.dss").network, voltages, {});
        }
    }
}

} // namespace
} // namespace luciole::testing
