#include "core/model/phases/windings.h"

#include "core/model/catalogue/vector_group.h"
#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

namespace luciole {
namespace {

std::vector<Earthing> earthings_from(const std::string& vector_group, std::span<const double> shifts_deg,
                                     bool steps_up) {
    std::vector<Earthing> all;
    if (const std::optional<VectorGroup> group = parse_vector_group(vector_group, shifts_deg.size() + 1)) {
        for (const std::string& letters : group->connections) {
            const char shape = static_cast<char>(std::tolower(letters.front()));
            // An autotransformer's later winding shares the star point of the first.
            all.push_back(shape == 'd'                   ? Earthing::delta
                          : shape == 'a' && !all.empty() ? all.front()
                          : letters.size() == 1          ? Earthing::wye
                          : shape == 'z'                 ? Earthing::zigzag
                                                         : Earthing::earthed_wye);
        }
        return all;
    }
    all.push_back(Earthing::earthed_wye);
    for (const double shift : shifts_deg) {
        const bool turns = std::abs(std::abs(std::remainder(shift, 60)) - 30) < 1e-6;
        all.push_back(turns ? Earthing::delta : Earthing::earthed_wye);
    }
    if (shifts_deg.size() == 1 && !steps_up) {
        std::swap(all[0], all[1]);
    }
    return all;
}

/// The neutral of a wye that is not earthed is a node that nothing else uses.
Coil coil_of(int terminal, Earthing earthing, double kv, double kva) {
    constexpr int floating_neutral = 9;
    return {terminal,
            {1, 2, 3, earthing == Earthing::wye ? floating_neutral : earth_node},
            earthing == Earthing::delta ? Connection::delta : Connection::wye,
            kv,
            kva};
}

/// A delta gives 30° either way, and each turn of the phases 120° more.
bool wind_for_shifts(Coils& coils, std::span<const double> shifts_deg) {
    for (const bool leads : {false, true}) {
        Coils wound = coils;
        wound.leads = leads;
        bool fits = true;
        for (int terminal = 1; terminal <= std::ssize(shifts_deg); ++terminal) {
            const double turns = std::remainder(shifts_deg[terminal - 1] - lag_deg(wound, terminal), 360) / 120;
            fits = fits && std::abs(turns - std::round(turns)) < 1e-6;
            Nodes& nodes = wound.windings[terminal].nodes;
            std::rotate(nodes.begin(), nodes.begin() + (3 - std::lround(turns)) % 3, nodes.begin() + 3);
        }
        if (fits) {
            coils = std::move(wound);
            return true;
        }
    }
    return false;
}

/// Its tap changer's voltages were shares of the bus's, and are now of the coil's.
void restate_set_point(std::optional<TapChanger>& taps, const Coils& coils, double bus_kv) {
    if (taps) {
        const double ratio = bus_kv / coils.windings[static_cast<std::size_t>(taps->regulated)].kv;
        taps->v_set_pu *= ratio;
        taps->band_pu *= ratio;
    }
}

bool shifts_phase(const std::optional<TapChanger>& taps) {
    return taps && (taps->shifts_only || taps->step_deg != 0);
}

} // namespace

std::vector<Earthing> earthings_of(const Network& network, const Branch& transformer) {
    return earthings_from(transformer.nameplate ? transformer.nameplate->vector_group : "",
                          std::array{transformer.shift_deg},
                          network.buses.at(transformer.from).kv < network.buses.at(transformer.to).kv);
}

std::vector<Earthing> earthings_of(const ThreeWinding& transformer) {
    return earthings_from(transformer.nameplate.vector_group,
                          std::array{transformer.second_shift_deg, transformer.third_shift_deg}, false);
}

bool transforms(const Network& network, const Branch& branch) {
    return branch.kind == BranchKind::transformer || branch.tap != 1 || branch.shift_deg != 0 ||
           (branch.wiring == Wiring() && network.buses.at(branch.from).kv != network.buses.at(branch.to).kv);
}

bool describe_by_coils(const Network& network, Branch& transformer) {
    Branch one = transformer;
    one.circuits = 1;
    one.taps = shifts_phase(one.taps) ? one.taps : std::nullopt;
    const PiSection section = pi_section(network, one);
    const double from_kv = network.buses.at(one.from).kv;
    const double to_kv = network.buses.at(one.to).kv;
    const double second_kv = one.nameplate ? one.nameplate->second_kv : to_kv;
    const double kva = one.nameplate    ? one.nameplate->rated_kva
                       : one.rating > 0 ? circuit_rating_kva(network, one)
                                        : base_kva(network);
    const double to_percent = 100 * kva / base_kva(network) * std::pow(to_kv / second_kv, 2);
    const std::vector<Earthing> earthings = earthings_of(network, one);
    Coils coils{.windings = {coil_of(0, earthings[0], from_kv * section.tap * second_kv / to_kv, kva),
                             coil_of(1, earthings[1], second_kv, kva)},
                .x_percent = {section.z.imag() * to_percent},
                .no_load_loss_percent = 1e4 * section.y.real() / to_percent,
                .magnetising_percent = -1e4 * section.y.imag() / to_percent + 0.0};
    coils.windings[0].r_percent = coils.windings[1].r_percent = section.z.real() * to_percent / 2;
    const bool fits = wind_for_shifts(coils, std::array{section.shift_deg});
    transformer.taps = shifts_phase(transformer.taps) ? std::nullopt : transformer.taps;
    restate_set_point(transformer.taps, coils,
                      transformer.taps && transformer.taps->regulated == Winding::first ? from_kv : to_kv);
    transformer.kind = BranchKind::transformer;
    transformer.coils = std::move(coils);
    transformer.nameplate.reset();
    transformer.transformer_type.clear();
    transformer.r = transformer.x = transformer.b = transformer.g = transformer.shift_deg = 0;
    transformer.tap = 1;
    return fits;
}

bool describe_by_coils(const Network& network, ThreeWinding& transformer) {
    const Nameplate& plate = transformer.nameplate;
    const Tertiary& more = transformer.tertiary;
    const std::array kva = winding_ratings_kva(transformer);
    const auto percent = [&](double short_circuit, double losses_kw, int one, int other) {
        const double smaller = std::min(kva[one], kva[other]);
        const double r = 100 * losses_kw / smaller;
        return std::complex(
                   r, std::copysign(std::sqrt(std::max(short_circuit * short_circuit - r * r, 0.0)), short_circuit)) *
               kva[0] / smaller;
    };
    const std::array z{percent(plate.short_circuit_percent, plate.load_losses_kw, 0, 1),
                       percent(more.short_circuit_13_percent, more.load_losses_13_kw, 0, 2),
                       percent(more.short_circuit_23_percent, more.load_losses_23_kw, 1, 2)};
    const double iron = 100 * plate.no_load_loss_kw / kva[0];
    Coils coils{.x_percent = {z[0].imag(), z[1].imag(), z[2].imag()},
                .no_load_loss_percent = iron,
                .magnetising_percent =
                    std::sqrt(std::max(std::pow(plate.no_load_current_percent, 2) - iron * iron, 0.0))};
    for (int terminal = 0; const Earthing earthing : earthings_of(transformer)) {
        Coil& coil = coils.windings.emplace_back(coil_of(
            terminal, earthing, std::array{plate.first_kv, plate.second_kv, more.third_kv}[terminal], kva[terminal]));
        coil.r_percent = (z[0] + z[1] + z[2]).real() / 2 - z[2 - terminal++].real();
    }
    const bool fits = wind_for_shifts(coils, std::array{transformer.second_shift_deg, transformer.third_shift_deg}) &&
                      !shifts_phase(transformer.taps);
    transformer.taps = shifts_phase(transformer.taps) ? std::nullopt : transformer.taps;
    const auto regulated = static_cast<std::size_t>(transformer.taps.value_or(TapChanger()).regulated);
    restate_set_point(transformer.taps, coils, network.buses.at(transformer.buses()[regulated]).kv);
    transformer.coils = std::move(coils);
    transformer.transformer_type.clear();
    return fits;
}

} // namespace luciole
