#pragma once

#include "core/base/dates.h"
#include "ui/common/wording.h"

#include <qcustomplot.h>

namespace luciole::ui {

/// For an axis of hours: months, days or times of day, as the range and the width allow.
class DateTicker : public QCPAxisTicker {
public:
    DateTicker(const Dates& dates, Wording wording, int mostTicks)
        : dates_(dates), wording_(std::move(wording)), mostTicks_(mostTicks) {}

protected:
    double getTickStep(const QCPRange& range) override;
    QVector<double> createTickVector(double step, const QCPRange& range) override;
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override;

private:
    Dates dates_;
    Wording wording_;
    int mostTicks_;
    double step_ = 1;
};

} // namespace luciole::ui
