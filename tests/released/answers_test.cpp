#include "app/cli/commands.h"
#include "core/io/text/file_access.h"
#include "core/study/study.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

// Each file of tests/data/answers holds a command and the JSON that a release gave for it (see tools/record-answer).
// Today's answer may have more keys, more problems and more built-in cases. All that was recorded must still be there.

namespace luciole::testing {
namespace {

using Json = nlohmann::json;

std::vector<std::string> recorded_names() {
    std::vector<std::string> names;
    for (const auto& file : std::filesystem::directory_iterator(project_file("tests/data/answers"))) {
        names.push_back(file.path().stem().string());
    }
    std::ranges::sort(names);
    return names;
}

Json recording(const std::string& name) {
    return Json::parse(read_bytes(project_file("tests/data/answers/" + name + ".json")));
}

/// Sentences may be reworded, and times and counts of work vary with the processor.
bool only_its_type_is_promised(const std::string& key) {
    static const std::set<std::string> keys{"message", "remark", "changes", "description", "evaluations"};
    return keys.contains(key) || key.ends_with("seconds");
}

class Comparison {
public:
    explicit Comparison(double tolerance) : tolerance_(tolerance) {}

    void compare(const Json& recorded, const Json& now, const std::string& place, const std::string& key = {}) {
        if (recorded.is_number() ? !now.is_number() : recorded.type() != now.type()) {
            differ(recorded, now, place);
            return;
        }
        if (only_its_type_is_promised(key)) {
            return;
        }
        if (key == "problems") {
            compare_problems(recorded, now, place);
        } else if (recorded.is_object()) {
            compare_members(recorded, now, place);
        } else if (recorded.is_array() &&
                   (key == "cases" ? recorded.size() <= now.size() : recorded.size() == now.size())) {
            for (std::size_t i = 0; i < recorded.size(); ++i) {
                compare(recorded[i], now[i], place + "[" + std::to_string(i) + "]");
            }
        } else if (recorded.is_number_float() ? !near(recorded, now) : recorded != now) {
            differ(recorded, now, place);
        }
    }

    const std::vector<std::string>& differences() const { return differences_; }

private:
    bool near(double recorded, double now) const {
        return std::abs(now - recorded) <= tolerance_ * std::max(std::abs(recorded), 1.0);
    }

    void compare_members(const Json& recorded, const Json& now, const std::string& place) {
        for (const auto& [key, value] : recorded.items()) {
            const std::string inner = std::string(place).append(".").append(key);
            if (now.contains(key)) {
                compare(value, now[key], inner, key);
            } else {
                differences_.push_back(inner + " is missing");
            }
        }
    }

    void compare_problems(const Json& recorded, const Json& now, const std::string& place) {
        for (const Json& problem : recorded) {
            const auto is_the_same = [&](const Json& other) {
                Comparison trial(tolerance_);
                trial.compare(problem, other, {});
                return trial.differences().empty();
            };
            if (std::none_of(now.begin(), now.end(), is_the_same)) {
                differ(problem, now, place);
            }
        }
    }

    void differ(const Json& recorded, const Json& now, const std::string& place) {
        differences_.push_back(place + " was " + recorded.dump() + " and is " + now.dump());
    }

    double tolerance_;
    std::vector<std::string> differences_;
};

class RecordedAnswers : public ::testing::TestWithParam<std::string> {};

TEST_P(RecordedAnswers, AreStillGiven) {
    const Json recorded = recording(GetParam());
    const ScratchFolder scratch;
    std::vector<std::string> arguments = recorded.at("arguments");
    for (std::string& argument : arguments) {
        const std::string name = argument.substr(argument.find('/') + 1);
        if (argument.starts_with("DATA/")) {
            argument = project_file("tests/data/" + name).string();
        } else if (argument.starts_with("SCRATCH/")) {
            argument = (scratch.path() / name).string();
        }
    }
    arguments.emplace_back("--json");
    std::ostringstream out;
    std::ostringstream err;
    ASSERT_EQ(cli::run(arguments, {out, err}), recorded.at("status")) << err.str();

    Comparison comparison(recorded.at("tolerance"));
    comparison.compare(recorded.at("answer"), Json::parse(out.str()), "answer");
    EXPECT_THAT(comparison.differences(), ::testing::IsEmpty());
}
INSTANTIATE_TEST_SUITE_P(Released, RecordedAnswers, ::testing::ValuesIn(recorded_names()),
                         [](const auto& info) { return info.param; });

TEST(Recordings, CoverEveryCommand) {
    std::set<std::string> recorded;
    for (const std::string& name : recorded_names()) {
        recorded.insert(recording(name).at("arguments").at(0).get<std::string>());
    }
    EXPECT_THAT(recorded, ::testing::IsSupersetOf({"convert", "cases"}));
    for (const Study& study : studies()) {
        EXPECT_THAT(recorded, ::testing::Contains(study.command));
    }
}

TEST(Recordings, AChangedOrMissingValueIsNoticedAndANewKeyIsNot) {
    const auto differences = [](const char* now) {
        Comparison comparison(1e-6);
        comparison.compare(Json::parse(R"({"kw": 2.0, "at": [1], "problems": [{"code": "a"}]})"), Json::parse(now), {});
        return comparison.differences().size();
    };
    EXPECT_EQ(differences(R"({"kw": 2.000001, "at": [1], "new": 1, "problems": [{"code": "b"}, {"code": "a"}]})"), 0U);
    EXPECT_EQ(differences(R"({"kw": 2.00001, "at": [2], "problems": [{"code": "b"}]})"), 3U);
    EXPECT_EQ(differences(R"({"kw": null, "at": [1, 2]})"), 3U);
}

} // namespace
} // namespace luciole::testing
