#include "core/io/tables/inference/column_facts.h"

#include "core/base/typed_text.h"
#include "core/io/tables/blocks.h"
#include "core/io/tables/bus_types.h"
#include "core/io/tables/headings.h"

#include <cmath>

namespace luciole::inference {
namespace {

using Rows = std::vector<const TextRow*>;

std::vector<BusKey> keys_of(const Rows& rows, std::size_t column, const NumberReader& numbers) {
    constexpr double most_number = 2e9;
    std::vector<BusKey> keys;
    for (const TextRow* row : rows) {
        const std::string_view cell = row->cell(column);
        const std::optional<double> number = numbers.read(cell);
        if (number && (*number < 0 || *number > most_number || *number != std::floor(*number))) {
            return {};
        }
        keys.push_back(number         ? static_cast<BusKey>(*number) + 1
                       : cell.empty() ? 0
                                      : std::hash<std::string>()(lower_case(cell)));
    }
    return keys;
}

void read_words(const std::vector<std::string_view>& words, ColumnFacts& facts) {
    const auto all = [&](const auto& test) { return !words.empty() && std::ranges::all_of(words, test); };
    facts.names_types = all(tables::names_bus_type);
    facts.names_states =
        all([](std::string_view word) { return tables::Words(word).any("open closed ouvert ferme tie"); });
    facts.has_units =
        std::ranges::any_of(words, [](std::string_view word) { return word.find_first_of("0123456789") == 0; });
}

ColumnFacts column_facts(const Rows& rows, std::size_t column, const NumberReader& numbers) {
    constexpr std::size_t sample = 2000;
    ColumnFacts facts{.whole = true, .counts = rows.size() > 1};
    std::vector<std::string_view> words;
    std::vector<double> sizes;
    const std::span first = std::span(rows).first(std::min(rows.size(), sample));
    const double share = 1 / static_cast<double>(first.size());
    std::size_t blanks = 0;
    for (const TextRow* row : first) {
        const std::string_view cell = row->cell(column);
        const std::optional<double> number = numbers.read(cell);
        if (cell.find_first_not_of('-') == std::string_view::npos) {
            ++blanks;
        } else if (!number) {
            words.push_back(cell);
        }
        const double value = number.value_or(0);
        facts.counts = facts.counts && number && (facts.values.empty() || value == facts.values.back() + 1);
        facts.whole = facts.whole && value == std::floor(value);
        facts.negatives += value < 0 ? share : 0;
        facts.near_one += value > 0.85 && value < 1.2 ? share : 0;
        facts.values.push_back(value);
        if (value != 0) {
            sizes.push_back(std::abs(value));
        }
    }
    facts.blanks = static_cast<double>(blanks) / static_cast<double>(first.size());
    facts.zeros = 1 - static_cast<double>(sizes.size()) / static_cast<double>(first.size());
    // A slip or two does not change what a column is. They are reported when it is read.
    facts.numeric = 4 * words.size() <= first.size() - blanks;
    facts.whole = facts.whole && facts.numeric;
    facts.counts = facts.counts && facts.whole;
    facts.least = std::ranges::min(facts.values);
    facts.most = std::ranges::max(facts.values);
    facts.typical = median_of(std::move(sizes));
    facts.distinct = std::unordered_set(facts.values.begin(), facts.values.end()).size();
    read_words(words, facts);
    if (facts.blanks < 0.1 && (facts.whole || !facts.numeric)) {
        facts.keys = keys_of(rows, column, numbers);
    }
    return facts;
}

} // namespace

double median_of(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.empty() ? 0 : *middle;
}

TableFacts facts_of(const ImportedTable& table) {
    Rows rows;
    for (const TextRow& row : *table.rows) {
        const bool is_total = !parse_number(row.cell(0)) && tables::speaks_of_total(row.text());
        if (!tables::is_words(row) && !is_total && row.cells.size() > 1) {
            rows.push_back(&row);
        }
    }
    TableFacts facts{.rows = rows.size()};
    const NumberReader numbers(*table.rows);
    for (std::size_t column = 0; column < table.columns.size() && !rows.empty(); ++column) {
        facts.columns.push_back(column_facts(rows, column, numbers));
    }
    return facts;
}

} // namespace luciole::inference
