// Highway compiles this file once for each instruction set, and the best is chosen at run time.

#include "core/flow/phase/solver/lanes.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/flow/phase/solver/lane_kernel.cpp" // NOLINT(bugprone-macro-parentheses)
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>

// Current injection. With Y the matrix of the lines, transformers, banks and source impedances, each pass solves
//
//     Y V = I_sources - Σ (I_leg(V) - y_embedded V_leg)
//
// by the one factorisation of Y, until V stands still.

HWY_BEFORE_NAMESPACE();
namespace luciole::phase::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <std::size_t most>
struct Kernel {
    using Tag = hn::CappedTag<double, most>;
    using Vector = hn::Vec<Tag>;
    using Mask = hn::Mask<Tag>;

    struct Phasors {
        Vector re;
        Vector im;
    };

    static HWY_INLINE std::size_t width() { return hn::Lanes(Tag()); }
    static HWY_INLINE Vector splat(double value) { return hn::Set(Tag(), value); }
    static HWY_INLINE Phasors splat(Complex value) { return {splat(value.real()), splat(value.imag())}; }
    static HWY_INLINE Phasors zero() { return {hn::Zero(Tag()), hn::Zero(Tag())}; }
    static HWY_INLINE Phasors load(const double* array, std::size_t item) {
        return {hn::Load(Tag(), array + 2 * item * width()), hn::Load(Tag(), array + (2 * item + 1) * width())};
    }
    static HWY_INLINE void store(Phasors value, double* array, std::size_t item) {
        hn::Store(value.re, Tag(), array + 2 * item * width());
        hn::Store(value.im, Tag(), array + (2 * item + 1) * width());
    }
    static HWY_INLINE PerLane spill(Vector vector) {
        PerLane values{};
        hn::StoreU(vector, Tag(), values.data());
        return values;
    }
    static HWY_INLINE Mask where(const PerLane& flags) { return hn::Gt(hn::LoadU(Tag(), flags.data()), splat(0.0)); }
    static HWY_INLINE Phasors plus(Phasors a, Phasors b) { return {hn::Add(a.re, b.re), hn::Add(a.im, b.im)}; }
    static HWY_INLINE Phasors minus(Phasors a, Phasors b) { return {hn::Sub(a.re, b.re), hn::Sub(a.im, b.im)}; }
    static HWY_INLINE Phasors conjugate(Phasors a) { return {a.re, hn::Neg(a.im)}; }
    static HWY_INLINE Phasors plus_product(Phasors sum, Phasors a, Phasors b) {
        return {hn::NegMulAdd(a.im, b.im, hn::MulAdd(a.re, b.re, sum.re)),
                hn::MulAdd(a.im, b.re, hn::MulAdd(a.re, b.im, sum.im))};
    }
    static HWY_INLINE Phasors minus_product(Phasors sum, Phasors a, Phasors b) {
        return {hn::MulAdd(a.im, b.im, hn::NegMulAdd(a.re, b.re, sum.re)),
                hn::NegMulAdd(a.im, b.re, hn::NegMulAdd(a.re, b.im, sum.im))};
    }
    static HWY_INLINE Vector squared(Phasors a) { return hn::MulAdd(a.re, a.re, hn::Mul(a.im, a.im)); }

    static void set_loads(Lanes& lanes, const PerLane& scales) {
        const Vector scale = hn::LoadU(Tag(), scales.data());
        for (std::size_t index = 0; const Leg& leg : lanes.circuit->grid->legs) {
            const Vector factor = leg.is_load ? scale : splat(1.0);
            store({hn::Mul(factor, splat(leg.drawn.real())), hn::Mul(factor, splat(leg.drawn.imag()))},
                  lanes.drawn.data(), index++);
        }
    }

    /// As LoadLaw::at, from the square of u.
    static HWY_INLINE Phasors law_at(const LoadLaw& law, Vector square) {
        const Vector inverse_square = hn::Div(splat(1.0), square);
        const Mask is_above = hn::Gt(square, splat(law.v_max * law.v_max));
        const Mask is_below = hn::Le(square, splat(std::max(law.v_min * law.v_min, law.v_low * law.v_low)));
        if (law.is_constant_power && hn::AllFalse(Tag(), is_below)) {
            return {hn::IfThenElse(is_above, splat(law.p.above), inverse_square),
                    hn::IfThenElse(is_above, splat(law.q.above), inverse_square)};
        }
        const Vector u = hn::Sqrt(square);
        const Vector inverse = hn::Mul(u, inverse_square);
        Vector share = splat(1.0);
        if (law.cut_off > 0) {
            constexpr double most_exponent = 60;
            const Vector exponent = hn::Mul(splat(2 * cut_off_sharpness), hn::Sub(splat(law.cut_off), u));
            share = hn::Div(share, hn::Add(share, hn::Exp(Tag(), hn::Clamp(exponent, splat(-most_exponent),
                                                                           splat(most_exponent)))));
        }
        const Mask is_low = hn::Le(square, splat(law.v_low * law.v_low));
        return {hn::IfThenElse(is_low, splat(1.0),
                               hn::Mul(share, part_at(law.p, square, inverse, inverse_square, is_above, is_below))),
                hn::IfThenElse(is_low, splat(1.0),
                               hn::Mul(share, part_at(law.q, square, inverse, inverse_square, is_above, is_below)))};
    }

    static HWY_INLINE Vector part_at(const LoadLaw::Part& part, Vector square, Vector inverse, Vector inverse_square,
                                     Mask is_above, Mask is_below) {
        const Vector power = part.exponent == 0
                                 ? inverse_square
                                 : hn::Exp(Tag(), hn::Mul(splat(part.exponent / 2 - 1), hn::Log(Tag(), square)));
        const Vector within =
            hn::MulAdd(splat(part.rest), power, hn::MulAdd(splat(part.current), inverse, splat(part.impedance)));
        return hn::IfThenElse(is_below, hn::MulAdd(splat(part.offset), inverse, splat(part.slope)),
                              hn::IfThenElse(is_above, splat(part.above), within));
    }

    static HWY_INLINE void inject(Lanes& lanes, std::span<const Leg> legs, const double* drawn) {
        const PhaseGrid& grid = *lanes.circuit->grid;
        const double* voltages = lanes.voltages.data();
        double* currents = lanes.currents.data();
        for (std::size_t index = 0; index < legs.size(); ++index) {
            const Leg& leg = legs[index];
            const Phasors across = minus(load(voltages, leg.one), load(voltages, leg.other));
            const Phasors factors =
                law_at(grid.laws[leg.law], hn::Mul(squared(across), splat(leg.per_volt * leg.per_volt)));
            const Phasors rated = load(drawn, index);
            const Phasors admittance{hn::NegMulAdd(rated.re, factors.re, splat(leg.embedded.real())),
                                     hn::MulAdd(rated.im, factors.im, splat(leg.embedded.imag()))};
            const Phasors current = plus_product(zero(), admittance, across);
            store(plus(load(currents, leg.one), current), currents, leg.one);
            if (leg.other != grid.earth()) {
                store(minus(load(currents, leg.other), current), currents, leg.other);
            }
        }
    }

    /// The factors that all lanes share.
    struct Shared {
        const Complex* values;
        HWY_INLINE Phasors operator()(int place) const { return splat(values[place]); }
    };
    /// Those that each has of its own.
    struct Own {
        const double* values;
        int offset;
        HWY_INLINE Phasors operator()(int place) const { return load(values, place - offset); }
    };

    struct Substitution {
        const int* starts;
        const int* rows;
        const double* per_volt;
        double* voltages;
        double* currents;
        Mask running;
        Vector change;

        Substitution(Lanes& lanes, const PerLane& flags)
            : starts(lanes.circuit->grid->pattern.starts.data()), rows(lanes.circuit->grid->pattern.rows.data()),
              per_volt(lanes.circuit->grid->per_base_volt.data()), voltages(lanes.voltages.data()),
              currents(lanes.currents.data()), running(where(flags)), change(splat(0.0)) {}

        template <class Factors>
        HWY_INLINE void forward(int column, const Factors& factors) {
            const Phasors own = load(currents, column);
            for (int at = starts[column] + 1, end = starts[column + 1]; at < end; ++at) {
                const int row = rows[at];
                store(minus_product(load(currents, row), factors(at), own), currents, row);
            }
        }

        /// Returns the step.
        template <class Factors>
        HWY_INLINE Phasors settle(int column, Phasors sum, const Factors& factors) {
            for (int at = starts[column + 1] - 1, first = starts[column]; at > first; --at) {
                sum = minus_product(sum, factors(at), load(voltages, rows[at]));
            }
            const Phasors old = load(voltages, column);
            store({hn::IfThenElse(running, sum.re, old.re), hn::IfThenElse(running, sum.im, old.im)}, voltages, column);
            return minus(sum, old);
        }

        template <class Factors>
        HWY_INLINE Phasors backward(int column, const Factors& factors) {
            const Phasors own = plus_product(zero(), factors(starts[column]), load(currents, column));
            store(zero(), currents, column);
            return settle(column, own, factors);
        }

        HWY_INLINE void note(int column, Phasors step) {
            change = hn::Max(change, hn::Mul(squared(step), splat(per_volt[column] * per_volt[column])));
        }
    };

    static PerLane pass(Lanes& lanes, const PerLane& running, bool with_legs) {
        const PhaseGrid& grid = *lanes.circuit->grid;
        double* currents = lanes.currents.data();
        for (const Source& source : grid.sources) {
            for (std::size_t k = 0; const Pin& pin : grid.pins_of(grid.blocks[source.block])) {
                store(plus(load(currents, pin.index), splat(source.currents[k++])), currents, pin.index);
            }
        }
        if (with_legs) {
            inject(lanes, grid.legs, lanes.drawn.data());
            inject(lanes, lanes.added_legs, lanes.added_drawn.data());
        }
        Substitution solver(lanes, running);
        const Shared shared{lanes.circuit->factors.data()};
        const Own own{lanes.tail.data(), grid.pattern.starts[grid.first_controlled]};
        const int first_loaded = grid.first_loaded;
        const int first_controlled = grid.first_controlled;
        const int size = grid.size();
        for (const int column : lanes.woken) {
            solver.forward(column, shared);
        }
        for (int column = first_loaded; column < first_controlled; ++column) {
            solver.forward(column, shared);
        }
        for (int column = first_controlled; column < size; ++column) {
            solver.forward(column, own);
        }
        for (int column = size - 1; column >= first_controlled; --column) {
            solver.note(column, solver.backward(column, own));
        }
        for (int column = first_controlled - 1; column >= first_loaded; --column) {
            solver.note(column, solver.backward(column, shared));
        }
        // These do not count, or a case would stop sooner or later according to what the others have added.
        for (std::size_t left = lanes.woken.size(); left-- > 0;) {
            solver.backward(lanes.woken[left], shared);
        }
        PerLane changes = spill(hn::Sqrt(solver.change));
        // Every voltage comes from the last column, which shows any that is not a number.
        for (std::size_t lane = 0; lane < width() && size > 0; ++lane) {
            changes[lane] = std::isfinite(std::norm(lanes.voltages.get(size - 1, lane))) ? changes[lane] : unlimited;
        }
        return changes;
    }

    static void fill_in(Lanes& lanes, const PerLane& wanted) {
        Substitution solver(lanes, wanted);
        const Shared shared{lanes.circuit->factors.data()};
        auto woken = lanes.woken.rbegin();
        for (int column = lanes.circuit->grid->first_loaded - 1; column >= 0; --column) {
            if (woken != lanes.woken.rend() && *woken == column) {
                ++woken;
            } else {
                solver.settle(column, zero(), shared);
            }
        }
    }

    /// Sums up the lanes.
    struct Tally {
        const Lanes& lanes;
        const PhaseGrid& grid = *lanes.circuit->grid;
        const double* voltages = lanes.voltages.data();
        Phasors loss = zero();
        Vector least_square = splat(unlimited);
        Vector most_square = splat(0.0);
        Vector under = splat(0.0);
        Vector over = splat(0.0);
        Vector overload = splat(0.0);
        Vector lowest = splat(-unlimited);
        Vector highest = splat(-unlimited);
        Vector heaviest = splat(-unlimited);
        Vector unbalance = splat(0.0);

        /// Returns its lowest voltage and its highest.
        HWY_INLINE Phasors add(const Gauge& gauge) {
            const Vector scale = splat(gauge.per_volt * gauge.per_volt);
            const Phasors a = load(voltages, gauge.indices[0]);
            Vector low = hn::Mul(squared(a), scale);
            Vector high = low;
            for (int k = 1; k < gauge.count; ++k) {
                const Vector square = hn::Mul(squared(load(voltages, gauge.indices[k])), scale);
                low = hn::Min(low, square);
                high = hn::Max(high, square);
            }
            least_square = hn::Min(least_square, low);
            most_square = hn::Max(most_square, high);
            if (gauge.count == 3 && (gauge.between_phases || lanes.measures_unbalance)) {
                const Phasors b = load(voltages, gauge.indices[1]);
                const Phasors c = load(voltages, gauge.indices[2]);
                add_unbalance(a, b, c);
                if (gauge.between_phases) {
                    const Vector third = hn::Mul(scale, splat(1.0 / 3));
                    const Vector ab = squared(minus(a, b));
                    const Vector bc = squared(minus(b, c));
                    const Vector ca = squared(minus(c, a));
                    low = hn::Mul(hn::Min(ab, hn::Min(bc, ca)), third);
                    high = hn::Mul(hn::Max(ab, hn::Max(bc, ca)), third);
                }
            }
            if (gauge.count == 2 && gauge.between_phases) {
                low = high =
                    hn::Mul(squared(minus(a, load(voltages, gauge.indices[1]))), hn::Mul(scale, splat(1.0 / 3)));
            }
            low = hn::Sqrt(low);
            high = gauge.count > 1 ? hn::Sqrt(high) : low;
            const Vector below = hn::Sub(splat(gauge.v_min), low);
            const Vector above = hn::Sub(high, splat(gauge.v_max));
            under = hn::Add(under, hn::Max(below, splat(0.0)));
            over = hn::Add(over, hn::Max(above, splat(0.0)));
            lowest = hn::Max(lowest, below);
            highest = hn::Max(highest, above);
            return {low, high};
        }

        HWY_INLINE void add_unbalance(Phasors a, Phasors b, Phasors c) {
            const Phasors turn = splat(Complex(-0.5, std::numbers::sqrt3 / 2));
            const Vector forwards = squared(plus_product(plus_product(a, turn, b), conjugate(turn), c));
            const Vector backwards = squared(plus_product(plus_product(a, turn, c), conjugate(turn), b));
            unbalance = hn::Max(unbalance, hn::Div(hn::Min(forwards, backwards), hn::Max(forwards, backwards)));
        }

        HWY_INLINE Vector share_of_rating(const Block& block, const Pin& pin, Phasors current) const {
            const Vector square = hn::Mul(squared(current), splat(pin.per_rating * pin.per_rating));
            return block.rates_power ? hn::Mul(square, squared(load(voltages, pin.index))) : square;
        }

        /// Each returns the square of its loading.
        HWY_INLINE Vector add_line(const Block& block) {
            const Pin* pins = &grid.pins[block.first_pin];
            const Complex* y = grid.values_of(block);
            const int count = block.pins / 2;
            Vector loading = splat(0.0);
            for (int row = 0; row < count; ++row) {
                Phasors series = zero();
                Phasors near_shunt = zero();
                Phasors far_shunt = zero();
                for (int k = 0; k < count; ++k) {
                    const Phasors near = load(voltages, pins[k].index);
                    const Phasors far = load(voltages, pins[count + k].index);
                    series = plus_product(series, splat(y[row * count + k]), minus(near, far));
                    if (block.has_end_shunt) {
                        near_shunt = plus_product(near_shunt, splat(y[(count + row) * count + k]), near);
                        far_shunt = plus_product(far_shunt, splat(y[(count + row) * count + k]), far);
                    }
                }
                const Phasors near = load(voltages, pins[row].index);
                const Phasors far = load(voltages, pins[count + row].index);
                loss = plus_product(loss, minus(near, far), conjugate(series));
                if (block.has_end_shunt) {
                    loss.re =
                        plus_product(plus_product(loss, near, conjugate(near_shunt)), far, conjugate(far_shunt)).re;
                }
                if (block.is_rated) {
                    loading =
                        hn::Max(loading, hn::Max(share_of_rating(block, pins[row], plus(series, near_shunt)),
                                                 share_of_rating(block, pins[count + row], minus(series, far_shunt))));
                }
            }
            return loading;
        }

        template <class Values>
        HWY_INLINE Vector add_whole(const Block& block, const Values& y) {
            const Pin* pins = &grid.pins[block.first_pin];
            const int earth = grid.earth();
            Vector loading = splat(0.0);
            for (int row = 0; row < block.pins; ++row) {
                if (pins[row].index == earth && pins[row].per_rating == 0) {
                    continue;
                }
                Phasors current = zero();
                for (int k = 0; k < block.pins; ++k) {
                    if (pins[k].index != earth) {
                        current = plus_product(current, y(row * block.pins + k), load(voltages, pins[k].index));
                    }
                }
                loss = plus_product(loss, load(voltages, pins[row].index), conjugate(current));
                loading = hn::Max(loading, share_of_rating(block, pins[row], current));
            }
            return loading;
        }

        /// Returns its loading, if it has a rating.
        HWY_INLINE Vector add(const Meter& meter) {
            const Block& block = grid.blocks[meter.block];
            const Vector square =
                block.is_line       ? add_line(block)
                : block.control < 0 ? add_whole(block, Shared{grid.values_of(block)})
                                    : add_whole(block, Own{lanes.stepped.data(), -lanes.first_stepped[block.control]});
            if (meter.place < 0) {
                return square;
            }
            const Vector loading = hn::Mul(hn::Sqrt(square), splat(meter.per_rating));
            overload = hn::Add(overload, hn::Max(hn::Sub(loading, splat(1.0)), splat(0.0)));
            heaviest = hn::Max(heaviest, hn::Sub(loading, splat(1.0)));
            return loading;
        }
    };

    static HWY_INLINE void keep(Vector value, double*& kept) {
        if (kept != nullptr) {
            hn::StoreU(value, Tag(), kept);
            kept += width();
        }
    }

    static void measure(const Lanes& lanes, std::span<FlowSummary> summaries, double* kept) {
        Tally tally{lanes};
        for (const Gauge& gauge : lanes.circuit->gauges) {
            const Phasors range = tally.add(gauge);
            keep(range.re, kept);
            keep(range.im, kept);
        }
        for (const Meter& meter : lanes.circuit->meters) {
            keep(tally.add(meter), kept);
        }
        for (std::size_t lane = 0; lane < summaries.size(); ++lane) {
            const auto of = [lane](const PerLane& values) { return values[lane]; };
            summaries[lane] = {true,
                               {of(spill(tally.loss.re)), of(spill(tally.loss.im))},
                               lanes.circuit->gauges.empty() ? 0 : std::sqrt(of(spill(tally.least_square))),
                               std::sqrt(of(spill(tally.most_square))),
                               of(spill(tally.under)),
                               of(spill(tally.over)),
                               of(spill(tally.overload)),
                               {of(spill(tally.lowest)), of(spill(tally.highest)), of(spill(tally.heaviest))},
                               std::sqrt(of(spill(tally.unbalance)))};
        }
    }
};

using Wide = Kernel<most_lanes>;
using Single = Kernel<1>;

std::size_t count_lanes() {
    return Wide::width();
}

void set_loads_in(Lanes& lanes, const PerLane& scales) {
    lanes.width > 1 ? Wide::set_loads(lanes, scales) : Single::set_loads(lanes, scales);
}

PerLane pass_in(Lanes& lanes, const PerLane& running, bool with_legs) {
    return lanes.width > 1 ? Wide::pass(lanes, running, with_legs) : Single::pass(lanes, running, with_legs);
}

void fill_in_lanes(Lanes& lanes, const PerLane& wanted) {
    lanes.width > 1 ? Wide::fill_in(lanes, wanted) : Single::fill_in(lanes, wanted);
}

void measure_in(const Lanes& lanes, std::span<FlowSummary> summaries, double* kept) {
    lanes.width > 1 ? Wide::measure(lanes, summaries, kept) : Single::measure(lanes, summaries, kept);
}

} // namespace luciole::phase::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace luciole::phase {

HWY_EXPORT(count_lanes);
HWY_EXPORT(set_loads_in);
HWY_EXPORT(pass_in);
HWY_EXPORT(fill_in_lanes);
HWY_EXPORT(measure_in);

std::size_t lane_count() {
    return HWY_DYNAMIC_DISPATCH(count_lanes)();
}

void set_loads(Lanes& lanes, const PerLane& scales) {
    HWY_DYNAMIC_DISPATCH(set_loads_in)(lanes, scales);
}

PerLane pass(Lanes& lanes, const PerLane& running, bool with_legs) {
    return HWY_DYNAMIC_DISPATCH(pass_in)(lanes, running, with_legs);
}

void fill_in(Lanes& lanes, const PerLane& wanted) {
    HWY_DYNAMIC_DISPATCH(fill_in_lanes)(lanes, wanted);
}

void measure(const Lanes& lanes, std::span<FlowSummary> summaries, double* kept) {
    HWY_DYNAMIC_DISPATCH(measure_in)(lanes, summaries, kept);
}

} // namespace luciole::phase
#endif
