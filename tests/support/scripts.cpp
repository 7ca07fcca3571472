#include "tests/support/scripts.h"

#include "core/io/opendss/opendss.h"

#include <numbers>

namespace luciole::testing {

LoadedNetwork from_script(const std::string& lines) {
    return from_opendss("New Circuit.test bus1=source basekv=12.47 r1=0 x1=1e-7 r0=0 x0=1e-7\n" + lines +
                            "\nSet VoltageBases=[12.47 4.16 0.48 0.208]\nCalcVoltageBases\n",
                        "test.dss");
}

Id named(const Network& network, const std::string& name) {
    Id found = Id::none;
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        if constexpr (ElectricalKinds::contains<Element>) {
            for (const Element& element : table) {
                found = found == Id::none && element.name == name ? element.id : found;
            }
        }
    });
    const auto bus = std::ranges::find(network.buses, name, bus_label);
    return bus != network.buses.end() ? bus->id
           : found != Id::none        ? found
                                      : throw std::out_of_range("nothing is called " + name);
}

std::complex<double> node_volts(const Network& network, const FlowResult& flow, const std::string& bus, int node) {
    for (const NodeVoltage& each : flow.phases.buses.at(network.buses.row_of(named(network, bus))).nodes) {
        if (each.node == node) {
            return std::polar(each.volts, each.va_deg * std::numbers::pi / 180);
        }
    }
    throw std::out_of_range(bus + " has no node " + std::to_string(node));
}

double largest_gap_pu(const Network& one, const Network& other) {
    const FlowResult flow = solve_flow(one);
    const FlowResult other_flow = solve_flow(other);
    double largest = 0;
    for (std::size_t row = 0; const Bus& bus : one.buses) {
        for (const NodeVoltage& node : flow.phases.buses.at(row++).nodes) {
            const std::complex<double> gap = node_volts(one, flow, bus_label(bus), node.node) -
                                             node_volts(other, other_flow, bus_label(bus), node.node);
            largest = std::max(largest, std::abs(gap) * std::numbers::sqrt3 / (1000 * bus.kv));
        }
    }
    return largest;
}

} // namespace luciole::testing
