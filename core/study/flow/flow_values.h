#pragma once

#include "core/flow/flow.h"
#include "core/study/report.h"

#include <cmath>

namespace luciole {

inline Value value_of(const std::optional<double>& number) {
    return number ? Value(*number) : Value();
}

/// The numbers of a result that did not converge mean nothing.
inline Value if_solved(const FlowResult& result, double number) {
    return result.converged ? Value(number) : Value();
}

inline Value number_of(const Network& network, Id bus) {
    return bus == Id::none ? Value() : Value(network.buses.at(bus).number);
}

/// A tap's position is nearly always whole, and is then given as a count.
inline Value position_value(double position) {
    return position == std::round(position) ? Value(static_cast<int>(position)) : Value(position);
}

} // namespace luciole
