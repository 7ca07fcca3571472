#pragma once

#include "core/io/tables/inference/column_facts.h"
#include "core/io/tables/inference/doubt.h"

// What a file says of its units and bases, before its numbers are weighed.

namespace luciole::inference {

/// The columns of one dimension in the tables that are in use.
class UnitEvidence {
public:
    UnitEvidence(const TableImport& arranged, const std::vector<TableFacts>& facts, Dimension dimension);

    /// Whether a column with values has no unit.
    bool is_open() const { return open_; }
    /// Whether the columns that set the scale, such as the loads among the powers, are among those.
    bool scale_is_open() const { return scale_open_; }
    /// That of the columns which have one.
    const CellUnit* known() const { return known_; }
    /// The unit that the headings, the comments or the columns beside them give.
    const CellUnit* hinted() const { return hinted_; }
    /// A heading or a cell names a unit that could not be used.
    bool is_odd() const { return odd_; }
    /// The largest value in the open columns.
    double largest() const { return largest_; }
    Doubt doubt_of(const CellUnit& unit) const;

private:
    bool open_ = false;
    bool scale_open_ = false;
    bool odd_ = false;
    double largest_ = 0;
    const CellUnit* known_ = nullptr;
    const CellUnit* hinted_ = nullptr;
    std::vector<const CellUnit*> remarked_; ///< Named somewhere in the comments.
};

struct BaseChoice {
    double value = 0;
    Doubt doubt = 0;
    bool guessed = false;
};

/// Those that the main table's file states, then those that are usual.
std::vector<BaseChoice> voltage_choices(const StatedBases& stated);
std::vector<BaseChoice> base_power_choices(const StatedBases& stated);

/// What stands beside the main table, or failing that anywhere in the files.
StatedBases stated_bases(const TableImport& import, std::size_t main);

} // namespace luciole::inference
