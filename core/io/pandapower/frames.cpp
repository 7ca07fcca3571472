#include "core/io/pandapower/frames.h"

#include "core/base/rounding.h"
#include "core/base/typed_text.h"
#include "core/io/text/source_lines.h"

#include <fmt/format.h>

#include <cmath>
#include <unordered_set>

namespace luciole::pandapower {
namespace {

using Kind = JsonValue::Kind;

std::string without_bare_words(std::string_view text) {
    std::string plain;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        const std::size_t word = quoted                          ? 0
                                 : rest.starts_with("NaN")       ? 3
                                 : rest.starts_with("Infinity")  ? 8
                                 : rest.starts_with("-Infinity") ? 9
                                                                 : 0;
        const std::size_t length = word > 0 ? word : quoted && rest[0] == '\\' ? 2 : 1;
        plain += word > 0 ? "null" : rest.substr(0, length);
        quoted = quoted != (rest[0] == '"');
        at += length - 1;
    }
    return plain;
}

bool is_gap(const JsonValue& wrapped) {
    const JsonValue& value = unwrapped(wrapped);
    const bool is_wrapped_word = &value != &wrapped && value.kind == Kind::string;
    return value.kind == Kind::null || (is_wrapped_word && (value.string == "nan" || value.string == "<NA>" ||
                                                            value.string == "inf" || value.string == "-inf"));
}

bool is_table(const JsonValue& value) {
    if (const JsonValue* kind = value.find("_class")) {
        return kind->string.ends_with("DataFrame");
    }
    return value.kind == Kind::object && !value.items.empty() &&
           std::ranges::all_of(value.items, [](const JsonValue& column) { return column.kind == Kind::object; });
}

InputError damaged(const std::string& origin, const std::string& table) {
    return InputError(
        Text::tr("%1, table “%2”: %3")
            .arg(origin)
            .arg(table)
            .arg(Text::tr("It is damaged: its rows, columns and whole-number indices do not fit together.")));
}

void replace_part(std::string& name, std::string_view old, std::string_view now) {
    if (const std::size_t at = name.find(old); at != std::string::npos) {
        name.replace(at, old.size(), now);
    }
}

} // namespace

JsonValue parse_python_json(std::string_view text, const std::string& origin) {
    const bool has_words =
        text.find("NaN") != std::string_view::npos || text.find("Infinity") != std::string_view::npos;
    return has_words ? parse_json(without_bare_words(text), origin) : parse_json(text, origin);
}

const JsonValue& unwrapped(const JsonValue& value) {
    const JsonValue* inner = &value;
    while (inner->kind == Kind::object && inner->find("_class") != nullptr && inner->find("_object") != nullptr) {
        inner = inner->find("_object");
    }
    return *inner;
}

std::optional<double> number_in(const JsonValue* value) {
    if (value == nullptr) {
        return std::nullopt;
    }
    const JsonValue& plain = unwrapped(*value);
    return plain.kind == Kind::number ? plain.number : &plain != value ? parse_number(plain.string) : std::nullopt;
}

JsonValue object_in(const JsonValue& value, const std::string& origin) {
    const JsonValue& plain = unwrapped(value);
    try {
        return plain.kind == Kind::string ? parse_python_json(plain.string, origin) : plain;
    } catch (const LineFault&) {
        return {};
    }
}

int Row::index() const {
    return frame_->index_[place_];
}

const JsonValue* Row::cell(std::string_view column) const {
    const auto found = std::ranges::find(frame_->columns_, column, &Frame::Column::name);
    if (found == frame_->columns_.end()) {
        return nullptr;
    }
    found->read = true;
    const JsonValue& value = frame_->rows_[place_].items[found - frame_->columns_.begin()];
    return is_gap(value) ? nullptr : &value;
}

std::optional<double> Row::optional_number(std::string_view column) const {
    const JsonValue* value = cell(column);
    if (value == nullptr) {
        return std::nullopt;
    }
    const Frame::Column& heading = *std::ranges::find(frame_->columns_, column, &Frame::Column::name);
    const std::optional<double> number = number_in(value);
    if (!number) {
        refuse(Text::tr("“%1” must be a number, without quotes.").arg(heading.stated));
    }
    return *number * heading.factor;
}

double Row::number(std::string_view column) const {
    const std::optional<double> value = optional_number(column);
    if (!value) {
        refuse(Text::tr("“%1” is missing.").arg(std::string(column)));
    }
    return *value;
}

double Row::kilo(std::string_view column) const {
    return tidied(1e3 * number(column));
}

int Row::whole(std::string_view column) const {
    const double value = number(column);
    if (value != std::floor(value) || std::abs(value) > std::numeric_limits<int>::max()) {
        refuse(Text::tr("“%1” must be a whole number, without quotes.").arg(std::string(column)));
    }
    return static_cast<int>(value);
}

bool Row::flag(std::string_view column, bool otherwise) const {
    const JsonValue* value = cell(column);
    if (value == nullptr) {
        return otherwise;
    }
    const JsonValue& plain = unwrapped(*value);
    const std::string word = lower_case(plain.string);
    if ((plain.kind == Kind::boolean || plain.kind == Kind::number) && (plain.number == 0 || plain.number == 1)) {
        return plain.number == 1;
    }
    if (&plain == value || (word != "true" && word != "false")) {
        refuse(Text::tr("“%1” must be true or false.").arg(std::string(column)));
    }
    return word == "true";
}

std::string Row::text(std::string_view column) const {
    const JsonValue* value = cell(column);
    if (value == nullptr) {
        return {};
    }
    const JsonValue& plain = unwrapped(*value);
    return plain.kind == Kind::number ? fmt::to_string(plain.number) : plain.string;
}

Text Row::says(const Text& cause) const {
    return Text::tr("%1, table “%2”, index %3: %4")
        .arg(frame_->origin_)
        .arg(frame_->name_)
        .arg(std::to_string(index()))
        .arg(cause);
}

void Row::refuse(const Text& cause) const {
    throw InputError(says(cause));
}

Frame::Frame(std::string origin, std::string name, const JsonValue* table)
    : origin_(std::move(origin)), name_(std::move(name)) {
    if (table == nullptr || table->kind == Kind::null) {
        return;
    }
    JsonValue content = object_in(*table, origin_);
    if (content.kind != Kind::object) {
        refuse_shape();
    }
    const JsonValue* names = content.find("columns");
    names != nullptr && names->kind == Kind::list ? read_split(std::move(content)) : read_by_columns(content);
    std::unordered_set<int> indices;
    for (const Row& row : rows()) {
        if (!indices.insert(row.index()).second) {
            row.refuse(Text::tr("Another row has the same index."));
        }
    }
    for (const Column& column : columns_) {
        if (std::ranges::count(columns_, column.stated, &Column::stated) > 1) {
            throw InputError(Text::tr("%1, table “%2”: %3")
                                 .arg(origin_)
                                 .arg(name_)
                                 .arg(Text::tr("“%1” is given twice.").arg(column.stated)));
        }
    }
    modernise_columns();
}

void Frame::refuse_shape() const {
    throw damaged(origin_, name_);
}

void Frame::add_index(std::optional<double> index) {
    if (!index || *index != std::floor(*index) || std::abs(*index) > std::numeric_limits<int>::max()) {
        refuse_shape();
    }
    index_.push_back(static_cast<int>(*index));
}

void Frame::read_split(JsonValue table) {
    constexpr std::size_t most_columns = 2000;
    const JsonValue* index = table.find("index");
    const auto data = std::ranges::find(table.items, "data", &JsonValue::key);
    const std::vector<JsonValue>& names = table.find("columns")->items;
    if (index == nullptr || data == table.items.end() || data->items.size() != index->items.size() ||
        names.size() > most_columns) {
        refuse_shape();
    }
    for (const JsonValue& name : names) {
        columns_.push_back({name.kind == Kind::number ? fmt::to_string(name.number) : name.string});
    }
    std::ranges::for_each(index->items, [&](const JsonValue& each) { add_index(number_in(&each)); });
    rows_ = std::move(data->items);
    if (std::ranges::any_of(rows_, [&](const JsonValue& row) {
            return row.kind != Kind::list || row.items.size() != columns_.size();
        })) {
        refuse_shape();
    }
}

void Frame::read_by_columns(const JsonValue& table) {
    // Every column lists every row, so the cells are in proportion to the file.
    std::map<double, std::size_t> places;
    for (const JsonValue& cell : table.items.empty() ? table.items : table.items.front().items) {
        add_index(parse_number(cell.key));
        places.emplace(index_.back(), 0);
    }
    std::ranges::sort(index_); // The keys were sorted as text, if at all.
    for (std::size_t place = 0; auto& entry : places) {
        entry.second = place++;
    }
    rows_.resize(index_.size());
    for (const JsonValue& column : table.items) {
        if (column.kind != Kind::object || column.items.size() != index_.size()) {
            refuse_shape();
        }
        columns_.push_back({column.key});
        std::ranges::for_each(rows_, [](JsonValue& row) { row.items.emplace_back(); });
        for (const JsonValue& cell : column.items) {
            const auto place = places.find(parse_number(cell.key).value_or(0.5));
            if (place == places.end()) {
                refuse_shape();
            }
            rows_[place->second].items.back() = cell;
        }
    }
}

/// Before version 2 powers were in kW, and what generates counted them as negative.
void Frame::modernise_columns() {
    const bool generates = name_ == "sgen" || name_ == "gen" || name_ == "ext_grid";
    for (Column& column : columns_) {
        std::string name = column.name = column.stated;
        double factor = 1;
        for (const auto& [old, now] : {std::pair{"_kw", "_mw"}, {"_kvar", "_mvar"}, {"_kva", "_mva"}}) {
            if (name.ends_with(old) && name != "pfe_kw") {
                replace_part(name, old, now);
                factor = generates && !name.ends_with("_mva") ? -1e-3 : 1e-3;
            }
        }
        if (factor < 0 && (name.starts_with("min_") || name.starts_with("max_"))) {
            name.replace(0, 3, name.starts_with("min_") ? "max" : "min");
        }
        if (name.starts_with("tp_") || name.starts_with("vsc")) {
            for (const auto& [old, now] :
                 {std::pair{"tp_", "tap_"}, {"_st_", "_step_"}, {"_mid", "_neutral"}, {"vsc", "vk"}}) {
                replace_part(name, old, now);
            }
        }
        if (std::ranges::count(columns_, name, &Column::stated) == 0) {
            column.name = name;
            column.factor = factor;
        }
    }
}

std::vector<Row> Frame::rows() const {
    std::vector<Row> all;
    all.reserve(size());
    for (std::size_t place = 0; place < size(); ++place) {
        all.emplace_back(*this, place);
    }
    return all;
}

bool Frame::has(std::string_view column) const {
    return std::ranges::count(columns_, column, &Column::name) > 0;
}

std::vector<std::string> Frame::unread_columns() const {
    std::vector<std::string> names;
    for (std::size_t c = 0; c < columns_.size(); ++c) {
        const auto says_something = [c](const JsonValue& row) {
            const JsonValue& value = unwrapped(row.items[c]);
            return !is_gap(row.items[c]) && (value.number != 0 || !value.string.empty() || !value.items.empty());
        };
        if (!columns_[c].read && std::ranges::any_of(rows_, says_something)) {
            names.push_back(columns_[c].stated);
        }
    }
    return names;
}

File::File(std::string_view text, std::string origin) : origin_(std::move(origin)) {
    network_ = with_faults_located(origin_, [&] {
        JsonValue root = parse_python_json(text, origin_);
        const auto inner = std::ranges::find(root.items, "_object", &JsonValue::key);
        if (inner == root.items.end()) {
            return root;
        }
        return inner->kind == Kind::string ? parse_python_json(inner->string, origin_) : std::move(*inner);
    });
    if (network_.find("bus") == nullptr) {
        throw InputError(Text::tr("%1 is no pandapower network: it has no table “bus”.").arg(origin_));
    }
}

const Frame& File::table(const std::string& name) {
    return tables_.try_emplace(name, origin_, name, network_.find(name)).first->second;
}

const JsonValue* File::setting(std::string_view name) const {
    const JsonValue* parameters = network_.find("parameters");
    parameters = parameters != nullptr ? parameters->find("parameter") : nullptr;
    return (parameters != nullptr ? *parameters : network_).find(name);
}

std::vector<std::pair<std::string, std::size_t>> File::unread_tables() const {
    std::vector<std::pair<std::string, std::size_t>> unread;
    for (const JsonValue& member : network_.items) {
        const std::string& name = member.key;
        if (tables_.contains(name) || name.starts_with("res_") || name.starts_with('_') ||
            name.ends_with("std_types") || name == "dtypes" || name == "parameters" || name == "user_pf_options" ||
            !is_table(member)) {
            continue;
        }
        const JsonValue content = object_in(member, origin_);
        if (content.kind != Kind::object) {
            throw damaged(origin_, name);
        }
        const JsonValue* rows = content.find("data") != nullptr ? content.find("data")
                                : content.items.empty()         ? nullptr
                                                                : content.items.data();
        if (rows != nullptr && !rows->items.empty()) {
            unread.emplace_back(name, rows->items.size());
        }
    }
    return unread;
}

} // namespace luciole::pandapower
