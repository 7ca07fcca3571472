#pragma once

#include <cmath>
#include <vector>

namespace luciole::dispatch {

/// What the units do at one price.
struct Response {
    double price = 0;
    double excess = 0; ///< Supply less demand. It must not fall as the price rises.
    std::vector<double> outputs;
};

/// Bisects the price until supply meets demand; `respond(price)` gives a Response. The last two responses are then
/// mixed, which shares the margin between units with flat costs. If no price in the range clears, it gives the
/// nearer end.
template <class Respond>
Response clear(double low_price, double high_price, int halvings, Respond respond) {
    Response high = respond(high_price);
    if (high.excess <= 0) {
        return high;
    }
    Response low = respond(low_price);
    if (low.excess >= 0) {
        return low;
    }
    for (int halving = 0; halving < halvings; ++halving) {
        Response middle = respond((low.price + high.price) / 2);
        (middle.excess < 0 ? low : high) = std::move(middle);
    }
    const double share = low.excess / (low.excess - high.excess);
    for (std::size_t i = 0; i < low.outputs.size(); ++i) {
        low.outputs[i] = std::lerp(low.outputs[i], high.outputs[i], share);
    }
    return {std::lerp(low.price, high.price, share), 0, std::move(low.outputs)};
}

} // namespace luciole::dispatch
