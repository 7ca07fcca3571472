#include "core/io/matlab/data/matrix_context.h"

#include "core/base/typed_text.h"
#include "core/io/tables/stated_bases.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace luciole::matlab {

bool is_comment(std::string_view line) {
    return line.starts_with('%') || line.starts_with('#');
}

std::string last_part(const std::string& name) {
    return name.substr(name.rfind('.') + 1);
}

MatrixContext::MatrixContext(const Script& script, std::string_view text) : lines_(split(text, "\n")) {
    constexpr std::size_t most_bases = 200;
    for (const WrittenValue& written : script.written) {
        if (written.value.is_scalar() && written.value.texts.empty() && bases_.size() < most_bases) {
            const std::string setting = setting_of(written);
            StatedBases stated;
            stated.read(setting);
            if (!stated.empty()) {
                bases_.push_back({&written, setting});
            }
        }
    }
}

std::string_view MatrixContext::line(int number) const {
    const bool exists = number >= 1 && std::cmp_less_equal(number, lines_.size());
    return exists ? lines_[static_cast<std::size_t>(number) - 1] : "";
}

/// With the unit that the comment beside it names.
std::string MatrixContext::setting_of(const WrittenValue& scalar) const {
    constexpr std::size_t longest = 200;
    const std::string_view whole = line(scalar.line).substr(0, longest);
    const std::string comment = lower_case(whole.substr(std::min(whole.find('%'), whole.size())));
    const double value = scalar.value.cells[0];
    std::string unit;
    for (const char* each : {"kv", "kva", "mva"}) {
        unit = comment.find(each) != std::string::npos && std::ranges::count(whole, '=') == 1 ? each : unit;
    }
    // "12.66e3 % 12.66 kV" is in volts all the same.
    const bool is_converted = value >= (unit == "kv" ? 1200 : unit == "mva" ? 1e4 : 1e6);
    const bool is_of_phase = comment.find("neutr") != std::string::npos || comment.find("phase") != std::string::npos;
    return fmt::format("{} = {:.12g} {}{}", last_part(scalar.name), value, is_converted ? "" : unit,
                       is_of_phase ? " phase" : "");
}

std::vector<MatrixContext::Base> MatrixContext::bases_for(const WrittenValue& matrix) const {
    std::vector<Base> bases = bases_;
    const auto is_beside = [&](const Base& base) { return base.variable->block_line == matrix.block_line; };
    std::erase_if(bases, [&](const Base& base) {
        const auto overrules = [&](const Base& other) {
            return is_beside(other) && other.variable->name == base.variable->name;
        };
        return !is_beside(base) && (base.variable->reach == Reach::never || std::ranges::any_of(bases_, overrules));
    });
    std::ranges::stable_sort(bases, {}, [&](const Base& base) {
        return std::pair(base.variable->line > matrix.line, std::abs(base.variable->line - matrix.line));
    });
    return bases;
}

std::vector<std::string> MatrixContext::settings_for(const WrittenValue& matrix) const {
    std::vector<std::string> settings;
    for (Base& base : bases_for(matrix)) {
        settings.push_back(std::move(base.setting));
    }
    return settings;
}

ScriptBases MatrixContext::bases_of(const WrittenValue& matrix) const {
    StatedBases stated;
    std::vector<double> ohms;
    for (const Base& base : bases_for(matrix)) {
        stated.read(base.setting);
        if (lower_case(base.setting).starts_with("zb")) {
            ohms.push_back(base.variable->value.cells[0]);
        }
    }
    const double mva = stated.mva.empty() ? 0 : stated.mva[0].value;
    if (!stated.kv.empty() && mva > 0) {
        ohms.push_back(stated.kv[0].value * stated.kv[0].value / mva);
    }
    return {mva, ohms};
}

std::vector<std::string> MatrixContext::remarks_on(const WrittenValue& matrix) const {
    constexpr int most_lines = 30;
    constexpr std::size_t longest = 400;
    const auto leads_to_matrix = [](std::string_view text) {
        return text.empty() || is_comment(text) || text.starts_with("global") || text.starts_with("case") ||
               text.starts_with("function");
    };
    int top = matrix.line;
    while (top > 1 && top > matrix.line - most_lines && leads_to_matrix(line(top - 1))) {
        --top;
    }
    std::vector<std::string> remarks;
    const int first_row = matrix.value.lines.empty() ? matrix.line : matrix.value.lines.front();
    for (int number = top; number < std::min(first_row, matrix.line + most_lines); ++number) {
        const std::string_view text = line(number);
        const std::size_t mark = text.find_first_of("%#");
        const std::string_view words = text.substr(std::min(text.find_first_not_of("%# \t", mark), text.size()));
        // Rows of data are often commented out.
        if (mark != std::string_view::npos &&
            words.find_first_not_of("0123456789.,;+-eE[] \t") != std::string_view::npos) {
            remarks.emplace_back(text.substr(mark, longest));
        }
    }
    return remarks;
}

} // namespace luciole::matlab
