#pragma once

#include "core/base/input_error.h"
#include "core/io/native/native_fields.h"
#include "core/io/sheets/sheets.h"

#include <unordered_map>

// The columns of a network's workbook, made from the lists of fields. A field of a field is headed "cost.startup".

namespace luciole::workbook {

SheetCell to_cell(double value);
SheetCell to_cell(const std::vector<double>& values);
SheetCell to_cell(const std::vector<std::pair<double, double>>& pairs);
SheetCell to_cell(const std::vector<Point>& points);
inline SheetCell to_cell(int value) {
    return static_cast<double>(value);
}
inline SheetCell to_cell(bool value) {
    return value;
}
inline SheetCell to_cell(const std::string& value) {
    return value.empty() ? SheetCell() : value;
}
template <class Enumeration>
    requires std::is_enum_v<Enumeration>
SheetCell to_cell(Enumeration value) {
    return std::string(native::words(value).at(static_cast<std::size_t>(value)));
}

// These throw InputError with the cause alone.
void from_cell(std::string_view cell, double& value);
void from_cell(std::string_view cell, int& value);
void from_cell(std::string_view cell, bool& value);
void from_cell(std::string_view cell, std::vector<double>& values);
void from_cell(std::string_view cell, std::vector<std::pair<double, double>>& pairs);
void from_cell(std::string_view cell, std::vector<Point>& points);
std::size_t word_index(std::string_view cell, const std::vector<std::string_view>& words);
inline void from_cell(std::string_view cell, std::string& value) {
    value = cell;
}
template <class Enumeration>
    requires std::is_enum_v<Enumeration>
void from_cell(std::string_view cell, Enumeration& value) {
    constexpr auto words = native::words(Enumeration{});
    value = static_cast<Enumeration>(word_index(cell, {words.begin(), words.end()}));
}

/// What bus numbers and profile rows refer to.
struct References {
    const Network& network;
    std::unordered_map<int, Id> buses; ///< Filled as they are read.

    Id bus(std::string_view cell) const;
    Id profile(std::string_view cell) const;
};

/// One row: a record, and its drawing if it has one.
template <class Record>
struct Entry {
    Record record;
    std::optional<Busbar> busbar;
    std::optional<std::vector<Point>> bends;
};

/// One value of a profile.
struct Step {
    Id profile = Id::none;
    std::vector<double> hour; ///< Empty where the steps are even.
    double value = 0;
};

/// A cell's column. `row` points to the Entry that it was made for.
struct Column {
    std::string key;
    bool required = false;
    std::function<SheetCell(void* row)> get;
    std::function<void(void* row, std::string_view cell)> set;
};

/// Finds a value in a row. An optional record on the way is made if `create`, and otherwise gives null.
template <class Value>
using Path = std::function<Value*(void* row, bool create)>;

template <class Record>
struct ColumnLister {
    std::vector<Column>& columns;
    const References& references;
    Path<Record> path;
    std::string prefix;

    template <class Value>
    void operator()(const char* key, Value Record::* member, bool needed = false) {
        add(prefix + key, to(member), needed && prefix.empty());
    }
    void required(const char* key, auto member) { (*this)(key, member, true); }
    void bus(const char* key, Id Record::* member) {
        columns.push_back({key, true,
                           [id = to(member), &all = references](void* row) {
                               return to_cell(all.network.buses.at(*id(row, true)).number);
                           },
                           [id = to(member), &all = references](void* row, std::string_view cell) {
                               *id(row, true) = all.bus(cell);
                           }});
    }
    void profile(const char* key, Id Record::* member) {
        columns.push_back({key, std::same_as<Record, Step>,
                           [id = to(member), &profiles = references.network.profiles](void* row) {
                               const Id found = *id(row, true);
                               return found == Id::none ? SheetCell()
                                                        : to_cell(static_cast<int>(profiles.row_of(found)) + 1);
                           },
                           [id = to(member), &all = references](void* row, std::string_view cell) {
                               *id(row, true) = all.profile(cell);
                           }});
    }

    template <class Value>
    Path<Value> to(Value Record::* member) const {
        return [outer = path, member](void* row, bool create) {
            Record* record = outer(row, create);
            return record != nullptr ? &(record->*member) : nullptr;
        };
    }

    template <class Value>
    void add(const std::string& key, const Path<std::optional<Value>>& held, bool /*needed*/) {
        const Path<Value> inner = [held](void* row, bool create) {
            std::optional<Value>& value = *held(row, true);
            return value ? &*value : create ? &value.emplace() : nullptr;
        };
        add(key, inner, false);
    }

    template <class Value>
    void add(const std::string& key, const Path<Value>& value, bool needed) {
        if constexpr (HasFields<Value>) {
            ColumnLister<Value> inner{columns, references, value, key + "."};
            Fields<Value>::list(inner);
        } else if constexpr (std::same_as<Value, Point>) {
            ColumnLister<Point> inner{columns, references, value, key + "."};
            inner("x", &Point::x);
            inner("y", &Point::y);
        } else if constexpr (!std::same_as<Value, std::vector<MarketHour>> &&
                             !(std::same_as<Record, Profile> && std::same_as<Value, std::vector<double>>)) {
            // Those two lists have sheets of their own.
            columns.push_back({key, needed,
                               [value](void* row) {
                                   const Value* found = value(row, false);
                                   return found != nullptr ? to_cell(*found) : SheetCell();
                               },
                               [value](void* row, std::string_view cell) { from_cell(cell, *value(row, true)); }});
        }
    }
};

/// For rows of Entry<Record>.
template <class Record>
std::vector<Column> columns_of(const References& references) {
    using Row = Entry<Record>;
    std::vector<Column> columns;
    ColumnLister<Row> drawing{columns, references, [](void* row, bool) { return static_cast<Row*>(row); }};
    ColumnLister<Record> field{columns, references, drawing.to(&Row::record)};
    if constexpr (std::same_as<Record, Step>) {
        field.profile("profile", &Step::profile);
        field("hour", &Step::hour);
        field.required("value", &Step::value);
    } else {
        Fields<Record>::list(field);
    }
    if constexpr (std::same_as<Record, Bus>) {
        drawing("busbar", &Row::busbar);
    } else if constexpr (std::same_as<Record, Branch>) {
        drawing("bends", &Row::bends);
    }
    return columns;
}

} // namespace luciole::workbook
