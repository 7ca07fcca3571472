#include "core/time/steps/step_cases.h"

#include "core/model/kinds.h"
#include "core/time/time_steps.h"

#include <map>
#include <numbers>

namespace luciole {

Network idle(Network network) {
    std::ranges::for_each(network.dgs, [](Dg& dg) { dg.output = 0; });
    std::ranges::for_each(network.batteries, [](Battery& battery) { battery.output = 0; });
    return network;
}

StepCases::StepCases(const Network& network, const Grid& grid)
    : base_kva_(grid.base_kva), common_(network.profiles.find(network.properties.load_profile)) {
    read_loads(network, grid);
    read_dgs(network, grid);
    read_banks(network, grid);
}

void StepCases::read_banks(const Network& network, const Grid& grid) {
    for (const Shunt& bank : network.shunts) {
        const int node = node_of(grid, network, bank);
        const Profile* schedule = schedule_of(network, bank);
        if (node < 0 || schedule == nullptr) {
            continue;
        }
        const Phasing& phasing = bank.phasing;
        const bool is_wye = phasing.connection == Connection::wye;
        const double bus_leg_kv = network.buses.at(bank.bus).kv / (is_wye ? std::numbers::sqrt3 : 1);
        const std::size_t nodes = phasing.nodes.size();
        const bool is_chain = !is_wye && nodes > 1 && (nodes == 2 || phasing.connection == Connection::open_delta);
        const std::size_t legs = std::max<std::size_t>(is_chain ? nodes - 1 : nodes, 1);
        const double each = bank.q_kvar / bank.steps->count / base_kva_ / static_cast<double>(legs);
        GridCases::Addition leg{.node = node};
        if (bank.constant_power) {
            leg.supply = {0, each};
        } else {
            leg.susceptance = each * (phasing.leg_kv > 0 ? std::pow(bus_leg_kv / phasing.leg_kv, 2) : 1);
        }
        ScheduledBank& made = banks_.emplace_back(ScheduledBank{*bank.steps, schedule});
        for (std::size_t k = 0; k < legs; ++k) {
            if (nodes > 0) {
                leg.phase = phasing.nodes[k];
                leg.back_to = is_wye ? phasing.neutral : phasing.nodes[(k + 1) % nodes];
            }
            made.one_step.push_back(leg);
        }
    }
}

void StepCases::read_loads(const Network& network, const Grid& grid) {
    std::map<std::pair<const Profile*, bool>, std::size_t> groups;
    for (const Load& load : network.loads) {
        const int node = node_of(grid, network, load);
        const Profile* profile = load.profile == Id::none ? common_ : &network.profiles.at(load.profile);
        if (node < 0 || (profile == common_ && !load.curtailable)) {
            common_kw_ += node < 0 ? 0 : load.p_kw;
            continue;
        }
        const auto [place, is_new] = groups.try_emplace({profile, load.curtailable}, loads_.size());
        LoadGroup& group = is_new ? loads_.emplace_back(LoadGroup{profile, load.curtailable}) : loads_[place->second];
        group.kw += load.p_kw;
        if (grid.phases) {
            group.whole_loads.push_back(
                {.node = node, .supply = -Complex(load.p_kw, load.q_kvar) / base_kva_, .element = load.id});
        }
        for_each_part(load, [&](Complex kva, double p_exponent, double q_exponent) {
            if (kva != 0.0 && !grid.phases) {
                group.parts.push_back({node, kva / base_kva_, p_exponent, q_exponent});
            }
        });
        has_curtailable_loads_ = has_curtailable_loads_ || load.curtailable;
    }
}

void StepCases::read_dgs(const Network& network, const Grid& grid) {
    const Weather weather(network);
    std::map<const Profile*, std::size_t> groups;
    for (const Dg& dg : network.dgs) {
        if (const int node = node_of(grid, network, dg); node >= 0) {
            const auto [place, is_new] = groups.try_emplace(weather.profile_of(dg), dgs_.size());
            DgGroup& group = is_new ? dgs_.emplace_back(DgGroup{place->first}) : dgs_[place->second];
            group.units.push_back({&dg, node, grid.controls.inverter_of(dg.id)});
            has_curtailable_dgs_ = has_curtailable_dgs_ || dg.curtailable;
        }
    }
}

StepCases::Totals StepCases::add_case(GridCases& cases, double hour, Cuts cuts, double growth) const {
    const auto value_of = [hour](const Profile* profile) { return profile != nullptr ? value_at(*profile, hour) : 1; };
    const double scale = growth * value_of(common_);
    cases.add_case(scale);
    Totals totals{.load = scale * common_kw_};
    for (const LoadGroup& group : loads_) {
        const double wanted = growth * value_of(group.profile);
        const double factor = group.curtailable ? wanted * (1 - cuts.loads) : wanted;
        for (GridCases::Addition load : group.whole_loads) {
            load.supply *= factor - scale;
            cases.add(load);
        }
        for (const VaryingLoad& part : group.parts) {
            const Complex extra = part.nominal * (factor - scale);
            if (part.p_exponent == 0 && part.q_exponent == 0) {
                cases.add({part.node, -extra});
            } else {
                cases.add_varying_load({part.node, extra, part.p_exponent, part.q_exponent});
            }
        }
        totals.load += factor * group.kw;
        totals.curtailed += (wanted - factor) * group.kw;
    }
    for (const DgGroup& group : dgs_) {
        const double value = value_of(group.profile);
        const ProfileKind kind = group.profile != nullptr ? group.profile->kind : ProfileKind::multiplier;
        for (const auto& [dg, node, inverter] : group.units) {
            const double available = dg_output(*dg, kind, value);
            if (available == 0) {
                continue;
            }
            const double output = dg->curtailable ? available * (1 - cuts.dgs) : available;
            const Complex power = scheduled_power(*dg, output) - scheduled_power(*dg, 0);
            cases.add({node, power / base_kva_, 0, inverter, dg->id});
            totals.dg += power.real();
            totals.curtailed += (available - output) * dg->p_kw;
        }
    }
    for (const auto& [steps, schedule, one_step] : banks_) {
        const double more = scheduled_position(steps, *schedule, hour) - steps.position;
        for (GridCases::Addition leg : one_step) {
            leg.supply *= more;
            leg.susceptance *= more;
            cases.add(leg);
        }
    }
    return totals;
}

} // namespace luciole
