#include "ui/panels/time/time_bar.h"

#include "core/study/time/year_charts.h"
#include "core/time/time_steps.h"
#include "core/time/year/year.h"
#include "ui/common/widgets.h"
#include "ui/panels/time/player.h"

#include <QBoxLayout>
#include <QTime>

namespace luciole::ui {

TimeBar::TimeBar(Workspace& workspace)
    : workspace_(workspace), player_(new Player(tr("Time"))), time_(makeLabel({}, "heading")),
      worst_(makeButton(tr("Worst hour"), "link")), reset_(makeButton(tr("Back to rated values"), "link")) {
    time_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Day %1, %2").arg("365", "00:00")) + 16);
    QSizePolicy keepsItsRoom = reset_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    reset_->setSizePolicy(keepsItsRoom);
    QBoxLayout* row = makeRow(this, {12, 0, 16, 2}, 12);
    row->addWidget(player_, 1);
    row->addWidget(time_);
    row->addWidget(worst_);
    row->addWidget(reset_);
    worst_->setObjectName("worst-hour");
    connect(worst_, &QPushButton::clicked, this, [this] { workspace_.live.setHour(worstHour()); });
    connect(&workspace.studies, &StudyRunner::stateChanged, this, &TimeBar::showHour);
    connect(player_, &Player::stepChanged, this, [this](int step) { workspace_.live.setHour(times_[step]); });
    connect(reset_, &QPushButton::clicked, this, [this] { workspace_.live.setHour(std::nullopt); });
    connect(&workspace.live, &LiveFlow::conditionsChanged, this, [this] {
        if (overYear_ != workspace_.live.conditions().overYear) {
            readTimes();
        } else {
            showHour();
        }
    });
    connect(&workspace.live, &LiveFlow::previewChanged, this, [this] {
        if (followsPreview_ || previewHasProfiles()) {
            readTimes();
        }
    });
    connect(&workspace.document, &Document::changed, this, [this](bool electrical) {
        if (electrical) {
            readTimes();
        }
    });
    QTimer::singleShot(0, this, &TimeBar::readTimes); // Once it has a parent to be shown in.
    hide();
}

/// A time series may propose the profiles that it was run on.
bool TimeBar::previewHasProfiles() const {
    const std::optional<Changes>& preview = workspace_.live.preview();
    return preview && std::ranges::any_of(*preview, [](const Change& change) {
               return std::holds_alternative<Replacement<Profile>>(change);
           });
}

void TimeBar::readTimes() {
    constexpr double playSeconds = 12;
    followsPreview_ = previewHasProfiles();
    const NetworkPtr shown =
        followsPreview_ ? std::make_shared<Network>(with_changes(workspace_.network(), *workspace_.live.preview()))
                        : workspace_.document.snapshot();
    const Network& network = *shown;
    overYear_ = workspace_.live.conditions().overYear;
    const StepTimes steps = overYear_ ? Year(network).times : StepTimes{step_times(network), end_time(network)};
    times_ = steps.starts;
    dates_ = dates_for(network, steps.end);
    setVisible(!times_.empty());
    player_->setSteps(static_cast<int>(times_.size()), playSeconds);
    if (times_.empty()) {
        workspace_.live.setHour(std::nullopt);
    }
    showHour();
}

std::optional<double> TimeBar::worstHour() const {
    const StudyRecord* record = workspace_.studies.record();
    return record != nullptr ? record->report.worst_hour : std::nullopt;
}

void TimeBar::showHour() {
    const std::optional<double> hour = times_.empty() ? std::nullopt : workspace_.live.conditions().hour;
    reset_->setVisible(hour.has_value());
    worst_->setVisible(worstHour().has_value());
    time_->setText(hour ? timeText(*hour) : tr("Rated values"));
    player_->setStep(hour ? static_cast<int>(std::ranges::lower_bound(times_, *hour - 1e-9) - times_.begin()) : 0);
    if (!hour) {
        player_->pause();
    }
}

QString TimeBar::timeText(double hour) const {
    if (is_brief(times_.back())) {
        return workspace_.wording().quantity(hour * 3600, Unit::second);
    }
    if (dates_) {
        return workspace_.wording().text(dates_->text(hour));
    }
    const long long seconds = std::llround(hour * 3600);
    const bool finerThanMinutes = times_.size() > 1 && times_[1] - times_[0] < 0.99 / 60;
    const QString clock =
        QTime(0, 0).addSecs(static_cast<int>(seconds % 86400)).toString(finerThanMinutes ? "HH:mm:ss" : "HH:mm");
    return times_.back() < 24 ? clock : tr("Day %1, %2").arg(seconds / 86400 + 1).arg(clock);
}

} // namespace luciole::ui
