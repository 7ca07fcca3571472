#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLineEdit;
class QSlider;

namespace luciole::ui {

/// Scales every load, from nothing to beyond what the network can carry, without changing the document.
class LoadSlider : public QWidget {
    Q_OBJECT

public:
    explicit LoadSlider(Workspace& workspace);

private:
    double scaleAt(int position) const;
    int positionOf(double scale) const;
    void setScale(double scale);
    void takeTyped();
    void showScale();
    void foreseeCollapse();

    Workspace& workspace_;
    QSlider* slider_;
    QLineEdit* field_;
    double highest_;
};

} // namespace luciole::ui
