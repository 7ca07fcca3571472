#include "core/flow/phase/circuit/primitives.h"

#include "core/flow/grid.h"
#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/windings.h"
#include "core/model/phases/wiring.h"

#include <numbers>

// A transformer of n phases is n like units of S = kVA₁ / n. With z_ij the short-circuit impedance between two of its m
// windings, Z[i, j] = (z_1i + z_1j - z_ij) / 2 for i, j = 2…m, and A = [-1 | I], a unit of one-volt coils has the
// admittance S Aᵀ Z⁻¹ A. The core hangs on winding 2. Each coil then enters by its rated voltage times its tap.
//
// A transformer that is known only as a balanced circuit is symmetrical. If its ends have the admittance y₁ in the
// positive sequence, y₂ in the negative, where the phase shift is reversed, and y₀ in the zero sequence, then phase i
// of one end and phase k of the other have (y₀ + y₁ aᵏ⁻ⁱ + y₂ aⁱ⁻ᵏ) / 3, with a = 1∠120°.

namespace luciole::phase {
namespace {

constexpr double solid_earthing_siemens = 1e6;
/// A source without impedance has this one, in per unit.
constexpr double ideal_source_pu = 1e-9;
/// What ties a symmetrical winding that is not earthed to earth, as a share of its short-circuit admittance.
constexpr double symmetrical_anti_float = 1e-7;
/// A three-limb core lets an earthed wye that faces another wye take zero-sequence current, behind so many times its
/// short-circuit impedance.
constexpr double core_type_zero_sequence = 10;

void add_between(ComplexMatrix& y, int one, int other, Complex admittance) {
    y(one, one) += admittance;
    y(other, other) += admittance;
    y(one, other) -= admittance;
    y(other, one) -= admittance;
}

void spell_out(Primitive& line) {
    const int count = line.y.order();
    ComplexMatrix whole(2 * count);
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            whole(row, column) = whole(count + row, count + column) =
                line.y(row, column) + (line.end_shunt.order() > 0 ? line.end_shunt(row, column) : 0);
            whole(row, count + column) = whole(count + row, column) = -line.y(row, column);
        }
    }
    line.y = std::move(whole);
    line.end_shunt = {};
    line.is_line = false;
}

void open_contacts(Primitive& primitive, auto is_open) {
    for (int index = 0; index < std::ssize(primitive.contacts); ++index) {
        if (is_open(index, primitive.contacts[index])) {
            if (primitive.is_line) {
                spell_out(primitive);
            }
            primitive.y.eliminate(index);
            primitive.contacts[index].is_open = true;
            std::erase_if(primitive.joints,
                          [&](const Joint& joint) { return joint.one == index || joint.other == index; });
        }
    }
}

/// The inverse of the impedances or, if they are too small to have one, of the least that can be solved.
void invert_impedances(ComplexMatrix& z, double least_ohm) {
    const bool is_negligible =
        std::ranges::all_of(z.values(), [&](Complex each) { return magnitude(each) < least_ohm / 1000; });
    z.invert();
    if (is_negligible || !z.is_finite()) {
        z = ComplexMatrix(z.order());
        for (int k = 0; k < z.order(); ++k) {
            z(k, k) = Complex(0, -1 / least_ohm);
        }
    }
}

void rate_ends(const Network& network, const Branch& branch, int phases, Primitive& primitive) {
    primitive.rates_power = branch.rating_unit == RatingUnit::kva;
    const double rating = std::max(branch.rating, 0.0) * branch.circuits;
    const double step_down = network.buses.at(branch.from).kv / network.buses.at(branch.to).kv;
    for (Contact& contact : primitive.contacts) {
        contact.rating =
            primitive.rates_power ? 1000 * rating / phases : rating * (contact.terminal == 0 ? 1 : step_down);
    }
}

Primitive line_primitive(const Network& network, const Branch& line) {
    const int count = conductor_count(line.wiring);
    const LineMatrices derived = line.wiring.matrices.empty() ? matrices_of(network, line) : LineMatrices();
    const LineMatrices& matrices = derived.empty() ? line.wiring.matrices : derived;
    const double g_us = line.g != 0 && !derived.empty() ? impedance_in(ImpedanceUnit::ohm, network, line).g : 0;
    Primitive made{.y = ComplexMatrix(count), .is_line = true};
    made.leaks = g_us != 0 || std::ranges::any_of(matrices.b_us, [](double b) { return b != 0; });
    made.end_shunt = ComplexMatrix(made.leaks ? count : 0);
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            const std::size_t at = triangle_index(row, column);
            made.y(row, column) = Complex(matrices.r_ohm[at], matrices.x_ohm[at]) / static_cast<double>(line.circuits);
            if (made.leaks) {
                made.end_shunt(row, column) =
                    Complex(row == column ? g_us : 0, matrices.b_us[at]) * (line.circuits * 1e-6 / 2);
            }
        }
    }
    invert_impedances(made.y, least_impedance_pu * base_ohm(network, network.buses.at(line.to)));
    made.contacts.reserve(2 * count);
    made.joints.reserve(count);
    for (const int terminal : {0, 1}) {
        for (const int node : conductor_nodes(line.wiring, terminal == 0)) {
            made.contacts.push_back({terminal, node});
        }
    }
    for (int k = 0; k < count; ++k) {
        made.joints.push_back({k, count + k});
    }
    rate_ends(network, line, std::max(phases_at(line, true).size(), 1), made);
    return made;
}

/// Of one unit, between coils of one volt.
ComplexMatrix unit_admittance(const Coils& coils, double volt_amperes) {
    const auto count = static_cast<int>(coils.windings.size());
    ComplexMatrix z(count - 1);
    for (int i = 1; i < count; ++i) {
        for (int j = 1; j < count; ++j) {
            z(i - 1, j - 1) =
                (pair_impedance(coils, 0, i) + pair_impedance(coils, 0, j) - pair_impedance(coils, i, j)) / 2.0;
        }
    }
    invert_impedances(z, least_impedance_pu);
    ComplexMatrix y(count);
    for (int i = 1; i < count; ++i) {
        for (int j = 1; j < count; ++j) {
            const Complex each = volt_amperes * z(i - 1, j - 1);
            y(i, j) = each;
            y(0, j) -= each;
            y(i, 0) -= each;
            y(0, 0) += each;
        }
    }
    y(1, 1) += volt_amperes * Complex(coils.no_load_loss_percent, -coils.magnetising_percent) / 100.0;
    return y;
}

/// `loadable` is the share of its windings' ratings that it may carry.
void add_winding(const Coils& coils, int winding, double loadable, Primitive& made) {
    const Coil& coil = coils.windings[winding];
    const double volts = coil_volts(coils, coil);
    const bool is_wye = coil.connection == Connection::wye;
    const double amperes =
        1000 * loadable * coil.kva / coils.phases / volts * (coils.phases > 1 && !is_wye ? std::numbers::sqrt3 : 1);
    const bool between_phases = coils.phases == 1 ? std::ranges::all_of(coil.nodes, is_phase) : !is_wye;
    for (int k = 0; k <= coils.phases; ++k) {
        made.contacts.push_back({coil.terminal, coil.nodes[k], k < coils.phases ? amperes : 0, false, between_phases});
    }
    const Complex anti_float(0,
                             -coils.anti_float_ppm * 1e-3 * coils.windings[0].kva / coils.phases / (2 * volts * volts));
    for (int phase = 0; phase < coils.phases; ++phase) {
        const auto [start, end] = coil_ends(coils, winding, phase);
        made.y(start, start) += anti_float;
        made.y(end, end) += anti_float;
        made.joints.push_back({start, end, true, coils.phases == 1 || !is_wye});
        for (int earlier = 0; earlier < winding; ++earlier) {
            // Of a single coil, either end may be the one that is not at earth.
            const auto live_end = [&](int of) {
                const auto [one, other] = coil_ends(coils, of, phase);
                return made.contacts[one].node != earth_node ? one : other;
            };
            made.joints.push_back({live_end(earlier), live_end(winding), false, true});
        }
    }
    if (const int neutral = coil_ends(coils, winding, 0).second; is_wye && coil.neutral_r_ohm < 0) {
        made.y(neutral, neutral) += anti_float;
    } else if (is_wye) {
        const Complex z(coil.neutral_r_ohm, coil.neutral_x_ohm);
        made.y(neutral, neutral) += z == 0.0 ? solid_earthing_siemens : 1.0 / z;
        made.joints.push_back({neutral, -1, true, false});
    }
}

Primitive coils_primitive(const Coils& coils, const std::optional<TapChanger>& taps, int moved, double loadable) {
    const auto count = static_cast<int>(coils.windings.size());
    const ComplexMatrix unit = unit_admittance(coils, 1000 * coils.windings[0].kva / coils.phases);
    std::array<double, most_windings> per_volt{};
    for (int i = 0; i < count; ++i) {
        const bool is_tapped = taps && static_cast<int>(taps->winding) == i;
        const double tap = coils.windings[i].tap * (is_tapped ? tap_factor(*taps, taps->position + moved).real() : 1);
        per_volt[i] = 1 / (coil_volts(coils, coils.windings[i]) * tap);
    }
    Primitive made{.y = ComplexMatrix(count * (coils.phases + 1)), .leaks = coils.anti_float_ppm != 0};
    made.contacts.reserve(made.y.order());
    made.joints.reserve(count * count * coils.phases);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
            for (int phase = 0; phase < coils.phases; ++phase) {
                const auto [row, row_end] = coil_ends(coils, i, phase);
                const auto [column, column_end] = coil_ends(coils, j, phase);
                const Complex y = unit(i, j) * (per_volt[i] * per_volt[j]);
                made.y(row, column) += y;
                made.y(row_end, column_end) += y;
                made.y(row, column_end) -= y;
                made.y(row_end, column) -= y;
            }
        }
        add_winding(coils, i, loadable, made);
    }
    return made;
}

/// In per unit, between the windings' buses and then any star point.
struct Sequences {
    ComplexMatrix positive;
    ComplexMatrix zero;
};

void add_section(ComplexMatrix& y, int from, int to, const PiSection& section) {
    GridBranch branch;
    branch.set_section(section);
    branch.z = solvable(branch.z);
    const BranchAdmittance each = branch.admittance();
    y(from, from) += each.ff;
    y(from, to) += each.ft;
    y(to, from) += each.tf;
    y(to, to) += each.tt;
}

Primitive from_sequences(const Network& network, const Sequences& sequences, std::span<const Id> buses,
                         std::span<const Earthing> earthings) {
    const auto count = static_cast<int>(buses.size());
    const auto turn = [](int steps) { return std::polar(1.0, 2 * std::numbers::pi * steps / 3); };
    const bool has_delta = std::ranges::count(earthings, Earthing::earthed_wye) < count;
    Primitive made{.y = ComplexMatrix(3 * count), .leaks = true};
    for (int one = 0; one < count; ++one) {
        const bool is_earthed = earthings[one] == Earthing::earthed_wye || earthings[one] == Earthing::zigzag;
        for (int other = 0; other < count; ++other) {
            const double base =
                1000 * base_kva(network) / 3 /
                (phase_volts(network.buses.at(buses[one])) * phase_volts(network.buses.at(buses[other])));
            const Complex zero =
                sequences.zero(one, other) + (one == other ? symmetrical_anti_float * sequences.positive(one, one) : 0);
            for (int i = 0; i < 3; ++i) {
                for (int k = 0; k < 3; ++k) {
                    made.y(3 * one + i, 3 * other + k) = base / 3 *
                                                         (zero + sequences.positive(one, other) * turn(k - i) +
                                                          sequences.positive(other, one) * turn(i - k));
                }
                if (other < one) {
                    made.joints.push_back({3 * other + i, 3 * one + i, !has_delta, true});
                }
            }
        }
        for (int i = 0; i < 3; ++i) {
            made.contacts.push_back({.terminal = one, .node = i + 1, .needs_another = !is_earthed});
            if (has_delta) {
                made.joints.push_back({3 * one + i, is_earthed ? -1 : 3 * one + (i + 1) % 3, true, !is_earthed});
            }
        }
    }
    return made;
}

Primitive symmetrical_primitive(const Network& network, const Branch& branch, int moved) {
    PiSection section = pi_section(network, branch, moved);
    const std::vector<Earthing> earthings = earthings_of(network, branch);
    Sequences sequences{ComplexMatrix(2), ComplexMatrix(2)};
    add_section(sequences.positive, 0, 1, section);
    section.shift_deg = 0;
    if (earthings[0] == Earthing::earthed_wye && earthings[1] == Earthing::earthed_wye) {
        add_section(sequences.zero, 0, 1, section);
    }
    for (const int end : {0, 1}) {
        const Complex y = 1.0 / solvable(section.z) / (end == 0 ? section.tap * section.tap : 1);
        const Earthing facing = earthings[1 - end];
        if (earthings[end] == Earthing::zigzag ||
            (earthings[end] == Earthing::earthed_wye && facing == Earthing::delta)) {
            sequences.zero(end, end) = y;
        } else if (earthings[end] == Earthing::earthed_wye && facing != Earthing::earthed_wye) {
            sequences.zero(end, end) = y / core_type_zero_sequence;
        }
    }
    Primitive made = from_sequences(network, sequences, std::array{branch.from, branch.to}, earthings);
    rate_ends(network, branch, 3, made);
    return made;
}

Primitive symmetrical_primitive(const Network& network, const ThreeWinding& transformer, int moved) {
    constexpr int star = 3;
    const std::vector<Earthing> earthings = earthings_of(transformer);
    Sequences sequences{ComplexMatrix(star + 1), ComplexMatrix(star + 1)};
    for (int winding = 0; PiSection leg : star_legs(network, transformer, moved)) {
        const auto [from, to] = winding == 0 ? std::pair(0, star) : std::pair(star, winding);
        add_section(sequences.positive, from, to, leg);
        leg.shift_deg = 0;
        const Complex y = 1.0 / solvable(leg.z);
        if (earthings[winding] == Earthing::earthed_wye) {
            add_section(sequences.zero, from, to, leg);
        } else if (earthings[winding] == Earthing::delta) {
            sequences.zero(star, star) += y / (winding == 0 ? 1 : leg.tap * leg.tap);
        } else if (earthings[winding] == Earthing::zigzag) {
            sequences.zero(winding, winding) += y;
        }
        ++winding;
    }
    sequences.positive.eliminate(star);
    sequences.zero.eliminate(star);
    Primitive made = from_sequences(network, sequences, transformer.buses(), earthings);
    made.rates_power = true;
    for (Contact& contact : made.contacts) {
        contact.rating = 1000 * winding_ratings_kva(transformer)[contact.terminal] / 3;
    }
    return made;
}

} // namespace

std::pair<int, int> coil_ends(const Coils& coils, int winding, int phase) {
    const int first = winding * (coils.phases + 1);
    if (coils.phases == 1 || coils.windings[winding].connection == Connection::wye) {
        return {first + phase, first + coils.phases};
    }
    return {first + phase, first + (phase + delta_direction(coils) + coils.phases) % coils.phases};
}

double phase_volts(const Bus& bus) {
    return 1000 * bus.kv / std::numbers::sqrt3;
}

Primitive primitive_of(const Network& network, const Branch& branch, int moved) {
    Primitive made;
    if (branch.coils) {
        const double loadable = std::max(rating_kva(network, branch), 0.0) / branch.coils->windings[0].kva;
        made = coils_primitive(*branch.coils, branch.taps, moved, loadable);
        made.y.scale(branch.circuits);
    } else if (transforms(network, branch)) {
        made = symmetrical_primitive(network, branch, moved);
    } else {
        made = line_primitive(network, branch);
    }
    const int open_end = branch.closed ? -1 : branch.opens_at == BranchEnds::from ? 0 : 1;
    open_contacts(made, [&](int index, const Contact& contact) {
        return contact.terminal == open_end || std::ranges::count(branch.open_conductors, index + 1) > 0;
    });
    return made;
}

Primitive primitive_of(const Network& network, const ThreeWinding& transformer, int moved) {
    Primitive made = transformer.coils ? coils_primitive(*transformer.coils, transformer.taps, moved, 1)
                                       : symmetrical_primitive(network, transformer, moved);
    open_contacts(made, [&](int /*index*/, const Contact& contact) {
        return !transformer.closed()[contact.terminal] ||
               !network.buses.at(transformer.buses()[contact.terminal]).in_service;
    });
    return made;
}

Primitive impedance_of(const Network& network, const Generator& generator, const Nodes& nodes) {
    const bool is_source = generator.role == GeneratorRole::source;
    const int count = static_cast<int>(is_source ? nodes.size() - 1 : nodes.size() / 2);
    const ZeroSequence positive{generator.r_ohm, generator.x_ohm};
    const LineMatrices matrices = symmetrical_matrices(count, positive, generator.zero_sequence.value_or(positive));
    Primitive made{.y = ComplexMatrix(count), .is_line = true};
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            made.y(row, column) = {matrices.r_ohm[triangle_index(row, column)],
                                   matrices.x_ohm[triangle_index(row, column)]};
        }
        made.joints.push_back({row, count + row, true, !is_source});
    }
    invert_impedances(made.y, ideal_source_pu * base_ohm(network, network.buses.at(generator.bus)));
    for (int k = 0; k < 2 * count; ++k) {
        made.contacts.push_back({0, is_source && k >= count ? nodes.back() : nodes[k]});
    }
    return made;
}

Primitive shunt_primitive(std::span<const std::pair<int, int>> legs, Complex admittance) {
    Primitive made{.y = ComplexMatrix(2 * static_cast<int>(legs.size()))};
    for (int first = 0; const auto& [one, other] : legs) {
        made.contacts.insert(made.contacts.end(), {{0, one}, {0, other}});
        add_between(made.y, first, first + 1, admittance);
        first += 2;
    }
    return made;
}

} // namespace luciole::phase
