#include "core/study/flow/topology_study.h"

#include "core/flow/balanced/results.h"
#include "core/flow/diagnosis/flow_problems.h"
#include "core/topology/topology.h"

#include <array>

namespace luciole {
namespace {

Term kind_term(BusKind kind) {
    switch (kind) {
    case BusKind::dead: break;
    case BusKind::source: return {"source", Text::tr("Source")};
    case BusKind::terminal: return {"terminal", Text::tr("Terminal")};
    case BusKind::intermediate: return {"intermediate", Text::tr("Intermediate")};
    case BusKind::junction: return {"junction", Text::tr("Junction")};
    }
    return {"dead", Text::tr("Dead")};
}

Text line_name(int depth) {
    switch (depth) {
    case 0: return Text::tr("Main line");
    case 1: return Text::tr("Lateral");
    case 2: return Text::tr("Sub-lateral");
    case 3: return Text::tr("Minor line");
    default: return Text::tr("Line of depth %1").arg(depth);
    }
}

std::vector<int> bus_numbers(const Network& network, std::vector<int> rows) {
    std::ranges::for_each(rows, [&](int& row) { row = network.buses[row].number; });
    return rows;
}

std::vector<Figure> topology_figures(const Network& network, const Topology& topology) {
    std::vector<int> downstream(network.buses.size());
    for (const TreeBus& bus : topology.buses) {
        if (bus.parent >= 0) {
            ++downstream[bus.parent];
        }
    }
    // The three lists go by the count of branches downstream alone, so a source is in one of them too.
    std::array<std::vector<int>, 3> by_count;
    std::vector<int> sources;
    std::vector<int> dead;
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const int number = network.buses[row].number;
        (topology.buses[row].energized() ? by_count.at(std::min(downstream[row], 2)) : dead).push_back(number);
        if (topology.buses[row].kind == BusKind::source) {
            sources.push_back(number);
        }
    }
    const auto list = [](const char* key, const Text& label, std::vector<int> numbers) {
        std::ranges::sort(numbers);
        return Figure{key, numbers.empty() ? Text() : label, numbers};
    };
    return {{"radial", {}, topology.radial()},
            {"loops", Text::tr("Loops"), static_cast<int>(topology.loops.size())},
            list("sources", Text::tr("Source buses"), sources),
            list("terminal", Text::tr("Terminal buses"), by_count[0]),
            list("intermediate", {}, by_count[1]),
            list("junction", Text::tr("Junctions"), by_count[2]),
            list("dead", Text::tr("Dead buses"), dead)};
}

ReportTable line_table(const Network& network, const Topology& topology) {
    ReportTable table{"lines",
                      Text::tr("Lines"),
                      {{"", Text::tr("Kind")}, {"depth", Text::tr("Depth")}, {"buses", Text::tr("Buses")}}};
    std::vector<FeederLine> lines = topology.lines;
    std::ranges::stable_sort(lines, {},
                             [](const FeederLine& line) { return std::pair(line.depth, line.buses.front()); });
    for (const FeederLine& line : lines) {
        table.rows.push_back({{line_name(line.depth), line.depth, bus_numbers(network, line.buses)},
                              network.buses[line.buses.back()].id});
    }
    return table;
}

Id closing_element(const Network& network, const Loop& loop) {
    return loop.closing_branch >= 0 ? network.branches[loop.closing_branch].id
                                    : network.three_windings[loop.closing_transformer].id;
}

ReportTable loop_table(const Network& network, const Topology& topology) {
    ReportTable table{"loop_branches",
                      Text::tr("Loops"),
                      {{"closing_branch", Text::tr("Closed by branch")}, {"branches", Text::tr("Branches")}}};
    for (const Loop& loop : topology.loops) {
        std::vector<int> ring = tree_path(topology, loop.to, loop.from);
        if (loop.closing_branch >= 0) {
            ring.push_back(loop.closing_branch);
        }
        std::ranges::for_each(ring, [](int& row) { ++row; });
        table.rows.push_back({{loop.closing_branch >= 0 ? loop.closing_branch + 1 : Value(), std::move(ring)},
                              closing_element(network, loop)});
    }
    return table;
}

ReportTable topology_bus_table(const Network& network, const Topology& topology) {
    ReportTable table{"buses",
                      Text::tr("Buses"),
                      {{"id", Text::tr("Bus")},
                       {"kind", Text::tr("Kind")},
                       {"", Text::tr("Line")},
                       {"depth", {}},
                       {"parent", Text::tr("Fed from bus")}}};
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const TreeBus& bus = topology.buses[row];
        const int depth = bus.energized() ? topology.lines[bus.line].depth : 0;
        table.rows.push_back(
            {{network.buses[row].number, kind_term(bus.kind), bus.energized() ? Value(line_name(depth)) : Value(),
              bus.energized() ? Value(depth) : Value(),
              bus.parent >= 0 ? Value(network.buses[bus.parent].number) : Value()},
             network.buses[row].id});
    }
    return table;
}

Text topology_verdict(const Topology& topology) {
    if (topology.order.empty()) {
        return Text::tr("No bus is supplied.");
    }
    return topology.radial() ? Text::tr("The network is radial.")
                             : Text::tr("The network is meshed. Lines are traced without the branch listed last in "
                                        "each loop.");
}

Report run_topology(const Network& network, const Settings&, const Control&, const ProgressCallback&) {
    const Topology topology = analyse_topology(network);
    Report report{
        .title = Text::tr("Topology"),
        .verdict = topology_verdict(topology),
        .figures = topology_figures(network, topology),
        .tables = {line_table(network, topology), loop_table(network, topology), topology_bus_table(network, topology)},
        .colouring = BusColouring{Text::tr("Depth of line")}};
    for (const int row : topology.order) {
        report.colouring->values.emplace_back(network.buses[row].id, topology.lines[topology.buses[row].line].depth);
    }
    for (const Loop& loop : topology.loops) {
        report.marked.push_back(closing_element(network, loop));
    }
    const Grid grid = make_grid(network, {.by_phase = true});
    FlowResult unsolved = unsolved_result(network, grid);
    report_dead_parts(network, grid, unsolved);
    report.problems = std::move(unsolved.problems);
    return report;
}

} // namespace

Study topology_study() {
    return {.command = "topology",
            .title = Text::tr("Topology"),
            .summary = Text::tr("List the main line, laterals, kinds of bus and loops."),
            .run = run_topology};
}

} // namespace luciole
