#pragma once

#include "ui/editing/property_builder.h"

// What a branch has if it is a transformer.

namespace luciole::ui {

inline bool isTransformer(const Branch& branch) {
    return branch.kind == BranchKind::transformer;
}
inline bool hasVoltages(const Network& network, Id id) {
    const Branch& branch = network.branches.at(id);
    return network.buses.at(branch.from).kv > 0 && network.buses.at(branch.to).kv > 0;
}

/// Then it is described by a nameplate, or by its impedance.
template <class Transformer>
bool lacksCoils(const Network& network, Id id) {
    return !network.table<Transformer>().at(id).coils;
}

void addNameplate(PropertyBuilder<Branch>& list);
/// Its folded sections.
void addTapChanger(PropertyBuilder<Branch>& list);

} // namespace luciole::ui
