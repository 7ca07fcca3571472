#include "core/io/tables/headings.h"
#include "core/io/tables/table_flags.h"
#include "core/io/tables/table_names.h"

#include <fmt/format.h>

namespace luciole {
namespace {

using namespace tables;

/// Writes a reading as flags.
class FlagWriter {
public:
    FlagWriter(const TableImport& reading, const TableImport& given) : reading_(reading), given_(given), state_(given) {
        units_ = given.units;
        for (std::size_t t = 0; t < reading.tables.size(); ++t) {
            for (std::size_t c = 0; reading.tables[t].used && c < reading.tables[t].columns.size(); ++c) {
                if (const CellUnit* unit = open_unit(t, c)) {
                    units_.emplace(unit->dimension, unit);
                }
            }
        }
    }

    std::vector<Flag> flags() && {
        add_sheets();
        add_columns("columns", true);
        add_columns("bus-columns", false);
        for (const auto& [dimension, unit] : units_) {
            add(!given_.units.contains(dimension), unit_flag(dimension), std::string(unit->key));
        }
        add(reading_.kv != given_.kv, "kv", fmt::format("{:.10g}", reading_.kv.value_or(0)));
        add(reading_.base_mva != given_.base_mva, "base-mva", fmt::format("{:.10g}", reading_.base_mva.value_or(0)));
        add(reading_.power_factor != given_.power_factor, "power-factor",
            fmt::to_string(reading_.power_factor.value_or(0)));
        add(reading_.sources != given_.sources, "source", fmt::to_string(fmt::join(reading_.sources, ",")));
        add(reading_.ties != given_.ties, "ties", reading_.ties == TieRule::open ? "open" : "closed");
        return std::move(flags_);
    }

private:
    void add(bool needed, const std::string& key, const std::string& value) {
        if (needed) {
            flags_.emplace_back(key, value);
        }
    }

    /// The column's unit, unless its heading gives it.
    const CellUnit* open_unit(std::size_t table, std::size_t column) const {
        const TableColumn& read = reading_.tables[table].columns[column];
        TableColumn before = given_.tables[table].columns[column];
        recast(before, read.role);
        const bool is_stated =
            given_.tables[table].headed && before.unit == read.unit &&
            (!given_.tables[table].settled || read.unit == tables::unit_for(read.role, read.heading));
        return is_stated ? nullptr : read.unit;
    }

    void add_sheets() {
        std::vector<std::string> keys;
        bool needed = false;
        for (std::size_t t = 0; t < reading_.tables.size(); ++t) {
            if (reading_.tables[t].used) {
                keys.push_back(key_of_table(reading_, t));
            }
            const ImportedTable& table = given_.tables[t];
            needed = needed || (!reading_.tables[t].used && table.chosen != false && (table.used || !table.headed));
        }
        if (needed) {
            flags_.emplace_back("sheets", fmt::to_string(fmt::join(keys, ",")));
            choose_sheets(flags_.back().second, state_);
        }
    }

    void add_columns(const std::string& key, bool of_branches) {
        std::vector<std::size_t> tables;
        bool needed = false;
        for (std::size_t t = 0; t < reading_.tables.size(); ++t) {
            const ImportedTable& table = reading_.tables[t];
            const bool as_given = std::ranges::equal(table.columns, given_.tables[t].columns, {}, &TableColumn::role,
                                                     &TableColumn::role) &&
                                  (given_.tables[t].settled || (table.headed && given_.tables[t].used));
            if (table.used && table.of_branches() == of_branches) {
                const bool says_more = !as_given || has_own_units(t);
                needed = needed || says_more;
                if (says_more || given_.tables[t].settled) {
                    tables.push_back(t);
                }
            }
        }
        std::ranges::stable_partition(tables, [&](std::size_t t) {
            return !reading_.tables[t].of_ties && !lists_transformers(reading_.tables[t]);
        });
        std::vector<std::string> entries;
        for (const std::size_t t : tables) {
            state_.tables[t].settled = false;
            const bool is_usual = tables.size() == 1 && usual_table(state_, of_branches) == t;
            entries.push_back((is_usual ? "" : key_of_table(reading_, t) + "=") + list_of(t));
            state_.tables[t] = reading_.tables[t];
            state_.tables[t].settled = true;
        }
        add(needed, key, fmt::to_string(fmt::join(entries, ";")));
    }

    /// A unit that the flag for its dimension does not give.
    const CellUnit* own_unit(std::size_t table, std::size_t column) const {
        const CellUnit* unit = open_unit(table, column);
        return unit != nullptr && unit != units_.at(unit->dimension) ? unit : nullptr;
    }

    bool has_own_units(std::size_t table) const {
        for (std::size_t c = 0; c < reading_.tables[table].columns.size(); ++c) {
            if (own_unit(table, c) != nullptr && own_unit(table, c) != given_.tables[table].columns[c].unit) {
                return true;
            }
        }
        return false;
    }

    std::string list_of(std::size_t table) const {
        std::vector<std::string> keys;
        for (const TableColumn& column : reading_.tables[table].columns) {
            const CellUnit* unit = own_unit(table, keys.size());
            keys.push_back(entry_of(column.role).key + (unit != nullptr ? ":" + std::string(unit->key) : ""));
        }
        while (keys.size() > 1 && keys.back() == "-") {
            keys.pop_back();
        }
        return fmt::to_string(fmt::join(keys, ","));
    }

    const TableImport& reading_;
    const TableImport& given_;
    TableImport state_; ///< As the flags so far leave it.
    std::map<Dimension, const CellUnit*> units_;
    std::vector<Flag> flags_;
};

} // namespace

std::vector<Flag> flags_for(const TableImport& reading, const TableImport& given) {
    return FlagWriter(reading, given).flags();
}

} // namespace luciole
