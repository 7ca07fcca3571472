#pragma once

#include <map>
#include <string>
#include <string_view>

namespace luciole::dss {

/// What `Var @name=value` defines.
class Variables {
public:
    bool empty() const { return values_.empty(); }
    void set(std::string_view name, std::string_view value);

    /// The line with each one that it uses replaced. Throws Refusal once the replacements come to too much.
    std::string filled_in(std::string_view line);

private:
    std::map<std::string, std::string> values_;
    std::size_t bytes_filled_in_ = 0;
};

} // namespace luciole::dss
