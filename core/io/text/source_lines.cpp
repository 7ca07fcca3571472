#include "core/io/text/source_lines.h"

#include "core/base/input_error.h"
#include "core/model/validation.h"

namespace luciole {

Text located(const std::string& origin, const LineFault& fault) {
    return Text::tr("%1, line %2: %3").arg(origin).arg(std::to_string(fault.line)).arg(fault.cause);
}

void limit_elements(std::size_t count, const std::string& origin) {
    constexpr std::size_t most_millions = 5;
    if (count > most_millions * 1'000'000) {
        throw InputError(
            Text::tr("%1 has more than %2 million elements, the most that is read.").arg(origin).arg(most_millions));
    }
}

void require_valid(const Network& network, const SourceLines& lines, const std::string& origin) {
    limit_elements(lines.size(), origin);
    constexpr std::size_t most_listed = 10;
    const Problems problems = find_faults(network);
    std::vector<Text> faults;
    for (const Problem& problem : problems) {
        if (faults.size() == most_listed) {
            faults.push_back(Text::tr("Further faults, not listed: %1.").arg(problems.size() - most_listed));
            break;
        }
        const auto found = lines.find(problem.elements.front());
        faults.push_back(located(origin, {found == lines.end() ? 1 : found->second, problem.message}));
    }
    if (!faults.empty()) {
        throw InputError(std::move(faults));
    }
}

} // namespace luciole
