#include "core/io/files.h"

#include "core/base/input_error.h"
#include "core/io/embedded_cases.h"
#include "core/io/formats.h"
#include "core/io/matpower/matpower.h"
#include "core/io/native/native.h"
#include "core/io/opendss/opendss.h"
#include "core/io/pandapower/pandapower.h"
#include "core/io/tables/inference/readings.h"
#include "core/io/text/file_access.h"
#include "core/io/workbook/workbook.h"
#include "core/model/phases/conversion.h"

namespace luciole {

LoadedNetwork read_network(const std::filesystem::path& file, const TableFlags& flags) {
    FileContent content = read_content(read_bytes(file), path_text(file), path_text(file.stem()), flags);
    if (auto* whole = std::get_if<WholeNetwork>(&content)) {
        return std::move(whole->loaded);
    }
    return read_tables(std::get<TableImport>(content));
}

Problems write_network(const Network& network, const std::filesystem::path& file) {
    const std::string ending = file_ending(file);
    if (ending == ".luciole") {
        write_atomically(file, to_native(network));
        return {};
    }
    if (ending == ".dss") {
        OpendssText written = to_opendss(network);
        write_atomically(file, written.text);
        return std::move(written.left_out);
    }
    if (network.properties.three_phase && (ending == ".m" || ending == ".json")) {
        Network balanced = network;
        Problems lost = make_balanced(balanced);
        std::ranges::move(write_network(balanced, file), std::back_inserter(lost));
        return lost;
    }
    if (ending == ".m") {
        return write_matpower(network, file);
    }
    if (ending == ".xlsx") {
        write_sheets(to_workbook(network), file);
        return left_out_of_workbook(network);
    }
    if (ending == ".json") {
        PandapowerText written = to_pandapower(network);
        write_atomically(file, written.text);
        return std::move(written.left_out);
    }
    throw InputError(Text::tr("%1 cannot be written: its name must end in .luciole, .dss, .json, .m or .xlsx.")
                         .arg(path_text(file)));
}

LoadedNetwork open_case(const std::string& name_or_file, const TableFlags& flags) {
    const auto embedded = embedded_cases();
    if (const auto found = embedded.find(name_or_file); found != embedded.end()) {
        return {from_native(found->second, name_or_file), unused_flag_warnings(flags)};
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
