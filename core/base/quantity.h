#pragma once

namespace luciole {

/// The unit a number is stored in. A Formatter may show it in a larger one.
enum class Unit {
    none,
    kw,
    kvar,
    kva,
    kwh,
    mw,
    mvar,
    mva,
    mwh,
    kv,
    ampere,
    ohm,
    ohm_per_km,
    microsiemens,
    microsiemens_per_km,
    km,
    metre_per_second,
    pu,
    degree,
    percent,
    millisecond,
    second,
    hour,
    year,
    dollar,
    dollar_per_hour,
    dollar_per_mwh,
    dollar_per_kw,
    dollar_per_kvar,
    dollar_per_ton,
    ton_per_hour,
    hertz,
    dollar_per_kwh,
    dollar_per_km,
    volt,
};

struct Quantity {
    double value = 0;
    Unit unit = Unit::none;
    int decimals = -1; ///< Negative: as many as suit the unit and the size.

    bool operator==(const Quantity&) const = default;
};

} // namespace luciole
