// Highway compiles this file once for each instruction set, and the best is chosen at run time.

#include "core/flow/batch_feeder.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/flow/batch_kernel.cpp" // NOLINT(bugprone-macro-parentheses)
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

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

/// The vectors kept for each place: voltage, current, and the power drawn.
enum Field { u_re, u_im, i_re, i_im, p_drawn, q_drawn, fields };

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

/// One group of cases. A lane that has finished keeps its voltages while the others go on, which is what makes its
/// result independent of theirs.
class Group {
public:
    /// `scratch` has room for the fields, then a susceptance, of every place.
    Group(BatchFeeder& feeder, double* scratch)
        : feeder_(feeder), tree_(feeder.tree), size_(tree_.size()), data_(scratch),
          susceptances_(scratch + size_ * fields * lanes()) {}

    static HWY_INLINE std::size_t lanes() { return hn::Lanes(Tag()); }

    /// Spare lanes hold the grid without load.
    void load(const BatchCases& cases, std::size_t first, std::size_t count) {
        scales_ = {};
        for (std::size_t lane = 0; lane < count; ++lane) {
            scales_[lane] = cases.load_scale(first + lane);
        }
        const Vector scale = hn::LoadU(Tag(), scales_.data());
        for (int place = 0; place < size_; ++place) {
            const BatchFeeder::Place& own = feeder_.places[place];
            put(place, p_drawn, hn::MulSub(scale, splat(own.demand.real()), splat(own.supply.real())));
            put(place, q_drawn, hn::MulSub(scale, splat(own.demand.imag()), splat(own.supply.imag())));
            put(place, u_re, splat(own.no_load.real()));
            put(place, u_im, splat(own.no_load.imag()));
        }
        for (; feeder_.shunted.size() > feeder_.own_shunts; feeder_.shunted.pop_back()) {
            feeder_.shunt_slot[feeder_.shunted.back()] = -1;
        }
        for (std::size_t slot = 0; slot < feeder_.own_shunts; ++slot) {
            std::fill_n(susceptances_ + slot * lanes(), lanes(), tree_.shunt[feeder_.shunted[slot]].imag());
        }
        for (std::size_t lane = 0; lane < count; ++lane) {
            for (const BatchCases::Addition& addition : cases.additions(first + lane)) {
                add(addition, lane);
            }
        }
    }

    /// Returns each lane's last change of voltage, squared, and leaves the currents of the final voltages.
    PerLane iterate(std::size_t count) {
        for (int place = 0; place < size_; ++place) {
            draw_current(place, get(place, u_re), get(place, u_im));
        }
        sum_currents();
        const Vector enough = splat(feeder_.tolerance * feeder_.tolerance);
        Vector last_change = splat(unlimited);
        Mask active = hn::FirstN(Tag(), count);
        for (int done = 0; done < most_iterations && !hn::AllFalse(Tag(), active); ++done) {
            const Vector change = drop_voltages(active);
            sum_currents();
            const Mask shrinking = hn::Lt(change, done < settling_iterations ? splat(unlimited) : last_change);
            last_change = hn::IfThenElse(active, change, last_change);
            active = hn::And(active, hn::And(shrinking, hn::Ge(change, enough)));
        }
        return spill(last_change);
    }

    void summarise(const PerLane& changes, std::span<FlowSummary> summaries) const {
        const Vector zero = hn::Zero(Tag());
        Vector loss_re = zero;
        Vector loss_im = zero;
        Vector lowest = splat(unlimited);
        Vector highest = zero;
        Vector under = zero;
        Vector over = zero;
        for (int place = 0; place < size_; ++place) {
            const BatchFeeder::Place& own = feeder_.places[place];
            const Vector current = squared(get(place, i_re), get(place, i_im));
            loss_re = hn::MulAdd(splat(tree_.z[place].real()), current, loss_re);
            loss_im = hn::MulAdd(splat(tree_.z[place].imag()), current, loss_im);
            const Vector vm = voltage_magnitude(place);
            lowest = hn::Min(lowest, vm);
            highest = hn::Max(highest, vm);
            under = hn::Add(under, hn::Max(zero, hn::Sub(splat(own.v_min), vm)));
            over = hn::Add(over, hn::Max(zero, hn::Sub(vm, splat(own.v_max))));
        }
        const std::array results{spill(loss_re), spill(loss_im), spill(lowest),    spill(highest),
                                 spill(under),   spill(over),    spill(overload())};
        for (std::size_t lane = 0; lane < summaries.size(); ++lane) {
            const auto& [active, reactive, vmin, vmax, below, above, overloads] = results;
            // Max may drop a NaN from the change, but the loss keeps it.
            const bool converged = changes[lane] < feeder_.tolerance * feeder_.tolerance && std::isfinite(active[lane]);
            summaries[lane] = converged ? FlowSummary{true,           {active[lane], reactive[lane]},
                                                      vmin[lane],     vmax[lane],
                                                      below[lane],    above[lane],
                                                      overloads[lane]}
                                        : FlowSummary();
        }
    }

    void write_voltages(std::size_t lane, Complex* voltages) const {
        for (int place = 0; place < size_; ++place) {
            voltages[tree_.node[place]] = Complex(at(place, u_re)[lane], at(place, u_im)[lane]) * tree_.ratio[place];
        }
    }

private:
    HWY_INLINE double* at(int place, Field field) const { return data_ + (place * fields + field) * lanes(); }
    HWY_INLINE Vector get(int place, Field field) const { return hn::Load(Tag(), at(place, field)); }
    HWY_INLINE void put(int place, Field field, Vector value) const { hn::Store(value, Tag(), at(place, field)); }
    HWY_INLINE void add_current(int place, Vector re, Vector im) const {
        put(place, i_re, hn::Add(get(place, i_re), re));
        put(place, i_im, hn::Add(get(place, i_im), im));
    }
    HWY_INLINE Vector voltage_magnitude(int place) const {
        return hn::Mul(hn::Sqrt(squared(get(place, u_re), get(place, u_im))), splat(feeder_.places[place].turns));
    }

    void add(const BatchCases::Addition& addition, std::size_t lane) {
        const int place = tree_.place_of_node[addition.node];
        at(place, p_drawn)[lane] -= addition.supply.real();
        at(place, q_drawn)[lane] -= addition.supply.imag();
        if (addition.susceptance == 0) {
            return;
        }
        int& slot = feeder_.shunt_slot[place];
        if (slot < 0) {
            slot = static_cast<int>(feeder_.shunted.size());
            feeder_.shunted.push_back(place);
            std::fill_n(susceptances_ + slot * lanes(), lanes(), 0.0);
        }
        susceptances_[slot * lanes() + lane] += addition.susceptance * std::norm(tree_.ratio[place]);
    }

    /// I = conj(S / U)
    HWY_INLINE void draw_current(int place, Vector re, Vector im) const {
        const Vector p = get(place, p_drawn);
        const Vector q = get(place, q_drawn);
        const Vector inverse = hn::Div(splat(1), squared(re, im));
        put(place, i_re, hn::Mul(hn::MulAdd(p, re, hn::Mul(q, im)), inverse));
        put(place, i_im, hn::Mul(hn::MulSub(p, im, hn::Mul(q, re)), inverse));
    }

    /// I = Y U
    HWY_INLINE void draw_through(int place, Vector g, Vector b) const {
        const Vector re = get(place, u_re);
        const Vector im = get(place, u_im);
        add_current(place, hn::MulSub(g, re, hn::Mul(b, im)), hn::MulAdd(g, im, hn::Mul(b, re)));
    }

    /// Draws each as the admittance that it is at this voltage.
    void draw_varying_loads() const {
        for (const VaryingLoad& load : feeder_.varying_loads) {
            const PerLane vm = spill(voltage_magnitude(load.node));
            PerLane g{};
            PerLane b{};
            for (std::size_t lane = 0; lane < lanes(); ++lane) {
                const double referred = vm[lane] / feeder_.places[load.node].turns;
                const Complex power = load.at(vm[lane]) * (scales_[lane] / (referred * referred));
                g[lane] = power.real();
                b[lane] = -power.imag();
            }
            draw_through(load.node, hn::LoadU(Tag(), g.data()), hn::LoadU(Tag(), b.data()));
        }
    }

    /// The backward sweep. Along a line the sum stays in registers, as does the voltage in the forward one.
    void sum_currents() const {
        for (std::size_t slot = 0; slot < feeder_.shunted.size(); ++slot) {
            const int place = feeder_.shunted[slot];
            draw_through(place, splat(tree_.shunt[place].real()), hn::Load(Tag(), susceptances_ + slot * lanes()));
        }
        draw_varying_loads();
        const Group local = *this; // Stores of vectors may alias anything, so members would be read again and again.
        const int* parents = tree_.parent.data();
        Vector re = hn::Zero(Tag());
        Vector im = re;
        for (int place = local.size_ - 1; place > 0; --place) {
            re = hn::Add(re, local.get(place, i_re));
            im = hn::Add(im, local.get(place, i_im));
            local.put(place, i_re, re);
            local.put(place, i_im, im);
            if (const int parent = parents[place]; parent != place - 1) {
                if (parent >= 0) {
                    local.add_current(parent, re, im);
                }
                re = im = hn::Zero(Tag());
            }
        }
    }

    /// The forward sweep, which also draws each node's next current. Returns the largest change, squared.
    Vector drop_voltages(Mask active) const {
        const Group local = *this;
        const int* parents = tree_.parent.data();
        const Complex* impedances = tree_.z.data();
        Vector change = hn::Zero(Tag());
        Vector re = get(0, u_re);
        Vector im = get(0, u_im);
        draw_current(0, re, im);
        for (int place = 1; place < local.size_; ++place) {
            if (const int parent = parents[place]; parent != place - 1) {
                // A source has no impedance, so it follows from itself.
                re = local.get(parent < 0 ? place : parent, u_re);
                im = local.get(parent < 0 ? place : parent, u_im);
            }
            const Vector r = splat(impedances[place].real());
            const Vector x = splat(impedances[place].imag());
            const Vector current_re = local.get(place, i_re);
            const Vector current_im = local.get(place, i_im);
            re = hn::Sub(re, hn::MulSub(r, current_re, hn::Mul(x, current_im)));
            im = hn::Sub(im, hn::MulAdd(r, current_im, hn::Mul(x, current_re)));

            const Vector old_re = local.get(place, u_re);
            const Vector old_im = local.get(place, u_im);
            change = hn::Max(change, squared(hn::Sub(re, old_re), hn::Sub(im, old_im)));
            const Vector new_re = hn::IfThenElse(active, re, old_re);
            const Vector new_im = hn::IfThenElse(active, im, old_im);
            local.put(place, u_re, new_re);
            local.put(place, u_im, new_im);
            local.draw_current(place, new_re, new_im);
        }
        return change;
    }

    /// The loading at one end of a branch, squared. The charging there is drawn with the current, or taken from it.
    HWY_INLINE Vector end_loading(const BatchFeeder::Rating& rating, int end, double susceptance, double limit) const {
        const Vector re = get(end, u_re);
        const Vector im = get(end, u_im);
        const Vector current = squared(hn::NegMulAdd(splat(susceptance), im, get(rating.place, i_re)),
                                       hn::MulAdd(splat(susceptance), re, get(rating.place, i_im)));
        return hn::Mul(rating.is_current ? current : hn::Mul(current, squared(re, im)), splat(1 / (limit * limit)));
    }

    Vector overload() const {
        Vector total = hn::Zero(Tag());
        for (const BatchFeeder::Rating& rating : feeder_.ratings) {
            const Vector worse =
                hn::Max(end_loading(rating, tree_.parent[rating.place], rating.susceptance, rating.sending_limit),
                        end_loading(rating, rating.place, -rating.susceptance, rating.receiving_limit));
            total = hn::Add(total, hn::Max(hn::Zero(Tag()), hn::Sub(hn::Sqrt(worse), splat(1))));
        }
        return total;
    }

    BatchFeeder& feeder_;
    const FeederTree& tree_;
    int size_;
    double* data_;
    double* susceptances_;
    PerLane scales_{};
};

std::size_t count_lanes() {
    return Group::lanes();
}

void solve_groups(BatchFeeder& feeder, const BatchCases& cases, std::span<FlowSummary> summaries,
                  std::span<Complex> voltages) {
    const std::size_t size = feeder.places.size();
    const std::size_t lanes = Group::lanes();
    const std::size_t needed = size * (fields + 1) * lanes;
    feeder.scratch.resize(needed + lanes);
    void* start = feeder.scratch.data();
    std::size_t room = feeder.scratch.size() * sizeof(double);
    Group group(feeder, static_cast<double*>(std::align(lanes * sizeof(double), needed * sizeof(double), start, room)));

    for (std::size_t first = 0; first < cases.size(); first += lanes) {
        const std::size_t count = std::min(lanes, cases.size() - first);
        group.load(cases, first, count);
        group.summarise(group.iterate(count), summaries.subspan(first, count));
        for (std::size_t lane = 0; lane < count && !voltages.empty(); ++lane) {
            group.write_voltages(lane, &voltages[(first + lane) * size]);
        }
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

void solve_batch(BatchFeeder& feeder, const BatchCases& cases, std::span<FlowSummary> summaries,
                 std::span<Complex> voltages) {
    HWY_DYNAMIC_DISPATCH(solve_groups)(feeder, cases, summaries, voltages);
}

} // namespace luciole
#endif
