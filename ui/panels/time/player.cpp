#include "ui/panels/time/player.h"

#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace luciole::ui {

Player::Player(const QString& name) : slider_(new QSlider(Qt::Horizontal)) {
    slider_->setAccessibleName(name);
    QBoxLayout* row = makeRow(this, {}, 0);
    const auto addButton = [&](const char* icon, const QString& tip, const std::function<void()>& action) {
        QToolButton* button = makeIconButton(icon, tip);
        connect(button, &QToolButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    const auto stepBy = [this](int steps) {
        pause();
        slider_->setValue(step() + steps);
    };
    addButton("previous", tr("Previous step"), [stepBy] { stepBy(-1); });
    play_ = addButton("play", tr("Play or pause"), [this] { playOrPause(); });
    addButton("next", tr("Next step"), [stepBy] { stepBy(1); });
    row->addSpacing(8);
    row->addWidget(slider_, 1);

    connect(slider_, &QSlider::valueChanged, this, &Player::stepChanged);
    connect(&timer_, &QTimer::timeout, this, [this] {
        slider_->setValue(step() + 1);
        if (step() == slider_->maximum()) {
            pause();
        }
    });
}

int Player::step() const {
    return slider_->value();
}

void Player::setStep(int step) {
    const QSignalBlocker quiet(slider_);
    slider_->setValue(step);
}

void Player::setSteps(int count, double seconds) {
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, std::max(0, count - 1));
    slider_->setPageStep(std::max(1, count / 12));
    timer_.setInterval(static_cast<int>(std::clamp(1000 * seconds / std::max(1, count), 40.0, 900.0)));
}

void Player::pause() {
    timer_.stop();
    play_->setIcon(themedIcon("play"));
}

void Player::playOrPause() {
    if (timer_.isActive()) {
        pause();
        return;
    }
    if (step() == slider_->maximum()) {
        setStep(0);
    }
    play_->setIcon(themedIcon("pause"));
    timer_.start();
    emit stepChanged(step());
}

} // namespace luciole::ui
