#pragma once

#include <utility>
#include <vector>

// What dispatch, markets and commitment need to know. As in the literature, its coefficients take P in MW.

namespace luciole {

/// Fuel cost in $/h. At most one of the two forms is given; with neither, the cost is unknown.
struct Cost {
    std::vector<double> polynomial;                ///< c0, c1, c2, ...: the sum of c_k P^k.
    std::vector<std::pair<double, double>> points; ///< (MW, $/h) corners of a piecewise-linear curve.
    double startup = 0;                            ///< $
    double shutdown = 0;                           ///< $

    bool known() const { return !polynomial.empty() || !points.empty(); }
    bool operator==(const Cost&) const = default;
};

/// NOx in t/h: a + b P + c P² + d exp(e P).
struct Emission {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    double e = 0;

    bool operator==(const Emission&) const = default;
};

/// Starting after t hours off costs hot_start + cold_start (1 - exp(-t / cooling_hours)).
struct Commitment {
    double p_min_kw = 0;
    double p_max_kw = 0;   ///< 0 for the generator's own; a `p_min_kw` of 0 is then the generator's too.
    double hot_start = 0;  ///< $
    double cold_start = 0; ///< $
    double cooling_hours = 1;
    int min_up_hours = 1;
    int min_down_hours = 1;
    int initial_hours = 0; ///< Hours already on (positive) or off (negative); 0 leaves it to the study.

    bool operator==(const Commitment&) const = default;
};

/// Demand that answers to price, worth linear P + quadratic P² in $/h.
struct Elasticity {
    double p_min_kw = 0;
    double p_max_kw = 0;
    double linear = 0;
    double quadratic = 0;

    bool operator==(const Elasticity&) const = default;
};

/// One hour of the day to be scheduled. Prices are in $/MWh.
struct MarketHour {
    double demand_kw = 0;
    double spot_price = 0;
    double delivered_reserve_price = 0; ///< Where reserve is paid only when it is called.
    double held_reserve_price = 0;      ///< Where reserve is paid for standing by.

    bool operator==(const MarketHour&) const = default;
};

} // namespace luciole
