#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>
#include <span>

namespace luciole::dss {

/// A script on its way to being written, from a three-phase network whose transformers all have coils.
class Writing {
public:
    explicit Writing(const Network& written);

    template <class... Values>
    void put(fmt::format_string<Values...> pattern, Values&&... values) {
        fmt::format_to(std::back_inserter(text), pattern, std::forward<Values>(values)...);
    }
    /// Starts the line that defines an element, under a name that is its own within the class and can only be a name.
    void define(std::string_view class_name, Id element, const std::string& name);
    /// Of what has been defined.
    const std::string& name_of(Id element) const { return names_.at(element).second; }
    std::string whole_name_of(Id element) const { return names_.at(element).first + "." + name_of(element); }
    bool has_defined(Id element) const { return names_.contains(element); }
    /// "b.1.2".
    std::string terminal(Id bus, std::span<const int> nodes) const;

    /// The pattern gets the number of elements that it is said of.
    void leave_out(const Text& pattern, Id element, Severity severity = Severity::warning);
    Problems left_out() const;

    const Network& network;
    std::string text;

private:
    void name(std::string_view class_name, Id element, const std::string& wanted);

    std::map<Id, std::pair<std::string, std::string>> names_;
    std::set<std::string> taken_;
    Problems left_out_;
};

/// With only the letters that cannot end a name or start a comment.
std::string safe_name(std::string_view name);

// The parts of a script, in order.
void write_sources(Writing& writing);
void write_branches(Writing& writing);
void write_equipment(Writing& writing);
void write_controls(Writing& writing);

} // namespace luciole::dss
