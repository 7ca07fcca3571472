#include "core/io/files.h"

#include "core/base/input_error.h"
#include "core/io/embedded_cases.h"
#include "core/io/matpower/matpower.h"
#include "core/io/native/native.h"
#include "core/io/tables/table_import.h"
#include "core/io/text/file_access.h"
#include "core/io/workbook/workbook.h"
#include "core/model/flaws.h"

namespace luciole {
namespace {

/// For a network that did not come from the user's own tables.
LoadedNetwork without_flags(LoadedNetwork loaded, const TableFlags& flags) {
    for (const auto& [key, value] : flags) {
        loaded.warnings.push_back(
            {Severity::warning, "flag_ignored", Text::tr("--%1 is for tables, and was not used.").arg(key)});
    }
    return loaded;
}

LoadedNetwork read_tables(const std::filesystem::path& file, const TableFlags& flags) {
    TableReading reading = read_table_sheets(read_sheets(read_bytes(file), path_text(file)), path_text(file.stem()));
    if (auto* whole = std::get_if<LoadedNetwork>(&reading)) {
        return without_flags(std::move(*whole), flags);
    }
    auto& import = std::get<TableImport>(reading);
    if (import.tables.empty()) {
        throw InputError(Text::tr("%1 is empty.").arg(path_text(file)));
    }
    apply_flags(flags, import);
    return build_network(import);
}

LoadedNetwork read_by_ending(const std::filesystem::path& file, const TableFlags& flags) {
    if (is_table_file(file)) {
        return read_tables(file, flags);
    }
    const std::string ending = file_ending(file);
    LoadedNetwork loaded;
    if (ending == ".luciole") {
        loaded.network = from_native(read_text(file), path_text(file));
    } else if (ending == ".m") {
        loaded = from_matpower(read_text(file), path_text(file));
        if (loaded.network.properties.name.empty()) {
            loaded.network.properties.name = path_text(file.stem());
        }
    } else {
        throw InputError(Text::tr("%1 cannot be read: its name must end in .luciole, .m, .csv, .tsv, .txt or .xlsx.")
                             .arg(path_text(file)));
    }
    return without_flags(std::move(loaded), flags);
}

} // namespace

TableReading read_table_sheets(std::vector<Sheet> sheets, std::string name) {
    if (is_network_workbook(sheets)) {
        return from_workbook(sheets);
    }
    TableImport import{.name = std::move(name)};
    understand(std::move(sheets), import);
    return import;
}

bool is_table_file(const std::filesystem::path& file) {
    const std::string ending = file_ending(file);
    return ending == ".csv" || ending == ".tsv" || ending == ".txt" || ending == ".xlsx";
}

LoadedNetwork read_network(const std::filesystem::path& file, const TableFlags& flags) {
    LoadedNetwork loaded = read_by_ending(file, flags);
    std::ranges::move(flaw_warnings(loaded.network), std::back_inserter(loaded.warnings));
    return loaded;
}

Problems write_network(const Network& network, const std::filesystem::path& file) {
    const std::string ending = file_ending(file);
    if (ending == ".luciole") {
        write_atomically(file, to_native(network));
        return {};
    }
    if (ending == ".m") {
        return write_matpower(network, file);
    }
    if (ending == ".xlsx") {
        write_sheets(to_workbook(network), file);
        return network.scenarios.empty()
                   ? Problems()
                   : Problems{{Severity::warning, "not_written",
                               Text::tr("A workbook cannot hold scenarios, so they were left out.")}};
    }
    throw InputError(
        Text::tr("%1 cannot be written: its name must end in .luciole, .m or .xlsx.").arg(path_text(file)));
}

LoadedNetwork open_case(const std::string& name_or_file, const TableFlags& flags) {
    const auto embedded = embedded_cases();
    if (const auto found = embedded.find(name_or_file); found != embedded.end()) {
        return without_flags({.network = from_native(found->second, name_or_file)}, flags);
    }
    const std::filesystem::path file(std::u8string(name_or_file.begin(), name_or_file.end()));
    if (std::error_code ignored; !file.has_extension() && !std::filesystem::exists(file, ignored)) {
        std::string names;
        for (const BuiltInCase& built_in : built_in_cases()) {
            names += (names.empty() ? "" : ", ") + built_in.name;
        }
        throw InputError(
            Text::tr("“%1” is neither a file nor a built-in case. The cases are: %2.").arg(name_or_file).arg(names));
    }
    return read_network(file, flags);
}

} // namespace luciole
