#include "core/io/tables/remark_headings.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole::tables {
namespace {

using Names = std::vector<std::string>;

std::string_view without_comment_marks(std::string_view line) {
    line = trimmed(line);
    return trimmed(line.substr(std::min(line.find_first_not_of("%#/!*"), line.size())));
}

/// At any of the marks outside brackets; a space counts only if `spaces` or more stand together.
Names names_in(std::string_view line, std::string_view marks, std::size_t spaces) {
    Names names(1);
    int depth = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        depth = std::max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
        const std::size_t next = std::min(line.find_first_not_of(' ', at), line.size());
        const bool before_unit = next < line.size() && (line[next] == '(' || line[next] == '[') && next == at + 1;
        if (depth == 0 && (marks.find(c) != std::string_view::npos || (next - at >= spaces && !before_unit))) {
            names.emplace_back();
        } else {
            names.back() += c;
        }
    }
    for (std::string& name : names) {
        name = std::string(trimmed(name));
    }
    std::erase_if(names, [](const std::string& name) { return name.find_first_not_of("-=:%") == std::string::npos; });
    return names;
}

/// The line itself, what follows its colon, and what stands in its outer square brackets.
std::vector<std::string_view> lists_in(std::string_view line) {
    std::vector<std::string_view> lists;
    const std::size_t open = line.find('[');
    const std::size_t close = line.rfind(']');
    if (open != std::string_view::npos && close != std::string_view::npos && open < close &&
        (open == 0 || line[open - 1] == ' ' || line[open - 1] == '=')) {
        lists.push_back(line.substr(open + 1, close - open - 1));
    }
    if (const std::size_t colon = line.find(':'); colon != std::string_view::npos) {
        lists.push_back(line.substr(colon + 1));
    }
    lists.push_back(line);
    return lists;
}

int roles_named(const Names& names) {
    return static_cast<int>(std::ranges::count_if(
        names, [](const std::string& name) { return read_heading(name).role != ColumnRole::ignored; }));
}

/// "From(2)" in the second column.
Names without_column_numbers(Names names) {
    for (std::size_t c = 0; c < names.size(); ++c) {
        const std::string number = '(' + std::to_string(c + 1) + ')';
        if (const std::size_t at = names[c].find(number); at != std::string::npos) {
            names[c].replace(at, number.size(), " ");
        }
    }
    return names;
}

/// Empty unless the line parts into exactly so many names.
Names aligned_names(std::string_view line, std::size_t width) {
    constexpr std::size_t never = SIZE_MAX;
    for (const std::string_view list : lists_in(line)) {
        const Names words = names_in(list, "\t|,;", 1);
        for (Names names : {names_in(list, "|", never), names_in(list, ",;", never), names_in(list, "\t|", 2),
                            rejoined(words), words}) {
            // The name of the matrix may come first.
            if (names.size() == width + 1 && Words(names.front()).any_starts("data linha barra param")) {
                names.erase(names.begin());
            }
            if (names.size() == width) {
                return without_column_numbers(std::move(names));
            }
        }
    }
    return {};
}

/// From lines such as "3 - Resistance" and "Column 4: Reactance".
Names numbered_names(std::span<const std::string> remarks, std::size_t width) {
    Names names(width);
    for (const std::string& remark : remarks) {
        std::string_view line = without_comment_marks(remark);
        if (lower_case(line.substr(0, 3)) == "col") {
            line.remove_prefix(std::min(line.find_first_of("0123456789"), line.size()));
        }
        const std::size_t end = std::min(line.find_first_not_of("0123456789"), line.size());
        const double number = parse_number(line.substr(0, end)).value_or(0);
        const std::string_view name = line.substr(std::min(line.find_first_not_of(" \t.:-=)", end), line.size()));
        const Words words(name);
        const bool explains_type = words.any("slack swing pv pq") && !words.any("type code");
        if (number >= 1 && number <= static_cast<double>(width) && !explains_type &&
            name.find_first_of("0123456789") != 0) {
            names[static_cast<std::size_t>(number) - 1] = name;
        }
    }
    return names;
}

} // namespace

std::vector<std::string> headings_in_remarks(std::span<const std::string> remarks, std::size_t width) {
    constexpr std::size_t most_stacked = 3;
    Names best(width);
    Names stacked(width);
    std::size_t height = 0;
    for (auto remark = remarks.rbegin(); remark != remarks.rend() && height < most_stacked; ++remark) {
        const Names names = aligned_names(without_comment_marks(*remark), width);
        if (names.empty() ||
            std::ranges::all_of(names, [](const std::string& name) { return parse_number(name).has_value(); })) {
            continue;
        }
        for (std::size_t c = 0; c < width; ++c) {
            stacked[c] = height == 0 ? names[c] : names[c] + ' ' + stacked[c];
        }
        // A sentence may happen to have as many words, so a line is stacked only where it adds to the sense.
        if (++height == 1 || roles_named(stacked) > roles_named(best)) {
            best = stacked;
        }
        stacked = best;
    }
    const Names numbered = numbered_names(remarks, width);
    return roles_named(numbered) > std::max(roles_named(best), 2) ? numbered : best;
}

std::vector<ColumnRole> roles_in_remarks(std::span<const std::string> remarks) {
    std::vector<ColumnRole> roles;
    for (const std::string& remark : remarks) {
        for (const std::string& name : rejoined(names_in(without_comment_marks(remark), "\t|,;:", 1))) {
            if (const ColumnRole role = read_heading(name).role; role != ColumnRole::ignored) {
                roles.push_back(role);
            }
        }
    }
    return roles;
}

} // namespace luciole::tables
