#include "core/io/tables/bus_types.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole::tables {
namespace {

/// By the type as it is written, in lower case; a number is written plainly.
using Legend = std::map<std::string, BusKind>;

std::optional<BusKind> kind_named(const Words& words) {
    if (words.any("slack swing source ref reference referencia vteta vtheta bilan balancier infinite grid sl sw")) {
        return BusKind::source;
    }
    const bool starts_with_p = words.list.size() > 1 && words.list[0] == "p";
    if (words.any("pv pu gen generator generateur controlled regulated") || (starts_with_p && words.list[1] == "v")) {
        return BusKind::voltage;
    }
    return words.any("pq load charge") || (starts_with_p && words.list[1] == "q") ? std::optional(BusKind::load)
                                                                                  : std::nullopt;
}

std::optional<int> code_in(std::string_view cell) {
    const double code = parse_number(cell).value_or(-1);
    return code >= 0 && code <= 9 && code == static_cast<int>(code) ? std::optional(static_cast<int>(code))
                                                                    : std::nullopt;
}

std::string key_of_type(std::string_view cell) {
    const std::optional<int> code = code_in(cell);
    return code ? std::to_string(*code) : lower_case(cell);
}

/// From "1 - slack, 2 - PV" or "load=0, gen=1". Empty unless it explains two codes or more.
Legend legend_of(const ImportedTable& table) {
    std::vector<std::string> lines = table.remarks;
    lines.push_back(table.columns[*table.find(ColumnRole::bus_type)].heading);
    Legend legend;
    for (const std::string& line : lines) {
        for (const std::string_view item : split(line, ",;()")) {
            const std::vector<std::string> words = Words(item).list;
            for (std::size_t i = 0; i + 1 < words.size(); ++i) {
                const bool code_first = code_in(words[i]).has_value();
                const std::string& code = words[code_first ? i : i + 1];
                if (const std::optional<BusKind> kind = kind_named(Words(words[code_first ? i + 1 : i]));
                    kind && code_in(code)) {
                    legend[code] = *kind;
                    ++i;
                }
            }
        }
    }
    return legend.size() > 1 ? legend : Legend();
}

/// The buses that have one code.
struct CodeUse {
    int buses = 0;
    int generating = 0; ///< Those with generation, reactive limits or a voltage of their own.
    int loaded = 0;
    bool comes_first = false;
};

/// The source is alone with its code, which is usually 3 or 1, and seldom has a load.
std::optional<std::string> source_code(const std::map<std::string, CodeUse>& uses, bool has_voltages) {
    std::optional<std::string> best;
    double least = 0;
    for (const auto& [code, use] : uses) {
        const double doubt = (code == "3" ? 0 : code == "1" ? 0.1 : 0.7) + use.loaded + (use.comes_first ? 0 : 0.5);
        // In a column of noughts, a 1 at a load may as well mark a generator.
        const bool is_mark = uses.size() == 2 && code == "1" && use.loaded > 0 && !use.comes_first && !has_voltages;
        const bool is_unusual = code != "1" && code != "3" && use.loaded > 0 && !use.comes_first;
        if (use.buses == 1 && code != "4" && !is_mark && !is_unusual && (!best || doubt < least)) {
            best = code;
            least = doubt;
        }
    }
    return best;
}

Legend legend_by_use(const std::map<std::string, CodeUse>& uses, Legend legend, bool has_voltages) {
    const auto explains = [&](BusKind kind) {
        return std::ranges::any_of(legend, [&](const auto& entry) { return entry.second == kind; });
    };
    std::map<std::string, CodeUse> rest = uses;
    std::erase_if(rest, [&](const auto& entry) { return legend.contains(entry.first) || entry.first == "4"; });
    if (const auto code = explains(BusKind::source) ? std::nullopt : source_code(rest, has_voltages)) {
        legend[*code] = BusKind::source;
        rest.erase(*code);
    }
    if (explains(BusKind::voltage) || rest.empty()) {
        return legend;
    }
    const auto likeness = [](const std::pair<const std::string, CodeUse>& entry) {
        return static_cast<double>(entry.second.generating) / entry.second.buses + (entry.first == "2" ? 0.4 : 0);
    };
    const auto& likeliest = *std::ranges::max_element(rest, {}, likeness);
    const bool all_generate = likeliest.second.generating == likeliest.second.buses && has_voltages;
    if (likeness(likeliest) > (rest.size() > 1 ? 0 : 1) || (all_generate && explains(BusKind::load))) {
        legend[likeliest.first] = BusKind::voltage;
    }
    return legend;
}

} // namespace

bool names_bus_type(std::string_view word) {
    return kind_named(Words(word)).has_value();
}

std::vector<BusKind> kinds_of(const std::vector<RowValues>& rows) {
    std::map<std::string, CodeUse> uses;
    const ImportedTable* table = nullptr;
    for (const RowValues& row : rows) {
        if (!row.bus_type.empty()) {
            CodeUse& use = uses[key_of_type(row.bus_type)];
            use.comes_first = use.comes_first || table == nullptr;
            ++use.buses;
            const bool is_limited = row.q_min_kvar.value_or(0) != row.q_max_kvar.value_or(0);
            use.generating += row.dg.real() != 0 || is_limited || row.v_set_pu.value_or(1) > 1 ? 1 : 0;
            use.loaded += row.load.real() > 0 ? 1 : 0;
            table = row.table;
        }
    }
    std::vector<BusKind> kinds(rows.size(), BusKind::load);
    if (table == nullptr) {
        return kinds;
    }
    Legend legend = legend_of(*table);
    const bool has_voltages = table->has(ColumnRole::v_set);
    for (const auto& [type, use] : uses) {
        // Without set voltages, other words may be kinds of customer.
        if (const std::optional<BusKind> kind = kind_named(Words(type)); kind || (!code_in(type) && !has_voltages)) {
            legend[type] = kind.value_or(BusKind::load);
        }
    }
    legend = legend_by_use(uses, legend, has_voltages);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (const auto found = legend.find(key_of_type(rows[i].bus_type)); found != legend.end()) {
            kinds[i] = found->second;
        }
    }
    return kinds;
}

} // namespace luciole::tables
