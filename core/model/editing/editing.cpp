#include "core/model/editing/editing.h"
#include "core/model/catalogue/entries.h"
#include "core/model/editing/scenarios.h"
#include "core/model/kinds.h"
#include "core/model/phases/conversion.h"

#include <unordered_map>
#include <unordered_set>

namespace luciole {
namespace {

using IdSet = std::unordered_set<Id>;

/// Whether the element has required links, and `test(id)` holds for each of them.
bool needs_only(const auto& element, auto test) {
    bool any = false;
    bool all = true;
    for_each_link(element, [&](Id id, auto link) {
        any = any || link.required;
        all = all && (!link.required || test(id));
    });
    return any && all;
}

/// The id in `network` of an equal entry, which is added if there is none.
template <class Entry>
Id find_or_add(Network& network, Entry entry) {
    for (const Entry& present : network.table<Entry>()) {
        entry.id = present.id;
        if (entry == present) {
            return present.id;
        }
    }
    return network.add(std::move(entry));
}

Point moved(Point point, Point offset) {
    return {point.x + offset.x, point.y + offset.y};
}

void rebase(Branch& branch, double ratio) {
    if (branch.unit == ImpedanceUnit::per_unit) {
        branch.r *= ratio;
        branch.x *= ratio;
        branch.b /= ratio;
        branch.g /= ratio;
    }
}

class Merger {
public:
    Merger(Network& network, const Network& part, Point offset) : network_(network), part_(part), offset_(offset) {}

    std::vector<Id> run() {
        for (const Profile& profile : part_.profiles) {
            new_ids_[profile.id] = find_or_add(network_, profile);
        }
        for (const Conductor& conductor : part_.conductors) {
            const auto namesake = std::ranges::find(network_.conductors, conductor.name, &Conductor::name);
            new_ids_[conductor.id] = namesake == network_.conductors.end() ? network_.add(conductor) : namesake->id;
        }
        for (const TransformerType& type : part_.transformer_types) {
            if (entry_named(network_.transformer_types, type.name) == nullptr) {
                network_.add(type);
            }
        }
        add_buses();
        add_branches();
        for_each_electrical(part_, [&]<class Element>(const Element& element) {
            if constexpr (!KindList<Bus, Branch>::contains<Element>) {
                add(element);
            }
        });
        add_places();
        for (Hub hub : part_.hubs) {
            hub.id = new_ids_.at(hub.id);
            network_.hubs.put(moved(std::move(hub), offset_));
        }
        for (Note note : part_.notes) {
            note.position = moved(note.position, offset_);
            add(std::move(note));
        }
        return added_;
    }

private:
    template <class Element>
    Id add(Element element) {
        const Id old = element.id;
        for_each_link(element, [&](Id& id, auto /*link*/) { id = new_ids_.at(id); });
        return new_ids_[old] = added_.emplace_back(network_.add(std::move(element)));
    }

    void add_buses() {
        std::unordered_set<int> taken;
        for (const Bus& bus : network_.buses) {
            taken.insert(bus.number);
        }
        int next = std::max(next_bus_number(network_), next_bus_number(part_));
        for (Bus bus : part_.buses) {
            const Busbar* bar = part_.busbars.find(bus.id);
            if (taken.contains(bus.number)) {
                bus.name = bus.name == bus_label(bus) ? "" : bus.name; // Two buses cannot go by one name.
                bus.goes_by_name = false;
                bus.number = next++;
            }
            const Id id = add(std::move(bus));
            if (bar != nullptr) {
                network_.busbars.put({id, moved(bar->centre, offset_), bar->length, bar->vertical});
            }
        }
    }

    /// A copy that would cover its original goes to the south of it.
    void add_places() {
        if (part_.sites.empty() ||
            (!network_.sites.empty() && network_.properties.map_unit != part_.properties.map_unit)) {
            return;
        }
        constexpr double gap_share = 0.1;
        const auto extent = [](const Table<Site>& sites, double Point::* axis) {
            const auto [least, most] =
                std::ranges::minmax(sites, {}, [axis](const Site& site) { return site.place.*axis; });
            return most.place.*axis - least.place.*axis;
        };
        Point shift;
        for (std::size_t tries = 0;
             tries < network_.sites.size() &&
             std::ranges::count(network_.sites, moved(part_.sites[0].place, shift), &Site::place) > 0;
             ++tries) {
            shift.y -= extent(part_.sites, &Point::y) +
                       gap_share * std::max(extent(network_.sites, &Point::x), extent(network_.sites, &Point::y));
        }
        network_.properties.map_unit = part_.properties.map_unit;
        for (const Site& site : part_.sites) {
            network_.sites.put({new_ids_.at(site.id), moved(site.place, shift)});
        }
        for (Route route : part_.routes) {
            route.id = new_ids_.at(route.id);
            std::ranges::for_each(route.bends, [&](Point& bend) { bend = moved(bend, shift); });
            network_.routes.put(std::move(route));
        }
    }

    void add_branches() {
        const double ratio = network_.properties.base_mva / part_.properties.base_mva;
        for (Branch branch : part_.branches) {
            const Wire* wire = part_.wires.find(branch.id);
            rebase(branch, ratio);
            Wire copy{add(std::move(branch)), {}};
            if (wire != nullptr) {
                for (const Point bend : wire->bends) {
                    copy.bends.push_back(moved(bend, offset_));
                }
                network_.wires.put(std::move(copy));
            }
        }
    }

    Network& network_;
    const Network& part_;
    Point offset_;
    std::unordered_map<Id, Id> new_ids_{{Id::none, Id::none}};
    std::vector<Id> added_;
};

} // namespace

void scale_loads(Network& network, double factor) {
    for (Load& load : network.loads) {
        load.p_kw *= factor;
        load.q_kvar *= factor;
    }
}

void set_base_power(Network& network, double base_mva) {
    const double ratio = base_mva / std::exchange(network.properties.base_mva, base_mva);
    for (Branch& branch : network.branches) {
        rebase(branch, ratio);
    }
    for (Scenario& scenario : network.scenarios) {
        for (Alteration<Branch>& alteration : scenario.of<Branch>().altered) {
            rebase(alteration.values, ratio);
        }
        for (Branch& branch : scenario.of<Branch>().added) {
            rebase(branch, ratio);
        }
    }
}

void remove_elements(Network& network, const std::vector<Id>& elements) {
    IdSet doomed(elements.begin(), elements.end());
    const auto follow_links = [&](auto& record, Id own) {
        for_each_link(record, [&](Id& id, auto link) {
            if (doomed.contains(id) && link.required) {
                doomed.insert(own);
            } else if (doomed.contains(id)) {
                id = Id::none;
            }
        });
    };
    for_each_electrical(network, [&](auto& element) { follow_links(element, element.id); });
    follow_links(network.properties, Id::none);
    for_each_table(network, [&](auto& table) {
        table.erase_if([&](const auto& element) { return doomed.contains(element.id); });
    });
    prune_scenarios(network);
}

Network extract(const Network& network, const std::vector<Id>& elements) {
    IdSet kept(elements.begin(), elements.end());
    for_each_electrical(network, [&](const auto& element) {
        if (needs_only(element, [&](Id id) { return kept.contains(id); })) {
            kept.insert(element.id);
        }
    });
    // What an element refers to may refer to more in its turn.
    for (std::size_t before = 0; before < kept.size();) {
        before = kept.size();
        for_each_electrical(network, [&](const auto& element) {
            if (kept.contains(element.id)) {
                for_each_link(element, [&](Id id, auto /*link*/) { kept.insert(id); });
            }
        });
    }
    const auto keep_entry = [&](const auto& user, const auto& catalogue, const std::string& name) {
        if (const auto* entry = kept.contains(user.id) ? entry_named(catalogue, name) : nullptr) {
            kept.insert(entry->id);
        }
    };
    for (const Branch& branch : network.branches) {
        keep_entry(branch, network.conductors, branch.conductor);
        keep_entry(branch, network.transformer_types, branch.transformer_type);
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        keep_entry(transformer, network.transformer_types, transformer.transformer_type);
    }

    Network part;
    part.properties.base_mva = network.properties.base_mva;
    part.properties.three_phase = network.properties.three_phase;
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        for (const Element& element : table) {
            if (kept.contains(element.id)) {
                part.table<Element>().put(element);
            }
        }
    });
    part.properties.map_unit = part.sites.empty() ? MapUnit::unknown : network.properties.map_unit;
    return part;
}

std::vector<Id> merge(Network& network, const Network& part, Point offset) {
    Network alike = part;
    network.properties.three_phase ? make_three_phase(alike) : make_balanced(alike);
    return Merger(network, alike, offset).run();
}

int next_bus_number(const Network& network) {
    int highest = 0;
    for (const Bus& bus : network.buses) {
        highest = std::max(highest, bus.number);
    }
    // At the very top of the range the number is repeated, which validation then refuses.
    return highest < std::numeric_limits<int>::max() ? highest + 1 : highest;
}

} // namespace luciole
