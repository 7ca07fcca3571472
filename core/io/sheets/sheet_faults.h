#pragma once

#include "core/base/text.h"
#include "core/model/network.h"

#include <unordered_map>

namespace luciole {

struct RowPlace {
    const std::string* origin = nullptr;
    int row = 1;

    /// "feeder.csv, row 12: cause"
    Text says(const Text& cause) const;
};

/// Gathers the faults of a network's sheets, so that the user can mend them all in one go.
class SheetFaults {
public:
    void add(const Text& fault);
    void add(const RowPlace& place, const Text& cause) { add(place.says(cause)); }
    void add(const RowPlace& place, std::size_t column, const Text& cause);
    void remember(Id element, const RowPlace& place);

    void throw_if_any();
    /// Throws InputError with the faults so far, or else with those of `find_faults`, each at its element's row.
    void throw_unless_valid(const Network& network);

private:
    std::vector<Text> faults_;
    std::size_t unlisted_ = 0;
    std::unordered_map<Id, RowPlace> places_;
};

} // namespace luciole
