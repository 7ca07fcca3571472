#include "core/io/tables/inference/layouts.h"

#include "core/io/tables/headings.h"
#include "core/io/tables/inference/branch_ends.h"
#include "core/io/tables/inference/conventions.h"
#include "core/io/tables/remark_headings.h"

#include <set>

// The doubt of a layout is the sum of: how ill each column's numbers suit its role; how ill partners such as R and X
// suit each other; each role that does not usually follow the one before it; each heading that it goes against; and
// less the credit of a convention that it follows throughout. Columns are given roles from left to right, keeping the
// best few partial layouts (a beam search).

namespace luciole::inference {
namespace {

using enum ColumnRole;

constexpr std::size_t widest_searched = 40;

bool is_essential(ColumnRole role) {
    return role == r || role == x || role == p || role == q || role == bus;
}

bool may_be_imaginary(ColumnRole role) {
    return role == ignored || role == x || role == b || role == b_half || role == b_series || role == q ||
           role == q_net || role == dg_q || role == capacitor;
}

class LayoutSearch {
public:
    LayoutSearch(const ImportedTable& table, const TableFacts& facts, Setting setting, std::optional<Ends> ends)
        : table_(table), facts_(facts), setting_(setting), ends_(ends),
          width_(std::min(facts.columns.size(), widest_searched)) {
        for (std::size_t c = 0; c < width_; ++c) {
            choices_.push_back(choices_for(c));
        }
        if (!table.headed) {
            const std::vector<ColumnRole> named = tables::roles_in_remarks(table.remarks);
            for (std::size_t i = 1; i < named.size(); ++i) {
                remarked_.emplace(named[i - 1], named[i]);
            }
        }
    }

    std::vector<Layout> layouts() {
        constexpr std::size_t beam_width = 48;
        std::vector<Layout> beam{{.doubt = ends_ ? ends_->doubt : 0}};
        for (std::size_t c = 0; c < width_; ++c) {
            std::vector<std::tuple<Doubt, std::size_t, ColumnRole>> steps;
            for (std::size_t i = 0; i < beam.size(); ++i) {
                for (const auto& [role, doubt] : choices_[c]) {
                    if (const Doubt sum = beam[i].doubt + doubt + doubt_beside(beam[i], role); sum < impossible) {
                        steps.emplace_back(sum, i, role);
                    }
                }
            }
            std::ranges::sort(steps);
            std::vector<Layout> next;
            for (const auto& [doubt, from, role] : std::span(steps).first(std::min(steps.size(), beam_width))) {
                next.push_back({beam[from].roles, doubt});
                next.back().roles.push_back(role);
            }
            beam = std::move(next);
        }
        for (Layout& layout : beam) {
            layout.doubt += doubt_of_whole(layout);
        }
        for (const Convention& convention : conventions()) {
            if (convention.kind == setting_.kind && !table_.headed &&
                (convention.may_go_on ? convention.roles.size() <= width_ : convention.roles.size() == width_)) {
                beam.push_back(following(convention));
            }
        }
        return beam;
    }

private:
    using Choices = std::map<ColumnRole, Doubt>;

    /// A column of ones is the set voltage, where no other column can be.
    bool may_be_flat_voltage(std::size_t c) const {
        const auto is_voltage = [&](const ColumnFacts& other) {
            return !other.is_padding() && doubt_of_role(other, v_set, setting_) < 0;
        };
        const bool of_buses = setting_.kind == TableKind::buses || setting_.kind == TableKind::generators;
        return of_buses && facts_.columns[c].is_padding() && facts_.columns[c].least == 1 &&
               std::ranges::none_of(facts_.columns, is_voltage);
    }

    bool is_real_part(std::size_t c) const { return c + 1 < table_.columns.size() && table_.columns[c + 1].imaginary; }

    Choices choices_for(std::size_t c) const {
        if (ends_ && (c == ends_->from || c == ends_->to)) {
            const ColumnRole end = c == ends_->from ? from : to;
            return {{end, doubt_if(!table_.headed && table_.columns[c].role == end, -against_heading / 2)}};
        }
        Choices choices = table_.headed ? choices_under_heading(c) : choices_by_numbers(c);
        std::erase_if(choices, [&](const auto& choice) {
            return choice.second == impossible || (table_.columns[c].imaginary && !may_be_imaginary(choice.first));
        });
        choices.emplace(ignored, 3 * against_heading);
        return choices;
    }

    /// A heading that was understood stands, unless another column has it too or its loads are negative.
    Choices choices_under_heading(std::size_t c) const {
        const TableColumn& column = table_.columns[c];
        const ColumnFacts& facts = facts_.columns[c];
        if (column.role == ignored || column.role == label) {
            Choices choices{{column.role, 0}};
            for (const ColumnRole role : roles_of(setting_.kind)) {
                const bool is_lacking = is_essential(role) && !table_.has(role) && !table_.has(g_series) &&
                                        !((role == p || role == q) && table_.has_loads());
                if (is_lacking && !tables::names_unit(column.heading) && !facts.is_padding()) {
                    choices[role] = 1.5 + doubt_of_role(facts, role, setting_);
                }
            }
            return choices;
        }
        Choices choices{{column.role, 0}};
        if (std::ranges::count(table_.columns, column.role, &TableColumn::role) > 1) {
            choices[ignored] = doubt_if(table_.find(column.role) == c, 1);
        }
        const std::optional<std::size_t> active = table_.find(table_.has(p) ? p : dg_p);
        if (active &&
            facts_.columns[*active].negatives > 1 - facts_.columns[*active].zeros - facts_.columns[*active].negatives) {
            const bool of_loads = table_.has(p);
            if (c == active || column.role == (of_loads ? q : dg_q)) {
                choices = {{column.role, 0}, {c == active ? p_net : q_net, 0}};
            }
        }
        return choices;
    }

    Choices choices_by_numbers(std::size_t c) const {
        TableColumn column = table_.columns[c];
        const ColumnFacts& facts = facts_.columns[c];
        // The P and Q of a table of units are theirs.
        if (setting_.kind == TableKind::generators || setting_.kind == TableKind::capacitors) {
            const ColumnRole reactive = setting_.kind == TableKind::generators ? dg_q : capacitor;
            column.role = column.role == p ? dg_p : column.role == q ? reactive : column.role;
        }
        const bool says_other = column.role == ignored && !column.heading.empty();
        Choices choices{{ignored, facts.is_padding() ? 0 : !facts.numeric ? 1 : says_other ? 2.5 : 3}};
        for (const ColumnRole role : roles_of(setting_.kind)) {
            if (!facts.is_padding() || (is_essential(role) && facts.blanks == 0) ||
                (role == dg_p && facts_.rows == 1) || (role == g_series && is_real_part(c))) {
                choices[role] = doubt_of_role(facts, role, setting_);
            }
        }
        if (column.role == bus_type && setting_.kind == TableKind::generators && facts.whole) {
            return {{bus_type, -1}}; // Their types need no source among them, and may be all alike.
        }
        if ((column.role == r || column.role == x) && table_.find(column.role) != c) {
            choices[ignored] = 0; // The same again, as in per unit beside ohms.
        }
        if (may_be_flat_voltage(c)) {
            choices[v_set] = column.role == v_set ? -against_heading : -1;
        }
        if (column.role == label && choices.contains(bus)) { // "No." may as well be the bus's.
            choices[bus] -= against_heading - 1;
        }
        const bool is_ends = column.role == from || column.role == to || (column.role == bus && ends_);
        if (column.role != ignored && !is_ends && !facts.is_padding()) {
            const auto hinted = choices.emplace(column.role, doubt_of_role(facts, column.role, setting_)).first;
            // A heading such as "MW" leaves open whose power it is.
            const bool is_shared = std::ranges::count(table_.columns, column.role, &TableColumn::role) > 1;
            hinted->second -= is_shared ? 0.5 : against_heading - 1;
            if (const ColumnRole net = column.role == p ? p_net : q_net;
                (column.role == p || column.role == q) && choices.contains(net)) {
                choices[net] -= is_shared ? 0.5 : against_heading - 1;
            }
        }
        return choices;
    }

    /// That of giving the next column this role, beside those before it.
    Doubt doubt_beside(const Layout& layout, ColumnRole role) {
        const std::size_t c = layout.roles.size();
        if (role == ignored) {
            return 0;
        }
        if (layout.has(role) && role != label) {
            return impossible;
        }
        Doubt doubt = 0;
        for (std::size_t other = 0; other < c; ++other) {
            if (are_partners(layout.roles[other], role) && !(table_.headed && table_.columns[c].role == role)) {
                const auto [known, is_new] = pairs_.try_emplace({other, layout.roles[other], c, role});
                if (is_new) {
                    known->second =
                        doubt_of_pair(facts_.columns[other], layout.roles[other], facts_.columns[c], role, setting_);
                }
                doubt += known->second;
            }
        }
        const auto last = std::find_if(layout.roles.rbegin(), layout.roles.rend(),
                                       [](ColumnRole each) { return each != ignored && each != name; });
        const ColumnRole before = last == layout.roles.rend() ? ignored : *last;
        if (role == name || (table_.headed && table_.columns[c].role != ignored)) {
            return doubt;
        }
        const Doubt out_of_order = last == layout.roles.rbegin() ? 1.4 : 0.7;
        return doubt + doubt_if(!usually_follows(setting_.kind, before, role), out_of_order) -
               doubt_if(remarked_.contains({before, role}), 1);
    }

    Doubt doubt_of_whole(const Layout& layout) const {
        const auto has = [&](ColumnRole role) { return layout.has(role); };
        const bool is_broken = (has(q) && !has(p) && !has(s)) || (has(q_net) && !has(p_net)) ||
                               (has(b) && has(b_half)) || (has(closed) && has(open)) ||
                               has(g_series) != has(b_series) || (has(p_net) && (has(p) || has(q))) ||
                               (has(g_series) && (has(r) || has(x)));
        if (is_broken) {
            return impossible;
        }
        Doubt doubt = 0;
        for (std::size_t c = 0; table_.headed && c < width_; ++c) {
            const ColumnRole headed = table_.columns[c].role;
            const bool is_lost = layout.roles[c] == ignored && headed != ignored && !has(headed);
            doubt += doubt_if(is_lost, against_heading);
        }
        if (!table_.headed || !table_.has_loads()) {
            doubt += doubt_if(has(p) && !has(q) && !has(power_factor), 2.5) + doubt_if(has(p_net) && !has(q_net), 2.5) +
                     doubt_if(has(power_factor) && (has(q) || !(has(p) || has(s))), 4) +
                     doubt_if(has(dg_q) && !has(dg_p), 1);
        }
        for (std::size_t c = 0; !table_.headed && has(bus_type) && !has(v_set) && c < width_; ++c) {
            doubt +=
                doubt_if(layout.roles[c] == ignored && choices_[c].contains(v_set) && facts_.columns[c].is_padding(),
                         clear_margin);
        }
        switch (setting_.kind) {
        case TableKind::branches: return (has(r) && has(x)) || has(g_series) ? doubt : impossible;
        case TableKind::generators: return has(bus) && has(dg_p) ? doubt : impossible;
        case TableKind::capacitors: return has(bus) && has(capacitor) ? doubt : impossible;
        case TableKind::buses: break;
        }
        const std::size_t buses = setting_.buses->size();
        const Doubt unnumbered = facts_.rows == buses ? 3 : facts_.rows + 1 == buses ? 4 : impossible;
        const bool says_enough = layout.has_loads() || (has(bus) && (has(bus_type) || table_.headed));
        return says_enough ? doubt + doubt_if(!has(bus), unnumbered) : impossible;
    }

    Layout following(const Convention& convention) {
        Layout layout{.doubt = (ends_ ? ends_->doubt : 0) + convention.doubt};
        const bool is_so_named =
            tables::Words(table_.sheet).any_starts(convention.matrix_names) && !convention.matrix_names.empty();
        layout.doubt -= doubt_if(is_so_named, 4);
        for (std::size_t c = 0; c < width_; ++c) {
            ColumnRole role = c < convention.roles.size() ? convention.roles[c] : ignored;
            const bool is_needed = role == from || role == to || role == r || role == x || role == bus ||
                                   (role == v_set && choices_[c].contains(v_set));
            role = facts_.columns[c].is_padding() && !is_needed ? ignored : role;
            const auto choice = choices_[c].find(role);
            if (choice == choices_[c].end()) {
                return {.doubt = impossible};
            }
            // What the convention leaves unread is no more doubtful than what it reads.
            layout.doubt += role == ignored
                                ? std::min(choice->second, choice->second > against_heading ? impossible : 1.0)
                                : choice->second + doubt_beside(layout, role);
            layout.roles.push_back(role);
        }
        layout.doubt += doubt_of_whole(layout);
        return layout;
    }

    const ImportedTable& table_;
    const TableFacts& facts_;
    Setting setting_;
    std::optional<Ends> ends_;
    std::size_t width_;
    std::vector<Choices> choices_;
    std::set<std::pair<ColumnRole, ColumnRole>> remarked_; ///< Roles that the remarks name one after the other.
    std::map<std::tuple<std::size_t, ColumnRole, std::size_t, ColumnRole>, Doubt> pairs_;
};

/// A rating that only its numbers suggest has no unit to go by, and neither it nor these change a load flow.
void leave_out_unproved(Layout& layout, const ImportedTable& table) {
    layout.roles.resize(table.columns.size(), ignored);
    for (std::size_t c = 0; c < layout.roles.size(); ++c) {
        ColumnRole& role = layout.roles[c];
        if (role != table.columns[c].role && (role == rating || (role == angle && !layout.has(v_set)))) {
            role = ignored;
        }
    }
}

} // namespace

std::optional<std::size_t> Layout::find(ColumnRole role) const {
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? std::nullopt : std::optional<std::size_t>(found - roles.begin());
}

std::vector<Layout> likely_layouts(const ImportedTable& table, const TableFacts& facts, TableKind kind,
                                   const BusSet* buses) {
    constexpr std::size_t most_kept = 8;
    constexpr Doubt furthest_kept = 2 * clear_margin;
    std::vector<Layout> all;
    if (table.settled) {
        std::ranges::transform(table.columns, std::back_inserter(all.emplace_back().roles), &TableColumn::role);
    } else if (kind == TableKind::branches) {
        for (const Ends& ends : likely_ends(table, facts, buses)) {
            std::ranges::move(LayoutSearch(table, facts, {kind, ends.meshed}, ends).layouts(), std::back_inserter(all));
        }
    } else if (facts.rows > 0) {
        all = LayoutSearch(table, facts, {.kind = kind, .buses = buses}, {}).layouts();
    }
    std::ranges::stable_sort(all, {}, &Layout::doubt);
    std::vector<Layout> kept;
    for (Layout& layout : all) {
        if (layout.doubt == impossible || kept.size() == most_kept ||
            (!kept.empty() && layout.doubt > kept[0].doubt + furthest_kept)) {
            break;
        }
        leave_out_unproved(layout, table);
        if (std::ranges::count(kept, layout.roles, &Layout::roles) == 0) {
            kept.push_back(std::move(layout));
        }
    }
    return kept;
}

} // namespace luciole::inference
