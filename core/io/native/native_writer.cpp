#include "core/base/input_error.h"
#include "core/io/native/native.h"
#include "core/io/native/native_fields.h"
#include "core/io/text/json_text.h"

#include <fmt/format.h>

#include <cmath>

namespace luciole {
namespace {

class Writer {
public:
    explicit Writer(const Network& network) : network_(network) {}

    std::string file() && {
        constexpr const char* between = ",\n  ";
        text_ = fmt::format("{{\n  \"format\": \"{}\",\n  \"version\": {}", native::format_name,
                            native::version_needed(network_));
        put_fields(network_.properties, between);
        native::for_each_list(network_, [&](const char* key, const auto& table) {
            if (!table.empty()) {
                put_key(key, between);
                put_lines(table);
            }
        });
        return std::move(text_) + "\n}\n";
    }

private:
    /// With `only`, those fields are written and no others.
    template <class Record>
    void put_fields(const Record& record, const char* between, const std::vector<std::string>* only = nullptr) {
        for_each_field<Record>([&]<class Role>(const char* key, auto member, Role role) {
            static const Record defaults{};
            if (only != nullptr ? std::ranges::count(*only, key) == 0
                                : !role.required && record.*member == defaults.*member) {
                return;
            }
            put_key(key, between);
            if constexpr (IsLink<Role>) {
                put_link(record.*member, role);
            } else {
                put(record.*member);
            }
        });
    }

    template <class Target>
    void put_link(Id id, Link<Target> link) {
        if (id == Id::none && !link.required) {
            text_ += std::same_as<Target, Bus> ? "null" : "0";
        } else if (const std::optional<std::size_t> added = added_index(id)) {
            put(-1 - static_cast<int>(*added));
        } else {
            put(native::link_number<Target>(network_, id));
        }
    }

    void put_key(const char* key, const char* between = ", ") {
        text_.append(text_.ends_with('{') ? "" : between).append("\"").append(key).append("\": ");
    }

    void put(bool value) { text_ += value ? "true" : "false"; }
    void put(int value) { text_ += std::to_string(value); }
    void put(const std::string& value) { text_ += json_quoted(value); }
    void put(const SharedText& value) { put(std::string(value.view())); }
    void put(Point point) { put(std::pair(point.x, point.y)); }
    void put(const std::pair<double, double>& pair) { put(std::vector{pair.first, pair.second}); }

    void put(double value) {
        if (std::isnan(value)) {
            throw InputError(Text::tr("The network cannot be saved: one of its values is not a number."));
        }
        // fmt gives the fewest digits that read back as the same double. Adding zero turns -0 into 0.
        text_ += std::isinf(value) ? fmt::format("\"{}\"", value) : fmt::to_string(value + 0.0);
    }

    template <class Enumeration>
        requires std::is_enum_v<Enumeration>
    void put(Enumeration value) {
        put(std::string(file_words(value).at(static_cast<std::size_t>(value))));
    }

    template <class Value>
    void put(const std::optional<Value>& value) {
        if (value) {
            put(*value);
        } else {
            text_ += "null";
        }
    }

    template <class Value>
    void put(const std::vector<Value>& values) {
        if constexpr (std::same_as<Value, MarketHour>) {
            put_lines(values);
        } else {
            text_ += '[';
            for (const Value& value : values) {
                text_ += text_.ends_with('[') ? "" : ", ";
                put(value);
            }
            text_ += ']';
        }
    }

    template <HasFields Record>
    void put(const Record& record) {
        text_ += '{';
        put_fields(record, ", ");
        put_drawing(record);
        text_ += '}';
    }

    template <class Element>
    int row_number(Id id) const {
        return static_cast<int>(network_.table<Element>().row_of(id)) + 1;
    }

    template <class Element>
    void put(const Alteration<Element>& alteration) {
        text_ += '{';
        put_key("row");
        put(row_number<Element>(alteration.values.id));
        put_fields(alteration.values, ", ", &alteration.fields);
        text_ += '}';
    }

    void put(const Scenario& scenario) {
        text_ += '{';
        put_fields(scenario, ", ");
        ElectricalKinds::for_each([&]<class Element>() {
            const std::string key = ElementTraits<Element>::key;
            const ElementChanges<Element>& changes = scenario.of<Element>();
            std::vector<int> removed;
            std::ranges::transform(changes.removed, std::back_inserter(removed),
                                   [this](Id id) { return row_number<Element>(id); });
            put_list("alter_" + key, changes.altered);
            put_list("add_" + key, changes.added);
            put_list("remove_" + key, removed);
        });
        text_ += '}';
    }

    void put_list(const std::string& key, const auto& items) {
        if (!items.empty()) {
            put_key(key.c_str(), ",\n      ");
            put(items);
        }
    }

    void put_drawing(const auto& /*undrawn*/) {}
    void put_drawing(const Bus& bus) {
        if (const Busbar* busbar = network_.busbars.find(bus.id)) {
            put_key("busbar");
            put(*busbar);
        }
        if (const Site* site = network_.sites.find(bus.id)) {
            put_key("site");
            put(site->place);
        }
    }
    void put_drawing(const Branch& branch) {
        if (const Wire* wire = network_.wires.find(branch.id)) {
            put_key("bends");
            put(wire->bends);
        }
        if (const Route* route = network_.routes.find(branch.id)) {
            put_key("route");
            put(route->bends);
        }
    }

    void put_drawing(const ThreeWinding& transformer) {
        if (const Hub* hub = network_.hubs.find(transformer.id)) {
            put_key("hub");
            put(*hub);
        }
    }

    void put_lines(const auto& records) {
        text_ += '[';
        for (const auto& record : records) {
            text_ += text_.ends_with('[') ? "\n    " : ",\n    ";
            put(record);
        }
        text_ += "\n  ]";
    }

    const Network& network_;
    std::string text_;
};

} // namespace

std::string to_native(const Network& network) {
    return Writer(network).file();
}

} // namespace luciole
