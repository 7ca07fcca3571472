#pragma once

#include "core/io/files.h"
#include "core/io/pandapower/frames.h"

#include <unordered_map>

// What the parts of the pandapower reader share.

namespace luciole::pandapower {

class Reading {
public:
    explicit Reading(File& read) : file(read) {}

    File& file;
    Network network;

    template <class Element>
    Id add(const Row& row, Element element) {
        const Id id = network.add(std::move(element));
        rows_.emplace_back(id, row);
        return id;
    }

    /// Likewise, so that other rows can refer to it by its table and index.
    template <class Element>
    Id add(const std::string& table, const Row& row, Element element) {
        return ids_[table][row.index()] = add(row, std::move(element));
    }

    /// Id::none if there is none.
    Id find(const std::string& table, int index) const;
    /// What the row's column refers to, which must exist.
    Id target(const Row& row, std::string_view column, const std::string& table) const;
    Id bus(const Row& row, std::string_view column = "bus") const { return target(row, column, "bus"); }
    double kv(Id bus) const { return network.buses.at(bus).kv; }

    /// Says that once for all the elements that it is true of. The pattern may take their number as %1.
    void tell(Severity severity, const Text& pattern, Id element = Id::none);
    void tell(Problem problem) { problems_.push_back(std::move(problem)); }

    /// Throws InputError with the faults of the network, each at its row.
    LoadedNetwork finish() &&;

private:
    struct Remark {
        Problem problem;
        int count = 0;
    };

    std::map<std::string, std::unordered_map<int, Id>> ids_;
    std::vector<std::pair<Id, Row>> rows_;
    std::vector<Remark> remarks_;
    Problems problems_;
};

/// The codes of what the reader tells.
inline constexpr const char* not_modelled = "not_modelled";
inline constexpr const char* read_as = "read_as";

// The steps, in order. Each needs those before it.
void read_lines(Reading& reading);
void read_transformers(Reading& reading);
void read_impedances(Reading& reading);
void read_switches(Reading& reading);
void read_equipment(Reading& reading);
void read_controllers(Reading& reading);
void read_places(Reading& reading);

/// An element that is out of service is cut at both ends, and no study may bring it back.
inline void set_service(const Row& row, Branch& branch) {
    branch.closed = row.flag("in_service", true);
    branch.locked = !branch.closed;
}

} // namespace luciole::pandapower
