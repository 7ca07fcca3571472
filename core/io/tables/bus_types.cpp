#include "core/io/tables/bus_types.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole::tables {
namespace {

using Legend = std::map<int, BusKind>;

std::optional<BusKind> kind_named(const Words& words) {
    if (words.any("slack swing source ref reference bilan balancier infinite grid sl sw")) {
        return BusKind::source;
    }
    if (words.any("pv gen generator generateur")) {
        return BusKind::voltage;
    }
    return words.any("pq load charge") ? std::optional(BusKind::load) : std::nullopt;
}

std::optional<int> code_in(std::string_view cell) {
    const double code = parse_number(cell).value_or(-1);
    return code >= 0 && code <= 9 && code == static_cast<int>(code) ? std::optional(static_cast<int>(code))
                                                                    : std::nullopt;
}

/// "1 - slack, 2 - PV" or "load=0, gen=1". Empty unless it explains two codes or more.
Legend legend_of(const ImportedTable& table) {
    std::vector<std::string> lines = table.remarks;
    lines.push_back(table.columns[*table.find(ColumnRole::bus_type)].heading);
    Legend legend;
    for (const std::string& line : lines) {
        const std::vector<std::string> words = Words(line).list;
        for (std::size_t i = 0; i + 1 < words.size(); ++i) {
            const bool code_first = code_in(words[i]).has_value();
            const std::optional<int> code = code_in(words[code_first ? i : i + 1]);
            if (const std::optional<BusKind> kind = kind_named(Words(words[code_first ? i + 1 : i])); code && kind) {
                legend[*code] = *kind;
                ++i;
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
std::optional<int> source_code(const std::map<int, CodeUse>& uses, bool has_voltages) {
    std::optional<int> best;
    double least = 0;
    for (const auto& [code, use] : uses) {
        const double doubt = (code == 3 ? 0 : code == 1 ? 0.1 : 0.7) + use.loaded + (use.comes_first ? 0 : 0.5);
        // In a column of noughts, a 1 at a load may as well mark a generator.
        const bool is_mark = uses.size() == 2 && code == 1 && use.loaded > 0 && !use.comes_first && !has_voltages;
        const bool is_unusual = code != 1 && code != 3 && use.loaded > 0 && !use.comes_first;
        if (use.buses == 1 && code <= 3 && !is_mark && !is_unusual && (!best || doubt < least)) {
            best = code;
            least = doubt;
        }
    }
    return best;
}

Legend legend_by_use(const std::map<int, CodeUse>& uses, Legend legend, bool has_voltages) {
    const auto explains = [&](BusKind kind) {
        return std::ranges::any_of(legend, [&](const auto& entry) { return entry.second == kind; });
    };
    std::map<int, CodeUse> rest = uses;
    std::erase_if(rest, [&](const auto& entry) { return legend.contains(entry.first) || entry.first > 3; });
    if (const std::optional<int> code = explains(BusKind::source) ? std::nullopt : source_code(rest, has_voltages)) {
        legend[*code] = BusKind::source;
        rest.erase(*code);
    }
    if (explains(BusKind::voltage) || rest.empty()) {
        return legend;
    }
    const auto likeness = [](const std::pair<const int, CodeUse>& entry) {
        return static_cast<double>(entry.second.generating) / entry.second.buses + (entry.first == 2 ? 0.4 : 0);
    };
    const auto& likeliest = *std::ranges::max_element(rest, {}, likeness);
    if (likeness(likeliest) > (rest.size() > 1 ? 0 : 1)) {
        legend[likeliest.first] = BusKind::voltage;
    }
    return legend;
}

} // namespace

bool names_bus_type(std::string_view word) {
    return kind_named(Words(word)).has_value();
}

std::vector<BusKind> kinds_of(const std::vector<RowValues>& rows) {
    std::map<int, CodeUse> uses;
    const ImportedTable* table = nullptr;
    for (const RowValues& row : rows) {
        if (const std::optional<int> code = code_in(row.bus_type)) {
            CodeUse& use = uses[*code];
            use.comes_first = use.comes_first || table == nullptr;
            ++use.buses;
            const bool is_limited = row.q_min_kvar.value_or(0) != row.q_max_kvar.value_or(0);
            use.generating += row.dg.real() != 0 || is_limited || row.v_set_pu.value_or(1) > 1 ? 1 : 0;
            use.loaded += row.load.real() > 0 ? 1 : 0;
            table = row.table;
        }
    }
    const Legend legend =
        table != nullptr ? legend_by_use(uses, legend_of(*table), table->has(ColumnRole::v_set)) : Legend();
    std::vector<BusKind> kinds(rows.size(), BusKind::load);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (const std::optional<int> code = code_in(rows[i].bus_type)) {
            kinds[i] = legend.contains(*code) ? legend.at(*code) : BusKind::load;
        } else if (!rows[i].bus_type.empty()) {
            kinds[i] = kind_named(Words(rows[i].bus_type)).value_or(BusKind::load);
        }
    }
    return kinds;
}

} // namespace luciole::tables
