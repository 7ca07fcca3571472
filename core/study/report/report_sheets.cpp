#include "core/study/report/report_sheets.h"

#include "core/study/report/report_text.h"

namespace luciole {
namespace {

SheetCell sheet_cell(const Value& value, const Column& column, const Formatter& formatter) {
    if (const auto* number = std::get_if<double>(&value)) {
        return *number * formatter.scale(column.unit);
    }
    if (const auto* integer = std::get_if<int>(&value)) {
        return static_cast<double>(*integer);
    }
    std::string text = cell_text(value, column, formatter);
    return text.empty() ? SheetCell() : std::move(text);
}

} // namespace

OutputSheet to_sheet(const ReportTable& table, const Formatter& formatter) {
    OutputSheet sheet{formatter.text(table.title)};
    sheet.rows.resize(table.rows.size() + 1);
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        if (const Column& column = table.columns[c]; !column.label.empty()) {
            sheet.rows[0].emplace_back(heading_text(column.label, column.unit, formatter));
            for (std::size_t r = 0; r < table.rows.size(); ++r) {
                sheet.rows[r + 1].push_back(sheet_cell(table.rows[r].cells[c], column, formatter));
            }
        }
    }
    return sheet;
}

std::vector<OutputSheet> to_sheets(const Report& report, const Formatter& formatter) {
    OutputSheet summary{formatter.text(Text::tr("Summary")),
                        {{formatter.text(report.title), formatter.text(report.verdict)}}};
    for (const Figure& figure : report.figures) {
        if (!figure.label.empty()) {
            summary.rows.push_back(
                {heading_text(figure.label, figure.unit, formatter),
                 sheet_cell(figure.value, {.unit = figure.unit, .decimals = figure.decimals}, formatter)});
        }
    }
    for (const Problem& problem : report.problems) {
        summary.rows.push_back({formatter.text(severity_name(problem.severity)), formatter.text(problem.message)});
    }
    std::vector<OutputSheet> sheets{std::move(summary)};
    for (const ReportTable& table : report.tables) {
        if (!table.title.empty()) {
            sheets.push_back(to_sheet(table, formatter));
        }
    }
    return sheets;
}

} // namespace luciole
