#include "core/io/opendss/script/variables.h"

#include "core/base/typed_text.h"
#include "core/io/opendss/script/tokens.h"

namespace luciole::dss {

void Variables::set(std::string_view name, std::string_view value) {
    if (name.starts_with('@')) {
        const bool is_list = value.find_first_of(" \t,") != std::string_view::npos;
        values_[lower_case(name)] = is_list ? "{" + std::string(value) + "}" : std::string(value);
    }
}

std::string Variables::filled_in(std::string_view line) {
    constexpr std::size_t most_bytes = 50'000'000;
    std::string filled;
    for (std::size_t at = line.find('@'); at != std::string_view::npos; at = line.find('@')) {
        const std::size_t end = std::min(line.find_first_of(" \t,=.^|\"')]}!", at), line.size());
        const std::size_t next = line.find_first_not_of(" \t", end);
        const auto found = values_.find(lower_case(line.substr(at, end - at)));
        const bool is_used = found != values_.end() && (next == std::string_view::npos || line[next] != '=');
        filled += line.substr(0, is_used ? at : end);
        if (is_used) {
            bytes_filled_in_ += found->second.size();
            if (bytes_filled_in_ > most_bytes) {
                throw Refusal{Text::tr("The script edits too much at a time to be read.")};
            }
            filled += found->second;
        }
        line.remove_prefix(end);
    }
    return filled.append(line);
}

} // namespace luciole::dss
