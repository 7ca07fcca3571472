#include "core/flow/flow.h"
#include "core/io/sheets/sheets.h"
#include "tests/core/io/tables/advice.h"

#include <fmt/format.h>

#include <numeric>
#include <random>

// Random feeders, written in random layouts, are read back with what their owner would know: the voltage, or the base
// power of values in per unit.

namespace luciole::testing {
namespace {

class Dice {
public:
    explicit Dice(unsigned seed) : random_(seed) {}

    std::size_t below(std::size_t count) { return random_() % count; }
    bool one_in(std::size_t count) { return below(count) == 0; }
    double between(double low, double high) { return low + (high - low) * static_cast<double>(below(10'000)) / 10'000; }
    template <class Value>
    Value pick(std::initializer_list<Value> values) {
        return values.begin()[below(values.size())];
    }
    void shuffle(auto& values) {
        for (std::size_t i = values.size(); i > 1; --i) {
            std::swap(values[i - 1], values[below(i)]);
        }
    }

private:
    std::mt19937 random_;
};

struct FeederRow {
    int from = 0;
    int to = 0;
    double r = 0;
    double x = 0;
    double p = 0;
    double q = 0;
};

double rounded(double value, double step) {
    return std::round(value / step) * step;
}

FlowResult flow_of(const std::vector<FeederRow>& rows, double kv) {
    Network network;
    std::map<int, Id> buses;
    for (const FeederRow& row : rows) {
        buses[row.from] = buses[row.to] = Id::none;
    }
    for (auto& [number, id] : buses) {
        id = network.add(Bus{.number = number, .kv = kv});
    }
    for (const FeederRow& row : rows) {
        network.add(Branch{.from = buses[row.from], .to = buses[row.to], .r = row.r, .x = row.x});
        network.add(Load{.bus = buses[row.to], .p_kw = row.p, .q_kvar = row.q});
    }
    network.add(Generator{.bus = buses.begin()->second});
    return solve_flow(network);
}

/// Sized to drop by a few per cent, as feeders do.
std::vector<FeederRow> random_rows(Dice& dice, double kv) {
    const int buses = 8 + static_cast<int>(dice.below(60));
    const int first = dice.one_in(6) ? 0 : 1;
    const double kw = dice.between(150, 600) * kv / buses;
    const bool has_round_loads = dice.one_in(2);
    std::vector<FeederRow> rows;
    for (int bus = 1; bus < buses; ++bus) {
        const int parent = dice.one_in(4) ? static_cast<int>(dice.below(static_cast<std::size_t>(bus))) : bus - 1;
        const double r = dice.between(0.001, 0.015);
        const double p = dice.one_in(7) ? 0 : rounded(kw * dice.between(0.3, 1.8), has_round_loads ? 5 : 0.1);
        rows.push_back({first + parent, first + bus, r, r * dice.between(0.35, 1.2), p,
                        rounded(p * dice.between(0.3, 0.8), has_round_loads ? 1 : 0.1)});
    }
    const double scale = dice.between(0.02, 0.1) / (1 - flow_of(rows, kv).vmin_pu);
    for (FeederRow& row : rows) {
        row.r = rounded(row.r * scale, 1e-4);
        row.x = rounded(row.x * scale, 1e-4);
    }
    if (dice.one_in(5)) {
        dice.shuffle(rows);
    }
    return rows;
}

struct WrittenColumn {
    std::string heading;
    std::vector<double> values;
};
using WrittenTable = std::vector<WrittenColumn>;

/// One way to write a feeder down.
class RandomLayout {
public:
    RandomLayout(Dice& dice, std::vector<FeederRow> rows, double kv) : dice_(dice), rows_(std::move(rows)) {
        const bool per_unit = dice.one_in(4);
        const double base_mva = dice.pick({10.0, 100.0});
        const bool megawatts = dice.one_in(3);
        flags_[per_unit ? "base-mva" : "kv"] = fmt::to_string(per_unit ? base_mva : kv);
        if (dice.one_in(2)) {
            flags_["kv"] = fmt::to_string(kv);
        }
        const double z = per_unit ? base_mva / (kv * kv) : 1;
        const double s = megawatts ? 1e-3 : 1;
        std::vector<WrittenTable> branches{{column(0, "", &FeederRow::from, 1), column(1, "", &FeederRow::to, 1)},
                                           {column(2, per_unit ? "pu" : "ohm", &FeederRow::r, z),
                                            column(3, per_unit ? "pu" : "ohm", &FeederRow::x, z)}};
        const auto loads = [&] {
            return WrittenTable{column(4, megawatts ? "MW" : "kW", &FeederRow::p, s),
                                column(5, megawatts ? "Mvar" : "kvar", &FeederRow::q, s)};
        };
        const bool apart = dice.one_in(2);
        if (!apart) {
            branches.push_back(loads());
        }
        if (dice.one_in(2)) {
            branches.insert(branches.begin(), {{heading(7, ""), std::vector<double>(rows_.size())}});
            std::iota(branches[0][0].values.begin(), branches[0][0].values.end(), 1);
        }
        tables_.push_back(ordered(branches));
        if (apart) {
            std::ranges::sort(rows_, {}, &FeederRow::to);
            rows_.insert(rows_.begin(), dice.one_in(3) ? 0 : 1, {.to = rows_[0].to - 1});
            tables_.push_back(ordered({{column(6, "", &FeederRow::to, 1)}, loads()}));
        }
    }

    const TableFlags& flags() const { return flags_; }

    std::filesystem::path write(const ScratchFolder& folder) {
        const std::string ending = dice_.pick({".csv", ".csv", ".txt", ".dat", ".m", ".xlsx"});
        if (ending == ".xlsx") {
            write_sheets(sheets(), folder.path() / "feeder.xlsx");
            return folder.path() / "feeder.xlsx";
        }
        const std::string separator = ending == ".csv" ? dice_.pick({",", ";"}) : dice_.pick({"\t", "  "});
        const bool is_script = ending == ".m" && !dice_.one_in(3);
        std::vector<std::string> texts;
        for (const WrittenTable& table : tables_) {
            const std::string name =
                texts.empty() ? dice_.pick({"linedata", "branch", "A"}) : dice_.pick({"busdata", "loads", "B"});
            texts.push_back((style_ == none ? "" : (ending == ".m" ? "% " : "") + line(table, -1, separator)) +
                            (is_script ? name + " = [\n" : ""));
            for (std::size_t row = 0; row < table[0].values.size(); ++row) {
                texts.back() += line(table, static_cast<int>(row), separator);
            }
            texts.back() += is_script ? "];\n" : "";
        }
        if (texts.size() == 2 && dice_.one_in(2)) {
            flags_["buses"] = folder.write("other" + ending, texts[1]).string();
            texts.pop_back();
        }
        return folder.write("feeder" + ending, fmt::to_string(fmt::join(texts, "\n")));
    }

private:
    enum Style { english, french, foreign, none };

    std::string heading(std::size_t quantity, const std::string& unit) const {
        constexpr const char* names[][8]{{"From", "To", "R", "X", "P", "Q", "Bus", "No"},
                                         {"Amont", "Aval", "Résistance", "Réactance", "Pch", "Qch", "Nœud", "Tronçon"},
                                         {"Von", "Nach", "Wirk", "Blind", "Leistung", "Bezug", "Knoten", "Zweig"}};
        return style_ == none ? "" : names[style_][quantity] + (has_units_ && !unit.empty() ? "(" + unit + ")" : "");
    }

    WrittenColumn column(std::size_t quantity, const std::string& unit, auto member, double factor) const {
        WrittenColumn written{heading(quantity, unit)};
        for (const FeederRow& row : rows_) {
            written.values.push_back(row.*member * factor);
        }
        return written;
    }

    /// As is usual, or with the groups shuffled, or with every column shuffled.
    WrittenTable ordered(std::vector<WrittenTable> groups) {
        if (dice_.one_in(3)) {
            dice_.shuffle(groups);
        }
        WrittenTable table;
        std::ranges::for_each(
            groups, [&](const WrittenTable& group) { table.insert(table.end(), group.begin(), group.end()); });
        if (dice_.one_in(5)) {
            dice_.shuffle(table);
        }
        return table;
    }

    /// Row -1 is that of the headings.
    static std::string line(const WrittenTable& table, int row, const std::string& separator) {
        std::vector<std::string> cells;
        for (const WrittenColumn& each : table) {
            cells.push_back(row < 0 ? each.heading : fmt::format("{:.9g}", each.values[static_cast<std::size_t>(row)]));
            std::ranges::replace(cells.back(), '.', separator == ";" ? ',' : '.');
        }
        return fmt::format("{}\n", fmt::join(cells, separator));
    }

    std::vector<OutputSheet> sheets() const {
        std::vector<OutputSheet> sheets;
        for (const WrittenTable& table : tables_) {
            OutputSheet sheet{fmt::format("Sheet{}", sheets.size() + 1)};
            sheet.rows.resize(table[0].values.size() + 1);
            for (const WrittenColumn& each : table) {
                sheet.rows[0].emplace_back(each.heading);
                for (std::size_t row = 0; row < each.values.size(); ++row) {
                    sheet.rows[row + 1].emplace_back(each.values[row]);
                }
            }
            sheets.push_back(std::move(sheet));
        }
        return sheets;
    }

    Dice& dice_;
    std::vector<FeederRow> rows_;
    Style style_ = dice_.pick({english, english, french, foreign, none, none});
    bool has_units_ = !dice_.one_in(3);
    TableFlags flags_;
    std::vector<WrittenTable> tables_;
};

TEST(RandomLayouts, NineInTenAreReadRightlyAndNoneWronglyWithoutAQuestion) {
    const char* asked_for = std::getenv("LUCIOLE_LAYOUTS");
    const unsigned feeders = asked_for != nullptr ? static_cast<unsigned>(std::stoul(asked_for)) : 200;
    unsigned right = 0;
    unsigned at_once = 0;
    for (unsigned seed = 1; seed <= feeders; ++seed) {
        Dice dice(seed);
        const double kv = dice.pick({11.0, 12.66, 20.0, 33.0});
        const std::vector<FeederRow> rows = random_rows(dice, kv);
        RandomLayout layout(dice, rows, kv);
        const ScratchFolder folder;
        const std::filesystem::path file = layout.write(folder);
        std::string outcome;
        try {
            const Advised read = read_as_advised(file, layout.flags());
            const double loss_kw = solve_flow(read.loaded.network).loss_kw;
            const bool is_right = std::abs(loss_kw / flow_of(rows, kv).loss_kw - 1) < 1e-6;
            EXPECT_TRUE(is_right || !read.advice.empty()) << "seed " << seed;
            right += is_right ? 1 : 0;
            at_once += read.advice.empty() ? 1 : 0;
            outcome = is_right ? "" : "advised " + read.advice;
        } catch (const OpenQuestion& again) {
            ADD_FAILURE() << "seed " << seed << " asks twice: " << again.what();
        } catch (const InputError& error) {
            outcome = error.faults().front().english();
        }
        if (asked_for != nullptr && !outcome.empty()) {
            fmt::print("seed {}: {}\n", seed, outcome);
        }
    }
    fmt::print("Of {} feeders, {} were read rightly, and {} without a question.\n", feeders, right, at_once);
    EXPECT_GE(10 * right, 9 * feeders);
}

} // namespace
} // namespace luciole::testing
