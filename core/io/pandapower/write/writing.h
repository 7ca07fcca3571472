#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

#include <nlohmann/json.hpp>

#include <map>

// What the parts of the pandapower writer share.

namespace luciole::pandapower {

using Json = nlohmann::ordered_json;

class Writing {
public:
    explicit Writing(const Network& written) : network(written) {}

    const Network& network;

    /// Appends a row, given as an object by column, and returns its index. Unless given, that is its place.
    int add(const std::string& table, Json row, std::optional<int> index = {});
    int next_index(const std::string& table) { return static_cast<int>(tables_[table].rows.size()); }
    int number(Id bus) const { return network.buses.at(bus).number; }
    double kv(Id bus) const { return network.buses.at(bus).kv; }

    /// Says that once, for all the elements that it is true of.
    void tell(Severity severity, const Text& message, Id element = Id::none);

    /// Each table as pandas writes it.
    void put_tables(Json& net) const;
    Problems take_problems() { return std::move(problems_); }

private:
    struct Rows {
        std::vector<int> index;
        std::vector<Json> rows;
    };

    std::map<std::string, Rows> tables_;
    Problems problems_;
};

inline Json name_or_null(const std::string& name) {
    return name.empty() ? Json() : Json(name);
}

/// MW from kW, and null for no limit.
Json mega(double kilo);

/// JSON as the text of a cell.
std::string as_text(const Json& value);

/// A Python object, as pandapower wraps one.
Json python_object(const std::string& module, const std::string& name, const Json& members);

void write_branches(Writing& writing);
void write_equipment(Writing& writing);

} // namespace luciole::pandapower
