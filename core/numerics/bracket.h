#pragma once

#include <algorithm>
#include <cmath>

namespace luciole {

/// Closes in on the edge between a value that is good and one that is bad, each with a measure that is positive where
/// it is bad. It interpolates, a little away from either end so that both ends move, and halves when that is slow.
class Bracket {
public:
    Bracket(double good, double good_measure, double bad, double bad_measure)
        : good_(good), bad_(bad), good_measure_(good_measure), bad_measure_(bad_measure) {}

    double good() const { return good_; }
    double bad() const { return bad_; }
    double width() const { return std::abs(bad_ - good_); }

    double next() const {
        constexpr double inset = 0.01;
        const double share = good_measure_ / (good_measure_ - bad_measure_);
        const bool can_interpolate = slow_steps_ < 2 && std::isfinite(bad_measure_) && std::isfinite(share);
        return std::lerp(good_, bad_, can_interpolate ? std::clamp(share, inset, 1 - inset) : 0.5);
    }

    void record(double value, double measure, bool is_good) {
        constexpr double good_progress = 0.55;
        const double before = width();
        (is_good ? good_ : bad_) = value;
        (is_good ? good_measure_ : bad_measure_) = measure;
        slow_steps_ = width() > good_progress * before ? slow_steps_ + 1 : 0;
    }

private:
    double good_;
    double bad_;
    double good_measure_;
    double bad_measure_;
    int slow_steps_ = 0;
};

} // namespace luciole
