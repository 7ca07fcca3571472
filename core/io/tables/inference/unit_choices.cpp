#include "core/io/tables/inference/unit_choices.h"

#include "core/base/input_error.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/inference/sketch.h"
#include "core/io/tables/inference/unit_evidence.h"

// The drop of voltage is nearly proportional to the impedances and to the powers. So the tables are built once, in any
// units, and each choice of units and bases only multiplies that network's drop:
//
//     drop in pu = sketch.drop · (per unit of impedance, for each kVA) · (kVA for each number of the table)
//
// A network that someone took the trouble to publish drops by 1 to 25 %.

namespace luciole::inference {
namespace {

using enum ColumnRole;

const CellUnit* unit(Dimension dimension, std::string_view key) {
    return find_unit(dimension, key);
}

bool any_used(const TableImport& import, const auto& test) {
    return std::ranges::any_of(import.tables, [&](const ImportedTable& table) { return table.used && test(table); });
}

/// Whether impedances beside a column of lengths are likelier per unit of length: those repeat with the conductor, and
/// whole ones grow with the length.
Doubt doubt_of_per_length(const ImportedTable& table, const TableFacts& facts) {
    if (!table.has(length) || !table.has(r) || facts.columns.size() < table.columns.size()) {
        return impossible;
    }
    const ColumnFacts& resistances = facts.columns[*table.find(r)];
    std::unordered_set<long> per_length;
    for (std::size_t row = 0; row < facts.columns[0].values.size(); ++row) {
        const double ratio = resistances.values[row] / facts.columns[*table.find(length)].values[row];
        per_length.insert(std::isnormal(ratio) ? std::lround(50 * std::log(std::abs(ratio))) : 0);
    }
    const bool is_unheaded = table.columns[*table.find(length)].heading.empty();
    return (2 * resistances.distinct <= per_length.size()   ? -2
            : 2 * per_length.size() <= resistances.distinct ? 6
                                                            : 1.5) +
           doubt_if(is_unheaded, 2.5);
}

class CompletionSearch {
public:
    CompletionSearch(const TableImport& arranged, std::size_t main, const std::vector<TableFacts>& facts)
        : import_(arranged), main_(arranged.tables[main]), main_facts_(facts[main]), facts_(facts),
          stated_(stated_bases(arranged, main)), impedances_(arranged, facts, Dimension::impedance),
          powers_(arranged, facts, Dimension::power), lengths_(arranged, facts, Dimension::length),
          susceptances_(arranged, facts, Dimension::susceptance) {}

    std::vector<Completion> completions() {
        Completion start{.kv = import_.kv,
                         .base_mva = import_.base_mva,
                         .power_factor = import_.power_factor,
                         .sources = import_.sources,
                         .ties = import_.ties};
        start.guessed = impedances_.is_odd() || powers_.is_odd() || has_unproved_units() || drops_load_column();
        if (!start.power_factor && any_used(import_, lacks_power_factor)) {
            start.power_factor = 0.9;
            start.guessed = true;
        }
        const Doubt per_length = impedances_.is_open() ? doubt_of_per_length(main_, main_facts_) : impossible;
        add_trial(start, false, 0);
        if (per_length < impossible) {
            add_trial(start, true, per_length);
        }
        std::ranges::stable_sort(found_, {}, &Completion::doubt);
        return std::move(found_);
    }

private:
    static bool lacks_power_factor(const ImportedTable& table) {
        return table.has(s) && !table.has(p) && !table.has(q) && !table.has(power_factor) && !table.has(tan_phi);
    }

    /// Of several columns of load, as for three phases, only one can be read.
    bool drops_load_column() const {
        return any_used(import_, [](const ImportedTable& table) {
            return table.headed && !table.settled && std::ranges::any_of(table.columns, [&](const TableColumn& column) {
                       const TableColumn headed = tables::read_heading(column.heading);
                       return column.role == ignored && headed.role == p && table.has(p) &&
                              headed.unit == table.columns[*table.find(p)].unit;
                   });
        });
    }

    /// Ratings, and the charging of lines in ohms, hardly change the drop, so it cannot tell their units.
    bool has_unproved_units() const {
        const UnitEvidence ratings(import_, facts_, Dimension::rating);
        const bool in_amperes =
            main_.has(rating) && tables::Words(main_.columns[*main_.find(rating)].heading).any("i imax iadm ampacity");
        return ratings.is_open() && ratings.hinted() == nullptr && !(in_amperes && ratings.largest() > 10);
    }

    void add_trial(Completion start, bool per_length, Doubt doubt) {
        start.doubt += doubt;
        Completion trial = start;
        trial.impedance = unit(Dimension::impedance, per_length ? "ohm/km" : "ohm");
        trial.impedance = impedances_.known() != nullptr ? impedances_.known()
                          : main_.has(g_series)          ? unit(Dimension::impedance, "pu")
                                                         : trial.impedance;
        trial.power =
            powers_.scale_is_open() || powers_.known() == nullptr ? unit(Dimension::power, "kw") : powers_.known();
        trial.length = unit(Dimension::length, "km");
        trial.kv = start.kv.value_or(
            main_.has(kv) || any_used(import_, [](const ImportedTable& t) { return t.has(kv); }) ? 0 : 1);
        trial.base_mva = start.base_mva.value_or(1);
        trial.kv = trial.kv == 0.0 ? std::nullopt : trial.kv;
        std::optional<Network> network;
        try {
            network = build_network(completed(import_, trial, facts_)).network;
        } catch (const InputError&) {
            // If that was only for want of a source, the first bus is the likeliest.
            if (!start.sources.empty() || !main_.has(from) || main_.rows->empty()) {
                throw;
            }
            trial.sources = {std::string(main_.rows->front().cell(*main_.find(from)))};
            try {
                network = build_network(completed(import_, trial, facts_)).network;
            } catch (const InputError&) {
                trial.sources.clear();
                build_network(completed(import_, trial, facts_));
                throw;
            }
            start.sources = trial.sources;
            start.doubt += 1.5;
            start.guessed = true;
        }
        sketch_ = sketch_of(*network);
        has_voltages_ = !trial.kv;
        start.doubt += doubt_if(sketch_.loads_its_source, 1.5);
        for (const Completion& with_ties : tie_choices(start)) {
            for (const Completion& with_impedance : impedance_choices(with_ties, *trial.impedance)) {
                for (const Completion& with_power : power_choices(with_impedance)) {
                    add_with_bases(with_power, trial);
                }
            }
        }
    }

    std::vector<Completion> tie_choices(const Completion& start) const {
        if (!sketch_.ends_in_loops || start.ties != TieRule::automatic || main_.has(closed) || main_.has(open)) {
            return {start};
        }
        std::vector choices{start, start};
        choices[0].ties = TieRule::open;
        choices[1].ties = TieRule::closed;
        choices[1].doubt += 1.5;
        return choices;
    }

    Doubt doubt_of_per_unit() const {
        const bool has_kv = import_.kv || !stated_.kv.empty();
        const bool has_base = import_.base_mva || !stated_.mva.empty();
        const bool is_textbook =
            main_.has(tap) || main_.has(b_half) || (main_.sheet == "linedata" && main_.columns.size() == 6) ||
            any_used(import_, [](const ImportedTable& table) { return table.has(bus_type) && table.has(v_set); });
        return (sketch_.is_feeder ? 1 : -3) + (has_kv && !has_voltages_ ? 1.5 : 0) +
               (has_kv == has_base ? 0
                : has_kv           ? 1
                : import_.base_mva ? -7
                                   : -4) -
               doubt_if(is_textbook, 3) - doubt_if(import_.base_mva && has_kv, 4.5);
    }

    std::vector<Completion> impedance_choices(Completion start, const CellUnit& tried) const {
        start.impedance = &tried;
        std::vector<Completion> choices;
        if (!impedances_.is_open()) {
            choices.push_back(start);
        }
        const Doubt per_unit = doubt_of_per_unit();
        for (const CellUnit* each : units_of(Dimension::impedance)) {
            const bool is_usual = each->key == "ohm" || each->key == "pu" || each->key == "ohm/km";
            const bool is_rare = each->key == "%" || each->key == "mohm";
            const bool suits = impedances_.known() != nullptr ? each->per_unit == tried.per_unit : true;
            if (impedances_.is_open() && suits && each->per_km == tried.per_km &&
                (is_usual || is_rare || each == impedances_.hinted())) {
                Completion& choice = choices.emplace_back(start);
                choice.impedance = each;
                const Doubt unusual = std::max(each->per_unit ? per_unit : -per_unit, 0.0) + doubt_if(is_rare, 5.5);
                choice.doubt += impedances_.doubt_of(*each) + (each == impedances_.hinted() ? 0 : unusual);
                choice.guessed = choice.guessed || (impedances_.hinted() != nullptr && each != impedances_.hinted());
            }
        }
        if (!tried.per_km || !lengths_.is_open()) {
            return choices;
        }
        std::vector<Completion> with_lengths;
        for (const Completion& choice : choices) {
            for (const CellUnit* each : units_of(Dimension::length)) {
                with_lengths.push_back(choice);
                with_lengths.back().length = each;
                const bool is_metric = each->key == "km" || each->key == "m";
                with_lengths.back().doubt += lengths_.doubt_of(*each) +
                                             doubt_if(!is_metric && each != lengths_.hinted(), 3) +
                                             doubt_outside(lengths_.largest() * each->factor, 0.05, 30, 3);
            }
        }
        return with_lengths;
    }

    std::vector<Completion> power_choices(Completion start) const {
        if (!powers_.scale_is_open()) {
            start.power = powers_.known() != nullptr ? powers_.known() : powers_.hinted();
            start.power =
                start.power != nullptr ? start.power : unit(Dimension::power, sketch_.is_feeder ? "kw" : "mw");
            start.guessed = start.guessed || (powers_.is_open() && powers_.hinted() == nullptr);
            return {start};
        }
        const std::map<std::string_view, Doubt> usual{
            {"kw", (sketch_.is_feeder ? 0 : 2) + doubt_outside(sketch_.typical_load_kw, 2, 1e4, 3)},
            {"mw", (sketch_.is_feeder ? 1 : 0) +
                       doubt_outside(sketch_.typical_load_kw, sketch_.is_feeder ? 0.01 : 3, 2000, 2)},
            {"pu", (start.impedance->per_unit                  ? 0.5
                    : import_.base_mva || !stated_.mva.empty() ? 3
                                                               : 6) +
                       doubt_outside(sketch_.typical_load_kw, 1e-4, 10, 3)},
            {"w", 4 + doubt_outside(sketch_.typical_load_kw, 500, 1e7, 3)}};
        std::vector<Completion> choices;
        for (const CellUnit* each : units_of(Dimension::power)) {
            Completion& choice = choices.emplace_back(start);
            choice.power = each;
            choice.doubt += powers_.doubt_of(*each) + (each == powers_.hinted() ? 0 : usual.at(each->key));
            choice.guessed = choice.guessed || (powers_.hinted() != nullptr && each != powers_.hinted());
        }
        return choices;
    }

    /// With the best two of the voltages and base powers that it needs.
    void add_with_bases(Completion start, const Completion& trial) {
        start.guessed = start.guessed ||
                        (susceptances_.is_open() && susceptances_.hinted() == nullptr && !start.impedance->per_unit);
        const bool in_amperes = main_.has(rating) && !(main_.columns[*main_.find(rating)].unit != nullptr &&
                                                       main_.columns[*main_.find(rating)].unit->key.ends_with("va"));
        const bool needs_kv =
            !start.kv && !has_voltages_ && (!start.impedance->per_unit || (in_amperes && sketch_.is_feeder));
        const bool needs_base = !start.base_mva && (start.impedance->per_unit || start.power->per_unit);
        std::vector<Completion> choices;
        for (const BaseChoice& kv_choice : needs_kv ? voltage_choices(stated_) : std::vector<BaseChoice>(1)) {
            for (const BaseChoice& base : needs_base ? base_power_choices(stated_) : std::vector<BaseChoice>(1)) {
                Completion& choice = choices.emplace_back(start);
                choice.kv = needs_kv ? kv_choice.value : choice.kv;
                choice.base_mva = needs_base ? base.value : choice.base_mva;
                choice.guessed = choice.guessed || kv_choice.guessed || base.guessed;
                choice.doubt += kv_choice.doubt + base.doubt + doubt_of_sizes(choice, trial);
                if (!choice.kv && !has_voltages_ && sketch_.is_feeder && stated_.kv.size() == 1 && stated_.kv[0].sure) {
                    choice.kv = stated_.kv[0].value;
                }
            }
        }
        std::ranges::stable_sort(choices, {}, &Completion::doubt);
        found_.insert(found_.end(), choices.begin(),
                      choices.begin() + std::min<std::ptrdiff_t>(2, std::ssize(choices)));
    }

    Doubt doubt_of_sizes(const Completion& choice, const Completion& trial) const {
        const double kv_now = has_voltages_ ? sketch_.typical_kv : choice.kv.value_or(0);
        const double base_kva = 1000 * choice.base_mva.value_or(0);
        const auto kw_in = [](const Completion& each) {
            return each.power->factor * (each.power->per_unit ? 1000 * *each.base_mva : 1);
        };
        const double power_scale = kw_in(choice) / kw_in(trial);
        const double impedance_scale =
            choice.impedance->factor / trial.impedance->factor * (choice.length != nullptr ? choice.length->factor : 1);
        const double impedance = sketch_.typical_impedance * impedance_scale;
        const double load_kva = sketch_.load_kva * power_scale;
        const bool per_unit = choice.impedance->per_unit;
        const double drop =
            sketch_.drop * impedance_scale * power_scale / (per_unit ? base_kva : 1000 * kv_now * kv_now);
        const double usual_load_kva = 250 * std::pow(kv_now, 1.25);
        const double most_drop = sketch_.is_feeder ? 0.25 : 0.6;
        return doubt_outside(drop, 0.012, impossible, 3.2) + doubt_outside(drop, 0, most_drop, 10) +
               (per_unit ? doubt_outside(impedance, 0.001, 2, 2.5) + doubt_outside(load_kva / base_kva, 0.01, 100, 2)
                         : doubt_outside(impedance / kv_now, 0.002, 0.6, 2.5)) +
               doubt_if(kv_now > 0, doubt_outside(load_kva / usual_load_kva, 0.1, 10, 2));
    }

    const TableImport& import_;
    const ImportedTable& main_;
    const TableFacts& main_facts_;
    const std::vector<TableFacts>& facts_;
    StatedBases stated_;
    UnitEvidence impedances_;
    UnitEvidence powers_;
    UnitEvidence lengths_;
    UnitEvidence susceptances_;
    Sketch sketch_;
    bool has_voltages_ = false; ///< A column gives them.
    std::vector<Completion> found_;
};

/// For a column whose unit follows from those of the others, or from its size.
const CellUnit* unit_beside(const ImportedTable& table, std::size_t c, const TableFacts& facts,
                            const Completion& completion) {
    const TableColumn& column = table.columns[c];
    const double typical = facts.columns[c].typical;
    const Dimension dimension = entry_of(column.role).dimension;
    const CellUnit* hinted = tables::unit_for(column.role, column.heading);
    const CellUnit& impedance = *completion.impedance;
    switch (dimension) {
    case Dimension::impedance: return &impedance;
    case Dimension::length: return impedance.per_km ? completion.length : hinted;
    case Dimension::voltage: return unit(dimension, typical > 1200 ? "v" : "kv");
    case Dimension::susceptance:
        if (hinted != nullptr && hinted->per_unit == impedance.per_unit) {
            return hinted;
        }
        return unit(dimension, impedance.per_unit
                                   ? "pu"
                                   : std::string(typical < 0.05 ? "s" : "us") + (impedance.per_km ? "/km" : ""));
    case Dimension::rating:
        if (hinted != nullptr) {
            return hinted;
        }
        return unit(dimension, impedance.per_unit && !tables::Words(column.heading).any("i imax iadm ampacity") ? "mva"
                               : typical > 1500                                                                 ? "kva"
                                                                                                                : "a");
    default: break;
    }
    // Beside loads of many MW, a shunt of 0.19 is in per unit.
    const bool is_shunt = column.role == capacitor || column.role == shunt_p;
    const std::optional<std::size_t> load = table.find(p);
    const bool is_tiny = load && facts.columns[c].most < 1 && facts.columns[*load].typical > 5 && hinted == nullptr;
    return is_shunt && is_tiny && impedance.per_unit && completion.power->key == "mw" ? unit(dimension, "pu")
                                                                                      : completion.power;
}

} // namespace

std::vector<Completion> likely_completions(const TableImport& arranged, std::size_t main,
                                           const std::vector<TableFacts>& facts) {
    return CompletionSearch(arranged, main, facts).completions();
}

TableImport completed(TableImport arranged, const Completion& completion, const std::vector<TableFacts>& facts) {
    for (std::size_t t = 0; t < facts.size(); ++t) {
        ImportedTable& table = arranged.tables[t];
        for (std::size_t c = 0; table.used && c < facts[t].columns.size(); ++c) {
            TableColumn& column = table.columns[c];
            const Dimension dimension = entry_of(column.role).dimension;
            const bool has_values =
                facts[t].columns[c].zeros < 1 || facts[t].columns[c].has_units || dimension == Dimension::impedance;
            if (column.unit == nullptr && dimension != Dimension::none && has_values) {
                column.unit = unit_beside(table, c, facts[t], completion);
            }
        }
    }
    arranged.kv = completion.kv;
    arranged.base_mva = completion.base_mva;
    arranged.power_factor = completion.power_factor;
    arranged.sources = completion.sources;
    arranged.ties = completion.ties;
    return arranged;
}

} // namespace luciole::inference
