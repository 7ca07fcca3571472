#include "core/io/tables/inference/reading_words.h"

#include "core/io/tables/table_flags.h"

namespace luciole {
namespace {

Text listed(const std::vector<Text>& phrases) {
    Text all;
    for (const Text& phrase : phrases) {
        all = all.empty() ? phrase : Text::tr("%1; %2").arg(all).arg(phrase);
    }
    return all;
}

std::string short_name(const ImportedTable& table) {
    return table.sheet.empty() ? table.origin.substr(table.origin.find_last_of("/\\") + 1) : table.sheet;
}

/// "E: Tap ratio", for each column whose role the headings did not give.
std::vector<Text> inferred_columns(const ImportedTable& table, const ImportedTable& given) {
    std::vector<Text> phrases;
    for (std::size_t c = 0; c < table.columns.size() && !given.settled; ++c) {
        const ColumnRole role = table.columns[c].role;
        if (given.headed ? role != given.columns[c].role : role != ColumnRole::ignored) {
            phrases.push_back(Text::tr("%1: %2").arg(column_letters(table.file_column(c))).arg(entry_of(role).label));
        }
    }
    return phrases;
}

bool is_stated(const TableImport& import, std::vector<StatedValue> StatedBases::* list, double value) {
    return std::ranges::any_of(import.tables, [&](const ImportedTable& table) {
        return std::ranges::count(table.bases.*list, value, &StatedValue::value) > 0;
    });
}

std::vector<Text> inferred_settings(const TableImport& reading, const TableImport& given) {
    std::map<Dimension, std::string> symbols;
    for (std::size_t t = 0; t < reading.tables.size(); ++t) {
        for (std::size_t c = 0; reading.tables[t].used && c < reading.tables[t].columns.size(); ++c) {
            const CellUnit* unit = reading.tables[t].columns[c].unit;
            if (unit != nullptr && given.tables[t].columns[c].unit == nullptr &&
                !given.units.contains(unit->dimension)) {
                symbols.emplace(unit->dimension, unit->symbol);
            }
        }
    }
    const Text patterns[]{{},
                          Text::tr("impedances in %1"),
                          Text::tr("susceptances in %1"),
                          Text::tr("powers in %1"),
                          Text::tr("ratings in %1"),
                          Text::tr("lengths in %1"),
                          Text::tr("voltages in %1")};
    std::vector<Text> phrases;
    phrases.reserve(symbols.size());
    for (const auto& [dimension, symbol] : symbols) {
        phrases.push_back(patterns[static_cast<int>(dimension)].arg(symbol));
    }
    if (reading.kv != given.kv) {
        const bool stated = is_stated(given, &StatedBases::kv, *reading.kv);
        phrases.push_back(
            (stated ? Text::tr("a line voltage of %1 kV") : Text::tr("a guess of %1 kV")).arg(*reading.kv));
    }
    if (reading.base_mva != given.base_mva) {
        const bool stated = is_stated(given, &StatedBases::mva, *reading.base_mva);
        phrases.push_back(
            (stated ? Text::tr("a base of %1 MVA") : Text::tr("a guessed base of %1 MVA")).arg(*reading.base_mva));
    }
    if (reading.power_factor != given.power_factor) {
        phrases.push_back(Text::tr("a power factor of %1").arg(*reading.power_factor));
    }
    if (reading.sources != given.sources) {
        phrases.push_back(Text::tr("the source at bus %1").arg(reading.sources.front()));
    }
    if (reading.ties != given.ties) {
        phrases.push_back(reading.ties == TieRule::open ? Text::tr("the last branches open, as ties")
                                                        : Text::tr("all branches closed"));
    }
    return phrases;
}

Text figures_of(const Reading& reading) {
    return reading.loss_kw ? Text::tr("a load of %1 and a loss of %2")
                                 .arg(reading.load_kw, Unit::kw)
                                 .arg(*reading.loss_kw, Unit::kw, 3)
                           : Text::tr("a load of %1, and no solution").arg(reading.load_kw, Unit::kw);
}

} // namespace

Text distinction_of(const Readings& readings, std::size_t index) {
    const auto has = [](const Reading& reading, const Text& choice) {
        return std::ranges::count(reading.choices, choice.english(), &Text::english) > 0;
    };
    const Reading& likeliest = readings.list.front();
    const Reading& reading = readings.list[index];
    std::vector<Text> own;
    std::ranges::copy_if(reading.choices, std::back_inserter(own),
                         [&](const Text& choice) { return !has(likeliest, choice); });
    if (own.empty() && index > 0) {
        // The columns of a table go without saying, if the table is left out.
        for (const std::vector<Text>* lacked : {&likeliest.settings, &likeliest.choices}) {
            if (own.empty()) {
                std::ranges::copy_if(*lacked, std::back_inserter(own),
                                     [&](const Text& choice) { return !has(reading, choice); });
            }
        }
        return own.empty() ? Text::tr("other columns") : Text::tr("not %1").arg(listed(own));
    }
    return listed(index == 0 ? reading.settings : own);
}

namespace inference {

std::vector<Text> settings_of(const TableImport& reading, const TableImport& given) {
    std::vector<Text> phrases;
    const bool has_several = std::ranges::any_of(reading.tables, [](const ImportedTable& table) {
        return !table.used && table.chosen != false && !table.hidden;
    });
    for (std::size_t t = 0; has_several && t < reading.tables.size(); ++t) {
        const ImportedTable& table = reading.tables[t];
        if (table.used && !given.tables[t].settled && (!table.headed || table.has_loads())) {
            phrases.push_back(table.sheet.empty()
                                  ? Text::tr("the table at row %1").arg(std::to_string(table.heading_row))
                                  : Text::tr("the table “%1”").arg(table.sheet));
        }
    }
    std::ranges::move(inferred_settings(reading, given), std::back_inserter(phrases));
    return phrases;
}

std::vector<Text> choices_of(const TableImport& reading, const TableImport& given) {
    std::vector<Text> phrases = settings_of(reading, given);
    const bool several = std::ranges::count(reading.tables, true, &ImportedTable::used) > 1;
    for (std::size_t t = 0; t < reading.tables.size(); ++t) {
        for (const Text& column :
             reading.tables[t].used ? inferred_columns(reading.tables[t], given.tables[t]) : std::vector<Text>()) {
            phrases.push_back(several ? Text::tr("in %1, column %2").arg(short_name(reading.tables[t])).arg(column)
                                      : Text::tr("column %1").arg(column));
        }
    }
    return phrases;
}

Problems notes_on(const TableImport& reading, const TableImport& given) {
    Problems notes;
    for (std::size_t t = 0; t < reading.tables.size(); ++t) {
        const ImportedTable& table = reading.tables[t];
        if (const std::vector<Text> columns = inferred_columns(table, given.tables[t]);
            table.used && !columns.empty()) {
            notes.push_back(
                {Severity::note, "inferred",
                 Text::tr("%1: what the columns hold was inferred. %2.").arg(table.origin).arg(listed(columns))});
        }
    }
    if (const std::vector<Text> settings = inferred_settings(reading, given); !settings.empty()) {
        notes.push_back({Severity::note, "inferred", Text::tr("The tables were read with %1.").arg(listed(settings))});
    }
    return notes;
}

OpenQuestion question_on(const Readings& readings, const TableImport& given) {
    const Reading& likeliest = readings.list.front();
    std::vector<Flag> advice = flags_for(likeliest.import, given);
    std::vector<Text> lines{Text::tr("The tables leave open how they are to be read.")};
    lines.push_back(
        Text::tr("The likeliest reading is %1. It gives %2.").arg(flags_text(advice)).arg(figures_of(likeliest)));
    if (likeliest.import.kv != given.kv && !is_stated(given, &StatedBases::kv, *likeliest.import.kv)) {
        lines.push_back(
            Text::tr("The line voltage is not given: %1 kV is only a usual one.").arg(*likeliest.import.kv));
    }
    if (likeliest.import.base_mva != given.base_mva &&
        !is_stated(given, &StatedBases::mva, *likeliest.import.base_mva)) {
        lines.push_back(
            Text::tr("The base power is not given: %1 MVA is only a usual one.").arg(*likeliest.import.base_mva));
    }
    if (likeliest.load_kw == 0) {
        lines.push_back(Text::tr("%1 Settle it with %2.").arg(Text::tr("No loads were found.")).arg("--buses"));
    }
    constexpr std::size_t most_others = 3;
    const Problems& warnings = std::ranges::find_if(likeliest.import.tables, &ImportedTable::used)->warnings;
    for (const Problem& warning : std::span(warnings).first(std::min(warnings.size(), most_others))) {
        lines.push_back(warning.message);
    }
    for (const Reading& other : std::span(readings.list).subspan(1, std::min(readings.list.size() - 1, most_others))) {
        std::vector<Flag> flags = flags_for(other.import, given);
        const bool drops_some = std::ranges::any_of(
            advice, [&](const Flag& flag) { return std::ranges::count(flags, flag.first, &Flag::first) == 0; });
        std::erase_if(flags, [&](const Flag& flag) { return !drops_some && std::ranges::count(advice, flag) > 0; });
        lines.push_back(
            (drops_some ? Text::tr("Another is %1, which gives %2.") : Text::tr("With %1 instead, it gives %2."))
                .arg(flags_text(flags))
                .arg(figures_of(other)));
    }
    return {std::move(lines), std::move(advice)};
}

} // namespace inference
} // namespace luciole
