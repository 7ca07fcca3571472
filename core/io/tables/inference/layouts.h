#pragma once

#include "core/io/tables/inference/role_doubts.h"

namespace luciole::inference {

/// A role for each column of a table.
struct Layout {
    std::vector<ColumnRole> roles;
    Doubt doubt = 0;

    std::optional<std::size_t> find(ColumnRole role) const;
    bool has(ColumnRole role) const { return find(role).has_value(); }
    bool has_loads() const { return std::ranges::any_of(roles, gives_load); }
};

/// The ways to read the table as one of that kind, the likeliest first; none if it cannot be one. `buses` are those
/// of the network, and are null for its main table of branches.
std::vector<Layout> likely_layouts(const ImportedTable& table, const TableFacts& facts, TableKind kind,
                                   const BusSet* buses);

} // namespace luciole::inference
