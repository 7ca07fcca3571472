#pragma once

#include "app/cli/commands.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace luciole::testing {

struct Answer {
    int status = 0;
    std::string out;
    std::string err;

    nlohmann::json json() const { return nlohmann::json::parse(out); }
};

inline Answer run(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run(arguments, {out, err});
    return {status, out.str(), err.str()};
}

inline double loss(std::vector<std::string> arguments) {
    arguments.emplace_back("--json");
    const Answer answer = run(arguments);
    EXPECT_EQ(answer.status, 0) << answer.err;
    return answer.json().at("loss_kw");
}

} // namespace luciole::testing
