#include "core/model/changes.h"

#include "core/base/overloaded.h"

namespace luciole {
namespace {

template <class Element>
void append_difference(const Table<Element>& before, const Table<Element>& after, Changes& changes) {
    // Removing from the last row back keeps a large deletion, and its undoing, from shifting rows over and over.
    for (std::size_t row = before.size(); row-- > 0;) {
        if (!after.contains(before[row].id)) {
            changes.emplace_back(Replacement<Element>{before[row].id, std::nullopt});
        }
    }
    for (const Element& element : after) {
        const Element* old = before.find(element.id);
        if (old == nullptr || *old != element) {
            changes.emplace_back(Replacement<Element>{element.id, element});
        }
    }
}

} // namespace

Changes difference(const Network& before, const Network& after) {
    Changes changes;
    if (before.properties != after.properties) {
        changes.emplace_back(after.properties);
    }
    for_each_table(before, [&]<class Element>(const Table<Element>& table) {
        append_difference(table, after.table<Element>(), changes);
    });
    return changes;
}

Changes apply_changes(Network& network, const Changes& changes) {
    const Overloaded apply{
        [&](const Properties& properties) -> Change { return std::exchange(network.properties, properties); },
        [&]<class Element>(const Replacement<Element>& change) -> Change {
            Table<Element>& table = network.table<Element>();
            return Replacement<Element>{change.id, change.value ? table.put(*change.value) : table.erase(change.id)};
        }};
    Changes undo;
    undo.reserve(changes.size());
    for (const Change& change : changes) {
        undo.push_back(std::visit(apply, change));
    }
    std::ranges::reverse(undo);
    return undo;
}

Network with_changes(Network network, const Changes& changes) {
    apply_changes(network, changes);
    return network;
}

bool only_drawing(const Changes& changes) {
    const Overloaded is_drawing{
        [](const Properties&) { return false; },
        []<class Element>(const Replacement<Element>&) {
            return KindList<Busbar, Wire, Hub, Note, Site, Route, Backdrop, Scenario>::contains<Element>;
        }};
    return std::ranges::all_of(changes, [&](const Change& change) { return std::visit(is_drawing, change); });
}

std::vector<Id> changed_ids(const Changes& changes) {
    std::vector<Id> ids;
    for (const Change& change : changes) {
        std::visit(
            Overloaded{[](const Properties&) {}, [&](const auto& replacement) { ids.push_back(replacement.id); }},
            change);
    }
    std::ranges::sort(ids);
    ids.erase(std::ranges::unique(ids).begin(), ids.end());
    return ids;
}

} // namespace luciole
