#include "core/base/input_error.h"
#include "core/io/text/file_access.h"
#include "core/teaching/marking.h"
#include "core/topology/laterals.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

#include <map>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;
using Work = std::function<void(Network&)>;

struct Attempts {
    Work right;
    Work wrong;
};

Work recable(std::vector<int> lines) {
    return [lines = std::move(lines)](Network& network) {
        for (const int line : lines) {
            network.branches[line - 1].r = 0.125;
            network.branches[line - 1].x = 0.11;
        }
    };
}

Work place_dg(int bus, double kw) {
    return
        [=](Network& network) { network.dgs[0] = {.id = network.dgs[0].id, .bus = bus_id(network, bus), .p_kw = kw}; };
}

Work add_capacitors(int first, int second) {
    return [=](Network& network) {
        network.add(Shunt{.bus = bus_id(network, first), .q_kvar = 500});
        network.add(Shunt{.bus = bus_id(network, second), .q_kvar = 1100});
    };
}

Work add_solar_farm(double power_factor) {
    return [=](Network& network) {
        network.add(Dg{.bus = bus_id(network, 18),
                       .kind = DgKind::photovoltaic,
                       .control = DgControl::power_factor,
                       .p_kw = 2000,
                       .power_factor = power_factor});
    };
}

Work move_lateral(int first_bus, int node) {
    return [=](Network& network) {
        set_phases(network, std::ranges::find(network.branches, bus_id(network, first_bus), &Branch::to)->id,
                   PhaseSet(Nodes{node}));
    };
}

Work open_only(std::vector<int> open) {
    return [open = std::move(open)](Network& network) {
        for (int row = 0; row < std::ssize(network.branches); ++row) {
            network.branches[row].closed = std::ranges::count(open, row + 1) == 0;
        }
    };
}

const std::map<std::string, Attempts> attempts{
    {"1-voltage-drop", {recable({2, 5}), recable({16, 17})}},
    {"2-too-much-dg", {place_dg(6, 2500), place_dg(18, 850)}},
    {"3-capacitors", {add_capacitors(12, 30), add_capacitors(19, 23)}},
    {"4-ties", {open_only({7, 11, 34, 36, 37}), open_only({})}},
    {"5-wind",
     {[](Network& n) { n.regulators[0].v_set_pu = 0.977; }, [](Network& n) { n.regulators[0].v_set_pu = 0.96; }}},
    {"6-algorithms", {[](Network&) {}, [](Network& n) { n.loads[0].p_kw = 0; }}},
    {"7-congestion",
     {[](Network& n) { n.branches[0].rating = 80e3; }, [](Network& n) { n.branches[1].rating = 100e3; }}},
    {"8-solar-farm", {add_solar_farm(-0.9), add_solar_farm(1)}},
    {"9-phases", {move_lateral(18, 2), move_lateral(11, 1)}}};

class Lessons : public ::testing::TestWithParam<std::string> {};

TEST_P(Lessons, EachIsPassedWithARightAnswerAndFailedWithAWrongOne) {
    std::size_t found = 0;
    for (const auto& file : std::filesystem::directory_iterator(project_file("resources/lessons/" + GetParam()))) {
        SCOPED_TRACE(file.path().string());
        const Lesson lesson = read_lesson(read_bytes(file.path()), "lesson");
        const Network start = starting_network(lesson, {});
        Network right = start;
        Network wrong = start;
        attempts.at(file.path().stem().string()).right(right);
        attempts.at(file.path().stem().string()).wrong(wrong);
        std::vector<std::optional<double>> answers;
        answers.reserve(lesson.questions.size());
        for (const Question& question : lesson.questions) {
            answers.push_back(measure(question.measure, start, right));
        }

        const Marking marking = mark(lesson, start, right, answers);
        EXPECT_TRUE(marking.passed()) << marking.remarks.front().english();
        EXPECT_FALSE(mark(lesson, start, wrong, answers).passed());
        EXPECT_FALSE(mark(lesson, start, start, {}).passed());
        if (!answers.empty()) {
            *answers.back() += 0.1;
            EXPECT_FALSE(mark(lesson, start, right, answers).passed());
        }
        ++found;
    }
    EXPECT_EQ(found, attempts.size());
}

INSTANTIATE_TEST_SUITE_P(Languages, Lessons, ::testing::Values("en", "fr"));

TEST(LessonFiles, ShedLoadIsNoWayToPass) {
    const Lesson lesson =
        read_lesson("title: T\r\nnetwork: feeder33\r\nmay change: dgs\r\ncheck: loss_kw <= 200\r\n\r\nText", "mine");
    const Network start = starting_network(lesson, {});
    Network attempt = start;
    attempt.loads[28].q_kvar = 0;
    EXPECT_THAT(mark(lesson, start, attempt, {}).remarks.at(0).english(),
                HasSubstr("Load at bus 30: this lesson does not let you"));
    EXPECT_EQ(lesson.text, "Text");
}

TEST(LessonFiles, FaultsNameTheLineAndTheCause) {
    for (const auto& [entry, cause] : {std::pair{"check: loss_kw < 5", "“<” is not one of"},
                                       {"may change: weather", "“weather”"},
                                       {"check: plan --dgs 2 loss_kw <= 5", "“--dgs”"},
                                       {"answer: loss_kw within 1", "follows its question"},
                                       {"Some text", "An empty line must come"}}) {
        EXPECT_THAT(
            [entry = entry] { read_lesson(std::string("title: T\nnetwork: feeder33\n") + entry, "mine"); },
            ::testing::ThrowsMessage<InputError>(::testing::AllOf(HasSubstr("mine, line 3"), HasSubstr(cause))));
    }
}

} // namespace
} // namespace luciole::testing
