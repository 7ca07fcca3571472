#pragma once

#include "core/study/study.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace luciole::ui {

/// Says that something needs the other kind of network, and offers to convert this one. It is hidden while that suits.
class ConversionOffer : public QWidget {
    Q_OBJECT

public:
    ConversionOffer(Workspace& workspace, NetworkNeed need);

    void setNeed(NetworkNeed need);
    bool isMet() const;

private:
    void refresh();

    Workspace& workspace_;
    NetworkNeed need_;
    QLabel* reason_;
    QPushButton* convert_;
};

} // namespace luciole::ui
