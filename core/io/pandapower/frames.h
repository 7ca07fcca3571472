#pragma once

#include "core/base/text.h"
#include "core/io/text/json_text.h"

#include <map>
#include <optional>

// The tables of a pandapower file, whatever wraps them, under the names, units and signs of version 3. Everything here
// throws InputError.

namespace luciole::pandapower {

/// Parses what Python writes, where NaN and Infinity stand for no value.
JsonValue parse_python_json(std::string_view text, const std::string& origin);

/// What a value stands for, without the class that it is wrapped in.
const JsonValue& unwrapped(const JsonValue& value);

/// Nothing for what is no number, or is null.
std::optional<double> number_in(const JsonValue* value);

/// An object, or the text of one.
JsonValue object_in(const JsonValue& value, const std::string& origin);

class Frame;

class Row {
public:
    Row(const Frame& frame, std::size_t place) : frame_(&frame), place_(place) {}

    int index() const;
    /// Null for a gap, and for a column that the table lacks.
    const JsonValue* cell(std::string_view column) const;
    std::optional<double> optional_number(std::string_view column) const;
    double number(std::string_view column) const;
    double number_or(std::string_view column, double otherwise) const {
        return optional_number(column).value_or(otherwise);
    }
    /// kW from a column in MW.
    double kilo(std::string_view column) const;
    double kilo_or(std::string_view column, double otherwise) const {
        return cell(column) != nullptr ? kilo(column) : otherwise;
    }
    int whole(std::string_view column) const;
    bool flag(std::string_view column, bool otherwise) const;
    /// Empty for a gap.
    std::string text(std::string_view column) const;

    /// "grid.json, table “line”, index 7: cause"
    Text says(const Text& cause) const;
    [[noreturn]] void refuse(const Text& cause) const;

private:
    const Frame* frame_;
    std::size_t place_;
};

class Frame {
public:
    Frame(std::string origin, std::string name, const JsonValue* table);

    const std::string& name() const { return name_; }
    std::size_t size() const { return index_.size(); }
    std::vector<Row> rows() const;
    bool has(std::string_view column) const;

    /// The columns that hold something and that no row was asked for, under the file's own names.
    std::vector<std::string> unread_columns() const;

private:
    friend class Row;

    struct Column {
        std::string stated;
        std::string name;
        double factor = 1;
        mutable bool read = false;
    };

    void read_split(JsonValue table);
    void read_by_columns(const JsonValue& table);
    void add_index(std::optional<double> index);
    void modernise_columns();
    [[noreturn]] void refuse_shape() const;

    std::string origin_;
    std::string name_;
    std::vector<Column> columns_;
    std::vector<int> index_;
    std::vector<JsonValue> rows_;
};

class File {
public:
    File(std::string_view text, std::string origin);

    const std::string& origin() const { return origin_; }
    /// Empty if the file has none of that name.
    const Frame& table(const std::string& name);
    /// Such as "f_hz". Null if it is not given.
    const JsonValue* setting(std::string_view name) const;

    /// Those that were asked for.
    const std::map<std::string, Frame>& read_tables() const { return tables_; }
    /// The others that have rows, apart from results and catalogues, and how many.
    std::vector<std::pair<std::string, std::size_t>> unread_tables() const;

private:
    std::string origin_;
    JsonValue network_;
    std::map<std::string, Frame> tables_;
};

} // namespace luciole::pandapower
