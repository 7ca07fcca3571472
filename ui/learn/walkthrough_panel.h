#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace luciole::ui {

class ChartView;
class MatrixTable;
class Player;

/// Steps through a load flow of the network shown, on the diagram and with each formula's numbers.
class WalkthroughPanel : public QWidget {
    Q_OBJECT

public:
    explicit WalkthroughPanel(Workspace& workspace);

    bool busy() const { return worker_.busy(); }

protected:
    void showEvent(QShowEvent* /*event*/) override { prepare(); }
    void hideEvent(QHideEvent* event) override;

private:
    void prepare();
    void showStep(int index);
    void showAbsence(const QString& reason);
    Annotation annotationAt(int index) const;

    Workspace& workspace_;
    std::shared_ptr<const Solution> preparedFor_;
    std::shared_ptr<const Walkthrough> walk_;
    QComboBox* kind_;
    Player* player_;
    QLabel* title_;
    QLabel* explanation_;
    QLabel* formula_;
    MatrixTable* matrix_;
    ChartView* mismatch_;
    Background worker_;
};

} // namespace luciole::ui
