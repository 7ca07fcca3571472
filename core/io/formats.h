#pragma once

#include "core/io/tables/table_import.h"

#include <filesystem>

// Telling a file's format, by its content where its ending does not. Everything here throws InputError.

namespace luciole {

/// The endings of the files that can be opened, for a dialog's filter. Any other file is tried too.
inline constexpr std::string_view table_endings = "*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods";
inline constexpr std::string_view case_endings = "*.luciole *.dss *.DSS *.json *.m *.mat *.raw *.cdf";

struct WholeNetwork {
    LoadedNetwork loaded;
    TableFlags likely_flags; ///< Those under which it would solve, if it does not as it is written.
};

/// Tables are still to be settled by `read_tables` or by the user.
using FileContent = std::variant<WholeNetwork, TableImport>;

/// `origin` is the name of the file, and `name` what the network is called if it does not say. A script's
/// other files are looked for in `folder`, if `origin` is not its whole path.
FileContent read_content(std::string_view bytes, const std::string& origin, const std::string& name,
                         const TableFlags& flags = {}, const std::filesystem::path& folder = {});

/// The sheets of a workbook, the matrices of a MATLAB file, or the one sheet of a text.
std::vector<Sheet> read_data_sheets(std::string_view bytes, const std::string& origin);

/// A warning for each flag, for a network that is not read from tables.
Problems unused_flag_warnings(const TableFlags& flags);

} // namespace luciole
