#include "core/io/sheets/sheet_faults.h"

#include "core/base/input_error.h"
#include "core/io/sheets/sheets.h"
#include "core/io/text/source_lines.h"
#include "core/model/validation.h"

namespace luciole {

Text RowPlace::says(const Text& cause) const {
    return Text::tr("%1, row %2: %3").arg(*origin).arg(std::to_string(row)).arg(cause);
}

void SheetFaults::add(const Text& fault) {
    constexpr std::size_t most_listed = 100;
    if (faults_.size() < most_listed) {
        faults_.push_back(fault);
    } else {
        ++unlisted_;
    }
}

void SheetFaults::add(const RowPlace& place, std::size_t column, const Text& cause) {
    add(Text::tr("%1, row %2, column %3: %4")
            .arg(*place.origin)
            .arg(std::to_string(place.row))
            .arg(column_letters(column))
            .arg(cause));
}

void SheetFaults::remember(Id element, const RowPlace& place) {
    places_[element] = place;
    limit_elements(places_.size(), *place.origin);
}

void SheetFaults::throw_if_any() {
    if (unlisted_ > 0) {
        faults_.push_back(Text::tr("Further faults, not listed: %1.").arg(unlisted_));
    }
    if (!faults_.empty()) {
        throw InputError(std::move(faults_));
    }
}

void SheetFaults::throw_unless_valid(const Network& network) {
    throw_if_any();
    for (const Problem& problem : find_faults(network)) {
        const auto found = places_.find(problem.elements.front());
        add(found == places_.end() ? problem.message : found->second.says(problem.message));
    }
    throw_if_any();
}

} // namespace luciole
