#pragma once

#include "core/study/report_json.h"
#include "core/study/study.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace luciole::testing {

using nlohmann::json;
using Flags = std::vector<std::pair<std::string, std::string>>;

inline Report run(const std::string& command, const Network& network, const Flags& flags = {}) {
    Settings settings(find_study(command).options);
    std::ranges::for_each(flags, [&](const auto& flag) { settings.parse(flag.first, flag.second); });
    Report report = find_study(command).run(network, settings, {}, {});
    for (const ReportTable& table : report.tables) {
        for (const Row& row : table.rows) {
            EXPECT_EQ(row.cells.size(), table.columns.size()) << table.title.english();
        }
    }
    return report;
}

/// In English; empty if the report has no problem of that code.
inline std::string message_of(const Report& report, const std::string& code) {
    return problem_of(report.problems, code).message.english();
}

inline json answer(const std::string& command, const Network& network, const Flags& flags = {}) {
    return json::parse(to_json(run(command, network, flags), network));
}

} // namespace luciole::testing
