#include "core/io/pandapower/read/reading.h"

#include "core/base/input_error.h"
#include "core/io/pandapower/pandapower.h"
#include "core/io/text/source_lines.h"
#include "core/model/validation.h"

#include <fmt/ranges.h>

namespace luciole {
namespace pandapower {
namespace {

void read_settings(Reading& reading) {
    constexpr double least_base_mva = 0.01;
    constexpr double most_base_mva = 1e4;
    const File& file = reading.file;
    Properties& properties = reading.network.properties;
    if (const JsonValue* name = file.setting("name")) {
        properties.name = unwrapped(*name).string;
    }
    if (const JsonValue* frequency = file.setting("f_hz")) {
        properties.frequency_hz = number_in(frequency).value_or(0);
    }
    const double base_mva =
        number_in(file.setting("sn_mva")).value_or(number_in(file.setting("sn_kva")).value_or(1e3) / 1e3);
    properties.base_mva = std::clamp(base_mva, least_base_mva, most_base_mva);
}

void read_buses(Reading& reading) {
    const Frame& table = reading.file.table("bus");
    limit_elements(table.size(), reading.file.origin());
    for (const Row& row : table.rows()) {
        Bus bus{.number = row.index(),
                .name = row.text("name"),
                .kv = row.number("vn_kv"),
                .in_service = row.flag("in_service", true)};
        if (bus.kv <= 0) {
            row.refuse(Text::tr("“%1” must be above zero.").arg(std::string("vn_kv")));
        }
        // pandapower fills in 0 and 2 for the buses that were given no limits.
        const double low = row.number_or("min_vm_pu", 0);
        const double high = row.number_or("max_vm_pu", 2);
        bus.v_min_pu = low != 0 ? low : std::min(bus.v_min_pu, high);
        bus.v_max_pu = high != 2 ? high : std::max(bus.v_max_pu, low);
        reading.add("bus", row, std::move(bus));
    }
}

void list_unread(Reading& reading) {
    for (const auto& [name, rows] : reading.file.unread_tables()) {
        const bool is_equipment = name.find("dc") != std::string::npos || name.ends_with("vsc") || name == "svc" ||
                                  name == "tcsc" || name == "ssc";
        const Text pattern =
            is_equipment
                ? Text::tr("Table “%1” is not modelled, so results will differ from pandapower's. Rows left out: %2.")
                : Text::tr("Table “%1” was not read. Rows: %2.");
        reading.tell({is_equipment ? Severity::warning : Severity::note, not_modelled, pattern.arg(name).arg(rows)});
    }
    std::vector<std::string> lists;
    for (const auto& [name, table] : reading.file.read_tables()) {
        std::vector<std::string> columns = table.unread_columns();
        // Every file has these at their defaults.
        std::erase_if(columns, [](const std::string& column) {
            return column == "type" || column == "slack_weight" || column == "current_source";
        });
        if (!columns.empty()) {
            lists.push_back(fmt::format("{} ({})", name, fmt::join(columns, ", ")));
        }
    }
    if (!lists.empty()) {
        reading.tell({Severity::note, not_modelled,
                      Text::tr("These columns were not read, and will not be written back: %1.")
                          .arg(fmt::to_string(fmt::join(lists, "; ")))});
    }
    if (const JsonValue* options = reading.file.setting("user_pf_options");
        options != nullptr && !options->items.empty()) {
        std::vector<std::string> keys;
        std::ranges::transform(options->items, std::back_inserter(keys), &JsonValue::key);
        reading.tell(
            {Severity::warning, not_modelled,
             Text::tr("The file's own load-flow options were not applied, so results may differ from pandapower's: %1.")
                 .arg(fmt::to_string(fmt::join(keys, ", ")))});
    }
}

} // namespace

Id Reading::find(const std::string& table, int index) const {
    const auto ids = ids_.find(table);
    if (ids == ids_.end()) {
        return Id::none;
    }
    const auto found = ids->second.find(index);
    return found == ids->second.end() ? Id::none : found->second;
}

Id Reading::target(const Row& row, std::string_view column, const std::string& table) const {
    const Id id = find(table, row.whole(column));
    if (id == Id::none) {
        row.refuse(Text::tr("“%1” is %2, and table “%3” has no such index.")
                       .arg(std::string(column))
                       .arg(std::to_string(row.whole(column)))
                       .arg(table));
    }
    return id;
}

void Reading::tell(Severity severity, const Text& pattern, Id element) {
    auto remark = std::ranges::find(remarks_, std::string_view(pattern.pattern()),
                                    [](const Remark& each) { return each.problem.message.pattern(); });
    if (remark == remarks_.end()) {
        remark = remarks_.insert(remark, {{severity, severity == Severity::note ? read_as : not_modelled, pattern}});
    }
    ++remark->count;
    if (element != Id::none) {
        remark->problem.elements.push_back(element);
    }
}

LoadedNetwork Reading::finish() && {
    std::vector<Text> faults;
    for (const Problem& fault : find_faults(network)) {
        const auto row = std::ranges::lower_bound(rows_, fault.elements.front(), {}, &std::pair<Id, Row>::first);
        const bool has_row = row != rows_.end() && row->first == fault.elements.front();
        faults.push_back(has_row ? row->second.says(fault.message)
                                 : Text::tr("%1: %2").arg(file.origin()).arg(fault.message));
    }
    if (!faults.empty()) {
        constexpr std::size_t most_listed = 20;
        faults.resize(std::min(faults.size(), most_listed));
        throw InputError(std::move(faults));
    }
    for (auto& [problem, count] : remarks_) {
        problem.message = problem.message.arg(count);
        problems_.push_back(std::move(problem));
    }
    std::ranges::stable_sort(problems_, std::greater{}, &Problem::severity);
    return {std::move(network), std::move(problems_)};
}

} // namespace pandapower

bool is_pandapower(std::string_view text) {
    return text.find("\"pandapowerNet\"") != std::string_view::npos || text.find("\"vn_kv\"") != std::string_view::npos;
}

LoadedNetwork from_pandapower(std::string_view text, const std::string& origin) {
    using namespace pandapower;
    File file(text, origin);
    Reading reading(file);
    for (const auto step : {read_settings, read_buses, read_lines, read_transformers, read_impedances, read_switches,
                            pandapower::read_equipment, read_controllers, read_places, list_unread}) {
        step(reading);
    }
    return std::move(reading).finish();
}

} // namespace luciole
