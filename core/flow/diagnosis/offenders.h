#pragma once

#include "core/model/names.h"

#include <algorithm>

namespace luciole {

/// Gathers the elements that share a fault, to report them as one problem.
class Offenders {
public:
    struct Entry {
        Id element = Id::none;
        double deviation = 0; ///< How far it is from right. The furthest is named.
        double value = 0;     ///< What the message quotes.
    };

    void add(Id element, double deviation, double value) { entries_.push_back({element, deviation, value}); }

    /// Adds nothing if there are none. `word(pattern, worst)` gives a pattern its first arguments; `several` then
    /// gets the count as its last.
    template <class Wording>
    void report(Problems& problems, Severity severity, const char* code, const Text& one, const Text& several,
                Wording word) {
        if (entries_.empty()) {
            return;
        }
        std::ranges::stable_sort(entries_, std::greater{}, &Entry::deviation);
        Problem problem{severity, code,
                        word(entries_.size() == 1 ? one : several, entries_.front()).arg(entries_.size())};
        for (const Entry& entry : entries_) {
            problem.elements.push_back(entry.element);
        }
        problems.push_back(std::move(problem));
    }

private:
    std::vector<Entry> entries_;
};

/// Words a pattern with the worst element as %1 and its value as %2.
inline auto naming(const Network& network, Unit unit) {
    return [&network, unit](const Text& pattern, const Offenders::Entry& worst) {
        return pattern.arg(mention(network, worst.element)).arg(worst.value, unit);
    };
}

} // namespace luciole
