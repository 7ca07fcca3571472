#pragma once

#include "core/model/network.h"

#include <bit>
#include <span>

// Which nodes and phases an element touches.

namespace luciole {

inline constexpr int earth_node = 0;
inline constexpr int usual_neutral_node = 4;

inline bool is_phase(int node) {
    return node >= 1 && node <= 3;
}

/// Some of the nodes 1, 2 and 3.
class PhaseSet {
public:
    PhaseSet() = default;
    /// Earth and neutrals are passed over.
    explicit PhaseSet(std::span<const int> nodes) {
        std::ranges::for_each(nodes, [this](int node) { add(node); });
    }
    static PhaseSet all() { return PhaseSet(std::array{1, 2, 3}); }

    void add(int node) { bits_ |= is_phase(node) ? 1U << node : 0; }
    void add(PhaseSet other) { bits_ |= other.bits_; }
    bool has(int node) const { return is_phase(node) && (bits_ & (1U << node)) != 0; }
    bool has(PhaseSet other) const { return (other.bits_ & ~bits_) == 0; }
    bool meets(PhaseSet other) const { return (bits_ & other.bits_) != 0; }
    int size() const { return std::popcount(bits_); }
    bool empty() const { return bits_ == 0; }
    Nodes nodes() const;
    /// "AC".
    std::string letters() const;

    bool operator==(const PhaseSet&) const = default;

private:
    unsigned bits_ = 0;
};

/// "A", "B" or "C" for a phase, "N" for the usual neutral, and any other node's number.
std::string node_name(int node);

int conductor_count(const Wiring& wiring);
/// How many conductors they are for.
int order_of(const LineMatrices& matrices);
/// The place of an entry in a lower triangle.
inline std::size_t triangle_index(int row, int column) {
    const auto later = static_cast<std::size_t>(std::max(row, column));
    return later * (later + 1) / 2 + static_cast<std::size_t>(std::min(row, column));
}

/// The node of each conductor of a line or a switch, at one end.
std::span<const int> conductor_nodes(const Wiring& wiring, bool at_from_end);

/// The phases that it has at one end.
PhaseSet phases_at(const Branch& branch, bool at_from_end);
/// Of the windings at one of a transformer's buses.
PhaseSet phases_at(const Coils& coils, int terminal);

/// By row: those that branches and sources bring to each bus, open or closed. A bus that has neither has all three.
std::vector<PhaseSet> phases_of_buses(const Network& network);

/// Those that a piece of equipment is on, at a bus that has `of_bus`.
PhaseSet phases_of(const Phasing& phasing, PhaseSet of_bus);

/// Calls `visit(from_node, to_node)` for each way by which a phase passes along the branch while it is closed.
void for_each_phase_path(const Branch& branch, auto visit) {
    const auto is_closed = [&](int conductor) {
        return std::ranges::count(branch.open_conductors, conductor + 1) == 0;
    };
    if (!branch.coils) {
        const std::span<const int> from = conductor_nodes(branch.wiring, true);
        const std::span<const int> to = conductor_nodes(branch.wiring, false);
        for (int k = 0, count = static_cast<int>(from.size()); k < count; ++k) {
            if (is_phase(from[k]) && is_phase(to[k]) && is_closed(k) && is_closed(count + k)) {
                visit(from[k], to[k]);
            }
        }
        return;
    }
    const Coils& coils = *branch.coils;
    // The second half of a centre-tapped winding runs from earth to its leg.
    const auto live_end = [&](const Coil& coil, int k) {
        return is_phase(coil.nodes[k]) ? coil.nodes[k] : coil.nodes.back();
    };
    const Coil& first = *std::ranges::find(coils.windings, 0, &Coil::terminal);
    for (const Coil& coil : coils.windings) {
        for (int k = 0; k < coils.phases && coil.terminal == 1; ++k) {
            if (is_phase(live_end(first, k)) && is_phase(live_end(coil, k))) {
                visit(live_end(first, k), live_end(coil, k));
            }
        }
    }
}

/// By row: the first of the branches that run side by side on different phases, as the units of a bank of regulators
/// do. People see them as one. Any other branch is its own first.
std::vector<int> bank_leaders(const Network& network);

} // namespace luciole
