#pragma once

#include "core/io/tables/inference/column_facts.h"
#include "core/io/tables/inference/doubt.h"

namespace luciole::inference {

/// What is needed, beside the roles of the columns, to make a network of them.
struct Completion {
    const CellUnit* impedance = nullptr; ///< For the columns that have no unit, as are the next two.
    const CellUnit* power = nullptr;
    const CellUnit* length = nullptr;
    std::optional<double> kv;
    std::optional<double> base_mva;
    std::optional<double> power_factor;
    std::vector<std::string> sources;
    TieRule ties = TieRule::automatic;
    Doubt doubt = 0;
    bool guessed = false; ///< Some of it is only what is usual, or goes against the file: the user must be asked.
};

/// The likeliest first, judged by the drop of voltage that each would give. `main` is the table of branches. Throws
/// InputError if the rows have faults.
std::vector<Completion> likely_completions(const TableImport& arranged, std::size_t main,
                                           const std::vector<TableFacts>& facts);

TableImport completed(TableImport arranged, const Completion& completion, const std::vector<TableFacts>& facts);

} // namespace luciole::inference
