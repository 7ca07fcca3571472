#pragma once

#include "core/base/input_error.h"
#include "core/model/network.h"

#include <set>

// What the catalogues share. Elements name their entry, and keep its values as their own.

namespace luciole {

template <class Entry>
const Entry* entry_named(const Table<Entry>& catalogue, const std::string& name) {
    const auto found = std::ranges::find(catalogue, name, &Entry::name);
    return found == catalogue.end() || name.empty() ? nullptr : &*found;
}

/// Replaces a catalogue, in which an entry that keeps its id may have been renamed. Throws InputError with `refusal`
/// unless each has a name of its own. Returns a function to call on each user's name for its entry: it brings the name
/// up to date, and gives the entry if that has changed.
template <class Entry>
auto replace_entries(Network& network, const std::vector<Entry>& catalogue, const Text& refusal) {
    Table<Entry>& table = network.table<Entry>();
    const Table<Entry> old = table;
    table.erase_if([&](const Entry& entry) { return std::ranges::count(catalogue, entry.id, &Entry::id) == 0; });
    const Table<Entry> survivors = table;
    std::set<std::string> names;
    for (const Entry& entry : catalogue) {
        if (entry.name.empty() || !names.insert(entry.name).second) {
            throw InputError(refusal);
        }
        if (survivors.contains(entry.id)) {
            table.put(entry);
        } else {
            network.add(entry);
        }
    }
    return [old, survivors, &table](std::string& name) -> const Entry* {
        const Entry* before = entry_named(old, name);
        if (before == nullptr) {
            return nullptr;
        }
        const Entry* after = survivors.contains(before->id) ? table.find(before->id) : nullptr;
        name = after != nullptr ? after->name : "";
        return after != nullptr && *after != *before ? after : nullptr;
    };
}

} // namespace luciole
