#include "core/flow/phase/circuit/draft.h"
#include "core/model/kinds.h"
#include "core/model/phases/wiring.h"
#include "core/topology/connections.h"

#include <numbers>

namespace luciole::phase {
namespace {

/// The legs of one piece of equipment, as the numbers of their nodes.
struct Hookup {
    int bus = 0;
    std::vector<std::pair<int, int>> legs;
    double volts = 0; ///< Across each.

    /// The admittance of a leg for each kVA of the whole.
    double per_kva() const { return 1000 / (static_cast<double>(legs.size()) * volts * volts); }
};

class EquipmentDrafter {
public:
    EquipmentDrafter(Draft& draft, bool q_limits)
        : draft_(draft), grid_(draft.grid), q_limits_(q_limits), held_rows_(held_source_rows(draft.network)) {
        grid_.laws = {LoadLaw(), LoadLaw({}, 2, 2)};
    }

    void add(const Load& load) {
        add_legs(load.id, hookup_of(load), {load.p_kw, load.q_kvar},
                 {load.phasing, load.p_exponent, load.q_exponent, load.zip.value_or(ZipShares())}, true);
    }

    void add(const Shunt& shunt) {
        const Hookup hookup = hookup_of(shunt);
        if (shunt.constant_power || hookup.legs.empty()) {
            add_legs(shunt.id, hookup, -ElementTraits<Shunt>::behaviour(shunt).supply_kva, {}, false);
            return;
        }
        const auto at = [&](int move) {
            const double share =
                shunt.steps ? static_cast<double>(shunt.steps->position + move) / shunt.steps->count : 1;
            return shunt_primitive(hookup.legs, Complex(shunt.p_kw, shunt.q_kvar) * (share * hookup.per_kva()));
        };
        draft_.add_block(shunt.id, BlockKind::shunt, {&shunt.bus, 1}, at(0));
        draft_.add_moves(shunt.id, at);
        note_stranded(shunt.id, hookup);
    }

    template <Supplier Element>
    void add(const Element& unit) {
        const Behaviour behaviour = ElementTraits<Element>::behaviour(unit);
        if (behaviour.control && behaviour.control->is_source) {
            return;
        }
        Hookup hookup = hookup_of(unit);
        if constexpr (std::same_as<Element, Generator>) {
            if (unit.has_impedance() && !hookup.legs.empty()) {
                move_behind_impedance(unit, hookup);
            }
        }
        if (add_legs(unit.id, hookup, -behaviour.supply_kva, {unit.phasing, 0, 0}, false) && behaviour.control) {
            hold(unit.id, hookup, *behaviour.control);
        }
    }

private:
    Hookup hookup_of(const Equipment auto& element) {
        const Phasing& phasing = element.phasing;
        Hookup hookup{draft_.row_of(element.bus)};
        if (const Nodes& nodes = phasing.nodes; nodes.empty()) {
            const std::vector<BusNode> present = draft_.nodes_at(hookup.bus);
            for (const auto& [one, other] : usual_legs(present, phasing.connection)) {
                hookup.legs.emplace_back(present[one].number, other < 0 ? earth_node : present[other].number);
            }
        } else {
            const bool is_wye = phasing.connection == Connection::wye;
            const bool is_ring = phasing.connection == Connection::delta && nodes.size() > 2;
            for (std::size_t k = 0; k < nodes.size() - (is_wye || is_ring ? 0 : 1); ++k) {
                hookup.legs.emplace_back(nodes[k], is_wye ? phasing.neutral : nodes[(k + 1) % nodes.size()]);
            }
        }
        const bool between_phases = !hookup.legs.empty() && is_phase(hookup.legs.front().second);
        hookup.volts = phasing.leg_kv > 0
                           ? 1000 * phasing.leg_kv
                           : phase_volts(draft_.network.buses[hookup.bus]) * (between_phases ? std::numbers::sqrt3 : 1);
        return hookup;
    }

    bool is_fed(int bus, std::pair<int, int> leg) {
        const auto is_live = [&](int number) {
            const int index = draft_.node_at(bus, number);
            return index != Draft::earth && draft_.nodes[index].is_supplied;
        };
        const bool first = is_live(leg.first);
        const bool second = is_live(leg.second);
        return (first || second) && (first || !is_phase(leg.first)) && (second || !is_phase(leg.second));
    }

    void note_stranded(Id element, const Hookup& hookup) {
        const auto unfed =
            std::ranges::count_if(hookup.legs, [&](const auto& leg) { return !is_fed(hookup.bus, leg); });
        if (unfed > 0 || hookup.legs.empty()) {
            grid_.stranded.emplace_back(
                element, unfed > 0 ? static_cast<double>(unfed) / static_cast<double>(hookup.legs.size()) : 1);
        }
    }

    int law_index(const LoadLaw& law) {
        constexpr std::ptrdiff_t most_compared = 16; // A file that gives each load a law of its own must not take long.
        const auto from = grid_.laws.end() - std::min(std::ssize(grid_.laws), most_compared);
        const auto index = std::find(from, grid_.laws.end(), law) - grid_.laws.begin();
        if (index == std::ssize(grid_.laws)) {
            grid_.laws.push_back(law);
            grid_.may_jump = grid_.may_jump || law.jumps;
        }
        return static_cast<int>(index);
    }

    /// A leg without supply is kept only if it then turns into an impedance. False if none is kept.
    bool add_legs(Id element, const Hookup& hookup, Complex kva, const LoadLaw& law, bool is_load) {
        note_stranded(element, hookup);
        LegRange unit{element, static_cast<int>(grid_.legs.size())};
        for (const auto& [one, other] : hookup.legs) {
            if (one != other && (law.v_low > 0 || is_fed(hookup.bus, {one, other}))) {
                grid_.legs.push_back({draft_.node_at(hookup.bus, one), draft_.node_at(hookup.bus, other),
                                      law_index(law), is_load, 1 / hookup.volts, hookup.per_kva(),
                                      kva * hookup.per_kva()});
                ++unit.legs;
            }
        }
        if (unit.legs > 0) {
            grid_.units.push_back(unit);
        }
        return unit.legs > 0;
    }

    void move_behind_impedance(const Generator& generator, Hookup& hookup) {
        Nodes nodes;
        for (const auto& [one, other] : hookup.legs) {
            nodes.push_back(one);
        }
        for (std::size_t k = 0; k < hookup.legs.size(); ++k) {
            nodes.push_back(--last_inner_node_);
            const int outer = draft_.node_at(hookup.bus, nodes[k]);
            const int inner = draft_.node_at(hookup.bus, nodes.back());
            draft_.nodes[inner] = draft_.nodes[outer];
            draft_.nodes[inner].number = nodes.back();
        }
        const auto inner_of = [&](int& number) {
            const auto place = std::ranges::find(nodes, number) - nodes.begin();
            number = place < std::ssize(hookup.legs) ? nodes[place + hookup.legs.size()] : number;
        };
        for (auto& [one, other] : hookup.legs) {
            inner_of(one);
            inner_of(other);
        }
        draft_.add_block(generator.id, BlockKind::generator, {&generator.bus, 1},
                         impedance_of(draft_.network, generator, nodes));
    }

    /// The first unit to claim some legs sets their voltage.
    void hold(Id element, const Hookup& hookup, const VoltageControl& control) {
        if (hookup.legs.front().first > 0 && std::ranges::binary_search(held_rows_, hookup.bus)) {
            return;
        }
        const auto [place, is_new] = holders_.try_emplace({hookup.bus, hookup.legs}, grid_.holders.size());
        Holder& holder =
            is_new ? grid_.holders.emplace_back(Holder{.v_set = control.v_set_pu}) : grid_.holders[place->second];
        const bool is_limited = q_limits_ || control.always_limited;
        holder.elements.push_back(element);
        holder.q_min_kvar += is_limited ? control.q_min_kvar : -unlimited;
        holder.q_max_kvar += is_limited ? control.q_max_kvar : unlimited;
    }

    Draft& draft_;
    PhaseGrid& grid_;
    bool q_limits_;
    std::vector<int> held_rows_;
    std::map<std::pair<int, std::vector<std::pair<int, int>>>, std::size_t> holders_;
    int last_inner_node_ = 0;
};

} // namespace

void add_equipment(Draft& draft, bool q_limits) {
    EquipmentDrafter drafter(draft, q_limits);
    for_each_equipment(draft.network, [&](const auto& element) {
        if (element.in_service && draft.outline.node_of_bus[draft.row_of(element.bus)] >= 0) {
            drafter.add(element);
        }
    });
}

} // namespace luciole::phase
