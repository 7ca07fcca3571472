#include "core/io/tables/inference/unit_evidence.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole::inference {
namespace {

using enum ColumnRole;

std::vector<BaseChoice> stated_then_usual(const std::vector<StatedValue>& stated,
                                          const std::vector<BaseChoice>& usual) {
    std::vector<BaseChoice> choices;
    choices.reserve(stated.size() + usual.size());
    for (const auto& [value, sure] : stated) {
        choices.push_back({value, 0.7 * static_cast<double>(choices.size()), !sure || stated.size() > 1});
    }
    for (const BaseChoice& each : usual) {
        if (std::ranges::count(stated, each.value, &StatedValue::value) == 0) {
            choices.push_back({each.value, each.doubt + doubt_if(!stated.empty(), against_heading + 2), true});
        }
    }
    return choices;
}

} // namespace

UnitEvidence::UnitEvidence(const TableImport& arranged, const std::vector<TableFacts>& facts, Dimension dimension) {
    for (std::size_t t = 0; t < facts.size(); ++t) {
        const ImportedTable& table = arranged.tables[t];
        for (std::size_t c = 0; table.used && c < facts[t].columns.size(); ++c) {
            const TableColumn& column = table.columns[c];
            const ColumnFacts& cells = facts[t].columns[c];
            if (entry_of(column.role).dimension != dimension) {
                continue;
            }
            const bool sets_scale = dimension != Dimension::power || gives_load(column.role);
            if (column.unit != nullptr) {
                known_ = known_ == nullptr || sets_scale ? column.unit : known_;
                continue;
            }
            if (cells.zeros == 1 && !cells.has_units) {
                continue;
            }
            open_ = true;
            scale_open_ = scale_open_ || sets_scale;
            largest_ = std::max({largest_, cells.most, -cells.least});
            const CellUnit* hint = tables::unit_for(column.role, column.heading);
            hinted_ = hint != nullptr && (hinted_ == nullptr || sets_scale) ? hint : hinted_;
            odd_ =
                odd_ || (table.headed && (cells.has_units || (hint == nullptr && tables::names_unit(column.heading))));
            for (const std::string& remark : table.remarks) {
                for (const std::string& word : tables::Words(remark).list) {
                    const CellUnit* unit = word.size() > 1 ? tables::unit_for(column.role, "value " + word) : nullptr;
                    // "100 MVA" is a base, and says nothing of the columns.
                    if (unit != nullptr && !word.ends_with("va") && std::ranges::count(remarked_, unit) == 0) {
                        remarked_.push_back(unit);
                    }
                }
            }
        }
    }
    hinted_ = hinted_ != nullptr ? hinted_ : known_;
}

Doubt UnitEvidence::doubt_of(const CellUnit& unit) const {
    if (hinted_ != nullptr) {
        return doubt_if(&unit != hinted_, odd_ ? 0 : against_heading + 1);
    }
    return doubt_if(!remarked_.empty() && std::ranges::count(remarked_, &unit) == 0, 3.5);
}

std::vector<BaseChoice> voltage_choices(const StatedBases& stated) {
    // Far more published feeders are at the first two than at any other voltage.
    return stated_then_usual(stated.kv, {{12.66, 0},
                                         {11, 0.5},
                                         {20, 1.4},
                                         {13.8, 1.4},
                                         {10, 1.5},
                                         {23, 1.6},
                                         {0.4, 1.6},
                                         {33, 2},
                                         {6.6, 2.3},
                                         {4.16, 2.3},
                                         {66, 2.6},
                                         {132, 2.4},
                                         {230, 2.4},
                                         {400, 2.8}});
}

std::vector<BaseChoice> base_power_choices(const StatedBases& stated) {
    return stated_then_usual(stated.mva, {{100, 0}, {10, 1.2}, {1, 1.8}, {0.1, 3.5}});
}

StatedBases stated_bases(const TableImport& import, std::size_t main) {
    StatedBases own = import.tables[main].bases;
    StatedBases anywhere;
    for (const ImportedTable& table : import.tables) {
        anywhere.add(table.bases);
    }
    own.kv = own.kv.empty() ? anywhere.kv : own.kv;
    own.mva = own.mva.empty() ? anywhere.mva : own.mva;
    return own;
}

} // namespace luciole::inference
