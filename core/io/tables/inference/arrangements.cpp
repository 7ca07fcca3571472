#include "core/io/tables/inference/arrangements.h"

#include "core/io/tables/headings.h"
#include "core/io/tables/inference/branch_ends.h"

namespace luciole::inference {
namespace {

using enum ColumnRole;
using tables::Words;

constexpr std::string_view branch_names = "lin lign branch br ram ldata zdata dlin rede edge";
constexpr std::string_view bus_names = "bus load barra nod charge carga demand dbar bdata pq";
constexpr std::string_view other_names = "gen dg cost mac cap cb shunt coord xy loop result";

/// The last part of "mpc.bus", or the file's name.
Words name_of(const ImportedTable& table) {
    const std::string_view name = table.sheet.empty() ? table.origin : table.sheet;
    const std::size_t start = name.find_last_of(table.sheet.empty() ? "/\\" : ".");
    return Words(start == std::string_view::npos ? name : name.substr(start + 1));
}

std::string figures_in(const std::string& name) {
    std::string figures;
    std::ranges::copy_if(name, std::back_inserter(figures), [](char c) { return c >= '0' && c <= '9'; });
    return figures;
}

TableUse as_it_stands(const TableImport& import, std::size_t table) {
    TableUse use{table};
    std::ranges::transform(import.tables[table].columns, std::back_inserter(use.roles), &TableColumn::role);
    return use;
}

class Arranger {
public:
    Arranger(const TableImport& import, const std::vector<TableFacts>& facts) : import_(import), facts_(facts) {}

    std::vector<Arrangement> arrangements() {
        constexpr std::size_t most_networks = 12;
        std::vector<std::pair<std::size_t, std::vector<Layout>>> networks;
        std::size_t most_rows = 0;
        for (const std::size_t main : main_tables()) {
            std::vector<Layout> layouts = layouts_of(main, TableKind::branches, nullptr);
            if (!layouts.empty()) {
                most_rows = std::max(most_rows, table(main).hidden ? 0 : facts_[main].rows);
                networks.emplace_back(main, std::move(layouts));
            }
            if (networks.size() == most_networks) {
                break;
            }
        }
        for (const auto& [main, layouts] : networks) {
            // Any few rows of numbers can be read as a small network.
            const bool is_dwarfed = facts_[main].rows < 5 && 4 * facts_[main].rows < most_rows;
            const Doubt doubt = doubt_of_table(main, layouts, branch_names) + doubt_if(is_dwarfed, 2 * clear_margin);
            for (const Layout& layout : layouts) {
                add_with_branches(main, layout, doubt + layout.doubt - layouts[0].doubt);
            }
        }
        std::ranges::stable_sort(found_, {}, &Arrangement::doubt);
        return std::move(found_);
    }

private:
    const ImportedTable& table(std::size_t t) const { return import_.tables[t]; }
    bool is_firm(std::size_t t) const { return table(t).used && (table(t).headed || table(t).settled); }
    bool is_open(std::size_t t) const {
        return !table(t).headed && !table(t).settled && table(t).chosen != false && facts_[t].rows > 0;
    }

    std::vector<std::size_t> tables_where(const auto& test) const {
        std::vector<std::size_t> found;
        for (std::size_t t = 0; t < facts_.size(); ++t) {
            if (test(t)) {
                found.push_back(t);
            }
        }
        return found;
    }

    std::vector<std::size_t> main_tables() const {
        const auto lists_branches = [&](std::size_t t) {
            return is_firm(t) && (table(t).of_branches() || (table(t).has(r) && table(t).has(x)));
        };
        std::vector<std::size_t> firm = tables_where(lists_branches);
        std::ranges::stable_partition(
            firm, [&](std::size_t t) { return !table(t).of_ties && !lists_transformers(table(t)); });
        return firm.empty() ? tables_where([&](std::size_t t) { return is_open(t); }) : std::vector{firm.front()};
    }

    std::vector<Layout> layouts_of(std::size_t t, TableKind kind, const BusSet* buses) const {
        return likely_layouts(table(t), facts_[t], kind, buses);
    }

    /// That of its being a table of that kind at all. Good comments do not make it likelier than another network's.
    Doubt doubt_of_table(std::size_t t, const std::vector<Layout>& layouts, std::string_view usual_names) const {
        if (is_firm(t)) {
            return 0;
        }
        const Words name = name_of(table(t));
        const bool is_named_otherwise =
            name.any_starts(other_names) || name.any_starts(usual_names == branch_names ? bus_names : branch_names);
        const Doubt by_name = name.any_starts(usual_names) ? 0 : is_named_otherwise ? 5 : 1.5;
        const Doubt unusual =
            layouts.empty() ? 0 : std::max(0.0, layouts[0].doubt - static_cast<double>(table(t).columns.size()) / 2);
        return by_name + unusual + doubt_if(table(t).hidden && table(t).chosen != true, 8) +
               doubt_if(usual_names == branch_names,
                        doubt_if(table(t).added, 2) + 0.05 * static_cast<double>(t) + doubt_if(facts_[t].rows < 3, 1));
    }

    void add_with_branches(std::size_t main, const Layout& layout, Doubt doubt) {
        const auto from_column = layout.find(from);
        const auto to_column = layout.find(to);
        const bool has_ends =
            from_column && to_column && std::max(*from_column, *to_column) < facts_[main].columns.size();
        const std::size_t one = from_column.value_or(0);
        const std::size_t other = to_column.value_or(0);
        const auto [known, is_new] = networks_.try_emplace({main, std::min(one, other), std::max(one, other)});
        Companions& companions = known->second;
        if (is_new) {
            companions = companions_of(main, has_ends ? buses_joined(facts_[main], one, other) : BusSet());
        }
        Arrangement start{{{main, layout.roles}}, doubt};
        std::ranges::copy(companions.always, std::back_inserter(start.uses));
        const bool leaves_loads = std::ranges::any_of(companions.bus_tables, [](const auto& option) {
            return option.second < 2 && std::ranges::any_of(option.first.roles, gives_load);
        });
        const bool has_loads_elsewhere = std::ranges::any_of(companions.bus_tables, [](const auto& option) {
            return std::ranges::any_of(option.first.roles, gives_load);
        });
        if (!companions.loads_are_given) {
            add_finished(start,
                         layout.has_loads()    ? doubt_if(leaves_loads && !is_firm(main), 5)
                         : has_loads_elsewhere ? 11
                                               : 1.5,
                         companions);
        }
        for (const auto& [use, use_doubt] : companions.bus_tables) {
            const bool has_loads = std::ranges::any_of(use.roles, gives_load);
            if (!has_loads || !layout.has_loads() || (is_firm(main) && is_firm(use.table))) {
                Arrangement with_buses = start;
                std::erase_if(with_buses.uses,
                              [table = use.table](const TableUse& each) { return each.table == table; });
                with_buses.uses.push_back(use);
                add_finished(std::move(with_buses), use_doubt + doubt_if(!has_loads && !layout.has_loads(), 9),
                             companions);
            }
        }
    }

    /// What may go with one table of branches.
    struct Companions {
        std::vector<TableUse> always;
        std::vector<std::pair<TableUse, Doubt>> bus_tables;
        std::vector<TableUse> units; ///< Generators and capacitors, known by their names.
        bool loads_are_given = false;
    };

    Companions companions_of(std::size_t main, const BusSet& buses) const {
        Companions found;
        const std::vector<std::size_t> with_loads = tables_where(
            [&](std::size_t t) { return t != main && is_firm(t) && !table(t).of_branches() && table(t).has_loads(); });
        // The halves of one sheet belong together. Several sheets of loads are for the user to choose between.
        const bool are_rivals = std::ranges::any_of(with_loads, [&](std::size_t t) {
            return table(t).origin != table(with_loads[0]).origin && !table(t).settled;
        });
        found.loads_are_given = with_loads.size() == 1 || are_rivals;
        for (std::size_t t = 0; t < facts_.size(); ++t) {
            const bool gives_loads = std::ranges::count(with_loads, t) > 0;
            if (t == main) {
                continue;
            }
            if (is_firm(t) && (!gives_loads || !found.loads_are_given)) {
                found.always.push_back(as_it_stands(import_, t));
            }
            if (gives_loads ? found.loads_are_given
                            : with_loads.empty() && (is_open(t) || (is_firm(t) && !table(t).of_branches()))) {
                add_bus_table(main, t, buses, found);
            }
            if (is_open(t)) {
                add_named_table(main, t, buses, found);
            }
        }
        found.loads_are_given = found.loads_are_given && !found.bus_tables.empty();
        return found;
    }

    void add_bus_table(std::size_t main, std::size_t t, const BusSet& buses, Companions& found) const {
        const std::vector<Layout> layouts = layouts_of(t, TableKind::buses, &buses);
        const double listed =
            static_cast<double>(facts_[t].rows) / static_cast<double>(std::max<std::size_t>(buses.size(), 1));
        const std::string figures = figures_in(table(t).sheet);
        const std::string main_figures = figures_in(table(main).sheet);
        const Doubt distance =
            table(t).added == table(main).added ? std::abs(static_cast<double>(t) - static_cast<double>(main)) : 0;
        const Doubt doubt = doubt_of_table(t, layouts, bus_names) +
                            doubt_if(!is_firm(t), 7 * std::max(0.0, 1 - listed)) +
                            doubt_if(!figures.empty() && !main_figures.empty() && figures != main_figures, 2) +
                            0.2 * std::min(distance, 5.0);
        for (const Layout& layout : layouts) {
            if (!is_firm(t) || table(t).has_loads() || layout.has_loads()) {
                found.bus_tables.emplace_back(TableUse{t, layout.roles}, doubt + layout.doubt - layouts[0].doubt);
            }
        }
        if (layouts.empty() && is_firm(t) && table(t).has_loads()) {
            found.bus_tables.emplace_back(as_it_stands(import_, t), against_heading);
        }
    }

    void add_named_table(std::size_t main, std::size_t t, const BusSet& buses, Companions& found) const {
        const Words name = name_of(table(t));
        const std::string figures = figures_in(table(t).sheet);
        if (table(t).hidden != table(main).hidden || (!figures.empty() && figures != figures_in(table(main).sheet))) {
            return;
        }
        const bool is_small = 2 * facts_[t].rows < facts_[main].rows;
        const bool follows_on = table(t).sheet.empty() && t == main + 1 && table(t).added == table(main).added;
        std::vector<Layout> layouts;
        if (name.any_starts("gen dg") && !name.any_starts("gencost")) {
            layouts = layouts_of(t, TableKind::generators, &buses);
        } else if (name.any_starts("cap cb shunt")) {
            layouts = layouts_of(t, TableKind::capacitors, &buses);
        } else if (is_small && (table(t).of_ties || follows_on)) {
            layouts = layouts_of(t, TableKind::branches, &buses);
        } else if (lists_transformers(table(t)) && table(t).columns.size() >= 4) {
            layouts = layouts_of(t, TableKind::branches, nullptr);
        }
        // Most tables of that name hold costs or the constants of machines.
        if (!layouts.empty() && layouts[0].doubt <= 2 + 0.5 * static_cast<double>(table(t).columns.size())) {
            (layouts[0].has(from) ? found.always : found.units).push_back({t, layouts[0].roles});
        }
    }

    void add_finished(Arrangement arrangement, Doubt doubt, const Companions& companions) {
        arrangement.doubt += doubt;
        const auto gives = [&](ColumnRole role) {
            return std::ranges::any_of(arrangement.uses,
                                       [&](const TableUse& use) { return std::ranges::count(use.roles, role) > 0; });
        };
        const Arrangement bare = arrangement;
        for (const TableUse& units : companions.units) {
            const bool is_in_use = std::ranges::count(arrangement.uses, units.table, &TableUse::table) > 0;
            if (!is_in_use && !gives(std::ranges::count(units.roles, dg_p) > 0 ? dg_p : capacitor) && !gives(p_net)) {
                arrangement.uses.push_back(units);
            }
        }
        add_weighing_unread(arrangement);
        // Such units may be part of the network, or of a study that is made on it.
        if (arrangement.uses.size() > bare.uses.size()) {
            add_weighing_unread({bare.uses, bare.doubt + (gives(bus_type) ? clear_margin + 1 : 1)});
        }
    }

    void add_weighing_unread(Arrangement arrangement) {
        const auto is_read = [&](std::size_t t) {
            return std::ranges::count(arrangement.uses, t, &TableUse::table) > 0;
        };
        const auto of_added_file = [&](std::size_t t) { return table(t).added; };
        const std::vector<std::size_t> added = tables_where(of_added_file);
        const auto asked_for = tables_where([&](std::size_t t) { return table(t).chosen == true && !is_read(t); });
        arrangement.doubt += against_heading * static_cast<double>(asked_for.size()) +
                             doubt_if(!added.empty() && std::ranges::none_of(added, is_read), 2 * against_heading);
        found_.push_back(std::move(arrangement));
    }

    const TableImport& import_;
    const std::vector<TableFacts>& facts_;
    std::map<std::array<std::size_t, 3>, Companions> networks_; ///< By table and ends.
    std::vector<Arrangement> found_;
};

} // namespace

std::vector<Arrangement> likely_arrangements(const TableImport& import, const std::vector<TableFacts>& facts) {
    return Arranger(import, facts).arrangements();
}

TableImport arranged(TableImport import, const Arrangement& arrangement) {
    for (ImportedTable& table : import.tables) {
        table.used = false;
    }
    for (const auto& [index, roles] : arrangement.uses) {
        ImportedTable& table = import.tables[index];
        table.used = true;
        for (std::size_t c = 0; c < roles.size() && !table.settled; ++c) {
            TableColumn& column = table.columns[c];
            recast(column, roles[c]);
            column.unit = table.headed ? column.unit : nullptr;
            if (const auto given = import.units.find(entry_of(column.role).dimension);
                column.unit == nullptr && given != import.units.end()) {
                column.unit = given->second;
            }
        }
        if (!table.headed && !table.settled) {
            table.of_ties = table.of_branches() && index != arrangement.uses[0].table && !lists_transformers(table);
        }
    }
    return import;
}

} // namespace luciole::inference
