#include "core/io/tables/table_names.h"

#include "core/base/typed_text.h"

#include <fmt/format.h>

namespace luciole::tables {

std::string key_of_table(const TableImport& import, std::size_t table) {
    const std::string& name = import.tables[table].sheet;
    const bool is_plain = !name.empty() && name.find_first_of(",;=\n") == std::string::npos && trimmed(name) == name;
    return is_plain && std::ranges::count(import.tables, name, &ImportedTable::sheet) == 1
               ? name
               : fmt::format("#{}", table + 1);
}

std::vector<ImportedTable*> tables_called(std::string_view name, TableImport& import) {
    std::vector<ImportedTable*> found;
    std::vector<std::string> keys;
    for (std::size_t i = 0; i < import.tables.size(); ++i) {
        if ((import.tables[i].sheet == name && !name.empty()) || name == fmt::format("#{}", i + 1)) {
            found.push_back(&import.tables[i]);
        }
        keys.push_back(key_of_table(import, i));
    }
    if (found.empty()) {
        refuse_choice(name, keys, std::identity());
    }
    return found;
}

void choose_sheets(const std::string& typed, TableImport& import) {
    std::vector<ImportedTable*> named;
    for (const std::string_view name : split(typed, ",")) {
        std::ranges::copy(tables_called(name, import), std::back_inserter(named));
    }
    for (ImportedTable& table : import.tables) {
        if (std::ranges::count(named, table.added, &ImportedTable::added) > 0) {
            table.used = std::ranges::count(named, &table) > 0;
            table.chosen = table.used;
        }
    }
}

std::optional<std::size_t> usual_table(const TableImport& import, bool of_branches) {
    const std::optional<std::size_t> of_main = of_branches ? std::nullopt : usual_table(import, true);
    const ImportedTable* main = of_main ? &import.tables[*of_main] : nullptr;
    const auto rank = [&](const ImportedTable& table) {
        const bool suits = table.of_branches() == of_branches;
        return std::tuple(table.chosen != false && !table.settled && (of_branches || !(table.headed && !suits)),
                          table.used && (table.headed || (!of_branches && &table != main)) && suits,
                          table.added != of_branches, of_branches || table.headed || &table != main, table.used);
    };
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < import.tables.size(); ++i) {
        // The first table of branches, and the last of buses.
        const auto here = rank(import.tables[i]);
        if (std::get<0>(here) &&
            (!best || here > rank(import.tables[*best]) || (!of_branches && here == rank(import.tables[*best])))) {
            best = i;
        }
    }
    return best;
}

} // namespace luciole::tables
