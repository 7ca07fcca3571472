#include "core/study/report/report_text.h"

#include "core/base/overloaded.h"

#include <algorithm>

namespace luciole {
namespace {

std::string value_text(const Value& value, Unit unit, int decimals, const Formatter& formatter) {
    const auto number = [&](double held) { return formatter.number({held, unit, decimals}); };
    return std::visit(Overloaded{[](std::monostate) { return std::string(); },
                                 [&](bool yes) { return formatter.text(yes ? Text::tr("yes") : Text::tr("no")); },
                                 [](int integer) { return std::to_string(integer); }, number,
                                 [](const std::string& words) { return words; },
                                 [&](const Text& text) { return formatter.text(text); },
                                 [&](const Term& term) { return formatter.text(term.label); },
                                 [&](const std::vector<int>& list) {
                                     return list.empty() ? formatter.text(Text::tr("none"))
                                                         : number_list(list, list.size());
                                 },
                                 [&](const std::vector<double>& list) {
                                     std::string joined;
                                     for (const double item : list) {
                                         joined += (joined.empty() ? "" : "; ") + number(item);
                                     }
                                     return joined;
                                 }},
                      value);
}

/// In characters, not bytes.
std::size_t width_of(const std::string& utf8) {
    return static_cast<std::size_t>(std::ranges::count_if(utf8, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string aligned(const std::vector<std::vector<std::string>>& rows, const std::vector<bool>& to_the_right) {
    std::vector<std::size_t> widths(to_the_right.size());
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], width_of(row[i]));
        }
    }
    std::string lines;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - width_of(row[i]), ' ');
            line += "  " + (to_the_right[i] ? padding + row[i] : row[i] + padding);
        }
        lines += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    return lines;
}

std::string table_text(const ReportTable& table, const Formatter& formatter) {
    std::vector<std::vector<std::string>> rows(table.rows.size() + 1);
    std::vector<bool> to_the_right;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Column& column = table.columns[c];
        if (column.label.empty()) {
            continue;
        }
        rows[0].push_back(heading_text(column.label, column.unit, formatter));
        bool numeric = false;
        for (std::size_t r = 0; r < table.rows.size(); ++r) {
            const Value& value = table.rows[r].cells[c];
            numeric = numeric || std::holds_alternative<double>(value) || std::holds_alternative<int>(value);
            rows[r + 1].push_back(cell_text(value, column, formatter));
        }
        to_the_right.push_back(numeric);
    }
    return formatter.text(table.title) + "\n" + aligned(rows, to_the_right);
}

} // namespace

std::string figure_text(const Figure& figure, const Formatter& formatter) {
    if (const double* number = std::get_if<double>(&figure.value)) {
        return formatter.quantity({*number, figure.unit, figure.decimals});
    }
    if (const int* count = std::get_if<int>(&figure.value); count != nullptr && *count >= 10000) {
        return formatter.quantity({static_cast<double>(*count), figure.unit, 0});
    }
    return value_text(figure.value, figure.unit, figure.decimals, formatter);
}

std::string heading_text(const Text& label, Unit unit, const Formatter& formatter) {
    return formatter.text(label) + (unit == Unit::none ? "" : " (" + formatter.symbol(unit) + ")");
}

std::string cell_text(const Value& value, const Column& column, const Formatter& formatter) {
    return value_text(value, column.unit, column.decimals, formatter);
}

Text severity_name(Severity severity) {
    switch (severity) {
    case Severity::note: return Text::tr("Note");
    case Severity::warning: return Text::tr("Warning");
    case Severity::error: return Text::tr("Error");
    }
    return {};
}

std::string to_text(const Report& report, const Formatter& formatter) {
    std::string text = formatter.text(report.title) + "\n";
    if (!report.verdict.empty()) {
        text += "  " + formatter.text(report.verdict) + "\n";
    }
    std::vector<std::vector<std::string>> figures;
    for (const Figure& figure : report.figures) {
        if (!figure.label.empty() && !std::holds_alternative<std::monostate>(figure.value)) {
            figures.push_back({formatter.text(figure.label), figure_text(figure, formatter)});
        }
    }
    text += aligned(figures, {false, false});
    if (!report.problems.empty()) {
        text += "\n" + formatter.text(Text::tr("Problems")) + "\n";
    }
    for (const Problem& problem : report.problems) {
        text += "  " + formatter.text(Text::tr("%1: %2").arg(severity_name(problem.severity)).arg(problem.message));
        text += "\n";
    }
    for (const ReportTable& table : report.tables) {
        if (!table.title.empty() && !table.rows.empty()) {
            text += "\n" + table_text(table, formatter);
        }
    }
    return text;
}

} // namespace luciole
