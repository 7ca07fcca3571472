#pragma once

#include "core/model/elements.h"
#include "core/model/problem.h"

#include <string_view>

namespace luciole {

enum class ValueKind { number, power, irradiance, wind_speed };

struct ProfileColumn {
    std::string heading; ///< As it is written; empty if there is none.
    std::string name;    ///< Without its unit.
    ValueKind kind = ValueKind::number;
    std::string unit; ///< Of `values`: a power's own, W/m² or m/s. An energy has become the mean power of its step.
    bool unit_in_heading = false;
    std::vector<double> values;    ///< One for each step, with short gaps filled.
    std::optional<Text> fault;     ///< Why it cannot be used, with its place. That is no matter unless it is.
    Problems notes;                ///< For when it is used.
    std::optional<double> nominal; ///< The rating that the file gives for a plant whose output this is.
};

/// A table with a row for each step, as a person, a provider of weather data or a meter writes it.
struct ProfileSheet {
    std::string origin;
    Profile timing;         ///< Without values. The first step is at hour 0.
    double start_hour = 0;  ///< The time of day then: 0 unless the table gives dates or times of day.
    std::string start_date; ///< "2024-07-01 14:00"; empty unless the rows have dates.
    bool of_wind_farm = false;
    bool of_solar_plant = false;
    std::vector<ProfileColumn> columns; ///< All but those of times and of words.
    Problems notes;
};

/// Reads the bytes of a text file or a workbook, or pasted text. Steps are hours unless columns of times say otherwise.
/// Throws InputError, naming `origin`, the line and the cause.
ProfileSheet read_profile_sheet(std::string_view bytes, const std::string& origin);

} // namespace luciole
