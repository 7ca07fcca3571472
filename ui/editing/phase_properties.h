#pragma once

#include "ui/editing/property_builder.h"

// The fields of a three-phase network. None of them applies in a balanced one.

namespace luciole::ui {

/// Which phases a piece of equipment is on, for its main section.
void addPhases(PropertyListMaker& list);
/// A folded section with its nodes, and the voltages between which its law holds.
void addPhasingDetails(PropertyListMaker& list, bool isLoad);

/// Which phases a line or a single-phase transformer is on, for its main section.
void addBranchPhases(PropertyBuilder<Branch>& list);
/// A folded section with the conductors of a line.
void addWiring(PropertyBuilder<Branch>& list);
void addSourceZeroSequence(PropertyBuilder<Generator>& list);

/// A list of whole numbers, written with dots between them as in a script: "1.2.3".
PropertyOptions addNodeList(PropertyListMaker& list, const char* key, const QString& label,
                            std::function<const Nodes*(const Network&, Id)> read,
                            std::function<void(Network&, Id, Nodes)> write);

} // namespace luciole::ui
