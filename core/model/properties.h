#pragma once

#include "core/model/geography.h"
#include "core/model/id.h"
#include "core/model/market_data.h"

#include <limits>
#include <string>
#include <vector>

namespace luciole {

/// What belongs to the network as a whole.
struct Properties {
    std::string name;
    std::string description;
    std::string data_source; ///< Who published the data.
    double base_mva = 10;
    Id load_profile = Id::none; ///< Followed by the loads that have none of their own.
    Id dg_profile = Id::none;   ///< Likewise for DGs.
    std::vector<MarketHour> market_day;
    bool controls_act = true; ///< If not, taps and banks stay where they are, and inverters ignore their curves.
    MapUnit map_unit = MapUnit::unknown;
    double frequency_hz = 50;    ///< Only for files that give capacitances.
    Id price_profile = Id::none; ///< Of energy, for each MWh.
    std::string start_date;      ///< When its profiles begin, as "2024-07-01 14:00". Empty for the start of a year.
    double latitude_deg = std::numeric_limits<double>::infinity(); ///< For the built-in sun. Infinite if not stated.
    std::string currency = "$";                                    ///< Only a label: changing it converts nothing.
    bool three_phase = false; ///< It is solved phase by phase, and may be unbalanced.

    bool operator==(const Properties&) const = default;
};

} // namespace luciole
