#pragma once

#include "ui/document/frame.h"

#include <QWidget>

namespace luciole::ui {

/// The voltages of one bus as arrows, against a ring at 1 pu, with their volts and angles beside them.
class PhasorView : public QWidget {
    Q_OBJECT

public:
    PhasorView();

    /// It hides itself for anything but a live bus of a solved three-phase network.
    void showBus(const Frame& frame, Id bus);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* /*event*/) override;

private:
    QString lineFor(const NodeVoltage& node) const;

    std::vector<NodeVoltage> nodes_;
    bool inService_ = false;
};

} // namespace luciole::ui
