#include "core/io/opendss/script/value.h"

#include "core/base/typed_text.h"
#include "core/io/text/file_access.h"
#include "core/io/text/source_lines.h"
#include "core/model/phases/wiring.h"

#include <charconv>
#include <cmath>
#include <cstring>

namespace luciole::dss {

Nodes BusName::conductors(int phases, int count) const {
    Nodes all(count);
    for (int k = 0; k < count; ++k) {
        all[k] = k < std::ssize(nodes) ? nodes[k] : k < phases ? k + 1 : earth_node;
    }
    return all;
}

std::string Value::word() const {
    return lower_case(trimmed(text_));
}

int Value::count(int least, int most) const {
    const double value = std::round(number());
    if (value < least || value > most) {
        throw Refusal{Text::tr("“%1” must be from %2 to %3.").arg(excerpt(text_)).arg(least).arg(most)};
    }
    return static_cast<int>(value);
}

bool Value::flag() const {
    const std::string text = word();
    return text.starts_with('y') || text.starts_with('t');
}

Connection Value::connection() const {
    const std::string text = word();
    if (text.starts_with('d') || text == "ll") {
        return Connection::delta;
    }
    if (text.starts_with('w') || text.starts_with('y') || text == "ln") {
        return Connection::wye;
    }
    throw Refusal{Text::tr("“%1” is not one of: %2.").arg(excerpt(text_)).arg("wye, delta")};
}

double Value::metres() const {
    static constexpr std::array<std::pair<std::string_view, double>, 11> units{{{"km", 1000},
                                                                                {"ft", 0.3048},
                                                                                {"kf", 304.8},
                                                                                {"mi", 1609.344},
                                                                                {"m", 1},
                                                                                {"me", 1},
                                                                                {"in", 0.0254},
                                                                                {"cm", 0.01},
                                                                                {"mm", 0.001},
                                                                                {"no", 0},
                                                                                {"fe", 0.3048}}};
    const auto found = std::ranges::find(units, word().substr(0, 2), &std::pair<std::string_view, double>::first);
    if (found == units.end()) {
        throw Refusal{
            Text::tr("“%1” is not one of: %2.").arg(excerpt(text_)).arg("mi, kft, km, m, ft, in, cm, mm, none")};
    }
    return found->second;
}

BusName Value::bus() const {
    std::string_view rest = trimmed(text_);
    BusName name{lower_case(rest.substr(0, rest.find('.')))};
    rest.remove_prefix(name.bus.size());
    while (rest.size() > 1 && name.nodes.size() < most_conductors) {
        int node = -1;
        const char* end = std::from_chars(rest.data() + 1, rest.data() + rest.size(), node).ptr;
        if (node < 0 || rest.front() != '.') {
            throw Refusal{Text::tr("“%1” is not a bus followed by the numbers of its nodes.").arg(excerpt(text_))};
        }
        name.nodes.push_back(node);
        rest.remove_prefix(end - rest.data());
    }
    return name;
}

std::vector<double> Value::numbers() const {
    if (text_.find('=') == std::string_view::npos) {
        std::vector<double> values;
        for_each_item(text_,
                      [&](std::string_view item, bool is_quoted) { values.push_back(to_number(item, is_quoted)); });
        return values;
    }
    Tokens tokens(text_);
    const Parameter file = tokens.next().value_or(Parameter());
    const std::string kind = lower_case(file.name);
    if (kind.starts_with("sng") || kind.starts_with("dbl")) {
        return read_floats(files, file.value, kind.starts_with("sng") ? sizeof(float) : sizeof(double));
    }
    if (kind != "file") {
        throw Refusal{Text::tr("“%1” is not one of: %2.").arg(excerpt(file.name)).arg("file, sngfile, dblfile")};
    }
    constexpr int most_columns = 100'000;
    std::size_t column = 0;
    bool has_heading = false;
    while (const std::optional<Parameter> more = tokens.next()) {
        if (lower_case(more->name).starts_with("col")) {
            column = Value(*more, files).count(1, most_columns) - 1;
        } else {
            has_heading = Value(*more, files).flag();
        }
    }
    return read_column(files, file.value, column, has_heading);
}

std::vector<Value> Value::items() const {
    std::vector<Value> all;
    for_each_item(
        text_, [&](std::string_view item, bool is_quoted) { all.emplace_back(Parameter{{}, item, is_quoted}, files); });
    return all;
}

std::vector<double> Value::triangle(int order) const {
    std::vector<double> lower;
    lower.reserve(triangle_index(order, 0));
    std::vector<std::string_view> rows = split(text_, "|");
    std::erase(rows, std::string_view());
    if (rows.size() == 1 && order > 1) {
        const std::vector<double> values = numbers();
        if (values.size() == triangle_index(order, 0)) {
            return values;
        }
        for (int row = 0; row < order && std::ssize(values) == order * order; ++row) {
            lower.insert(lower.end(), values.begin() + row * order, values.begin() + row * order + row + 1);
        }
    } else {
        for (int row = 0; row < std::min<std::ptrdiff_t>(order, std::ssize(rows)); ++row) {
            const std::vector<double> values = Value({{}, rows[row]}, files).numbers();
            lower.insert(lower.end(), values.begin(),
                         values.begin() + std::min<std::ptrdiff_t>(row + 1, std::ssize(values)));
        }
    }
    if (lower.size() != triangle_index(order, 0)) {
        throw Refusal{
            Text::tr("The matrix needs %1 rows, one for each phase, each up to its diagonal at least.").arg(order)};
    }
    if (std::ssize(rows) > order) {
        files.remark(
            Severity::warning, "matrix_cut", files.place(),
            Text::tr("The matrix has more rows than there are phases at this point, and the others were left out."));
    }
    return lower;
}

std::vector<double> read_column(ScriptFiles& files, std::string_view name, std::size_t column, bool has_heading) {
    const std::filesystem::path file = files.require(name);
    const std::string text = files.read_text(file);
    std::vector<double> values;
    int line = 0;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find('\n', start), text.size());
        const std::string_view row = trimmed(std::string_view(text).substr(start, end - start));
        if ((++line == 1 && has_heading) || row.empty()) {
            continue;
        }
        std::string_view cell;
        std::size_t index = 0;
        for_each_item(row, [&](std::string_view item, bool /*is_quoted*/) { cell = index++ == column ? item : cell; });
        try {
            values.push_back(to_number(cell, false));
        } catch (const Refusal& refusal) {
            throw Refusal{located(path_text(file), {line, refusal.cause})};
        }
    }
    return values;
}

std::vector<double> read_floats(ScriptFiles& files, std::string_view name, std::size_t bytes_each) {
    const std::string bytes = files.read_bytes(files.require(name));
    std::vector<double> values(bytes.size() / bytes_each);
    for (std::size_t index = 0; index < values.size(); ++index) {
        float single = 0;
        std::memcpy(bytes_each == sizeof single ? static_cast<void*>(&single) : &values[index],
                    &bytes[index * bytes_each], bytes_each);
        values[index] += single;
    }
    return values;
}

} // namespace luciole::dss
