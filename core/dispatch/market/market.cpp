#include "core/dispatch/market/market.h"

#include "core/base/input_error.h"
#include "core/dispatch/costs/curve.h"
#include "core/flow/equipment_results.h"
#include "core/model/flaws.h"

// Loads pay the price of their bus and generators receive that of theirs. Because of losses and congestion the two
// sums differ, and the operator keeps the difference. A trade of T MW from i to j is charged T (ρ_j - ρ_i).

namespace luciole {
namespace {

using dispatch::kw_per_mw;

Cost offered(Cost cost, const Offer& offer) {
    cost.points.clear();
    cost.polynomial.resize(std::max<std::size_t>(cost.polynomial.size(), 3));
    cost.polynomial[1] = offer.linear;
    cost.polynomial[2] = offer.quadratic.value_or(cost.polynomial[2]);
    return cost;
}

Cost marked_up(Cost cost, double markup) {
    if (cost.polynomial.size() > 1) {
        cost.polynomial[1] *= markup;
    }
    for (auto& point : cost.points) {
        point.second = std::lerp(cost.points.front().second, point.second, markup);
    }
    return cost;
}

/// The changes, made to the network's own generators rather than to those that carry the offers.
Changes with_true_costs(Changes changes, const Network& network) {
    for (Change& change : changes) {
        if (auto* generator = std::get_if<Replacement<Generator>>(&change); generator != nullptr && generator->value) {
            generator->value->cost = network.generators.at(generator->id).cost;
        }
    }
    return changes;
}

void add_loads(const Network& network, const MarketOptions& options, const OpfResult& opf, Settlement& settlement) {
    const Network dispatched = with_changes(network, opf.changes);
    const bool by_flow = opf.flow.converged && options.opf.method != OpfMethod::dc;
    for (std::size_t row = 0; row < network.loads.size(); ++row) {
        const Load& load = dispatched.loads[row];
        const std::size_t bus = network.buses.row_of(load.bus);
        if (!load.in_service || !opf.prices[bus]) {
            continue;
        }
        const Power drawn = by_flow ? opf.flow.loads[row] : Power{load.p_kw, load.q_kvar};
        settlement.buses[bus].load.p_kw += drawn.p_kw;
        settlement.buses[bus].load.q_kvar += drawn.q_kvar;
        const double mw = drawn.p_kw / kw_per_mw;
        settlement.welfare += options.opf.elastic && load.elasticity
                                  ? mw * (load.elasticity->linear + load.elasticity->quadratic * mw)
                                  : mw * options.load_value;
    }
}

void add_generation(const Network& network, const OpfResult& opf, Settlement& settlement) {
    const auto supply = [&](Id bus, const Power& power) {
        const std::size_t row = network.buses.row_of(bus);
        settlement.buses[row].generation.p_kw += power.p_kw;
        settlement.buses[row].generation.q_kvar += power.q_kvar;
        return opf.prices[row].value_or(0) * power.p_kw / kw_per_mw;
    };
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        const Generator& generator = network.generators[row];
        const bool runs = generator.in_service && opf.prices[network.buses.row_of(generator.bus)];
        const double fuel = runs ? dispatch::cost_curve(generator.cost)(opf.generators[row].p_kw / kw_per_mw) : 0;
        settlement.revenues.push_back(supply(generator.bus, opf.generators[row]));
        settlement.profits.push_back(settlement.revenues.back() - fuel);
    }
    for_each_behaviour(network, [&]<class Element>(const Element& unit, const Behaviour& behaviour) {
        if (ElementTraits<Element>::gives_active_power && !std::same_as<Element, Generator> && unit.in_service &&
            opf.prices[network.buses.row_of(unit.bus)]) {
            supply(unit.bus,
                   opf.flow.converged ? *power_of(network, opf.flow, unit.id) : Power{behaviour.supply_kva.real()});
        }
    });
}

Settlement settle(const Network& network, const MarketOptions& options, const OpfResult& opf) {
    Settlement settlement{.buses = std::vector<BusAccount>(network.buses.size()), .welfare = -opf.cost.value_or(0)};
    add_loads(network, options, opf, settlement);
    add_generation(network, opf, settlement);
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        BusAccount& account = settlement.buses[row];
        const double per_kw = opf.prices[row].value_or(0) / kw_per_mw;
        account.payment = per_kw * (account.load.p_kw - account.generation.p_kw);
        settlement.load_payments += per_kw * account.load.p_kw;
        settlement.generator_payments += per_kw * account.generation.p_kw;
    }
    settlement.operator_surplus = settlement.load_payments - settlement.generator_payments;
    for (const Trade& trade : options.trades) {
        const std::optional<double>& from = opf.prices[network.buses.row_of(trade.from)];
        const std::optional<double>& to = opf.prices[network.buses.row_of(trade.to)];
        settlement.trade_charges.push_back(from && to ? std::optional(trade.mw * (*to - *from)) : std::nullopt);
    }
    return settlement;
}

} // namespace

MarketResult clear_market(const Network& network, const MarketOptions& options, const Control& control,
                          const ProgressCallback& on_progress) {
    if (options.opf.method >= OpfMethod::binary_genetic || options.opf.objective == OpfObjective::loss) {
        throw InputError(Text::tr("A market needs prices, which neither a search nor the least loss gives."));
    }
    refuse_flaws(network, flawed_costs(network)); // Profits need the true costs, whatever is offered.
    Network bidding = network;
    for (Generator& generator : bidding.generators) {
        const auto offer = options.offers.find(generator.id);
        generator.cost = offer == options.offers.end() ? marked_up(generator.cost, options.markup)
                                                       : offered(generator.cost, offer->second);
    }
    MarketResult result{solve_opf(bidding, options.opf, control, on_progress)};
    OpfResult& opf = result.opf;
    opf.changes = with_true_costs(std::move(opf.changes), network);
    result.fuel_cost = fuel_cost(network, opf.generators);
    if (opf.ending == OpfEnding::converged) {
        result.settlement = settle(network, options, opf);
    }
    if (options.opf.elastic &&
        std::ranges::none_of(network.loads, [](const Load& load) { return load.in_service && load.elasticity; })) {
        opf.problems.push_back(
            {Severity::note, "no_elastic_loads", Text::tr("No load has elasticity data, so all demand is fixed.")});
    }
    return result;
}

} // namespace luciole
