#include "core/time/flexibility/battery_schedule.h"

#include <map>

// The linear programme is solved exactly, in n log n. The least cost of holding a charge e after some step is convex
// and piecewise linear in e, so it is a list of pieces in order of slope. Each step starts from discharging all that it
// may. Each tranche then adds a piece: the energy stored by using a charging one, or by sparing a discharging one, at
// the cost of doing so. The charge may not fall below the least, so the cheapest pieces are taken for good until it
// does not. It may not rise above the most, so the dearest are dropped.

namespace luciole {

std::vector<double> best_outputs(const Battery& battery, const StepTimes& times, std::span<const Tranche> tranches) {
    struct Piece {
        std::size_t step = 0;
        double kwh = 0;
    };
    const double one_way = std::sqrt(battery.efficiency);
    const double first_kwh = battery.first_charge * battery.energy_kwh;
    std::multimap<double, Piece> pieces;
    std::vector<double> stored_kwh(times.size());
    double low = first_kwh; // The range of charges that can be reached.
    double high = first_kwh;
    const auto use_up = [&](auto piece, double wanted) {
        const double kwh = std::min(piece->second.kwh, wanted);
        piece->second.kwh -= kwh;
        if (piece->second.kwh <= 0) {
            pieces.erase(piece);
        }
        return kwh;
    };
    const auto keep_within = [&](double least, double most) {
        for (double lacking = least - low; lacking > 0 && !pieces.empty(); low = least) {
            const std::size_t step = pieces.begin()->second.step;
            const double kwh = use_up(pieces.begin(), lacking);
            stored_kwh[step] += kwh;
            lacking -= kwh;
        }
        for (double surplus = high - most; surplus > 0 && !pieces.empty(); high = most) {
            surplus -= use_up(std::prev(pieces.end()), surplus);
        }
    };
    for (auto tranche = tranches.begin(); tranche != tranches.end();) {
        for (const std::size_t step = tranche->step; tranche != tranches.end() && tranche->step == step; ++tranche) {
            const bool discharges = tranche->kw > 0;
            const double stored_per_kwh = discharges ? 1 / one_way : one_way;
            const double kwh = std::abs(tranche->kw) * times.hours(step) * stored_per_kwh;
            pieces.emplace((discharges ? tranche->gain : -tranche->gain) / stored_per_kwh, Piece{step, kwh});
            stored_kwh[step] -= discharges ? kwh : 0;
            low -= discharges ? kwh : 0;
            high += discharges ? 0 : kwh;
        }
        keep_within(battery.least_charge * battery.energy_kwh, battery.most_charge * battery.energy_kwh);
    }
    keep_within(first_kwh, unlimited);

    constexpr double rounding = 1e-10;
    std::vector<double> outputs_kw;
    for (std::size_t step = 0; const double kwh : stored_kwh) {
        const double kw = -(kwh > 0 ? kwh / one_way : kwh * one_way) / times.hours(step++);
        outputs_kw.push_back(std::abs(kw) > rounding * battery.p_kw ? std::clamp(kw, -battery.p_kw, battery.p_kw) : 0);
    }
    return outputs_kw;
}

std::vector<double> charges_after(const Battery& battery, const StepTimes& times, std::span<const double> outputs_kw) {
    const double one_way = std::sqrt(battery.efficiency);
    std::vector<double> charges;
    for (double kwh = battery.first_charge * battery.energy_kwh; const double kw : outputs_kw) {
        kwh -= (kw > 0 ? kw / one_way : kw * one_way) * times.hours(charges.size());
        charges.push_back(kwh);
    }
    return charges;
}

} // namespace luciole
