#include "core/io/formats.h"

#include "core/base/typed_text.h"
#include "core/io/exchange/common_format.h"
#include "core/io/exchange/psse/psse.h"
#include "core/io/matlab/data/mat_file.h"
#include "core/io/matlab/data/matrix_sheets.h"
#include "core/io/matpower/matpower.h"
#include "core/io/matpower/matpower_units.h"
#include "core/io/native/native.h"
#include "core/io/opendss/opendss.h"
#include "core/io/pandapower/pandapower.h"
#include "core/io/tables/table_flags.h"
#include "core/io/text/file_access.h"
#include "core/io/text/text_decoding.h"
#include "core/io/workbook/workbook.h"
#include "core/model/flaws.h"

namespace luciole {
namespace {

enum class Format { native, workbook, mat, script, psse, common, pandapower, opendss, table };

/// Whether a line sets a name to a matrix, as "linedata = [" does.
bool writes_matrix(std::string_view text) {
    for (std::size_t at = text.find('='); at != std::string_view::npos; at = text.find('=', at + 1)) {
        const std::size_t next = text.find_first_not_of(" \t", at + 1);
        if (next != std::string_view::npos && text[next] == '[') {
            constexpr std::size_t longest_name = 80;
            std::string_view name = text.substr(at - std::min(at, longest_name), std::min(at, longest_name));
            name = trimmed(name.substr(name.rfind('\n') + 1));
            if (!name.empty() && name.find_first_of("%#,\t ") == std::string_view::npos) {
                return true;
            }
        }
    }
    return false;
}

/// A file whose format has been told.
struct Source {
    Format format = Format::table;
    std::string text; ///< Empty for the binary formats.

    Source(std::string_view bytes, const std::string& origin) {
        const std::string ending = lower_case(origin.substr(std::min(origin.rfind('.'), origin.size())));
        if (ending != ".luciole" && (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))) {
            format = Format::workbook;
        } else if (bytes.starts_with("MATLAB 5.0 MAT") || bytes.starts_with("MATLAB 7.3 MAT") ||
                   (ending == ".mat" && bytes.find('\0') != std::string_view::npos)) {
            format = Format::mat;
        } else {
            text = decode_text(bytes, origin);
            format = format_of_text(ending, origin);
        }
    }

    Format format_of_text(const std::string& ending, const std::string& origin) const {
        const std::string_view start = trimmed(std::string_view(text).substr(0, 1000));
        if (ending != ".luciole" && start.starts_with('{') && is_pandapower(text) &&
            start.find("\"format\"") == std::string_view::npos) {
            return Format::pandapower;
        }
        if (ending == ".luciole" || (start.starts_with('{') && text.find("\"luciole\"") != std::string::npos)) {
            return Format::native;
        }
        if (ending == ".dss" || (ending != ".m" && is_opendss(text))) {
            return Format::opendss;
        }
        if (start.starts_with('{') || start.starts_with("<?xml") || start.starts_with("<html") ||
            start.starts_with("<!") || start.starts_with("%PDF")) {
            throw InputError(Text::tr("%1 is in no format that Luciole reads.").arg(origin));
        }
        if (is_common_format(text) || ending == ".cdf") {
            return Format::common;
        }
        if (ending == ".raw" || (ending != ".csv" && is_psse(text))) {
            return Format::psse;
        }
        const bool is_script = ending == ".m" ? !matlab::is_bare_numbers(text) : writes_matrix(text);
        return is_script ? Format::script : Format::table;
    }

    matlab::Script script(std::string_view bytes, const std::string& origin) const {
        if (format == Format::mat) {
            return matlab::read_mat(bytes, origin);
        }
        return with_faults_located(origin, [&] {
            if (trimmed(text).empty()) {
                throw LineFault{1, Text::tr("The file is empty.")};
            }
            return matlab::evaluate_script(text);
        });
    }

    std::vector<Sheet> sheets(std::string_view bytes, const std::string& origin) const {
        if (format == Format::mat || format == Format::script) {
            return matlab::sheets_of(script(bytes, origin), text, origin);
        }
        return format == Format::workbook ? read_sheets(bytes, origin)
                                          : std::vector<Sheet>{{.origin = origin, .rows = split_rows(text, origin)}};
    }
};

WholeNetwork whole(LoadedNetwork loaded, const std::string& name, const TableFlags& unused) {
    if (loaded.network.properties.name.empty()) {
        loaded.network.properties.name = name;
    }
    std::ranges::move(unused_flag_warnings(unused), std::back_inserter(loaded.warnings));
    std::ranges::move(flaw_warnings(loaded.network), std::back_inserter(loaded.warnings));
    return {std::move(loaded)};
}

WholeNetwork matpower_case(matlab::Script script, std::string_view text, const std::string& origin,
                           const std::string& name, TableFlags flags) {
    Problems unapplied = choose_case(flags, script);
    std::ranges::move(matpower::apply_unit_flags(flags, script), std::back_inserter(unapplied));
    WholeNetwork read = whole(from_matpower(std::move(script), text, origin), name, flags);
    Problems& warnings = read.loaded.warnings;
    warnings.insert(warnings.end(), unapplied.begin(), unapplied.end());
    read.likely_flags = matpower::likely_unit_flags(read.loaded.network);
    if (!read.likely_flags.empty()) {
        warnings.push_back(
            {Severity::warning, "doubtful_units",
             Text::tr("The case does not solve well in MATPOWER's units, per unit and MW. It does with %1.")
                 .arg(flags_text({read.likely_flags.begin(), read.likely_flags.end()}))});
    }
    return read;
}

TableImport tables_of(std::vector<Sheet> sheets, const std::string& origin, const std::string& name,
                      const TableFlags& flags) {
    TableImport import{.name = name};
    understand(std::move(sheets), import);
    if (import.tables.empty()) {
        throw InputError(Text::tr("%1 is empty.").arg(origin));
    }
    with_flag_value(flags, "buses", [&](const std::string& file) {
        const std::size_t before = import.tables.size();
        understand(read_data_sheets(read_bytes(std::u8string(file.begin(), file.end())), file), import);
        if (import.tables.size() == before) {
            throw InputError(Text::tr("%1 is empty.").arg(file));
        }
    });
    apply_flags(flags, import);
    return import;
}

} // namespace

Problems unused_flag_warnings(const TableFlags& flags) {
    Problems warnings;
    for (const auto& [key, value] : flags) {
        warnings.push_back(
            {Severity::warning, "flag_ignored", Text::tr("--%1 is for tables, and was not used.").arg(key)});
    }
    return warnings;
}

std::vector<Sheet> read_data_sheets(std::string_view bytes, const std::string& origin) {
    return Source(bytes, origin).sheets(bytes, origin);
}

FileContent read_content(std::string_view bytes, const std::string& origin, const std::string& name,
                         const TableFlags& flags, const std::filesystem::path& folder) {
    const Source source(bytes, origin);
    switch (source.format) {
    case Format::native: return whole({from_native(source.text, origin)}, "", flags);
    case Format::pandapower: return whole(from_pandapower(source.text, origin), name, flags);
    case Format::opendss: return whole(from_opendss(source.text, path_text(folder / "") + origin), name, flags);
    case Format::psse: return whole(from_psse(source.text, origin), name, flags);
    case Format::common: return whole(from_common_format(source.text, origin), name, flags);
    case Format::mat:
    case Format::script: {
        matlab::Script script = source.script(bytes, origin);
        if (is_matpower(script)) {
            return matpower_case(std::move(script), source.text, origin, name, flags);
        }
        return tables_of(matlab::sheets_of(script, source.text, origin), origin, name, flags);
    }
    default: break;
    }
    std::vector<Sheet> sheets = source.sheets(bytes, origin);
    if (is_network_workbook(sheets)) {
        return whole(from_workbook(sheets), "", flags);
    }
    return tables_of(std::move(sheets), origin, name, flags);
}

} // namespace luciole
