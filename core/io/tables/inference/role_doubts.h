#pragma once

#include "core/io/tables/inference/column_facts.h"
#include "core/io/tables/inference/doubt.h"

// How well the numbers of a column suit a role.

namespace luciole::inference {

enum class TableKind { branches, buses, generators, capacitors };

struct Setting {
    TableKind kind = TableKind::branches;
    bool meshed = false;
    const BusSet* buses = nullptr; ///< Those of the network, for any table but its branches.
};

/// The roles that the numbers alone can suggest, ends of branches aside.
std::span<const ColumnRole> roles_of(TableKind kind);

Doubt doubt_of_role(const ColumnFacts& column, ColumnRole role, const Setting& setting);

/// For two columns of one table. It is below zero where they bear each other out, as R and X or P and Q do.
Doubt doubt_of_pair(const ColumnFacts& a, ColumnRole role_a, const ColumnFacts& b, ColumnRole role_b,
                    const Setting& setting);
bool are_partners(ColumnRole a, ColumnRole b);

} // namespace luciole::inference
