#include "core/model/phases/equivalents.h"

#include "core/model/per_unit.h"
#include "core/model/phases/wiring.h"

#include <numbers>

// Power that n phases carry makes 3/n times the current in each, and so 3/n times the loss, that it would in three. The
// two halves of a centre-tapped winding work in parallel: from winding 1, they are (z12 + z13)/2 - z23/4.

namespace luciole {
namespace {

int first_at(const Coils& coils, int terminal) {
    return static_cast<int>(std::ranges::find(coils.windings, terminal, &Coil::terminal) - coils.windings.begin());
}

PiSection section_of_coils(const Network& network, const Branch& branch) {
    const Coils& coils = *branch.coils;
    const int first = first_at(coils, 0);
    const int second = first_at(coils, 1);
    std::complex<double> z = pair_impedance(coils, first, second);
    if (const int last = static_cast<int>(coils.windings.size()) - 1;
        last != second && coils.windings[last].terminal == 1) {
        z = (z + pair_impedance(coils, first, last)) / 2.0 - pair_impedance(coils, second, last) / 4.0;
    }
    const auto ratio = [&](int winding, Id bus) {
        const double bus_kv = network.buses.at(bus).kv;
        return line_kv(coils, coils.windings[winding], bus_kv) / bus_kv;
    };
    const double to_ratio = ratio(second, branch.to);
    const double base = base_kva(network) / coils.windings.front().kva * to_ratio * to_ratio;
    return {z * base, std::complex(coils.no_load_loss_percent, -coils.magnetising_percent) / (100 * base),
            ratio(first, branch.from) / to_ratio, lag_deg(coils, 1) - lag_deg(coils, 0)};
}

} // namespace

LineMatrices symmetrical_matrices(int conductors, const ZeroSequence& positive, const ZeroSequence& zero) {
    const auto triangle = [&](double ZeroSequence::* part) {
        const double mutual = conductors > 1 ? (zero.*part - positive.*part) / 3 : 0;
        std::vector values(triangle_index(conductors, 0), mutual);
        for (int k = 0; k < conductors; ++k) {
            values[triangle_index(k, k)] += positive.*part;
        }
        return values;
    };
    return {triangle(&ZeroSequence::r_ohm), triangle(&ZeroSequence::x_ohm), triangle(&ZeroSequence::b_us)};
}

LineMatrices matrices_of(const Network& network, const Branch& line) {
    if (!line.wiring.matrices.empty()) {
        return line.wiring.matrices;
    }
    const BranchImpedance stated = impedance_in(ImpedanceUnit::ohm, network, line);
    const ZeroSequence positive{stated.r, stated.x, stated.b};
    return symmetrical_matrices(conductor_count(line.wiring), positive, line.zero_sequence.value_or(positive));
}

ZeroSequence positive_sequence(const LineMatrices& matrices, std::span<const int> nodes) {
    const int phases = static_cast<int>(std::ranges::count_if(nodes, is_phase));
    const auto counts = [&](int conductor) { return phases == 0 || is_phase(nodes[conductor]); };
    const auto mean = [&](const std::vector<double>& triangle) {
        double sum = 0;
        for (int row = 0; row < std::ssize(nodes) && !triangle.empty(); ++row) {
            for (int column = 0; column <= row; ++column) {
                // Each pair comes twice, times cos 120°.
                sum += counts(row) && counts(column) ? triangle[triangle_index(row, column)] * (row == column ? 1 : -1)
                                                     : 0;
            }
        }
        return sum / std::max(phases, 1);
    };
    return {mean(matrices.r_ohm), mean(matrices.x_ohm), mean(matrices.b_us)};
}

ZeroSequence ohms_of(const Network& network, const Branch& line) {
    if (!line.wiring.matrices.empty()) {
        return positive_sequence(line.wiring.matrices, conductor_nodes(line.wiring, true));
    }
    const BranchImpedance ohms = impedance_in(ImpedanceUnit::ohm, network, line);
    return {ohms.r, ohms.x, ohms.b};
}

void scale(LineMatrices& matrices, double factor) {
    for (std::vector<double>* triangle : {&matrices.r_ohm, &matrices.x_ohm, &matrices.b_us}) {
        std::ranges::for_each(*triangle, [factor](double& value) { value *= factor; });
    }
}

void scale(ZeroSequence& values, double factor) {
    values = {values.r_ohm * factor, values.x_ohm * factor, values.b_us * factor};
}

double coil_volts(const Coils& coils, const Coil& coil) {
    return 1000 * coil.kv / (coils.phases > 1 && coil.connection == Connection::wye ? std::numbers::sqrt3 : 1);
}

double line_kv(const Coils& coils, const Coil& coil, double bus_kv) {
    const double kv = coil.kv * coil.tap;
    if (coils.phases > 1) {
        return kv;
    }
    // A single coil lies from a phase to earth, between two phases, or across both legs of a service.
    return std::ranges::min({kv * std::numbers::sqrt3, kv, kv * std::numbers::sqrt3 / 2}, {},
                            [&](double each) { return std::abs(std::log(each / bus_kv)); });
}

std::complex<double> pair_impedance(const Coils& coils, int one, int other) {
    if (one == other) {
        return 0;
    }
    const auto count = static_cast<int>(coils.windings.size());
    const auto [low, high] = std::minmax(one, other);
    const double x = coils.x_percent[low * (2 * count - low - 1) / 2 + high - low - 1];
    return std::complex(coils.windings[one].r_percent + coils.windings[other].r_percent, x) / 100.0;
}

int delta_direction(const Coils& coils) {
    const Coil& first = coils.windings[0];
    const Coil& second = coils.windings[1];
    if ((first.connection == Connection::wye) == (second.connection == Connection::wye)) {
        return 1;
    }
    const bool higher_is_delta = (first.kv >= second.kv ? first : second).connection != Connection::wye;
    return higher_is_delta != coils.leads ? -1 : 1;
}

double lag_deg(const Coils& coils, int terminal) {
    // The voltage across a delta's coil leads that of the phase that it starts from, if it runs to the next.
    const auto lead = [&](const Coil& coil) {
        return coils.phases == 3 && coil.connection != Connection::wye ? 30.0 * delta_direction(coils) : 0;
    };
    return lead(coils.windings[first_at(coils, terminal)]) - lead(coils.windings.front());
}

PiSection balanced_section(const Network& network, const Branch& branch) {
    if (branch.coils) {
        return section_of_coils(network, branch);
    }
    const std::span<const int> nodes = conductor_nodes(branch.wiring, true);
    const ZeroSequence values = positive_sequence(
        branch.wiring.matrices.empty() ? matrices_of(network, branch) : branch.wiring.matrices, nodes);
    const double base = base_ohm(network, network.buses.at(branch.to)) *
                        static_cast<double>(std::max<std::ptrdiff_t>(std::ranges::count_if(nodes, is_phase), 1)) / 3;
    return {std::complex(values.r_ohm, values.x_ohm) / base, {0, values.b_us * 1e-6 * base}};
}

void set_nameplate_from_coils(ThreeWinding& transformer) {
    const Coils& coils = *transformer.coils;
    const std::array places{first_at(coils, 0), first_at(coils, 1), first_at(coils, 2)};
    const double base_kva = coils.windings.front().kva;
    const auto kva = [&](int terminal) { return coils.windings[places[terminal]].kva; };
    const auto kv = [&](int terminal) {
        const Coil& coil = coils.windings[places[terminal]];
        return coil.kv * coil.tap * (coils.phases == 1 && PhaseSet(coil.nodes).size() < 2 ? std::numbers::sqrt3 : 1);
    };
    const auto short_circuit = [&](int one, int other) {
        const double smaller = std::min(kva(one), kva(other));
        const std::complex<double> z = pair_impedance(coils, places[one], places[other]) * smaller / base_kva;
        return std::pair(100 * std::abs(z), z.real() * smaller);
    };
    Nameplate& plate = transformer.nameplate = {.rated_kva = kva(0), .first_kv = kv(0), .second_kv = kv(1)};
    plate.no_load_loss_kw = coils.no_load_loss_percent / 100 * base_kva;
    plate.no_load_current_percent = std::hypot(coils.no_load_loss_percent, coils.magnetising_percent);
    Tertiary& more = transformer.tertiary = {kva(1), kva(2), kv(2)};
    std::tie(plate.short_circuit_percent, plate.load_losses_kw) = short_circuit(0, 1);
    std::tie(more.short_circuit_13_percent, more.load_losses_13_kw) = short_circuit(0, 2);
    std::tie(more.short_circuit_23_percent, more.load_losses_23_kw) = short_circuit(1, 2);
    transformer.second_shift_deg = lag_deg(coils, 1) - lag_deg(coils, 0);
    transformer.third_shift_deg = lag_deg(coils, 2) - lag_deg(coils, 0);
}

} // namespace luciole
