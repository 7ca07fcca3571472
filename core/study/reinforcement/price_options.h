#pragma once

#include "core/planning/reinforcement/reinforcement.h"
#include "core/study/option.h"
#include "core/study/report.h"

namespace luciole {

enum class PricesFor { batteries, reinforcement, connection };

/// Each purpose has those of the ones before it, and more.
std::vector<Option> price_options(PricesFor purpose);
reinforcement::Prices read_prices(const Settings& settings, PricesFor purpose);

/// The prices, and what else shapes the catalogue of measures.
std::vector<Option> catalogue_options(PricesFor purpose);
reinforcement::Options read_catalogue(const Settings& settings, PricesFor purpose);

/// Says so unless the user has set them all.
void note_example_prices(Report& report, const Settings& settings, PricesFor purpose);
void note_estimated_lengths(Report& report);

} // namespace luciole
