#include "tests/support/substations.h"

#include "core/model/catalogue/transformer_types.h"
#include "core/model/editing/new_elements.h"
#include "tests/support/networks.h"

namespace luciole::testing {

Network substation() {
    Network network;
    for (int number = 1; number <= 4; ++number) {
        network.add(Bus{.number = number, .kv = number == 1 ? 63.0 : 20.0});
    }
    network.add(Generator{.bus = bus_id(network, 1)});
    network.add(Branch{.name = "Main",
                       .from = bus_id(network, 1),
                       .to = bus_id(network, 2),
                       .kind = BranchKind::transformer,
                       .rating = 20e3,
                       .has_switch = false,
                       .nameplate = Nameplate{20e3, 12, 100, 63, 20, 15, 0.2, "YNyn0"},
                       .taps = TapChanger{.automatic = true, .v_set_pu = 1.02}});
    for (const int number : {3, 4}) {
        network.add(Branch{.from = bus_id(network, number - 1), .to = bus_id(network, number), .r = 2, .x = 3});
        network.add(Load{.bus = bus_id(network, number), .p_kw = 3000, .q_kvar = 1000});
    }
    return network;
}

Network fully_equipped() {
    Network network = substation();
    const auto bus = [&](int number) { return bus_id(network, number); };
    network.properties = {.name = "Fully equipped", .map_unit = MapUnit::metre, .frequency_hz = 60};
    network.generators[0].r_ohm = 0.4;
    network.generators[0].x_ohm = 4;
    network.branches[0].taps->compensation_r_ohm = 0.3;
    network.branches[1].circuits = 2;
    network.branches[1].g = 4;
    network.branches[1].switches_at = network.branches[1].opens_at = BranchEnds::from;
    network.branches[1].from_switch_name = "Départ 1";
    network.loads[0].zip = ZipShares{0.25, 0.125, 0.25, 0.125};
    network.add(Branch{.from = bus(2),
                       .to = bus(4),
                       .r = 3,
                       .x = 3,
                       .b = 400,
                       .closed = false,
                       .opens_at = BranchEnds::to,
                       .to_switch_name = "Tie"});
    add_branch(network, BranchStyle::bus_switch, bus(4), add_bus_like(network, network.buses.at(bus(4))));
    network.add(Dg{.bus = bus(5),
                   .kind = DgKind::photovoltaic,
                   .control = DgControl::volt_var,
                   .p_kw = 1500,
                   .volt_watt = VoltWatt()});
    network.add(
        Shunt{.bus = bus(3),
              .q_kvar = 1800,
              .steps = BankSteps{.control = BankControl::reactive_power, .q_low_kvar = -200, .q_high_kvar = 800},
              .watched = network.branches[1].id});
    const Id three = add_three_winding(network, bus(1));
    set_transformer_catalogue(
        network, {{.name = "Spare", .nameplate = {400, 4, 4.5, 20, 0.41, 0.5, 0.25, "Dyn11"}, .taps = TapChanger()}});
    network.three_windings.at(three).taps = TapChanger{.position = 2};
    network.add(Load{.bus = bus(6), .p_kw = 9000, .q_kvar = 2000});
    network.add(Load{.bus = bus(7), .p_kw = 4000, .q_kvar = 1000});
    for (int number = 1; number <= 5; ++number) {
        network.sites.put({bus(number), {500e3 + 1000 * std::clamp(number - 2, 0, 2), 4500e3}});
    }
    network.routes.put({network.branches[3].id, {{501e3, 4501e3}}});
    network.add(
        Backdrop{.name = "plan.png",
                 .south_west = {499e3, 4499e3},
                 .north_east = {503e3, 4502e3},
                 .picture = SharedText(
                     "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGPYsmULAAQ8Ah36QelnAAAAAElFTkSuQmCC")});
    return network;
}

} // namespace luciole::testing
