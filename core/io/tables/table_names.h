#pragma once

#include "core/base/input_error.h"
#include "core/io/tables/table_import.h"

// How flags refer to the tables of an import. What takes a name throws InputError if no table has it.

namespace luciole::tables {

[[noreturn]] void refuse_choice(std::string_view word, const auto& choices, auto key_of) {
    std::string list;
    for (const auto& choice : choices) {
        list.append(list.empty() ? "" : ", ").append(std::invoke(key_of, choice));
    }
    throw InputError(Text::tr("“%1” is not one of: %2.").arg(std::string(word)).arg(list));
}

/// What --sheets calls a table: its name, or "#2" where that would not do.
std::string key_of_table(const TableImport& import, std::size_t table);
/// A sheet may hold several.
std::vector<ImportedTable*> tables_called(std::string_view name, TableImport& import);
/// Reads only the tables of that list. Leaves alone a file none of whose tables is in it.
void choose_sheets(const std::string& typed, TableImport& import);
/// The table that a list of columns is for, where it names none.
std::optional<std::size_t> usual_table(const TableImport& import, bool of_branches);

} // namespace luciole::tables
