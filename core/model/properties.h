#pragma once

#include "core/model/geography.h"
#include "core/model/id.h"
#include "core/model/market_data.h"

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
    double frequency_hz = 50; ///< Only for files that give capacitances.

    bool operator==(const Properties&) const = default;
};

} // namespace luciole
