#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/learn/playback_panel.h"

class QComboBox;
class QLabel;

namespace luciole::ui {

class ChartView;
class MatrixTable;

/// Steps through a load flow of the network shown, on the diagram and with each formula's numbers.
class WalkthroughPanel : public PlaybackPanel {
    Q_OBJECT

public:
    explicit WalkthroughPanel(Workspace& workspace);

private:
    void prepare() override;
    void showStep(int index) override;
    void showAbsence(const QString& reason);
    Annotation annotationAt(int index) const;

    std::shared_ptr<const Walkthrough> walk_;
    QComboBox* kind_;
    QLabel* title_;
    QLabel* explanation_;
    QLabel* formula_;
    MatrixTable* matrix_;
    ChartView* mismatch_;
};

} // namespace luciole::ui
