#pragma once

#include <QTimer>
#include <QWidget>

class QSlider;
class QToolButton;

namespace luciole::ui {

/// Play, pause, step and scrub through a number of steps.
class Player : public QWidget {
    Q_OBJECT

public:
    explicit Player(const QString& name);

    int step() const;
    /// Does not signal.
    void setStep(int step);
    /// `seconds` is how long playing them all takes, within a pace that can be followed.
    void setSteps(int count, double seconds);
    void pause();

signals:
    void stepChanged(int step);

protected:
    void hideEvent(QHideEvent* /*event*/) override { pause(); }

private:
    void playOrPause();

    QSlider* slider_;
    QToolButton* play_ = nullptr;
    QTimer timer_;
};

} // namespace luciole::ui
