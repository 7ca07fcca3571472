#pragma once

#include "core/base/input_error.h"
#include "core/io/native/native_fields.h"
#include "core/io/sheets/sheets.h"

// The columns of a network's workbook, made from the lists of fields. A field of a field is headed "cost.startup".

namespace luciole::workbook {

SheetCell to_cell(double value);
SheetCell to_cell(const std::vector<double>& values);
SheetCell to_cell(const std::vector<std::pair<double, double>>& pairs);
SheetCell to_cell(const std::vector<Point>& points);
SheetCell to_cell(const std::vector<int>& numbers);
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
    return std::string(file_words(value).at(static_cast<std::size_t>(value)));
}

// These throw InputError with the cause alone.
void from_cell(std::string_view cell, double& value);
void from_cell(std::string_view cell, int& value);
void from_cell(std::string_view cell, bool& value);
void from_cell(std::string_view cell, std::vector<double>& values);
void from_cell(std::string_view cell, std::vector<std::pair<double, double>>& pairs);
void from_cell(std::string_view cell, std::vector<Point>& points);
void from_cell(std::string_view cell, std::vector<int>& numbers);
std::size_t word_index(std::string_view cell, const std::vector<std::string_view>& words);
inline void from_cell(std::string_view cell, std::string& value) {
    value = cell;
}
template <class Enumeration>
    requires std::is_enum_v<Enumeration>
void from_cell(std::string_view cell, Enumeration& value) {
    constexpr auto words = file_words(Enumeration{});
    value = static_cast<Enumeration>(word_index(cell, {words.begin(), words.end()}));
}

/// One row: a record, and its drawing if it has one.
template <class Record>
struct Entry {
    Record record;
    std::optional<Busbar> busbar;
    std::optional<std::vector<Point>> bends;
    std::optional<Hub> hub;
    std::optional<Point> site;
    std::optional<std::vector<Point>> route;
};

/// One value of a profile.
struct Step {
    Id profile = Id::none;
    std::vector<double> hour; ///< Empty where the steps are even.
    double value = 0;
};

} // namespace luciole::workbook

template <>
struct luciole::Fields<luciole::workbook::Step> {
    static void list(auto& field) {
        field("profile", &workbook::Step::profile, as::required_link<Profile>);
        field("hour", &workbook::Step::hour);
        field("value", &workbook::Step::value, as::required);
    }
};

namespace luciole::workbook {

/// How one column of a sheet is read from its rows, and written to them.
template <class Row>
struct Column {
    std::string key;
    bool required = false;
    std::function<SheetCell(Row&)> get;
    std::function<void(Row&, std::string_view cell)> set;
};

/// Makes a column for each value that a row holds, however deep.
template <class Row>
class ColumnLister {
public:
    /// Finds a value in a row. An optional record on the way is made if `create`, and otherwise gives null.
    template <class Value>
    using Path = std::function<Value*(Row& row, bool create)>;

    explicit ColumnLister(const native::LinkTargets& targets) : targets_(targets) {}

    template <class Value>
    static Path<Value> to(Value Row::* member) {
        return [member](Row& row, bool /*create*/) { return &(row.*member); };
    }

    template <class Record>
    void add_fields(const std::string& prefix, const Path<Record>& record) {
        for_each_field<Record>([&]<class Value, class Role>(const char* key, Value Record::* member, Role role) {
            constexpr bool has_its_own_sheet =
                std::same_as<Value, std::vector<MarketHour>> ||
                (std::same_as<Record, Profile> && std::same_as<Value, std::vector<double>>);
            if constexpr (IsLink<Role>) {
                add_link(prefix + key, to(record, member), role);
            } else if constexpr (!has_its_own_sheet) {
                add(prefix + key, to(record, member), role.required && prefix.empty());
            }
        });
    }

    template <class Value>
    void add(const std::string& key, const Path<std::optional<Value>>& held, bool /*required*/) {
        const Path<Value> inner = [held](Row& row, bool create) {
            std::optional<Value>& value = *held(row, true);
            return value ? &*value : create ? &value.emplace() : nullptr;
        };
        add(key, inner, false);
    }

    /// Each winding has columns of its own: "coils.windings.2.kv".
    void add(const std::string& key, const Path<std::vector<Coil>>& list, bool /*required*/) {
        for (std::size_t index = 0; index < most_windings; ++index) {
            const Path<Coil> coil = [list, index](Row& row, bool create) {
                std::vector<Coil>* coils = list(row, create);
                if (create && index >= coils->size()) {
                    coils->resize(index + 1);
                }
                return coils != nullptr && index < coils->size() ? &(*coils)[index] : nullptr;
            };
            add_fields(key + "." + std::to_string(index + 1) + ".", coil);
        }
    }

    template <class Value>
    void add(const std::string& key, const Path<Value>& value, bool required) {
        if constexpr (HasFields<Value>) {
            add_fields(key + ".", value);
        } else if constexpr (std::same_as<Value, Point>) {
            add(key + ".x", to(value, &Point::x), false);
            add(key + ".y", to(value, &Point::y), false);
        } else {
            columns_.push_back({key, required,
                                [value](Row& row) {
                                    const Value* found = value(row, false);
                                    return found != nullptr ? to_cell(*found) : SheetCell();
                                },
                                [value](Row& row, std::string_view cell) { from_cell(cell, *value(row, true)); }});
        }
    }

    std::vector<Column<Row>> take() { return std::move(columns_); }

private:
    template <class Record, class Value>
    static Path<Value> to(const Path<Record>& outer, Value Record::* member) {
        return [outer, member](Row& row, bool create) {
            Record* record = outer(row, create);
            return record != nullptr ? &(record->*member) : nullptr;
        };
    }

    template <class Target>
    void add_link(const std::string& key, const Path<Id>& id, Link<Target> link) {
        const auto get = [id, &network = targets_.network](Row& row) {
            const Id target = *id(row, true);
            return target == Id::none ? SheetCell() : to_cell(native::link_number<Target>(network, target));
        };
        const auto set = [id, &targets = targets_](Row& row, std::string_view cell) {
            int number = 0;
            from_cell(cell, number);
            *id(row, true) = targets.template find<Target>(number);
            if (*id(row, true) == Id::none) {
                throw InputError(native::LinkTargets::absence<Target>(number));
            }
        };
        columns_.push_back({key, link.required, get, set});
    }

    const native::LinkTargets& targets_;
    std::vector<Column<Row>> columns_;
};

template <class Record>
using Columns = std::vector<Column<Entry<Record>>>;

/// `targets` must outlive them.
template <class Record>
Columns<Record> columns_of(const native::LinkTargets& targets) {
    using Row = Entry<Record>;
    ColumnLister<Row> lister(targets);
    lister.add_fields("", lister.to(&Row::record));
    if constexpr (std::same_as<Record, Bus>) {
        lister.add("busbar", lister.to(&Row::busbar), false);
        lister.add("site", lister.to(&Row::site), false);
    } else if constexpr (std::same_as<Record, Branch>) {
        lister.add("bends", lister.to(&Row::bends), false);
        lister.add("route", lister.to(&Row::route), false);
    } else if constexpr (std::same_as<Record, ThreeWinding>) {
        lister.add("hub", lister.to(&Row::hub), false);
    }
    return lister.take();
}

} // namespace luciole::workbook
