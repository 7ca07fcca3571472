#include "core/io/matpower/matpower_tables.h"

#include <array>
#include <cmath>

namespace luciole::matpower {

double Row::operator[](std::size_t column) const {
    const double value = (*matrix_)(row_, column - 1);
    if (std::isnan(value)) {
        throw LineFault{line_, Text::tr("Column %1 is not a real number.").arg(column)};
    }
    return value;
}

double Row::finite(std::size_t column) const {
    if (std::isinf((*this)[column])) {
        throw LineFault{line_, Text::tr("Column %1 cannot be infinite.").arg(column)};
    }
    return (*this)[column];
}

int Row::whole(std::size_t column) const {
    const double value = (*this)[column];
    if (value != std::floor(value) || std::abs(value) > std::numeric_limits<int>::max()) {
        throw LineFault{
            line_, Text::tr("Column %1 must be a whole number of up to nine digits, not %2.").arg(column).arg(value)};
    }
    return static_cast<int>(value);
}

std::string prefix_of(const matlab::Script& script) {
    const auto has_case = [&](const std::string& prefix) {
        return script.variables.contains(prefix + "baseMVA") && script.variables.contains(prefix + "gen");
    };
    std::string usual = script.outputs.size() > 1 ? "" : script.outputs.empty() ? "mpc." : script.outputs.front() + ".";
    for (const auto& [name, variable] : script.variables) {
        const std::string prefix = name.substr(0, name.rfind('.') + 1);
        if (name == prefix + "branch" && !script.variables.contains(usual + "bus") && has_case(prefix)) {
            return prefix;
        }
    }
    return usual;
}

Tables::Tables(matlab::Script script) : script_(std::move(script)), prefix_(prefix_of(script_)) {
    const auto whole = script_.variables.find(prefix_.substr(0, prefix_.size() - 1));
    if (whole != script_.variables.end() && !script_.variables.contains(prefix_ + "bus")) {
        whole->second.known(); // As after "mpc = loadcase(...)".
    }
}

const matlab::Variable* Tables::find(const std::string& field) {
    read_.insert(prefix_ + field);
    const auto found = script_.variables.find(prefix_ + field);
    return found == script_.variables.end() ? nullptr : &found->second;
}

const matlab::Variable& Tables::require(const std::string& field) {
    const matlab::Variable* variable = find(field);
    if (variable == nullptr) {
        throw LineFault{script_.last_line,
                        Text::tr("The file ends without giving %1: it is cut short, or is not a MATPOWER case.")
                            .arg(prefix_ + field)};
    }
    return *variable;
}

std::vector<Row> Tables::rows(const std::string& field, std::size_t least_columns) {
    const matlab::Variable* variable = find(field);
    if (variable == nullptr || variable->known().cells.empty()) {
        return {};
    }
    const matlab::Matrix& matrix = variable->value.numeric(variable->line);
    std::vector<Row> rows;
    rows.reserve(matrix.rows);
    for (std::size_t row = 0; row < matrix.rows; ++row) {
        rows.emplace_back(matrix, row, row < matrix.lines.size() ? matrix.lines[row] : variable->line);
    }
    if (matrix.columns < least_columns) {
        throw LineFault{rows.front().line(), Text::tr("%1 needs at least %2 columns, and has %3.")
                                                 .arg(prefix_ + field)
                                                 .arg(least_columns)
                                                 .arg(matrix.columns)};
    }
    return rows;
}

std::vector<std::string> Tables::unread() const {
    std::vector<std::string> names;
    for (const auto& [name, variable] : script_.variables) {
        const bool returned =
            prefix_.empty() ? std::ranges::count(script_.outputs, name) > 0 : name.starts_with(prefix_);
        if (returned && !read_.contains(name) && (variable.fault || !variable.value.cells.empty())) {
            names.push_back(name);
        }
    }
    return names;
}

} // namespace luciole::matpower
