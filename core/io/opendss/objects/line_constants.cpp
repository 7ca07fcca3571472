#include "core/io/opendss/objects/lines.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"
#include "core/numerics/dense.h"

#include <numbers>
#include <numeric>

// With k = jωμ₀/2π and D the distance between two conductors, or a conductor's GMR from itself, Z = R + k ln(1/D) + E.
// The earth's part E is k ln|(|h_i| + |h_j| + 2p) + j(x_i - x_j)| with p = 1/√(jωμ₀/ρ) in Deri's model, whose R has the
// skin effect, and ωμ₀/8 + k ln(658.5 √(ρ/f)) in Carson's. A cable's screen is one more conductor, always eliminated.
// Overhead, the capacitance is the inverse of P = ln(S/D)/2πε₀, where S is the distance to the other's image in the
// earth.

namespace luciole::dss {
namespace {

using Phasor = std::complex<double>;
using std::numbers::pi;

constexpr double mu0 = 12.56637e-7;
constexpr double epsilon0 = 8.854e-12;
constexpr double carson_depth = 658.5;

/// In metres and ohms for each metre.
struct Strand {
    const Wire* wire = nullptr;
    double x = 0;
    double h = 0;
    double r = 0;
    double gmr = 0;
    int core = -1;            ///< Of a screen,
    double screen_radius = 0; ///< and its distance from that.
};

double or_metre(double metres) {
    return metres > 0 ? metres : 1;
}

/// I₀(a) / I₁(a), by their series.
Phasor bessel_ratio(Phasor a) {
    constexpr double largest = 35;
    constexpr int terms = 100;
    if (std::abs(a) > largest) {
        return 1;
    }
    Phasor term = 1;
    Phasor zeroth;
    Phasor first;
    for (int k = 1; k <= terms; ++k) {
        zeroth += term;
        first += term * a / (2.0 * k);
        term *= a * a / (4.0 * k * k);
    }
    return zeroth / first;
}

Strand core_of(const Arrangement::Conductor& conductor, EarthModel model, double hertz) {
    const Wire* wire = conductor.wire;
    if (wire == nullptr || wire->rac < 0 || wire->gmr <= 0 || wire->radius <= 0) {
        throw Refusal{
            Text::tr("Each conductor of its geometry needs a wire, with a resistance and a radius or a GMR.")};
    }
    const double rdc = wire->rdc / or_metre(wire->r_metres);
    const double r = model == EarthModel::carson || rdc <= 0
                         ? wire->rac / or_metre(wire->r_metres)
                         : (Phasor(1, 1) * std::sqrt(rdc * hertz * mu0) / 2.0 *
                            bessel_ratio(Phasor(1, 1) * std::sqrt(hertz * mu0 / rdc)))
                               .real();
    const double metres = or_metre(conductor.metres.value_or(0));
    return {wire, conductor.x * metres, conductor.h * metres, r, wire->gmr * or_metre(wire->gmr_metres)};
}

Strand screen_of(Strand screen, int core) {
    const Wire& cable = *screen.wire;
    const double metres = or_metre(cable.radius_metres);
    screen.core = core;
    if (cable.screen == Wire::Screen::concentric) {
        screen.screen_radius = (cable.cable_diameter - cable.strand_diameter) * metres / 2;
        screen.r = cable.strand_r / or_metre(cable.r_metres) / cable.strands;
        screen.gmr = std::pow(cable.strand_gmr * or_metre(cable.gmr_metres) * cable.strands *
                                  std::pow(screen.screen_radius, cable.strands - 1),
                              1 / cable.strands);
    } else {
        constexpr double copper_over_pi = 0.3183 * 2.3718e-8;
        screen.gmr = screen.screen_radius = (cable.shield_diameter - cable.tape_thickness) * metres / 2;
        screen.r = copper_over_pi / (cable.shield_diameter * cable.tape_thickness * metres * metres *
                                     std::sqrt(50 / (100 - cable.tape_lap)));
    }
    const bool is_whole =
        cable.screen == Wire::Screen::concentric ? cable.strand_diameter > 0 : cable.tape_thickness > 0;
    if (!is_whole ||
        !(screen.r >= 0 && screen.gmr > 0 && cable.insulation > 0 && cable.insulated_diameter > 2 * cable.insulation)) {
        throw Refusal{
            Text::tr("The cable “%1” lacks the sizes of its screen or its insulation.").arg(excerpt(cable.name))};
    }
    return screen;
}

/// `later` comes after the other, or is the same.
double distance(const Strand& later, int other_index, const Strand& other) {
    if (&later == &other) {
        return later.gmr;
    }
    if (later.core == other_index) {
        return later.screen_radius;
    }
    const double apart = std::hypot(later.x - other.x, later.h - other.h);
    if (apart == 0) {
        throw Refusal{Text::tr("Two conductors of its geometry are in the same place.")};
    }
    const double strands = later.wire->strands;
    return later.core >= 0 && other.core < 0 && later.wire->screen == Wire::Screen::concentric
               ? apart * std::pow(1 - std::pow(later.screen_radius / apart, strands), 1 / strands)
               : apart;
}

/// In microsiemens, over all the strands.
std::vector<double> susceptances(const std::vector<Strand>& strands, int cores, double hertz) {
    const double per_farad = 2 * pi * hertz * 1e6;
    std::vector<double> b(triangle_index(static_cast<int>(strands.size()), 0));
    for (const Strand& screen : std::span(strands).subspan(cores)) {
        const Wire& cable = *screen.wire;
        b[triangle_index(screen.core, screen.core)] =
            per_farad * 2 * pi * epsilon0 * cable.permittivity /
            std::log(cable.insulated_diameter / (cable.insulated_diameter - 2 * cable.insulation));
    }
    if (std::ssize(strands) > cores) {
        return b;
    }
    ComplexMatrix potentials(cores);
    for (int i = 0; i < cores; ++i) {
        const Strand& one = strands[i];
        if (one.h <= 0) {
            throw Refusal{Text::tr("A bare conductor of its geometry is not above the ground.")};
        }
        const double radius = (one.wire->capacitance_radius > 0 ? one.wire->capacitance_radius : one.wire->radius) *
                              or_metre(one.wire->radius_metres);
        for (int j = 0; j < cores; ++j) {
            const double apart = i == j ? radius : std::hypot(one.x - strands[j].x, one.h - strands[j].h);
            potentials(i, j) = std::log(std::hypot(one.x - strands[j].x, one.h + strands[j].h) / apart);
        }
    }
    potentials.invert();
    for (int i = 0; i < cores; ++i) {
        for (int j = 0; j <= i; ++j) {
            b[triangle_index(i, j)] = per_farad * 2 * pi * epsilon0 * potentials(i, j).real();
        }
    }
    return b;
}

} // namespace

LineMatrices reduced_to(const LineMatrices& matrices, const std::vector<int>& kept) {
    ComplexMatrix z(order_of(matrices));
    for (int i = 0; i < z.order(); ++i) {
        for (int j = 0; j < z.order(); ++j) {
            z(i, j) = {matrices.r_ohm[triangle_index(i, j)], matrices.x_ohm[triangle_index(i, j)]};
        }
    }
    for (int i = 0; i < z.order(); ++i) {
        if (std::ranges::count(kept, i) == 0) {
            z.eliminate(i);
        }
    }
    LineMatrices reduced;
    for (std::size_t i = 0; i < kept.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            reduced.r_ohm.push_back(z(kept[i], kept[j]).real());
            reduced.x_ohm.push_back(z(kept[i], kept[j]).imag());
            reduced.b_us.push_back(matrices.b_us[triangle_index(kept[i], kept[j])]);
        }
    }
    return reduced;
}

LineMatrices matrices_at(const Arrangement& arrangement, EarthModel model, double rho, double hertz) {
    std::vector<Strand> strands;
    strands.reserve(2 * arrangement.conductors.size());
    for (const Arrangement::Conductor& conductor : arrangement.conductors) {
        strands.push_back(core_of(conductor, model, hertz));
    }
    const auto cores = static_cast<int>(strands.size());
    for (int core = 0; core < std::min(arrangement.phases, cores); ++core) {
        if (strands[core].wire->screen != Wire::Screen::none) {
            strands.push_back(screen_of(strands[core], core));
        }
    }
    const double omega = 2 * pi * hertz;
    const Phasor k(0, hertz * mu0);
    const Phasor depth = 1.0 / std::sqrt(Phasor(0, omega * mu0 / rho));
    LineMatrices all;
    for (int i = 0; i < std::ssize(strands); ++i) {
        for (int j = 0; j <= i; ++j) {
            const Phasor down = std::abs(strands[i].h) + std::abs(strands[j].h) + 2.0 * depth;
            const Phasor earth = model == EarthModel::carson
                                     ? omega * mu0 / 8 + k * std::log(carson_depth * std::sqrt(rho / hertz))
                                     : k * std::log(std::sqrt(down * down + std::pow(strands[i].x - strands[j].x, 2)));
            const Phasor z = (i == j ? strands[i].r : 0) - k * std::log(distance(strands[i], j, strands[j])) + earth;
            all.r_ohm.push_back(z.real());
            all.x_ohm.push_back(z.imag());
        }
    }
    all.b_us = susceptances(strands, cores, hertz);
    std::vector<int> kept(arrangement.reduces ? std::min(arrangement.phases, cores) : cores);
    std::iota(kept.begin(), kept.end(), 0);
    return reduced_to(all, kept);
}

// Away from its own frequency, by a ratio m, an entry is R + Rg (m - 1) and m (X - ½ K ln m), with
// K = Xg / ln(658.5 √(ρ / f)).
LineMatrices matrices_at(const PerLength& values, double hertz) {
    LineMatrices matrices = values.by_sequence ? symmetrical_matrices(values.phases, {values.r1, values.x1, values.c1},
                                                                      {values.r0, values.x0, values.c0})
                                               : values.matrices;
    const double own_hz = values.base_hz > 0 ? values.base_hz : hertz;
    const double ratio = hertz / own_hz;
    const double read_at_hz = values.by_sequence ? own_hz : values.capacitance_hz > 0 ? values.capacitance_hz : hertz;
    for (double& each : matrices.b_us) {
        each *= 2 * pi * read_at_hz * ratio / 1000;
    }
    for (std::size_t at = 0; at < matrices.r_ohm.size() && ratio != 1; ++at) {
        matrices.r_ohm[at] += values.rg * (ratio - 1);
        matrices.x_ohm[at] =
            ratio * (matrices.x_ohm[at] -
                     values.xg / std::log(carson_depth * std::sqrt(values.rho / own_hz)) * std::log(ratio) / 2);
    }
    return matrices;
}

} // namespace luciole::dss
