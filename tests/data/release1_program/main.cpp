// A program written against release 1, through each of its public headers. It must go on compiling and passing, so it
// is never edited. Its argument is a folder that it may write in.

#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/model/changes.h"
#include "core/model/network.h"
#include "core/model/validation.h"
#include "core/planning/plan.h"
#include "core/study/report_json.h"
#include "core/study/study.h"

#include <cmath>
#include <iostream>

using namespace luciole;

namespace {

int failures = 0;

void expect(bool holds, const char* what) {
    if (!holds) {
        std::cerr << "No longer true: " << what << '\n';
        ++failures;
    }
}

bool near(double value, double expected) {
    return std::abs(value - expected) <= 1e-5 * std::abs(expected);
}

Network small_network() {
    Network network;
    network.properties.name = "Small";
    const Id head = network.add(Bus{.number = 1, .kv = 20});
    const Id middle = network.add(Bus{.number = 2, .kv = 20});
    const Id end = network.add(Bus{.number = 3, .name = "End", .kv = 20, .v_min_pu = 0.999});
    network.add(Branch{.from = head, .to = middle, .r = 2, .x = 1.5, .b = 40, .rating = 5000});
    network.add(Branch{.from = middle, .to = end, .r = 3, .x = 2});
    const Id day = network.add(Profile{.name = "Day", .values = {0.5, 1}});
    network.add(Generator{.bus = head, .role = GeneratorRole::source});
    network.add(Load{.bus = end, .p_kw = 2000, .q_kvar = 800, .profile = day});
    network.add(Dg{.bus = middle, .control = DgControl::power_factor, .p_kw = 300, .power_factor = 0.9});
    network.add(Shunt{.bus = middle, .q_kvar = 200});
    network.add(Regulator{.bus = end, .v_set_pu = 1, .q_min_kvar = -100, .q_max_kvar = 100});
    network.add(Conductor{.name = "Aster", .r_ohm_per_km = 0.6});
    network.add(Note{.position = {10, 20}, .text = "A note"});
    network.busbars.put({.id = head, .centre = {0, 0}});
    return network;
}

void use_the_model(const Network& network) {
    expect(validate(network).empty(), "the network is valid");
    expect(describe(network, network.regulators[0].id).english() == "Regulator at bus 3", "describe");
    expect(bus_of(network, network.loads[0].id) == find_bus(network, 3)->id, "bus_of and find_bus");
    expect(branch_number(network, network.branches[1].id) == 2, "branch_number");
    expect(total_load(network).real() == 2000 && !is_grid_sized(network), "total_load");
    int equipment = 0;
    for_each_equipment(network, [&](const auto& element) { equipment += element.in_service ? 1 : 0; });
    std::size_t rows = 0;
    for_each_table(network, [&](const auto& table) { rows += table.size(); });
    expect(equipment == 5 && rows == 14 && network.table<Bus>().size() == 3, "the tables can be walked");

    Network altered = network;
    altered.branches[0].tap = 0;
    expect(validate(altered).at(0).severity == Severity::error, "a tap of 0 is refused");
    const Changes changes = difference(network, altered);
    expect(std::get<Replacement<Branch>>(changes.at(0)).value->tap == 0, "difference");
    expect(!only_drawing(changes) && changed_ids(changes).size() == 1, "only_drawing and changed_ids");
    Network edited = network;
    const Changes undo = apply_changes(edited, changes);
    expect(edited == altered && with_changes(edited, undo) == network, "changes are undone");

    Scenario scenario{.name = "Bare", .load_scale = 1.1};
    scenario.of<Shunt>().removed.push_back(network.shunts[0].id);
    expect(std::get<ElementChanges<Shunt>>(scenario.changes).removed.size() == 1, "a scenario holds changes");
}

void use_the_load_flow(const Network& network) {
    const FlowResult flow = solve_flow(network, {.method = FlowMethod::newton, .tolerance_pu = 1e-10});
    expect(flow.converged && flow.method == FlowMethod::newton, "Newton converges");
    expect(near(flow.loss_kw, 51.828965), "the loss of the small network");
    expect(near(flow.regulators.at(0).q_kvar, 100) && near(flow.dgs.at(0).p_kw, 300), "the powers of equipment");
    expect(flow.branches.at(0).loading_percent && flow.vmin_bus == network.buses[2].id, "branch and bus results");
    expect(flow.problems.at(0).code == "undervoltage", "the code of a problem");
    expect(std::string(method_key(FlowMethod::fast_decoupled)) == "fast-decoupled", "method_key");
}

void use_the_files(const Network& network, const std::filesystem::path& folder) {
    for (const char* name : {"small.luciole", "small.xlsx", "small.m"}) {
        write_network(network, folder / name);
        const FlowResult flow = solve_flow(read_network(folder / name).network, {.q_limits = true});
        expect(near(flow.loss_kw, 51.828965), name);
    }
    expect(built_in_cases().size() >= 7, "built_in_cases");
    try {
        open_case("no-such-case");
        expect(false, "an unknown case throws");
    } catch (const std::runtime_error& error) {
        expect(std::string(error.what()).find("no-such-case") != std::string::npos, "the error names the case");
    }
}

void use_the_planner(const Network& feeder) {
    PlanOptions options{.dgs = 1};
    int news = 0;
    const PlanResult plan = plan_network(feeder, options, {.threads = 1, .seed = 3}, [&](const Progress&) { ++news; });
    expect(plan.feasible && plan.ending == PlanEnding::exhausted && news > 0, "every site is tried");
    expect(near(plan.after.loss_kw, 103.970) && feeder.buses.at(plan.units.at(0).bus).number == 6, "the best DG");
    expect(near(solve_flow(with_changes(feeder, plan.changes)).loss_kw, 103.970), "the plan's changes");

    options = {.capacitors = 1, .aim = PlanAim::net_present_value};
    options.economics.years = 5;
    expect(near(plan_network(feeder, options).appraisal->npv(), 171387.622), "the value of a capacitor");

    options = {.reconfigure = true, .metaheuristic = Metaheuristic::tabu};
    expect(!plan_network(feeder, options).switching.empty(), "a metaheuristic moves switches");
}

void use_a_study(const Network& feeder) {
    const Study& study = find_study("nose");
    Settings settings(study.options);
    settings.parse("bus", "18");
    const Report report = study.run(feeder, settings, {}, {});
    expect(report.answered && !report.figures.empty() && !report.verdict.english().empty(), "a study reports");
    expect(to_json(report, feeder).find("\"problems\"") != std::string::npos, "to_json");
    expect(studies().size() >= 17, "studies");
}

} // namespace

int main(int count, char** arguments) try {
    const Network network = small_network();
    use_the_model(network);
    use_the_load_flow(network);
    use_the_files(network, count > 1 ? arguments[1] : ".");
    const Network feeder = open_case("feeder33").network;
    use_the_planner(feeder);
    use_a_study(feeder);
    return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
