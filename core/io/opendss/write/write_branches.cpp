#include "core/io/opendss/write/writing.h"
#include "core/model/catalogue/entries.h"
#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole::dss {
namespace {

double nanofarads_per_microsiemens(const Network& network) {
    return 1000 / (2 * std::numbers::pi * network.properties.frequency_hz);
}

void put_matrices(Writing& writing, const LineMatrices& matrices, double series, double shunt) {
    const int order = order_of(matrices);
    for (const auto& [name, values, factor] :
         {std::tuple("rmatrix", &matrices.r_ohm, series),
          {"xmatrix", &matrices.x_ohm, series},
          {"cmatrix", &matrices.b_us, shunt * nanofarads_per_microsiemens(writing.network)}}) {
        writing.put(" {}=[", name);
        for (int row = 0; row < order; ++row) {
            for (int column = 0; column <= row; ++column) {
                writing.put("{}{}",
                            column > 0 ? " "
                            : row > 0  ? " | "
                                       : "",
                            values->empty() ? 0 : (*values)[triangle_index(row, column)] * factor);
            }
        }
        writing.put("]");
    }
}

void put_sequences(Writing& writing, const ZeroSequence& positive, const ZeroSequence& zero, double series,
                   double shunt) {
    shunt *= nanofarads_per_microsiemens(writing.network);
    writing.put(" r1={} x1={} r0={} x0={} c1={} c0={}", positive.r_ohm * series, positive.x_ohm * series,
                zero.r_ohm * series, zero.x_ohm * series, positive.b_us * shunt, zero.b_us * shunt);
}

void write_code(Writing& writing, const Conductor& conductor) {
    writing.define("LineCode", conductor.id, conductor.name);
    writing.put(" nphases={} units=km", order_of(conductor.matrices));
    put_matrices(writing, conductor.matrices, 1, 1);
    if (conductor.rating_a > 0) {
        writing.put(" normamps={}", conductor.rating_a);
    }
    writing.put("\n");
}

/// Its conductor, if that has been written and gives its very matrices.
const Conductor* code_of(const Writing& writing, const Branch& line) {
    constexpr double rounding = 1e-11;
    const Conductor* conductor = entry_named(writing.network.conductors, line.conductor);
    if (conductor == nullptr || !writing.has_defined(conductor->id) || line.circuits != 1 ||
        line.kind != BranchKind::line || (line.rating <= 0 && conductor->rating_a > 0)) {
        return nullptr;
    }
    const auto agree = [&](std::vector<double> LineMatrices::* part) {
        return std::ranges::equal(line.wiring.matrices.*part, conductor->matrices.*part,
                                  [&](double own, double per_km) {
                                      return std::abs(own - per_km * line.length_km) <= rounding * std::abs(own);
                                  });
    };
    return agree(&LineMatrices::r_ohm) && agree(&LineMatrices::x_ohm) && agree(&LineMatrices::b_us) ? conductor
                                                                                                    : nullptr;
}

/// `terminals` holds the end of the branch that each terminal of the element is at.
void end_definition(Writing& writing, const Branch& branch, std::span<const int> terminals, int conductors) {
    const bool is_cut_out = !branch.closed && branch.opens_at == BranchEnds::both;
    writing.put("{}\n", is_cut_out ? " enabled=no" : "");
    for (int terminal = 0; terminal < std::ssize(terminals) && !branch.closed && !is_cut_out; ++terminal) {
        if (terminals[terminal] == (branch.opens_at == BranchEnds::from ? 0 : 1)) {
            writing.put("Open {} {}\n", writing.whole_name_of(branch.id), terminal + 1);
        }
    }
    for (const int open : branch.open_conductors) {
        writing.put("Open {} {} {}\n", writing.whole_name_of(branch.id), (open - 1) / conductors + 1,
                    (open - 1) % conductors + 1);
    }
}

void write_line(Writing& writing, const Branch& line) {
    constexpr double least_ohm = 1e-7; // OpenDSS cannot solve a line without impedance.
    const Network& network = writing.network;
    const int count = conductor_count(line.wiring);
    const double length = line.length_km > 0 ? line.length_km : 1;
    writing.define("Line", line.id,
                   line.name.empty() ? "line" + std::to_string(branch_number(network, line.id)) : line.name);
    writing.put(" bus1={} bus2={}", writing.terminal(line.from, conductor_nodes(line.wiring, true)),
                writing.terminal(line.to, conductor_nodes(line.wiring, false)));
    if (line.kind == BranchKind::bus_switch) {
        // Only a change of its phases lets a switch keep the matrices that follow.
        writing.put(" switch=yes{}", line.wiring.matrices.empty() || count == 1 ? "" : " phases=1");
    }
    writing.put(" phases={}", count);
    if (const Conductor* code = line.wiring.matrices.empty() ? nullptr : code_of(writing, line)) {
        writing.put(" linecode={}", writing.name_of(code->id));
    } else if (!line.wiring.matrices.empty()) {
        put_matrices(writing, line.wiring.matrices, 1 / (length * line.circuits), line.circuits / length);
    } else {
        ZeroSequence positive = ohms_of(network, line);
        positive.x_ohm = positive.r_ohm == 0 && positive.x_ohm == 0 ? least_ohm : positive.x_ohm;
        ZeroSequence zero = line.zero_sequence.value_or(positive);
        zero.x_ohm = zero.r_ohm == 0 && zero.x_ohm == 0 ? least_ohm : zero.x_ohm;
        put_sequences(writing, positive, zero, 1 / (length * line.circuits), line.circuits / length);
    }
    writing.put(" length={} units={}", length, line.length_km > 0 ? "km" : "none");
    if (line.rating > 0) {
        const double amperes_per_kva =
            std::numbers::sqrt3 / (std::max(phases_at(line, true).size(), 1) * network.buses.at(line.from).kv);
        writing.put(" normamps={}",
                    line.rating * line.circuits * (line.rating_unit == RatingUnit::ampere ? 1 : amperes_per_kva));
    }
    end_definition(writing, line, std::array{0, 1}, count);
    if (line.g != 0) {
        writing.leave_out(Text::tr("Lines whose conductance to earth was left out: %1."), line.id);
    }
}

/// Returns the terminal of each winding.
std::vector<int> put_coils(Writing& writing, const Coils& coils, std::span<const Id> buses,
                           const std::optional<TapChanger>& taps, int circuits) {
    std::vector<int> terminals;
    writing.put(" phases={} windings={} xscarray=[{}] %noloadloss={} %imag={} ppm_antifloat={}{}", coils.phases,
                coils.windings.size(), fmt::join(coils.x_percent, " "), coils.no_load_loss_percent,
                coils.magnetising_percent, coils.anti_float_ppm, coils.leads ? " leadlag=lead" : "");
    std::vector<double> kvas;
    for (const Coil& coil : coils.windings) {
        const bool is_tapped = taps && static_cast<std::size_t>(taps->winding) == terminals.size();
        terminals.push_back(coil.terminal);
        kvas.push_back(coil.kva * circuits);
        writing.put("\n~ wdg={} bus={} conn={} kv={} %r={} tap={}", terminals.size(),
                    writing.terminal(buses[coil.terminal], coil.nodes),
                    coil.connection == Connection::wye ? "wye" : "delta", coil.kv * (is_tapped ? coil.tap : 1),
                    coil.r_percent, is_tapped ? tap_factor(*taps, taps->position).real() : coil.tap);
        if (is_tapped && taps->highest > taps->lowest) {
            const auto [least, most] =
                std::minmax({tap_factor(*taps, taps->lowest).real(), tap_factor(*taps, taps->highest).real()});
            writing.put(" mintap={} maxtap={} numtaps={}", least, most, taps->highest - taps->lowest);
        }
        if (coil.neutral_r_ohm >= 0) {
            writing.put(" rneut={} xneut={}", coil.neutral_r_ohm / circuits, coil.neutral_x_ohm / circuits);
        }
    }
    writing.put("\n~ kvas=[{}]", fmt::join(kvas, " "));
    return terminals;
}

void write_transformer(Writing& writing, const Branch& branch) {
    const Network& network = writing.network;
    writing.define("Transformer", branch.id,
                   branch.name.empty() ? "transformer" + std::to_string(branch_number(network, branch.id))
                                       : branch.name);
    const std::vector<int> terminals =
        put_coils(writing, *branch.coils, std::array{branch.from, branch.to}, branch.taps, branch.circuits);
    if (branch.rating > 0) {
        writing.put(" normhkva={}", rating_kva(network, branch));
    }
    end_definition(writing, branch, terminals, branch.coils->phases + 1);
}

void write_transformer(Writing& writing, const ThreeWinding& transformer) {
    writing.define("Transformer", transformer.id, transformer.name);
    const std::vector<int> terminals = put_coils(writing, *transformer.coils, transformer.buses(), transformer.taps, 1);
    writing.put("{}\n", transformer.in_service ? "" : " enabled=no");
    for (std::size_t winding = 0; winding < terminals.size(); ++winding) {
        if (!transformer.closed()[terminals[winding]]) {
            writing.put("Open {} {}\n", writing.whole_name_of(transformer.id), winding + 1);
        }
    }
}

} // namespace

void write_branches(Writing& writing) {
    const Network& network = writing.network;
    writing.put("\n");
    for (const Conductor& conductor : network.conductors) {
        if (!conductor.matrices.empty()) {
            write_code(writing, conductor);
        }
    }
    for (const Branch& branch : network.branches) {
        branch.coils ? write_transformer(writing, branch) : write_line(writing, branch);
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        write_transformer(writing, transformer);
    }
    // Where only some lines can be opened, a control says which.
    const auto is_fixed = [](const Branch& each) {
        return each.kind == BranchKind::line && !each.has_switch && each.from != each.to;
    };
    const bool has_switches = std::ranges::count(network.branches, BranchKind::bus_switch, &Branch::kind) > 0;
    const bool names_them = has_switches || std::ranges::any_of(network.branches, is_fixed);
    for (const Branch& branch : network.branches) {
        if (names_them && branch.has_switch && branch.closed && branch.kind == BranchKind::line) {
            writing.put("New SwtControl.{0} SwitchedObj=Line.{0} SwitchedTerm=1\n", writing.name_of(branch.id));
        }
    }
}

} // namespace luciole::dss
