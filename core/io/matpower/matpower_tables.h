#pragma once

#include "core/base/rounding.h"
#include "core/io/matlab/script.h"

#include <set>

// The tables of an evaluated MATPOWER case, before they mean anything. Everything here throws LineFault.

namespace luciole::matpower {

/// Columns count from 1, as in MATPOWER's manual.
class Row {
public:
    Row(const matlab::Matrix& matrix, std::size_t row, int line) : matrix_(&matrix), row_(row), line_(line) {}

    int line() const { return line_; }
    std::size_t size() const { return matrix_->columns; }
    /// Refuses NaN.
    double operator[](std::size_t column) const;
    double finite(std::size_t column) const;
    int whole(std::size_t column) const;
    /// MW as kW, and likewise Mvar and MVA.
    double kilo(std::size_t column) const { return tidied((*this)[column] * 1e3); }

private:
    const matlab::Matrix* matrix_;
    std::size_t row_;
    int line_;
};

/// What the names of the case's tables start with: "mpc.", or nothing in version 1, whose tables are plain variables.
std::string prefix_of(const matlab::Script& script);

class Tables {
public:
    explicit Tables(matlab::Script script);

    const matlab::Script& script() const { return script_; }
    const std::string& function_name() const { return script_.function_name; }
    /// The field, or null. Asking for a field counts as reading it.
    const matlab::Variable* find(const std::string& field);
    const matlab::Variable& require(const std::string& field);
    /// Empty if the field is absent.
    std::vector<Row> rows(const std::string& field, std::size_t least_columns);
    /// The variables that were asked for.
    std::vector<std::string> read() const { return {read_.begin(), read_.end()}; }
    /// The fields that hold something and were never asked for.
    std::vector<std::string> unread() const;

private:
    matlab::Script script_;
    std::string prefix_;
    std::set<std::string> read_;
};

} // namespace luciole::matpower
