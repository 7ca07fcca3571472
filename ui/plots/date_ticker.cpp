#include "ui/plots/date_ticker.h"

namespace luciole::ui {
namespace {

constexpr double dayHours = 24;
constexpr double monthHours = 730;

} // namespace

double DateTicker::getTickStep(const QCPRange& range) {
    // A month's name is short, so twice as many fit.
    for (const double step : {1.0, 3.0, 6.0, 12.0, dayHours, 2 * dayHours, 7 * dayHours, 14 * dayHours}) {
        if (range.size() <= step * mostTicks_) {
            return step_ = step;
        }
    }
    return step_ = monthHours * std::ceil(range.size() / (monthHours * 2 * mostTicks_));
}

QVector<double> DateTicker::createTickVector(double step, const QCPRange& range) {
    using namespace std::chrono;
    QVector<double> ticks;
    if (step < monthHours) {
        const double midnight = dates_.hour_of(dates_.day_of(0));
        for (auto count = std::llround((range.lower - midnight) / step); ticks.isEmpty() || ticks.back() < range.upper;
             ++count) {
            ticks << midnight + static_cast<double>(count) * step;
        }
        return ticks;
    }
    for (year_month month = year_month_day(dates_.day_of(range.lower)).year() / January;
         month.ok() && (ticks.isEmpty() || ticks.back() < range.upper);
         month += months(std::lround(step / monthHours))) {
        ticks << dates_.hour_of(month / 1);
    }
    return ticks;
}

QString DateTicker::getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) {
    return wording_.text(step_ >= monthHours ? month_text(std::chrono::year_month_day(dates_.day_of(tick)).month())
                         : step_ >= dayHours ? dates_.day_text(tick)
                                             : dates_.text(tick));
}

} // namespace luciole::ui
