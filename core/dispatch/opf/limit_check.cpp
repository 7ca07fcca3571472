#include "core/dispatch/opf/limit_check.h"

#include "core/dispatch/opf/model/opf_model.h"
#include "core/flow/equipment_results.h"
#include "core/flow/limits.h"
#include "core/model/per_unit.h"
#include "core/model/validation.h"

namespace luciole {
namespace {

/// A limit that is nearer than this is said to bind.
constexpr double reached_pu = 5e-5;

} // namespace

bool ReachedLimit::broken() const {
    return is_broken(excess_pu);
}

Text limit_name(const Network& network, const ReachedLimit& limit) {
    const auto pattern = [&] {
        switch (limit.kind) {
        case LimitKind::active_power: return limit.upper ? Text::tr("%1: most P") : Text::tr("%1: least P");
        case LimitKind::reactive_power: return limit.upper ? Text::tr("%1: most Q") : Text::tr("%1: least Q");
        case LimitKind::voltage: return limit.upper ? Text::tr("%1: highest voltage") : Text::tr("%1: lowest voltage");
        case LimitKind::rating: return Text::tr("%1: rating");
        case LimitKind::angle: return Text::tr("%1: angle difference");
        case LimitKind::tap: break;
        }
        return limit.upper ? Text::tr("%1: highest tap") : Text::tr("%1: lowest tap");
    };
    return pattern().arg(describe(network, limit.element));
}

Rating rating_of(const Network& network, const Branch& branch, const OpfOptions& options) {
    const auto given = options.ratings_kva.find(branch.id);
    const bool own = given == options.ratings_kva.end();
    return {own ? rating_kva(network, branch) : given->second, options.branch_limit == BranchLimit::as_stated
                                                                   ? own && branch.rating_unit == RatingUnit::ampere
                                                                   : options.branch_limit == BranchLimit::current};
}

double rated_flow_kva(const Network& network, const FlowResult& flow, std::size_t row, const Rating& rating) {
    const auto at = [&](Id bus, double kw, double kvar) {
        return std::hypot(kw, kvar) / (rating.is_current ? flow.buses[network.buses.row_of(bus)].vm_pu : 1);
    };
    const BranchFlow& powers = flow.branches[row];
    return std::max(at(network.branches[row].from, powers.p_from_kw, powers.q_from_kvar),
                    at(network.branches[row].to, powers.p_to_kw, powers.q_to_kvar));
}

namespace dispatch {
namespace {

class Checker {
public:
    Checker(const Network& network, const OpfOptions& options, const FlowResult& flow)
        : network_(network), options_(options), flow_(flow), is_ac_(flow.method != FlowMethod::dc),
          base_(flow.served_kw > 0 ? std::min(base_kva(network), flow.served_kw) : base_kva(network)) {}

    std::vector<ReachedLimit> run() {
        check_units();
        check_branches();
        for (std::size_t row = 0; is_ac_ && row < network_.buses.size(); ++row) {
            if (const Bus& bus = network_.buses[row]; flow_.buses[row].energized && !keeps_source_voltage(bus)) {
                check(LimitKind::voltage, bus.id, {flow_.buses[row].vm_pu, Unit::pu}, {bus.v_min_pu, bus.v_max_pu}, 1);
            }
        }
        // Rounding must not decide the order of those that are merely reached.
        std::ranges::stable_sort(limits_, std::greater(),
                                 [](const ReachedLimit& limit) { return limit.broken() ? limit.excess_pu : 0; });
        return std::move(limits_);
    }

private:
    /// As in a load flow, a source whose voltage is not being chosen has no limits on it.
    bool keeps_source_voltage(const Bus& bus) const {
        return (options_.hold_voltages || !is_full_opf(options_.method)) &&
               std::ranges::any_of(network_.generators, [&](const Generator& generator) {
                   return generator.bus == bus.id && generator.in_service && generator.role == GeneratorRole::source &&
                          !generator.has_impedance();
               });
    }

    const BusFlow& at(Id bus) const { return flow_.buses[network_.buses.row_of(bus)]; }

    /// A range of one value binds nothing that could move, so it counts only when broken.
    void check(LimitKind kind, Id element, Quantity value, Range range, double base) {
        const bool upper = value.value - range.high > range.low - value.value;
        const double excess = (upper ? value.value - range.high : range.low - value.value) / base;
        if (range.is_fixed() ? is_broken(excess) : excess > -reached_pu) {
            limits_.push_back({kind, element, upper, value, upper ? range.high : range.low, excess});
        }
    }

    /// Where its limits apply.
    Power behind_its_impedance(const Generator& generator, Power at_bus) const {
        if (!generator.has_impedance() || !is_ac_) {
            return at_bus;
        }
        const double kv = network_.buses.at(generator.bus).kv * at(generator.bus).vm_pu;
        const double kw_per_ohm = std::pow(std::hypot(at_bus.p_kw, at_bus.q_kvar) / kv, 2) / 1e3;
        return {at_bus.p_kw + generator.r_ohm * kw_per_ohm, at_bus.q_kvar + generator.x_ohm * kw_per_ohm};
    }

    void check_units() {
        const auto runs = [&](const auto& unit) { return unit.in_service && at(unit.bus).energized; };
        const auto check_q = [&](Id unit, const Power& power, Range kvar) {
            if (is_ac_) {
                check(LimitKind::reactive_power, unit, {power.q_kvar, Unit::kvar}, kvar, base_);
            }
        };
        for (std::size_t row = 0; row < network_.generators.size(); ++row) {
            if (const Generator& generator = network_.generators[row]; runs(generator)) {
                const Power power = behind_its_impedance(generator, flow_.generators[row]);
                check(LimitKind::active_power, generator.id, {power.p_kw, Unit::kw}, active_range_kw(generator), base_);
                check_q(generator.id, power, {generator.q_min_kvar, generator.q_max_kvar});
            }
        }
        for_each_voltage_control(
            network_, flow_,
            [&]<class Element>(const Element& unit, const VoltageControl& control, const Power& power) {
                if (!std::same_as<Element, Generator> && runs(unit)) {
                    check_q(unit.id, power, {control.q_min_kvar, control.q_max_kvar});
                }
            });
    }

    void check_branches() {
        for (std::size_t row = 0; row < network_.branches.size(); ++row) {
            const Branch& branch = network_.branches[row];
            if (!flow_.branches[row].energized) {
                continue;
            }
            if (const Rating rating = rating_of(network_, branch, options_); rating.kva > 0) {
                check(LimitKind::rating, branch.id, {rated_flow_kva(network_, flow_, row, rating), Unit::kva},
                      {.high = rating.kva}, rating.kva);
            }
            const double angle = std::remainder(at(branch.from).va_deg - at(branch.to).va_deg, 360);
            check(LimitKind::angle, branch.id, {angle, Unit::degree}, {branch.angle_min_deg, branch.angle_max_deg},
                  1 / radians_per_degree);
        }
        for (std::size_t row = 0; row < network_.three_windings.size(); ++row) {
            if (const std::optional<double> percent = flow_.three_windings[row].loading_percent) {
                check(LimitKind::rating, network_.three_windings[row].id, {*percent, Unit::percent}, {.high = 100},
                      100);
            }
        }
        for (const Id branch : options_.taps) {
            check(LimitKind::tap, branch, {network_.branches.at(branch).tap, Unit::pu},
                  {options_.tap_min, options_.tap_max}, 1);
        }
    }

    const Network& network_;
    const OpfOptions& options_;
    const FlowResult& flow_;
    bool is_ac_;
    double base_;
    std::vector<ReachedLimit> limits_;
};

constexpr std::size_t most_named = 6;

} // namespace

std::vector<ReachedLimit> reached_limits(const Network& network, const OpfOptions& options, const FlowResult& flow) {
    return Checker(network, options, flow).run();
}

Problems broken_limit_problems(const Network& network, const std::vector<ReachedLimit>& limits) {
    Problems problems;
    std::vector<Id> rest;
    for (const ReachedLimit& limit : limits) {
        if (limit.broken() && problems.size() == most_named) {
            rest.push_back(limit.element);
        } else if (limit.broken()) {
            problems.push_back({Severity::warning,
                                "limit_broken",
                                Text::tr("A limit is broken (%1): %2 against %3.")
                                    .arg(limit_name(network, limit))
                                    .arg(limit.value.value, limit.value.unit)
                                    .arg(limit.bound, limit.value.unit),
                                {limit.element}});
        }
    }
    if (!rest.empty()) {
        problems.push_back(
            {Severity::warning, "limit_broken", Text::tr("Further limits broken: %1.").arg(rest.size()), rest});
    }
    return problems;
}

Problem conflict_problem(const Network& network, const std::vector<ReachedLimit>& limits) {
    Problem problem{Severity::error, "infeasible"};
    Text names;
    for (const ReachedLimit& limit : limits) {
        if (problem.elements.size() < most_named) {
            const Text name = limit_name(network, limit);
            names = names.empty() ? name : Text::tr("%1; %2").arg(names).arg(name);
        }
        problem.elements.push_back(limit.element);
    }
    if (limits.empty()) {
        problem.message = Text::tr("No dispatch was found that keeps every limit.");
    } else if (limits.size() <= most_named) {
        problem.message =
            Text::tr("No dispatch was found that keeps every limit. These are in conflict: %1.").arg(names);
    } else {
        problem.message =
            Text::tr("No dispatch was found that keeps every limit. These are in conflict: %1; and %2 more.")
                .arg(names)
                .arg(limits.size() - most_named);
    }
    return problem;
}

} // namespace dispatch
} // namespace luciole
