#include "core/study/flow/flow_tables.h"

#include "core/flow/breakdown.h"
#include "core/flow/equipment_results.h"
#include "core/model/names.h"
#include "core/study/flow/flow_charts.h"
#include "core/study/flow/flow_values.h"
#include "core/topology/laterals.h"

namespace luciole {
namespace {

Value name_of(const auto& element) {
    return element.name.empty() ? Value() : element.name;
}

/// Hides from people the columns that hold nothing, and the whole table where there is no solution.
ReportTable tidied(ReportTable table, const FlowResult& result) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const auto is_blank = [c](const Row& row) { return std::holds_alternative<std::monostate>(row.cells[c]); };
        if (std::ranges::all_of(table.rows, is_blank)) {
            table.columns[c].label = {};
        }
    }
    if (!result.converged || table.rows.empty()) {
        table.title = {};
    }
    return table;
}

ReportTable flow_bus_table(const Network& network, const FlowResult& result) {
    const bool by_phase = network.properties.three_phase; // Then volts and angles are in the table of nodes.
    ReportTable table{"buses",
                      Text::tr("Buses"),
                      {{"id", Text::tr("Bus")},
                       {"", Text::tr("Name")},
                       {"energized", {}},
                       {"vm_pu", by_phase ? Text::tr("Voltage, worst phase") : Text::tr("Voltage"), Unit::pu, 4},
                       {"", by_phase ? Text() : Text::tr("Voltage"), Unit::kv, 3},
                       {"va_deg", by_phase ? Text() : Text::tr("Angle"), Unit::degree, 3},
                       {"", Text::tr("State")}}};
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const Bus& bus = network.buses[row];
        const BusFlow& flow = result.buses[row];
        table.rows.push_back({{bus.number, bus.name == bus_label(bus) ? Value() : name_of(bus), flow.energized,
                               if_solved(result, flow.vm_pu), bus.kv > 0 ? Value(flow.vm_pu * bus.kv) : Value(),
                               if_solved(result, flow.va_deg), flow.energized ? Value() : Text::tr("Dead")},
                              bus.id});
    }
    return table;
}

Value state_of(const Network& network, const Branch& branch, const BranchFlow& flow) {
    if (branch.closed) {
        return flow.energized ? Value() : Text::tr("Dead");
    }
    if (branch.opens_at == BranchEnds::both) {
        return Text::tr("Open");
    }
    return Text::tr("Open at bus %1")
        .arg(bus_label(network.buses.at(branch.opens_at == BranchEnds::from ? branch.from : branch.to)));
}

ReportTable branch_table(const Network& network, const FlowResult& result) {
    ReportTable table{"branches",
                      Text::tr("Branches"),
                      {{"id", Text::tr("Branch")},
                       {"from", Text::tr("From")},
                       {"to", Text::tr("To")},
                       {"name", Text::tr("Name")},
                       {"closed", {}},
                       {"p_from_kw", Text::tr("P"), Unit::kw},
                       {"q_from_kvar", Text::tr("Q"), Unit::kvar},
                       {"p_to_kw", {}},
                       {"q_to_kvar", {}},
                       {"loss_kw", Text::tr("Loss"), Unit::kw},
                       {"loss_kvar", Text::tr("Reactive loss"), Unit::kvar},
                       {"current_a", Text::tr("Current"), Unit::ampere},
                       {"loading_percent", Text::tr("Loading"), Unit::percent},
                       {"", Text::tr("State")}}};
    for (int row = 0; row < std::ssize(result.branches); ++row) {
        const Branch& branch = network.branches[row];
        const BranchFlow& flow = result.branches[row];
        table.rows.push_back(
            {{row + 1, number_of(network, branch.from), number_of(network, branch.to), name_of(branch), branch.closed,
              if_solved(result, flow.p_from_kw), if_solved(result, flow.q_from_kvar), if_solved(result, flow.p_to_kw),
              if_solved(result, flow.q_to_kvar), if_solved(result, flow.loss_kw), if_solved(result, flow.loss_kvar),
              value_of(flow.current_a), value_of(flow.loading_percent), state_of(network, branch, flow)},
             branch.id});
    }
    return table;
}

/// `service` is that of the node's bus.
Text phase_or_leg(int node, PhaseSet service) {
    return !service.empty() && is_phase(node) ? Text::tr("Leg %1").arg(node) : Text::verbatim(node_name(node));
}

ReportTable node_table(const Network& network, const FlowResult& result, const std::vector<PhaseSet>& services) {
    ReportTable table{"nodes",
                      Text::tr("Voltages by phase"),
                      {{"", Text::tr("Bus")},
                       {"node", {}},
                       {"", Text::tr("Phase")},
                       {"volts", Text::tr("To earth"), Unit::volt},
                       {"vm_pu", Text::tr("Voltage"), Unit::pu, 4},
                       {"va_deg", Text::tr("Angle"), Unit::degree, 2},
                       {"", Text::tr("Unbalance"), Unit::percent, 2}},
                      {},
                      "buses"};
    for (std::size_t row = 0; const BusPhases& phases : result.phases.buses) {
        const Bus& bus = network.buses[row++];
        for (const NodeVoltage& node : phases.nodes) {
            table.rows.push_back(
                {{bus_label(bus), node.node, phase_or_leg(node.node, services[row - 1]), node.volts, node.vm_pu,
                  node.va_deg, &node == &phases.nodes.front() ? value_of(phases.unbalance_percent) : Value()},
                 bus.id});
        }
    }
    return table;
}

ReportTable conductor_table(const Network& network, const FlowResult& result, const std::vector<PhaseSet>& services) {
    ReportTable table{"conductors",
                      Text::tr("Currents by phase"),
                      {{"", Text::tr("Branch")},
                       {"", Text::tr("Name")},
                       {"node", {}},
                       {"", Text::tr("Phase")},
                       {"current_a", Text::tr("Current"), Unit::ampere},
                       {"angle_deg", Text::tr("Angle"), Unit::degree, 2},
                       {"p_kw", Text::tr("P"), Unit::kw},
                       {"q_kvar", Text::tr("Q"), Unit::kvar}},
                      {},
                      "branches"};
    for (int row = 0; const BranchPhases& phases : result.phases.branches) {
        const Branch& branch = network.branches[row++];
        for (const auto& [node, amperes, angle_deg, power] : phases.from) {
            table.rows.push_back(
                {{row, name_of(branch), node, phase_or_leg(node, services[network.buses.row_of(branch.from)]), amperes,
                  angle_deg, power.p_kw, power.q_kvar},
                 branch.id});
        }
    }
    return table;
}

ReportTable supply_table(const Network& network, const FlowResult& result) {
    ReportTable table{"equipment",
                      Text::tr("Power supplied"),
                      {{"", Text::tr("Equipment")},
                       {"kind", {}},
                       {"bus", {}},
                       {"p_kw", Text::tr("P"), Unit::kw},
                       {"q_kvar", Text::tr("Q"), Unit::kvar}}};
    for_each_power(network, result, [&]<class Element>(const Element& element, const Power& power) {
        if constexpr (Supplier<Element>) {
            if (element.in_service) {
                table.rows.push_back(
                    {{describe(network, element.id), std::string(ElementTraits<Element>::word),
                      number_of(network, element.bus), if_solved(result, power.p_kw), if_solved(result, power.q_kvar)},
                     element.id});
            }
        }
    });
    return table;
}

ReportTable three_winding_table(const Network& network, const FlowResult& result) {
    ReportTable table{"three_winding_transformers",
                      Text::tr("Three-winding transformers"),
                      {{"name", Text::tr("Transformer")},
                       {"buses", Text::tr("Buses")},
                       {"p_kw", Text::tr("P"), Unit::kw},
                       {"q_kvar", Text::tr("Q"), Unit::kvar},
                       {"loss_kw", Text::tr("Loss"), Unit::kw},
                       {"iron_loss_kw", Text::tr("In iron"), Unit::kw},
                       {"loading_percent", Text::tr("Loading"), Unit::percent}}};
    for (std::size_t row = 0; row < network.three_windings.size(); ++row) {
        const ThreeWinding& transformer = network.three_windings[row];
        const ThreeWindingFlow& flow = result.three_windings[row];
        std::vector<int> buses;
        for (const Id bus : transformer.buses()) {
            buses.push_back(network.buses.at(bus).number);
        }
        table.rows.push_back({{name_or_number(network, transformer.id), buses, if_solved(result, flow.windings[0].p_kw),
                               if_solved(result, flow.windings[0].q_kvar), if_solved(result, flow.loss_kw),
                               if_solved(result, flow.iron_loss_kw), value_of(flow.loading_percent)},
                              transformer.id});
    }
    return table;
}

ReportTable tap_table(const Network& network, const FlowResult& result) {
    ReportTable table{"taps",
                      Text::tr("Tap changers"),
                      {{"name", Text::tr("Transformer")},
                       {"branch", Text::tr("Branch")},
                       {"step", Text::tr("Position"), Unit::none},
                       {"ratio", Text::tr("Ratio"), Unit::none, 4}}};
    for (const auto& [element, position, ratio] : result.positions) {
        if (!network.shunts.contains(element)) {
            table.rows.push_back({{name_or_number(network, element),
                                   network.branches.contains(element) ? branch_number(network, element) : Value(),
                                   result.converged ? position_value(position) : Value(), if_solved(result, ratio)},
                                  element});
        }
    }
    return table;
}

ReportTable bank_table(const Network& network, const FlowResult& result) {
    ReportTable table{"banks",
                      Text::tr("Banks in steps"),
                      {{"name", Text::tr("Bank")},
                       {"bus", Text::tr("Bus")},
                       {"step", Text::tr("Steps in")},
                       {"steps", Text::tr("Out of")}}};
    for (const StepPosition& step : result.positions) {
        if (const Shunt* bank = network.shunts.find(step.element)) {
            table.rows.push_back({{name_or_number(network, bank->id), number_of(network, bank->bus),
                                   result.converged ? position_value(step.position) : Value(), bank->steps->count},
                                  bank->id});
        }
    }
    return table;
}

void add_part_columns(ReportTable& table) {
    table.columns.insert(table.columns.end(), {{"buses", Text::tr("Buses")},
                                               {"load_kw", Text::tr("Load"), Unit::kw},
                                               {"loss_kw", Text::tr("Loss"), Unit::kw},
                                               {"line_loss_kw", Text::tr("In lines"), Unit::kw},
                                               {"winding_loss_kw", Text::tr("In windings"), Unit::kw},
                                               {"iron_loss_kw", Text::tr("In iron"), Unit::kw},
                                               {"vmin_pu", Text::tr("Lowest"), Unit::pu, 4},
                                               {"vmax_pu", Text::tr("Highest"), Unit::pu, 4},
                                               {"loading_percent", Text::tr("Highest loading"), Unit::percent}});
}

Row part_row(std::vector<Value> cells, const PartTotals& part, Id element) {
    cells.insert(cells.end(), {part.buses, part.load_kw, part.loss_kw(), part.line_loss_kw, part.winding_loss_kw,
                               part.iron_loss_kw, part.vmin_pu, part.vmax_pu, value_of(part.highest_loading_percent)});
    return {std::move(cells), element};
}

ReportTable feeder_table(const Network& network, const FlowResult& result, const Topology& topology) {
    ReportTable table{"feeders",
                      has_several_feeders(network, topology) ? Text::tr("Feeders") : Text(),
                      {{"name", Text::tr("Feeder")}, {"branch", Text::tr("Branch")}}};
    add_part_columns(table);
    if (result.converged && result.vmin_bus != Id::none) {
        for (const auto& [head, totals] : totals_by_feeder(network, result, topology)) {
            table.rows.push_back(part_row(
                {feeder_name(network, head), head == Id::none ? Value() : branch_number(network, head)}, totals, head));
        }
    }
    return table;
}

ReportTable level_table(const Network& network, const FlowResult& result) {
    ReportTable table{"levels", {}, {{"kv", Text::tr("Level"), Unit::kv}}};
    add_part_columns(table);
    if (result.converged) {
        for (const auto& [kv, totals] : totals_by_level(network, result)) {
            table.rows.push_back(part_row({kv > 0 ? Value(kv) : Value()}, totals, Id::none));
        }
    }
    table.title = table.rows.size() > 1 ? Text::tr("Voltage levels") : Text();
    return table;
}

} // namespace

std::vector<ReportTable> flow_tables(const Network& network, const FlowResult& result, const Topology& topology) {
    std::vector<ReportTable> tables;
    const auto add = [&](ReportTable table) { tables.push_back(tidied(std::move(table), result)); };
    for (const auto make_table :
         {supply_table, flow_bus_table, branch_table, three_winding_table, tap_table, bank_table, level_table}) {
        add(make_table(network, result));
    }
    add(feeder_table(network, result, topology));
    if (network.properties.three_phase) {
        const std::vector<PhaseSet> services = service_phases(network, topology);
        add(node_table(network, result, services));
        add(conductor_table(network, result, services));
    }
    return tables;
}

} // namespace luciole
