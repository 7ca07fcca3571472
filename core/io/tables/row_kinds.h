#pragma once

#include "core/io/tables/table_import.h"

#include <unordered_set>

namespace luciole::tables {

enum class RowKind { data, total, remark };

/// Tells the rows of data from sub-headings, footnotes and totals.
class RowSorter {
public:
    explicit RowSorter(const TableImport& import);

    RowKind kind_of(const ImportedTable& table, const TextRow& row, const NumberReader& numbers) const;

private:
    std::unordered_set<std::string> named_ends_; ///< A bus may be called "Somme" or "Total depot".
};

} // namespace luciole::tables
