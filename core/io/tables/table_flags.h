#pragma once

#include "core/base/open_question.h"
#include "core/io/tables/table_import.h"

// The flags by which a user says how tables are to be read.

namespace luciole {

struct TableFlag {
    const char* key;
    const char* value_name;
    const char* help;
};

/// The keys of TableFlags.
std::span<const TableFlag> table_flags();

inline constexpr std::array unit_dimensions{Dimension::impedance, Dimension::susceptance, Dimension::power,
                                            Dimension::rating,    Dimension::length,      Dimension::voltage};

/// Corrects what was understood. The tables of `buses` must have been added. Throws InputError, naming the flag.
void apply_flags(const TableFlags& flags, TableImport& import);

/// The flags that leave nothing open, and make `reading` of `given`.
std::vector<Flag> flags_for(const TableImport& reading, const TableImport& given);

/// Calls `use` with the flag's value if it is given, and names the flag in any InputError.
void with_flag_value(const TableFlags& flags, const std::string& key,
                     const std::function<void(const std::string&)>& use);
/// These throw InputError.
double positive_number(const std::string& typed, double most = unlimited);
const CellUnit& unit_named(Dimension dimension, std::string_view typed);

} // namespace luciole
