#include "core/model/plain_circuit.h"

#include "core/model/editing/new_elements.h"
#include "core/model/kinds.h"
#include "core/model/per_unit.h"

namespace luciole {
namespace {

Id add_unlimited_bus(Network& network, Id beside) {
    constexpr double far_limit_pu = 0.5;
    const Id id = add_bus_like(network, network.buses.at(beside));
    network.buses.at(id).v_min_pu = 1 - far_limit_pu;
    network.buses.at(id).v_max_pu = 1 + far_limit_pu;
    return id;
}

void add_admittance(Network& network, Id bus, std::complex<double> y) {
    if (y != 0.0) {
        network.add(Shunt{.bus = bus, .q_kvar = y.imag() * base_kva(network), .p_kw = y.real() * base_kva(network)});
    }
}

void make_plain(Network& network, Branch& branch) {
    PiSection section = pi_section(network, branch);
    const double turns_squared = section.tap * section.tap;
    if (!branch.closed && branch.opens_at != BranchEnds::both) {
        const std::complex<double> y = stub_admittance(section.z, section.y / 2.0);
        const bool live_at_from = branch.opens_at == BranchEnds::to;
        add_admittance(network, live_at_from ? branch.from : branch.to, live_at_from ? y / turns_squared : y);
    } else if (branch.closed && branch.from != branch.to && network.buses.at(branch.from).in_service &&
               network.buses.at(branch.to).in_service) {
        add_admittance(network, branch.from, section.y.real() / 2 / turns_squared);
        add_admittance(network, branch.to, section.y.real() / 2);
    }
    branch.opens_at = BranchEnds::both;
    section.y.real(0);
    set_pi_section(branch, section);
}

} // namespace

void set_pi_section(Branch& branch, const PiSection& section) {
    branch.rating *= std::exchange(branch.circuits, 1);
    branch.nameplate.reset();
    branch.taps.reset();
    branch.transformer_type.clear();
    branch.unit = ImpedanceUnit::per_unit;
    branch.r = section.z.real();
    branch.x = section.z.imag();
    branch.g = section.y.real();
    branch.b = section.y.imag();
    branch.tap = section.tap;
    branch.shift_deg = section.shift_deg;
}

Network with_star_buses(Network network) {
    for (const ThreeWinding& transformer : network.three_windings) {
        const Id star = add_unlimited_bus(network, transformer.first);
        const std::array<PiSection, 3> legs = star_legs(network, transformer);
        for (std::size_t leg = 0; leg < legs.size(); ++leg) {
            const Id bus = transformer.buses()[leg];
            Branch branch{.name = transformer.name,
                          .from = leg == 0 ? bus : star,
                          .to = leg == 0 ? star : bus,
                          .kind = BranchKind::transformer,
                          .rating = winding_ratings_kva(transformer)[leg],
                          .closed = transformer.in_service && transformer.closed()[leg],
                          .has_switch = false,
                          .opens_at = leg == 0 ? BranchEnds::from : BranchEnds::to};
            set_pi_section(branch, legs[leg]);
            network.add(branch);
        }
    }
    network.three_windings = {};
    network.hubs = {};
    return network;
}

void move_behind_its_impedance(Network& network, Generator& generator) {
    const Id inner = add_unlimited_bus(network, generator.bus);
    network.add(Branch{.name = generator.name,
                       .from = inner,
                       .to = std::exchange(generator.bus, inner),
                       .r = std::exchange(generator.r_ohm, 0),
                       .x = std::exchange(generator.x_ohm, 0),
                       .has_switch = false});
}

Network plain_circuit(Network network) {
    network = with_star_buses(std::move(network));
    for (Generator& generator : network.generators) {
        if (generator.has_impedance()) {
            move_behind_its_impedance(network, generator);
        }
    }
    for (Branch& branch : network.branches) {
        if (branch.nameplate || branch.taps || branch.g != 0 || branch.circuits != 1 ||
            branch.opens_at != BranchEnds::both) {
            make_plain(network, branch);
        }
    }
    for (const Load& load : Table(network.loads)) {
        if (load.zip) {
            network.loads.erase(load.id);
            for_each_part(load, [&](std::complex<double> kva, double p_exponent, double q_exponent) {
                network.add(Load{.name = load.name,
                                 .bus = load.bus,
                                 .in_service = load.in_service,
                                 .p_kw = kva.real(),
                                 .q_kvar = kva.imag(),
                                 .p_exponent = p_exponent,
                                 .q_exponent = q_exponent,
                                 .profile = load.profile});
            });
        }
    }
    return network;
}

} // namespace luciole
