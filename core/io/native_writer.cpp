#include "core/base/input_error.h"
#include "core/io/json_text.h"
#include "core/io/native.h"
#include "core/io/native_fields.h"

#include <fmt/format.h>

#include <cmath>

namespace luciole {
namespace {

class Writer {
public:
    explicit Writer(const Network& network) : network_(network) {}

    std::string file() && {
        constexpr const char* between = ",\n  ";
        text_ = fmt::format("{{\n  \"format\": \"{}\",\n  \"version\": {}", native::format_name, native::version);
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
    template <class Record>
    struct FieldWriter {
        Writer& writer;
        const Record& record;
        const char* between;

        void operator()(const char* key, auto member) {
            static const Record defaults{};
            if (record.*member != defaults.*member) {
                required(key, member);
            }
        }
        void required(const char* key, auto member) { put(key, record.*member); }
        void bus(const char* key, auto member) { put(key, writer.network_.buses.at(record.*member).number); }
        void profile(const char* key, auto member) {
            if (record.*member != Id::none) {
                put(key, static_cast<int>(writer.network_.profiles.row_of(record.*member)) + 1);
            }
        }
        void put(const char* key, const auto& value) {
            writer.put_key(key, between);
            writer.put(value);
        }
    };

    template <class Record>
    void put_fields(const Record& record, const char* between) {
        FieldWriter<Record> field{*this, record, between};
        native::Fields<Record>::list(field);
    }

    void put_key(const char* key, const char* between = ", ") {
        text_.append(text_.ends_with('{') ? "" : between).append("\"").append(key).append("\": ");
    }

    void put(bool value) { text_ += value ? "true" : "false"; }
    void put(int value) { text_ += std::to_string(value); }
    void put(const std::string& value) { text_ += json_quoted(value); }
    void put(Point point) { put(std::pair(point.x, point.y)); }
    void put(const std::pair<double, double>& pair) { put(std::vector{pair.first, pair.second}); }

    void put(double value) {
        if (std::isnan(value)) {
            throw InputError(Text::tr("The network cannot be saved: one of its values is not a number."));
        }
        // fmt gives the fewest digits that read back as the same double.
        text_ += std::isinf(value) ? fmt::format("\"{}\"", value) : fmt::to_string(value);
    }

    template <class Enumeration>
        requires std::is_enum_v<Enumeration>
    void put(Enumeration value) {
        put(std::string(native::words(value).at(static_cast<std::size_t>(value))));
    }

    template <class Value>
    void put(const std::optional<Value>& value) {
        put(*value);
    }

    template <class Value>
    void put(const std::vector<Value>& values) {
        if constexpr (native::Record<Value>) {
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

    template <native::Record Record>
    void put(const Record& record) {
        text_ += '{';
        put_fields(record, ", ");
        put_drawing(record);
        text_ += '}';
    }

    void put_drawing(const auto& /*undrawn*/) {}
    void put_drawing(const Bus& bus) {
        if (const Busbar* busbar = network_.busbars.find(bus.id)) {
            put_key("busbar");
            put(*busbar);
        }
    }
    void put_drawing(const Branch& branch) {
        if (const Wire* wire = network_.wires.find(branch.id)) {
            put_key("bends");
            put(wire->bends);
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
