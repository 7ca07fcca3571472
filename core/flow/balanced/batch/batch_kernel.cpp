// Highway compiles this file once for each instruction set, and the best is chosen at run time.

#include "core/flow/balanced/batch/batch_feeder.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/flow/balanced/batch/batch_kernel.cpp" // NOLINT(bugprone-macro-parentheses)
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// Places are in depth-first order, so a subtree is a run of them, and the current in a branch is the difference of two
// running totals of the currents drawn. One pass then does the work of both sweeps: at each place it reads the last
// pass's totals, which lie ahead, drops the voltage, and leaves the new total behind. It streams through memory once,
// and takes no branch that depends on the shape of the tree.

HWY_BEFORE_NAMESPACE();
namespace luciole::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t most_lanes = 8;
using Tag = hn::CappedTag<double, most_lanes>;
using Vector = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;
using PerLane = std::array<double, most_lanes>;

constexpr int most_iterations = 100;
/// A sweep that converges shrinks its step every time, once past these first iterations.
constexpr int settling_iterations = 4;

/// The parts of a voltage or a current, which lie side by side.
enum Part { real_part, imaginary_part, parts };
/// The vectors kept for each extra: the power supplied, and the susceptance.
enum ExtraField { p_supplied, q_supplied, susceptance, extra_fields };

HWY_INLINE Vector splat(double value) {
    return hn::Set(Tag(), value);
}

HWY_INLINE Vector squared(Vector re, Vector im) {
    return hn::MulAdd(re, re, hn::Mul(im, im));
}

HWY_INLINE PerLane spill(Vector vector) {
    PerLane values{};
    hn::StoreU(vector, Tag(), values.data());
    return values;
}

/// One group of cases. A lane that has finished keeps its currents while the others go on, which is what makes its
/// result independent of theirs.
class Group {
public:
    /// `scratch` has room for the total before each place and after the last, and then for the voltage of each slot.
    Group(BatchFeeder& feeder, double* scratch)
        : feeder_(feeder), tree_(feeder.tree), steps_(feeder.steps.data()), size_(tree_.size()), totals_(scratch),
          voltages_(scratch + (size_ + 1) * parts * lanes()) {}

    static HWY_INLINE std::size_t lanes() { return hn::Lanes(Tag()); }

    /// Spare lanes hold the grid without load.
    void load(const GridCases& cases, std::size_t first, std::size_t count) {
        scales_ = {};
        for (std::size_t lane = 0; lane < count; ++lane) {
            scales_[lane] = cases.load_scale(first + lane);
        }
        for (; feeder_.extras.size() > feeder_.own_extras; feeder_.extras.pop_back()) {
            feeder_.steps[feeder_.extras.back().place].extra = -1;
        }
        feeder_.extra_values.clear();
        start_new_extras();
        for (std::size_t lane = 0; lane < count; ++lane) {
            for (const GridCases::Addition& addition : cases.additions(first + lane)) {
                add(addition, lane);
            }
        }
    }

    /// Returns each lane's last change of voltage, squared.
    PerLane iterate(std::size_t count) {
        start_at_no_load();
        const Vector enough = splat(feeder_.tolerance * feeder_.tolerance);
        Vector last_change = splat(unlimited);
        Mask active = hn::FirstN(Tag(), count);
        for (int done = 0; done < most_iterations && !hn::AllFalse(Tag(), active); ++done) {
            const Vector change = sweep(active);
            const Mask shrinking = hn::Lt(change, done < settling_iterations ? splat(unlimited) : last_change);
            last_change = hn::IfThenElse(active, change, last_change);
            active = hn::And(active, hn::And(shrinking, hn::Ge(change, enough)));
        }
        return spill(last_change);
    }

    /// By the voltages that the last currents give. If there is room for them, it writes each case's in turn.
    void summarise(const PerLane& changes, std::span<FlowSummary> summaries, std::span<Complex> voltages) const {
        const Group local = *this;
        const Vector zero = hn::Zero(Tag());
        Vector re = zero;
        Vector im = zero;
        Vector loss_re = zero;
        Vector loss_im = zero;
        Vector lowest = splat(unlimited);
        Vector highest = zero;
        Vector under = zero;
        Vector over = zero;
        Vector most_under = splat(-unlimited);
        Vector most_over = most_under;
        for (int place = 0; place < local.size_; ++place) {
            const BatchFeeder::Step& step = local.steps_[place];
            const BatchFeeder::Place& own = feeder_.places[place];
            const Vector current = squared(local.through(place, real_part), local.through(place, imaginary_part));
            loss_re = hn::MulAdd(splat(own.lossy_z.real()), current, loss_re);
            loss_im = hn::MulAdd(splat(own.lossy_z.imag()), current, loss_im);
            local.drop(place, re, im);
            put(local.voltages_, step.slot, re, im);
            if (!voltages.empty()) {
                write_voltages(place, step.slot, voltages);
            }
            const Vector voltage = squared(re, im);
            loss_re = hn::MulAdd(splat(own.lossy_g), voltage, loss_re);
            if (own.is_internal) {
                continue;
            }
            const Vector vm = hn::Mul(hn::Sqrt(voltage), splat(own.turns));
            lowest = hn::Min(lowest, vm);
            highest = hn::Max(highest, vm);
            const Vector below = hn::Sub(splat(own.v_min), vm);
            const Vector above = hn::Sub(vm, splat(own.v_max));
            under = hn::Add(under, hn::Max(zero, below));
            over = hn::Add(over, hn::Max(zero, above));
            most_under = hn::Max(most_under, below);
            most_over = hn::Max(most_over, above);
        }
        Vector most_overload = splat(-unlimited);
        const Vector overloaded = overload(most_overload);
        const std::array results{spill(loss_re),   spill(loss_im),      spill(lowest),     spill(highest),
                                 spill(under),     spill(over),         spill(overloaded), spill(most_under),
                                 spill(most_over), spill(most_overload)};
        for (std::size_t lane = 0; lane < summaries.size(); ++lane) {
            const auto& [active, reactive, vmin, vmax, below, above, overloads, low, high, heavy] = results;
            // Max may drop a NaN from the change, but the loss keeps it.
            const bool converged = changes[lane] < feeder_.tolerance * feeder_.tolerance && std::isfinite(active[lane]);
            summaries[lane] = converged ? FlowSummary{true,
                                                      {active[lane], reactive[lane]},
                                                      vmin[lane],
                                                      vmax[lane],
                                                      below[lane],
                                                      above[lane],
                                                      overloads[lane],
                                                      {low[lane], high[lane], heavy[lane]}}
                                        : FlowSummary();
        }
    }

private:
    static HWY_INLINE Vector get(const double* list, int index, Part part) {
        return hn::Load(Tag(), list + (index * parts + part) * lanes());
    }
    static HWY_INLINE void put(double* list, int index, Vector re, Vector im) {
        hn::Store(re, Tag(), list + (index * parts + real_part) * lanes());
        hn::Store(im, Tag(), list + (index * parts + imaginary_part) * lanes());
    }
    /// One part of the current in the branch to the place.
    HWY_INLINE Vector through(int place, Part part) const {
        return hn::Sub(get(totals_, steps_[place].end, part), get(totals_, place, part));
    }
    HWY_INLINE double* extra_at(int extra, ExtraField field) const {
        return &feeder_.extra_values[(extra * extra_fields + field) * lanes()];
    }

    HWY_INLINE void write_voltages(int place, int slot, std::span<Complex> voltages) const {
        const double* kept = voltages_ + slot * parts * lanes();
        for (std::size_t lane = 0, index = tree_.node[place]; index < voltages.size(); ++lane, index += size_) {
            voltages[index] = Complex(kept[lane], kept[lanes() + lane]) * tree_.ratio[place];
        }
    }

    void start_new_extras() {
        auto extra = static_cast<int>(feeder_.extra_values.size() / (extra_fields * lanes()));
        feeder_.extra_values.resize(feeder_.extras.size() * extra_fields * lanes());
        for (; extra < std::ssize(feeder_.extras); ++extra) {
            std::fill_n(extra_at(extra, p_supplied), lanes(), feeder_.extras[extra].supply.real());
            std::fill_n(extra_at(extra, q_supplied), lanes(), feeder_.extras[extra].supply.imag());
            std::fill_n(extra_at(extra, susceptance), lanes(), tree_.shunt[feeder_.extras[extra].place].imag());
        }
    }

    void add(const GridCases::Addition& addition, std::size_t lane) {
        const int place = tree_.place_of_node[addition.node];
        const bool is_new = steps_[place].extra < 0;
        const int extra = feeder_.extra_at(place);
        if (is_new) {
            start_new_extras();
        }
        extra_at(extra, p_supplied)[lane] += addition.supply.real();
        extra_at(extra, q_supplied)[lane] += addition.supply.imag();
        extra_at(extra, susceptance)[lane] += addition.susceptance * std::norm(tree_.ratio[place]);
    }

    /// The power that a place's varying loads draw in each lane: the active, then the reactive.
    HWY_NOINLINE std::array<PerLane, 2> varying_power(const BatchFeeder::Extra& extra, const PerLane& vm) const {
        std::array<PerLane, 2> power{};
        for (int load = extra.first_load; load < extra.last_load; ++load) {
            for (std::size_t lane = 0; lane < lanes(); ++lane) {
                const Complex drawn = feeder_.varying_loads[load].at(vm[lane]) * scales_[lane];
                power[0][lane] += drawn.real();
                power[1][lane] += drawn.imag();
            }
        }
        return power;
    }

    /// Adds what an extra draws, given the squared voltage. It adds exactly nothing in a lane that it does not concern.
    HWY_INLINE void draw_extra(int index, Vector voltage, Vector& p, Vector& q) const {
        const BatchFeeder::Extra& extra = feeder_.extras[index];
        const auto value = [&](ExtraField field) { return extra_at(index, field); };
        p = hn::MulAdd(splat(tree_.shunt[extra.place].real()), voltage,
                       hn::Sub(p, hn::LoadU(Tag(), value(p_supplied))));
        q = hn::NegMulAdd(hn::LoadU(Tag(), value(susceptance)), voltage,
                          hn::Sub(q, hn::LoadU(Tag(), value(q_supplied))));
        if (extra.last_load > 0) {
            const std::array<PerLane, 2> power =
                varying_power(extra, spill(hn::Mul(hn::Sqrt(voltage), splat(feeder_.places[extra.place].turns))));
            p = hn::Add(p, hn::LoadU(Tag(), power[0].data()));
            q = hn::Add(q, hn::LoadU(Tag(), power[1].data()));
        }
    }

    /// Turns the voltage of the place before into that of this one. A source has no impedance, and follows itself.
    HWY_INLINE void drop(int place, Vector& re, Vector& im) const {
        const BatchFeeder::Step& step = steps_[place];
        const Vector r = splat(step.z.real());
        const Vector x = splat(step.z.imag());
        const Vector current_re = through(place, real_part);
        const Vector current_im = through(place, imaginary_part);
        const Vector from_re = get(voltages_, step.from, real_part);
        const Vector from_im = get(voltages_, step.from, imaginary_part);
        re = hn::MulAdd(splat(step.follows), re, hn::NegMulAdd(r, current_re, hn::MulAdd(x, current_im, from_re)));
        im = hn::MulAdd(splat(step.follows), im, hn::NegMulAdd(r, current_im, hn::NegMulAdd(x, current_re, from_im)));
    }

    /// Adds to the sums the current I = conj(S / U) that a place draws at this voltage.
    HWY_INLINE void draw(const BatchFeeder::Step& step, Vector scale, Vector re, Vector im, Vector& sum_re,
                         Vector& sum_im) const {
        Vector p = hn::Mul(scale, splat(step.demand.real()));
        Vector q = hn::Mul(scale, splat(step.demand.imag()));
        const Vector voltage = squared(re, im);
        if (step.extra >= 0) {
            draw_extra(step.extra, voltage, p, q);
        }
        const Vector inverse = hn::Div(splat(1), voltage);
        sum_re = hn::MulAdd(hn::MulAdd(p, re, hn::Mul(q, im)), inverse, sum_re);
        sum_im = hn::MulAdd(hn::MulSub(p, im, hn::Mul(q, re)), inverse, sum_im);
    }

    void start_at_no_load() const {
        const Vector scale = hn::LoadU(Tag(), scales_.data());
        Vector sum_re = hn::Zero(Tag());
        Vector sum_im = sum_re;
        for (const auto& [source, voltage] : feeder_.sources) {
            const Vector re = splat(voltage.real());
            const Vector im = splat(voltage.imag());
            for (int place = source, end = steps_[source].end; place < end; ++place) {
                put(voltages_, steps_[place].slot, re, im);
                put(totals_, place, sum_re, sum_im);
                draw(steps_[place], scale, re, im, sum_re, sum_im);
            }
        }
        put(totals_, size_, sum_re, sum_im);
        put(voltages_, BatchFeeder::zero_slot, hn::Zero(Tag()), hn::Zero(Tag()));
    }

    HWY_INLINE void put_total(int place, Mask active, Vector re, Vector im) const {
        put(totals_, place, hn::IfThenElse(active, re, get(totals_, place, real_part)),
            hn::IfThenElse(active, im, get(totals_, place, imaginary_part)));
    }

    /// One iteration. Returns the largest change of voltage, squared.
    Vector sweep(Mask active) const {
        const Group local = *this; // Stores of vectors may alias anything, so members would be read again and again.
        const Vector scale = hn::LoadU(Tag(), scales_.data());
        Vector change = hn::Zero(Tag());
        Vector re = change;
        Vector im = change;
        Vector sum_re = change;
        Vector sum_im = change;
        for (int place = 0; place < local.size_; ++place) {
            const BatchFeeder::Step& step = local.steps_[place];
            local.drop(place, re, im);
            const Vector moved = squared(hn::Sub(re, get(local.voltages_, step.slot, real_part)),
                                         hn::Sub(im, get(local.voltages_, step.slot, imaginary_part)));
            change = hn::Max(change, hn::Mul(moved, splat(step.watched)));
            put(local.voltages_, step.slot, re, im);
            local.put_total(place, active, sum_re, sum_im);
            draw(step, scale, re, im, sum_re, sum_im);
        }
        put_total(size_, active, sum_re, sum_im);
        return change;
    }

    /// The loading at one end of a branch, squared. The charging there is drawn with the current, or taken from it.
    HWY_INLINE Vector end_loading(const BatchFeeder::Rating& rating, int end, Complex charging, double limit) const {
        const Vector re = get(voltages_, steps_[end].slot, real_part);
        const Vector im = get(voltages_, steps_[end].slot, imaginary_part);
        const Vector g = splat(charging.real());
        const Vector b = splat(charging.imag());
        const Vector current = squared(hn::MulAdd(g, re, hn::NegMulAdd(b, im, through(rating.place, real_part))),
                                       hn::MulAdd(g, im, hn::MulAdd(b, re, through(rating.place, imaginary_part))));
        return hn::Mul(rating.is_current ? current : hn::Mul(current, squared(re, im)), splat(1 / (limit * limit)));
    }

    /// The sum of the excesses over the ratings. It raises `most` to the greatest.
    Vector overload(Vector& most) const {
        Vector total = hn::Zero(Tag());
        for (const BatchFeeder::Rating& rating : feeder_.ratings) {
            const Vector worse =
                hn::Max(end_loading(rating, tree_.parent[rating.place], rating.end_shunt, rating.sending_limit),
                        end_loading(rating, rating.place, -rating.end_shunt, rating.receiving_limit));
            const Vector excess = hn::Sub(hn::Sqrt(worse), splat(1));
            total = hn::Add(total, hn::Max(hn::Zero(Tag()), excess));
            most = hn::Max(most, excess);
        }
        return total;
    }

    BatchFeeder& feeder_;
    const FeederTree& tree_;
    const BatchFeeder::Step* steps_;
    int size_;
    double* totals_;
    double* voltages_;
    PerLane scales_{};
};

std::size_t count_lanes() {
    return Group::lanes();
}

void solve_groups(BatchFeeder& feeder, const GridCases& cases, std::span<FlowSummary> summaries,
                  std::span<Complex> voltages) {
    const std::size_t size = feeder.places.size();
    const std::size_t lanes = Group::lanes();
    const std::size_t needed = (size + 1 + feeder.slots) * parts * lanes;
    feeder.scratch.resize(needed + lanes);
    void* start = feeder.scratch.data();
    std::size_t room = feeder.scratch.size() * sizeof(double);
    Group group(feeder, static_cast<double*>(std::align(lanes * sizeof(double), needed * sizeof(double), start, room)));

    for (std::size_t first = 0; first < cases.size(); first += lanes) {
        const std::size_t count = std::min(lanes, cases.size() - first);
        group.load(cases, first, count);
        group.summarise(group.iterate(count), summaries.subspan(first, count),
                        voltages.empty() ? voltages : voltages.subspan(first * size, count * size));
    }
}

} // namespace luciole::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace luciole {

HWY_EXPORT(count_lanes);
HWY_EXPORT(solve_groups);

std::size_t batch_lanes() {
    return HWY_DYNAMIC_DISPATCH(count_lanes)();
}

void solve_batch(BatchFeeder& feeder, const GridCases& cases, std::span<FlowSummary> summaries,
                 std::span<Complex> voltages) {
    HWY_DYNAMIC_DISPATCH(solve_groups)(feeder, cases, summaries, voltages);
}

} // namespace luciole
#endif
