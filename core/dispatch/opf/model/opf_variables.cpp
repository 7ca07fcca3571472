#include "core/base/input_error.h"
#include "core/dispatch/opf/model/opf_model.h"
#include "core/flow/balanced/iteration.h"
#include "core/model/validation.h"

namespace luciole::dispatch {
namespace {

/// In place of voltage limits that are missing or absurd.
constexpr Range sane_voltages{0.1, 2};

int add(OpfModel& model, Range range, double value) {
    model.ranges.push_back(range);
    model.start.push_back(range.nearest(value));
    return model.variables() - 1;
}

/// Unlike a load flow, an OPF chooses the source's voltage, and so keeps the limits of its bus too.
std::vector<Range> voltage_ranges(const OpfModel& model) {
    std::vector<Range> ranges(model.nodes(), sane_voltages);
    for (std::size_t row = 0; row < model.network.buses.size(); ++row) {
        if (const int node = model.grid.node_of_bus[row]; node >= 0) {
            const Bus& bus = model.network.buses[row];
            const double low = std::max(ranges[node].low, bus.v_min_pu);
            ranges[node] = {low, std::max(low, std::min(ranges[node].high, bus.v_max_pu))};
        }
    }
    for (const ReactiveGroup& group : model.groups) {
        // What lies behind an impedance stands for another network, whose voltage is not ours to choose.
        if (group.has_set_point && (model.grid.nodes[group.node].is_internal || model.options.hold_voltages ||
                                    !is_full_opf(model.options.method))) {
            const double held = std::abs(model.grid.nodes[group.node].v_set);
            ranges[group.node] = {held, held};
        }
    }
    return ranges;
}

void add_branch_controls(OpfModel& model) {
    const OpfOptions& options = model.options;
    const std::vector<GridBranch>& branches = model.grid.branches;
    const auto place_of = [&](Id branch) {
        const auto row = static_cast<int>(model.network.branches.row_of(branch));
        if (const Branch& stated = model.network.branches[row]; stated.nameplate || stated.taps) {
            throw InputError(Text::tr("%1 cannot be a control, because its nameplate and its tap steps set its ratio.")
                                 .arg(describe(model.network, branch)));
        }
        const auto found = std::ranges::find(branches, row, &GridBranch::row);
        if (found == branches.end()) {
            throw InputError(Text::tr("%1 cannot be a control, because it is open, not supplied or without impedance.")
                                 .arg(describe(model.network, branch)));
        }
        return found - branches.begin();
    };
    model.controls.resize(branches.size());
    for (const Id branch : options.taps) {
        if (const auto place = place_of(branch); model.controls[place].tap < 0) {
            model.controls[place].tap = add(model, {options.tap_min, options.tap_max}, branches[place].tap);
        }
    }
    for (const Id branch : options.shifts) {
        if (const auto place = place_of(branch); model.controls[place].shift < 0) {
            const double present = branches[place].shift;
            const double reach = options.shift_range_deg * radians_per_degree;
            model.controls[place].shift = add(model, {present - reach, present + reach}, present);
        }
    }
}

double objective_scale(const OpfModel& model) {
    constexpr double usual_marginal_loss = 0.05;
    double slopes = 0;
    int count = 0;
    for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
        const double slope = std::abs(model.units[unit].curve.slope(model.start[model.power(unit)] * model.base_mva()));
        if (slope > 0 && std::isfinite(slope)) {
            slopes += slope;
            ++count;
        }
    }
    return 1 / (model.base_mva() * (count > 0 ? slopes / count : usual_marginal_loss));
}

} // namespace

void add_variables(OpfModel& model) {
    const Voltages flat = flat_start(model.grid);
    for (int i = 0; i < model.nodes(); ++i) {
        const double angle = std::arg(flat[i]);
        add(model, model.grid.nodes[i].is_source() ? Range{angle, angle} : Range(), angle);
    }
    const std::vector<Range> voltages = voltage_ranges(model);
    for (int i = 0; i < model.nodes(); ++i) {
        add(model, voltages[i], std::abs(flat[i]));
    }
    for (const OpfUnit& unit : model.units) {
        add(model, unit.range, unit.present);
    }
    for (const ReactiveGroup& group : model.groups) {
        add(model, group.range, 0);
    }
    add_branch_controls(model);
    for (OpfUnit& unit : model.units) {
        unit.level = unit.curve.corners.empty() ? -1 : add(model, {}, 0);
    }
    model.share_demand(model.start);
    model.scale = objective_scale(model);
    model.set_levels(model.start);
}

} // namespace luciole::dispatch
