#include "core/io/tables/inference/readings.h"

#include "core/base/input_error.h"
#include "core/flow/flow.h"
#include "core/io/tables/inference/arrangements.h"
#include "core/io/tables/inference/reading_words.h"
#include "core/io/tables/inference/unit_choices.h"

#include <set>

namespace luciole {
namespace {

using namespace inference;

/// As the headings and the flags say, if they say it all.
std::optional<LoadedNetwork> as_stated(const TableImport& import) {
    const auto is_open = [](const ImportedTable& table) {
        return (table.used || (table.of_ties && table.chosen != false)) && !table.headed && !table.settled;
    };
    if (std::ranges::any_of(import.tables, is_open)) {
        return std::nullopt;
    }
    try {
        LoadedNetwork loaded = build_network(import);
        const Network& network = loaded.network;
        const auto draws = [](const auto& unit) { return unit.p_kw > 0; };
        const auto gives = [](const auto& unit) { return unit.p_kw < 0; };
        const bool is_negative =
            std::ranges::count_if(network.loads, gives) > std::ranges::count_if(network.loads, draws);
        const bool is_users =
            std::ranges::all_of(import.tables, [](const ImportedTable& table) { return table.settled || !table.used; });
        if (is_users || (!is_negative && !network.loads.empty())) {
            return loaded;
        }
    } catch (const InputError&) {
        return std::nullopt; // The search may settle it, and otherwise meets the fault again.
    }
    return std::nullopt;
}

struct Candidate {
    std::size_t arrangement = 0;
    Completion completion;
};

struct Solved {
    Reading reading;
    std::size_t main = 0;
    Doubt doubt = 0;
    bool guessed = false;
    std::array<double, 4> figures{}; ///< Readings that agree in these are one network.
};

bool are_alike(const Solved& a, const Solved& b) {
    return std::ranges::equal(a.figures, b.figures, [](double one, double other) {
        return std::abs(one - other) <= 1e-7 * std::abs(one) + 1e-9;
    });
}

Doubt doubt_of_solution(const FlowResult& flow, double load_kw) {
    if (!flow.converged) {
        return 10;
    }
    const double unserved = flow.unserved_kw / std::max(std::abs(load_kw), 1e-9);
    return doubt_if(unserved > 0, 2 + 6 * std::min(unserved, 1.0)) + doubt_if(flow.vmin_pu < 0.75, 3) +
           doubt_if(flow.vmax_pu > 1.15, 3) + doubt_if(load_kw > 0 && flow.loss_kw > 0.25 * load_kw, 3) +
           doubt_if(load_kw < 0, 3);
}

class ReadingSearch {
public:
    ReadingSearch(const TableImport& import, std::stop_token stop) : import_(import), stop_(std::move(stop)) {
        constexpr std::size_t most_tables = 200;
        constexpr std::size_t rows_afforded = 100'000;
        std::size_t rows = 1;
        for (const ImportedTable& table : std::span(import.tables).first(std::min(import.tables.size(), most_tables))) {
            facts_.push_back(facts_of(table));
            rows += facts_.back().rows;
        }
        // So that the time stays in proportion to the size of the file.
        trials_ = std::clamp<std::size_t>(rows_afforded / rows, 3, 40);
    }

    Readings readings() {
        Readings found{.nearest = import_};
        arrangements_ = likely_arrangements(import_, facts_);
        gather_candidates(found.nearest);
        solve_candidates();
        if (solved_.empty()) {
            return found;
        }
        const Solved& best = solved_.front();
        const auto rivals = [&](const Solved& other) {
            // Two networks in one file are both meant, however much more usual one of them looks.
            const bool is_other_network = other.main != best.main && other.reading.loss_kw && other.reading.load_kw > 0;
            return other.doubt < best.doubt + (is_other_network ? 1.5 : 1) * clear_margin;
        };
        found.clear = !best.guessed && (best.reading.loss_kw || best.reading.choices.empty()) &&
                      std::none_of(solved_.begin() + 1, solved_.end(), rivals) && untried_ >= best.doubt + clear_margin;
        constexpr std::size_t most_offered = 6;
        for (Solved& each : solved_) {
            if (found.list.size() < most_offered && each.doubt < best.doubt + 1.5 * clear_margin &&
                ((each.reading.loss_kw && (each.reading.load_kw != 0 || best.reading.load_kw == 0)) ||
                 found.list.empty())) {
                found.list.push_back(each.reading);
            }
        }
        return found;
    }

private:
    std::size_t main_of(const Candidate& candidate) const { return arrangements_[candidate.arrangement].uses[0].table; }

    void gather_candidates(TableImport& nearest) {
        std::set<std::size_t> mains;
        for (std::size_t i = 0; i < arrangements_.size() && !stop_.stop_requested(); ++i) {
            const Arrangement& arrangement = arrangements_[i];
            const std::size_t main = arrangement.uses[0].table;
            if (!mains.insert(main).second &&
                (i >= trials_ || arrangement.doubt > arrangements_[0].doubt + 3 * clear_margin)) {
                continue;
            }
            try {
                for (Completion& completion : likely_completions(arranged(import_, arrangement), main, facts_)) {
                    completion.doubt += arrangement.doubt;
                    candidates_.push_back({i, std::move(completion)});
                }
            } catch (const InputError&) {
                // A slip in a cell is to be reported, and not read around by leaving its column out.
                if (candidates_.empty()) {
                    nearest = with_placeholder_units(arranged(import_, arrangement));
                    return;
                }
            }
        }
        std::ranges::stable_sort(candidates_, {}, [](const Candidate& each) { return each.completion.doubt; });
    }

    /// So that the faults of the cells are told, and not hidden behind units that could have been inferred.
    TableImport with_placeholder_units(TableImport import) const {
        const bool is_stated = std::ranges::all_of(
            import.tables, [](const ImportedTable& table) { return !table.used || table.headed || table.settled; });
        const Completion usual{.impedance = find_unit(Dimension::impedance, "ohm"),
                               .power = find_unit(Dimension::power, "kw"),
                               .kv = import.kv,
                               .base_mva = import.base_mva,
                               .power_factor = import.power_factor,
                               .sources = import.sources,
                               .ties = import.ties};
        return is_stated ? import : completed(import, usual, facts_);
    }

    void solve_candidates() {
        std::set<std::size_t> mains;
        std::size_t tried = 0;
        for (const Candidate& candidate : candidates_) {
            const Doubt best = solved_.empty() ? impossible : solved_.front().doubt;
            if (stop_.stop_requested() || candidate.completion.doubt >= best + 2 * clear_margin) {
                break;
            }
            if (mains.insert(main_of(candidate)).second || tried++ < trials_) {
                solve(candidate);
            } else {
                untried_ = std::min(untried_, candidate.completion.doubt);
            }
        }
    }

    void solve(const Candidate& candidate) {
        Solved solved{.reading = {completed(arranged(import_, arrangements_[candidate.arrangement]),
                                            candidate.completion, facts_)},
                      .main = main_of(candidate),
                      .guessed = candidate.completion.guessed};
        Network network;
        try {
            network = build_network(solved.reading.import).network;
        } catch (const InputError&) {
            return;
        }
        const FlowResult flow = solve_flow(network, {.diagnose = false, .stop = stop_});
        const std::complex<double> load = total_load(network);
        solved.reading.load_kw = load.real();
        solved.reading.loss_kw = flow.converged ? std::optional(flow.loss_kw) : std::nullopt;
        solved.doubt = candidate.completion.doubt + doubt_of_solution(flow, load.real());
        solved.figures = {load.real(), load.imag(), flow.converged ? flow.loss_kw : -1,
                          flow.converged ? flow.vmin_pu : 0};
        if (network.loads.empty()) { // Then the flow says nothing of the impedances.
            for (const Branch& branch : network.branches) {
                solved.figures[1] += (branch.r + 2 * branch.x) * (branch.unit == ImpedanceUnit::ohm ? 1 : -1);
            }
        }
        const auto alike = std::ranges::find_if(solved_, [&](const Solved& other) { return are_alike(other, solved); });
        if (alike != solved_.end() && alike->doubt <= solved.doubt) {
            return;
        }
        solved.reading.settings = settings_of(solved.reading.import, import_);
        solved.reading.choices = choices_of(solved.reading.import, import_);
        solved.reading.import.inferred = notes_on(solved.reading.import, import_);
        if (alike != solved_.end()) {
            solved_.erase(alike);
        }
        solved_.insert(std::ranges::upper_bound(solved_, solved.doubt, {}, &Solved::doubt), std::move(solved));
    }

    const TableImport& import_;
    std::stop_token stop_;
    std::vector<TableFacts> facts_;
    std::size_t trials_ = 0;
    std::vector<Arrangement> arrangements_;
    std::vector<Candidate> candidates_;
    std::vector<Solved> solved_; ///< The likeliest first.
    Doubt untried_ = impossible; ///< The least of a candidate that there was no time for.
};

} // namespace

void refuse_without_branches(const TableImport& import) {
    const auto is_known = [](const ImportedTable& table) { return table.used && (table.headed || table.settled); };
    const auto has_ends = [](const ImportedTable& table) {
        return table.used && table.has(ColumnRole::from) && table.has(ColumnRole::to);
    };
    if (std::ranges::none_of(import.tables, is_known) && std::ranges::none_of(import.tables, has_ends)) {
        const Text cause =
            Text::tr("%1 has no table of branches: no two columns join buses into a network, beside a resistance "
                     "and a reactance. A profile through time is added under Profiles, or with --profile.")
                .arg(import.tables.front().origin);
        throw InputError(import.names_flags ? Text::tr("%1 Settle it with %2.").arg(cause).arg("--columns") : cause);
    }
}

Readings find_readings(const TableImport& import, const std::stop_token& stop) {
    if (const std::optional<LoadedNetwork> loaded = as_stated(import)) {
        const FlowResult flow = solve_flow(loaded->network, {.diagnose = false, .stop = stop});
        return {.list = {{.import = import,
                          .load_kw = total_load(loaded->network).real(),
                          .loss_kw = flow.converged ? std::optional(flow.loss_kw) : std::nullopt}},
                .clear = true};
    }
    return ReadingSearch(import, stop).readings();
}

LoadedNetwork read_tables(const TableImport& import) {
    if (std::optional<LoadedNetwork> loaded = as_stated(import)) {
        return std::move(*loaded);
    }
    const Readings readings = ReadingSearch(import, {}).readings();
    if (!readings.list.empty() && !readings.clear) {
        throw question_on(readings, import);
    }
    if (!readings.clear) {
        refuse_without_branches(readings.nearest);
    }
    return build_network(readings.clear ? readings.list.front().import : readings.nearest);
}

} // namespace luciole
