#include "core/flow/controls/coming_to_rest.h"

#include <utility>

namespace luciole {
namespace {

double ramp(double value, double from, double to) {
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

Complex correction_at(const InverterCurves& inverter, double available, double vm) {
    Complex correction;
    if (const std::optional<VoltWatt>& curve = inverter.volt_watt) {
        const double cap = inverter.full_output * std::lerp(1, curve->least, ramp(vm, curve->v1_pu, curve->v2_pu));
        // Below the curve it takes nothing, even from a unit that is run above its full output.
        const double above_full =
            std::max(available - inverter.full_output, 0.0) * (1 - ramp(vm, curve->v1_pu, curve->v2_pu));
        correction = std::min(cap + above_full - available, 0.0) * Complex(1, inverter.q_per_p);
    }
    if (const std::optional<VoltVar>& curve = inverter.volt_var) {
        correction += Complex(0, inverter.full_output * (curve->supplied * ramp(vm, curve->v2_pu, curve->v1_pu) -
                                                         curve->absorbed * ramp(vm, curve->v3_pu, curve->v4_pu)));
    }
    return correction;
}

} // namespace

double outside_band(double value, double low, double high) {
    constexpr double band_tolerance_pu = 1e-7; // So that rounding does not decide.
    const double excess = std::clamp(value, low, high) - value;
    return std::abs(excess) > band_tolerance_pu ? excess : 0;
}

InverterRelaxation::InverterRelaxation(std::span<const InverterCurves> inverters) {
    std::ranges::transform(inverters, std::back_inserter(available_), &InverterCurves::available);
}

// The corrections x must equal what the curves give, f(V(x)). A steep curve on a weak network makes x <- f overshoot,
// so only a share of each residual r = f - x is taken: Aitken's, the last share times -r_old·Δr / |Δr|². The corners of
// a curve can still make that cycle, so its ceiling falls whenever the residual stalls.
bool InverterRelaxation::relax(std::span<const InverterCurves> inverters, const std::function<double(std::size_t)>& vm,
                               std::vector<Complex>& corrections, std::vector<Id>& hunting) {
    constexpr double on_curve = 1e-7; // As a share of its full output.
    constexpr int most_iterations = 400;
    constexpr int patience = 6;
    constexpr double least_share = 1e-3;
    Progress& now = progress_;
    const bool first = now.residuals.empty();
    now.residuals.resize(inverters.size());
    double along = 0;
    double change = 0;
    double largest = 0;
    for (std::size_t i = 0; i < inverters.size(); ++i) {
        const Complex wanted = correction_at(inverters[i], available_[i], vm(i));
        const Complex residual = std::ranges::count(hunting, inverters[i].element) > 0 ? 0 : wanted - corrections[i];
        const Complex old = std::exchange(now.residuals[i], residual);
        along -= (std::conj(old) * (residual - old)).real();
        change += std::norm(residual - old);
        largest = std::max(largest, magnitude(residual) / inverters[i].full_output);
    }
    if (largest < on_curve) {
        restart();
        return false;
    }
    if (++now.iterations > most_iterations) {
        for (std::size_t i = 0; i < inverters.size(); ++i) {
            if (magnitude(now.residuals[i]) >= on_curve * inverters[i].full_output) {
                hunting.push_back(inverters[i].element);
            }
        }
        restart();
        return false;
    }
    now.stalled = largest < now.least_residual ? 0 : now.stalled + 1;
    now.least_residual = std::min(now.least_residual, largest);
    if (now.stalled == patience) {
        now.most_share /= 2;
        now.stalled = 0;
        now.least_residual = largest;
    }
    const double share = first || along <= 0 ? now.share : now.share * along / change;
    now.share = std::min(std::max(share, least_share), now.most_share);
    for (std::size_t i = 0; i < inverters.size(); ++i) {
        corrections[i] += now.share * now.residuals[i];
    }
    return true;
}

std::vector<std::size_t> StepHistory::find_hunters(const std::vector<int>& before,
                                                   const std::vector<double>& deviations, std::vector<int>& moves) {
    visits_.push_back({before, deviations});
    const std::span<const Visit> cycle(std::ranges::find(visits_, moves, &Visit::moves), visits_.end());
    std::vector<std::size_t> hunters;
    if (cycle.empty()) {
        return hunters;
    }
    for (std::size_t index = 0; index < moves.size(); ++index) {
        if (std::ranges::any_of(cycle, [&](const Visit& visit) { return visit.moves[index] != moves[index]; })) {
            hunters.push_back(index);
        }
    }
    moves = std::ranges::min_element(cycle, {}, [&](const Visit& visit) {
                double total = 0;
                for (const std::size_t index : hunters) {
                    total += std::abs(visit.deviations[index]);
                }
                return total;
            })->moves;
    visits_.clear();
    return hunters;
}

} // namespace luciole
