#include "core/io/workbook/workbook.h"

#include "core/base/typed_text.h"
#include "core/io/sheets/sheet_faults.h"
#include "core/io/workbook/columns.h"

namespace luciole {
namespace {

using namespace workbook;

/// The sheet of properties, which marks the workbook, is named by this and its version.
constexpr std::string_view first_sheet = "luciole ";
constexpr const char* steps_sheet = "profile_values";
constexpr const char* market_sheet = "market_day";

template <class Element>
constexpr bool has_a_sheet = !KindList<Scenario, Backdrop>::contains<Element>;

const Sheet* sheet_of_properties(const std::vector<Sheet>& sheets) {
    const auto found = std::ranges::find_if(sheets, [](const Sheet& sheet) {
        return sheet.name.starts_with(first_sheet) && sheet.name.size() == first_sheet.size() + 1 &&
               sheet.name.back() >= '1' && sheet.name.back() <= '9';
    });
    return found == sheets.end() ? nullptr : &*found;
}

template <class Record>
Entry<Record> entry_of(const Record& record, const Network& network) {
    Entry<Record> entry{record};
    if constexpr (requires { record.id; }) {
        const auto part = [&]<class Drawn>(const Table<Drawn>& table, auto& held, auto member) {
            if (const Drawn* drawn = table.find(record.id)) {
                held = std::invoke(member, *drawn);
            }
        };
        part(network.busbars, entry.busbar, std::identity());
        part(network.hubs, entry.hub, std::identity());
        part(network.wires, entry.bends, &Wire::bends);
        part(network.sites, entry.site, &Site::place);
        part(network.routes, entry.route, &Route::bends);
    }
    return entry;
}

/// Leaves out the columns that are at their default throughout.
template <class Record>
void drop_unused(OutputSheet& sheet, const Columns<Record>& columns) {
    Entry<Record> blank;
    for (std::size_t c = columns.size(); c-- > 0;) {
        if (columns[c].required || columns[c].key == "name" || c == 0) {
            continue;
        }
        const SheetCell usual = columns[c].get(blank);
        if (std::all_of(sheet.rows.begin() + 1, sheet.rows.end(), [&](const auto& row) { return row[c] == usual; })) {
            std::ranges::for_each(sheet.rows,
                                  [c](auto& row) { row.erase(row.begin() + static_cast<std::ptrdiff_t>(c)); });
        }
    }
}

template <class Records>
void add_sheet(std::vector<OutputSheet>& sheets, const std::string& name, const Records& records,
               const Network& network) {
    using Record = Records::value_type;
    if (records.empty()) {
        return;
    }
    const native::LinkTargets targets{network};
    const Columns<Record> columns = columns_of<Record>(targets);
    OutputSheet sheet{name, {{}}};
    std::ranges::transform(columns, std::back_inserter(sheet.rows[0]), &Column<Entry<Record>>::key);
    for (const Record& record : records) {
        Entry<Record> entry = entry_of(record, network);
        auto& row = sheet.rows.emplace_back(columns.size());
        std::ranges::transform(columns, row.begin(), [&](const auto& column) { return column.get(entry); });
    }
    drop_unused<Record>(sheet, columns);
    sheets.push_back(std::move(sheet));
}

class Reader {
public:
    explicit Reader(const std::vector<Sheet>& sheets) : first_sheet_(sheet_of_properties(sheets)->name) {
        if (const int version = first_sheet_.back() - '0'; version > native::newest_version) {
            throw InputError(Text::tr("%1: %2").arg(sheet_of_properties(sheets)->origin).arg(native::too_new(version)));
        }
        std::ranges::transform(sheets, std::back_inserter(unread_), [](const Sheet& sheet) { return &sheet; });
    }

    LoadedNetwork read() && {
        native::for_each_list(network_, [&]<class Element>(const char* key, Table<Element>& /*table*/) {
            if constexpr (has_a_sheet<Element>) {
                read_sheet<Element>(key, [&](Entry<Element>& entry, const RowPlace& place) { add(entry, place); });
            }
        });
        read_sheet<Properties>(first_sheet_.c_str(), [&](Entry<Properties>& entry, const RowPlace& place) {
            network_.properties = std::move(entry.record);
            faults_.remember(Id::none, place);
        });
        read_sheet<MarketHour>(market_sheet, [&](Entry<MarketHour>& entry, const RowPlace& /*place*/) {
            network_.properties.market_day.push_back(entry.record);
        });
        read_sheet<Step>(steps_sheet, [&](Entry<Step>& entry, const RowPlace& /*place*/) {
            if (Profile* profile = network_.profiles.find(entry.record.profile)) {
                profile->values.push_back(entry.record.value);
                std::ranges::copy(entry.record.hour, std::back_inserter(profile->hours));
            }
        });
        faults_.throw_unless_valid(network_);
        LoadedNetwork loaded{std::move(network_), std::move(warnings_)};
        for (const Sheet* sheet : unread_) {
            loaded.warnings.push_back(
                {Severity::warning, "table_ignored", Text::tr("%1 was not read.").arg(sheet->origin)});
        }
        return loaded;
    }

private:
    template <class Element>
    void add(Entry<Element>& entry, const RowPlace& place) {
        const Id id = network_.add(entry.record);
        faults_.remember(id, place);
        if constexpr (std::same_as<Element, Bus>) {
            targets_.buses.emplace(entry.record.number, id);
        }
        if (entry.busbar) {
            entry.busbar->id = id;
            network_.busbars.put(*entry.busbar);
        }
        if (entry.bends) {
            network_.wires.put({id, std::move(*entry.bends)});
        }
        if (entry.hub) {
            entry.hub->id = id;
            network_.hubs.put(std::move(*entry.hub));
        }
        if (entry.site) {
            network_.sites.put({id, *entry.site});
        }
        if (entry.route) {
            network_.routes.put({id, std::move(*entry.route)});
        }
    }

    template <class Record>
    void read_sheet(const char* name, const std::function<void(Entry<Record>&, const RowPlace&)>& take) {
        const auto found = std::ranges::find(unread_, name, &Sheet::name);
        if (found == unread_.end()) {
            return;
        }
        const Sheet& sheet = **found;
        unread_.erase(found);
        const Columns<Record> columns = columns_of<Record>(targets_);
        const std::vector<std::size_t> positions = find_columns(sheet, columns);
        for (std::size_t r = 1; r < sheet.rows.size(); ++r) {
            Entry<Record> entry;
            read_row(sheet, sheet.rows[r], columns, positions, entry);
            take(entry, {&sheet.origin, sheet.rows[r].line});
        }
    }

    /// Where each column stands in the sheet; past its end for those it lacks.
    template <class Record>
    std::vector<std::size_t> find_columns(const Sheet& sheet, const Columns<Record>& columns) {
        const TextRow& heading = sheet.rows.front();
        const RowPlace place{&sheet.origin, heading.line};
        std::vector<std::size_t> positions(columns.size(), SIZE_MAX);
        for (std::size_t c = 0; c < heading.cells.size(); ++c) {
            std::string key = lower_case(trimmed(heading.cells[c]));
            std::ranges::replace(key, ' ', '_');
            const auto index = std::ranges::find(columns, key, &Column<Entry<Record>>::key) - columns.begin();
            if (index == std::ssize(columns)) {
                warnings_.push_back({Severity::warning, "column_ignored",
                                     place.says(Text::tr("Column “%1” was not read.")
                                                    .arg(key.empty() ? column_letters(c) : heading.cells[c]))});
            } else if (std::exchange(positions[index], c) != SIZE_MAX) {
                faults_.add(place, c, Text::tr("“%1” is given twice.").arg(heading.cells[c]));
            }
        }
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (columns[i].required && positions[i] == SIZE_MAX) {
                faults_.add(place, Text::tr("“%1” is missing.").arg(columns[i].key));
            }
        }
        return positions;
    }

    template <class Record>
    void read_row(const Sheet& sheet, const TextRow& row, const Columns<Record>& columns,
                  const std::vector<std::size_t>& positions, Entry<Record>& entry) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            try {
                if (const std::string_view cell = row.cell(positions[i]); !cell.empty()) {
                    columns[i].set(entry, cell);
                } else if (columns[i].required && positions[i] != SIZE_MAX) {
                    throw InputError(Text::tr("The cell is empty."));
                }
            } catch (const InputError& error) {
                faults_.add({&sheet.origin, row.line}, positions[i], error.faults().front());
            }
        }
    }

    std::string first_sheet_;
    Network network_;
    native::LinkTargets targets_{network_};
    std::vector<const Sheet*> unread_;
    SheetFaults faults_;
    Problems warnings_;
};

} // namespace

std::vector<OutputSheet> to_workbook(const Network& network) {
    std::vector<OutputSheet> sheets;
    add_sheet(sheets, std::string(first_sheet) + std::to_string(native::version_needed(network)),
              std::vector{network.properties}, network);
    native::for_each_list(network, [&]<class Element>(const char* key, const Table<Element>& table) {
        if constexpr (has_a_sheet<Element>) {
            add_sheet(sheets, key, table, network);
        }
    });
    std::vector<Step> steps;
    for (const Profile& profile : network.profiles) {
        for (std::size_t i = 0; i < profile.values.size(); ++i) {
            steps.push_back({profile.id, profile.hours.empty() ? std::vector<double>() : std::vector{profile.hours[i]},
                             profile.values[i]});
        }
    }
    add_sheet(sheets, steps_sheet, steps, network);
    add_sheet(sheets, market_sheet, network.properties.market_day, network);
    return sheets;
}

Problems left_out_of_workbook(const Network& network) {
    Problems problems;
    if (!network.scenarios.empty()) {
        problems.push_back(
            {Severity::warning, "not_written", Text::tr("A workbook cannot hold scenarios, so they were left out.")});
    }
    if (!network.backdrops.empty()) {
        problems.push_back({Severity::note, "not_written", Text::tr("The map's background picture was left out.")});
    }
    return problems;
}

bool is_network_workbook(const std::vector<Sheet>& sheets) {
    return sheet_of_properties(sheets) != nullptr;
}

LoadedNetwork from_workbook(const std::vector<Sheet>& sheets) {
    return Reader(sheets).read();
}

} // namespace luciole
