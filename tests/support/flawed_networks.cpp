#include "tests/support/flawed_networks.h"

#include "tests/support/networks.h"

namespace luciole::testing {

Network sound_network() {
    Network network = network_of({{1, 2}, {2, 3}, {3, 4}, {1, 4}});
    network.branches[3].closed = false;
    network.generators[0].cost.polynomial = {0, 50};
    network.generators[0].emission = Emission{.b = 0.01};
    network.add(Generator{.bus = bus_id(network, 3),
                          .role = GeneratorRole::voltage,
                          .p_kw = 50,
                          .p_min_kw = 0,
                          .p_max_kw = 100,
                          .q_min_kvar = -900,
                          .q_max_kvar = 900,
                          .cost = {.points = {{0, 0}, {0.1, 4}}},
                          .emission = Emission{.b = 0.02},
                          .commitment = Commitment{.p_max_kw = 100}});
    network.loads[0].elasticity = Elasticity{.p_max_kw = 100, .linear = 60};
    const Id speeds = network.add(Profile{.kind = ProfileKind::wind_speed, .values = {5, 10}});
    network.add(Dg{.bus = bus_id(network, 4), .kind = DgKind::wind, .p_kw = 40, .profile = speeds});
    network.add(Regulator{.bus = bus_id(network, 4), .q_min_kvar = -10, .q_max_kvar = 10});
    network.add(Conductor{.name = "Aster", .r_ohm_per_km = 0.6});
    network.add(Scenario{.name = "Winter", .load_scale = 1.2});
    return network;
}

std::vector<FlawedNetwork> flawed_networks() {
    using enum Flaw;
    std::vector<FlawedNetwork> all;
    const auto add = [&]<class Element>(Flaw flaw, Table<Element> Network::* table, std::size_t row, auto spoil) {
        Network network = sound_network();
        Element& element = (network.*table)[row];
        spoil(element);
        all.push_back({flaw, network, element.id});
    };
    add(crossed_voltage_limits, &Network::buses, 1, [](Bus& bus) { bus.v_min_pu = 1.2; });
    add(negative_voltage_limit, &Network::buses, 1, [](Bus& bus) { bus.v_min_pu = -1; });
    for (const bool closed : {true, false}) {
        Network network = sound_network();
        const Id bus = bus_id(network, 3);
        const Id loop = network.add(Branch{.from = bus, .to = bus, .r = 1, .x = 1, .closed = closed});
        all.push_back({self_loop, network, loop});
    }
    add(negative_rating, &Network::branches, 1, [](Branch& branch) { branch.rating = -5; });
    add(rating_without_voltage, &Network::branches, 0, [](Branch& branch) {
        branch.rating = 100;
        branch.rating_unit = RatingUnit::ampere;
    });
    all.back().network.buses[0].kv = 0;
    add(negative_length, &Network::branches, 1, [](Branch& branch) { branch.length_km = -1; });
    add(crossed_angle_limits, &Network::branches, 1, [](Branch& branch) {
        branch.angle_min_deg = 30;
        branch.angle_max_deg = -30;
    });
    add(crossed_active_limits, &Network::generators, 1, [](Generator& unit) { unit.p_min_kw = 200; });
    add(crossed_reactive_limits, &Network::generators, 1, [](Generator& unit) { unit.q_min_kvar = 1000; });
    add(crossed_reactive_limits, &Network::regulators, 0, [](Regulator& unit) { unit.q_min_kvar = 20; });
    add(unused_set_point, &Network::dgs, 0, [](Dg& dg) { dg.v_set_pu = 0; });
    add(unused_power_factor, &Network::dgs, 0, [](Dg& dg) { dg.power_factor = 0; });
    add(two_cost_curves, &Network::generators, 1, [](Generator& unit) { unit.cost.polynomial = {0, 10}; });
    add(cost_points, &Network::generators, 1, [](Generator& unit) { unit.cost.points[1].first = 0; });
    add(crossed_commitment_limits, &Network::generators, 1, [](Generator& unit) { unit.commitment->p_min_kw = 200; });
    add(commitment_times, &Network::generators, 1, [](Generator& unit) { unit.commitment->min_up_hours = -1; });
    add(crossed_elastic_limits, &Network::loads, 0, [](Load& load) { load.elasticity->p_min_kw = 200; });
    add(power_curve, &Network::dgs, 0, [](Dg& dg) { dg.rated_speed = dg.cut_in_speed; });
    add(negative_conductor, &Network::conductors, 0, [](Conductor& conductor) { conductor.rating_a = -1; });
    return all;
}

} // namespace luciole::testing
