#include "core/io/matpower/matpower.h"
#include "core/io/matpower/matpower_columns.h"
#include "core/io/matpower/matpower_tables.h"
#include "core/io/tables/table_flags.h"
#include "core/io/tables/table_names.h"

namespace luciole {

using namespace matpower;

bool is_matpower(const matlab::Script& script) {
    const std::string prefix = prefix_of(script);
    const auto find = [&](const char* field) {
        const auto found = script.variables.find(prefix + field);
        return found == script.variables.end() ? nullptr : &found->second;
    };
    const auto is_narrow = [](const matlab::Variable* table, std::size_t columns) {
        return table != nullptr && !table->value.cells.empty() && table->value.columns < columns;
    };
    const auto is_one_of_several = [&](const matlab::WrittenValue& written) {
        return written.name == prefix + "bus" && written.reach == matlab::Reach::perhaps && find("bus") != nullptr &&
               find("bus")->fault;
    };
    if (is_narrow(find("bus"), vmin) || is_narrow(find("branch"), br_status) ||
        std::ranges::any_of(script.written, is_one_of_several)) {
        return false;
    }
    const bool is_whole = find("gen") != nullptr && find("baseMVA") != nullptr && find("bus") != nullptr;
    const bool is_unfinished =
        prefix == "mpc." && find("branch") == nullptr &&
        (find("baseMVA") != nullptr || find("version") != nullptr || script.variables.contains("mpc"));
    return is_whole || is_unfinished;
}

Problems choose_case(TableFlags& flags, matlab::Script& script) {
    std::vector<std::string> cases;
    for (const auto& [name, variable] : script.variables) {
        const std::string whole = name.substr(0, name.rfind('.'));
        if (name == whole + ".branch" && script.variables.contains(whole + ".bus") &&
            script.variables.contains(whole + ".gen")) {
            cases.push_back(whole);
        }
    }
    if (cases.size() < 2) {
        return {};
    }
    with_flag_value(flags, "sheets", [&](const std::string& typed) {
        if (std::ranges::count(cases, typed) == 0) {
            tables::refuse_choice(typed, cases, std::identity());
        }
        script.outputs = {typed};
    });
    std::string others;
    for (const std::string& name : cases) {
        others += name + '.' == prefix_of(script) ? "" : (others.empty() ? "" : ", ") + name;
    }
    const Text message =
        Text::tr("The file has other cases, which were not read: %1. Choose one with --sheets.").arg(others);
    return flags.erase("sheets") > 0 ? Problems() : Problems{{Severity::warning, "table_ignored", message}};
}

} // namespace luciole
