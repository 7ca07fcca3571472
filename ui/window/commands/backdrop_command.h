#pragma once

#include "ui/diagram/diagram_view.h"

namespace luciole::ui {

/// Asks for a picture, reads it in the background, and puts it behind the map.
class BackdropCommand : public QObject {
    Q_OBJECT

public:
    BackdropCommand(Workspace& workspace, DiagramView& diagram);

    void askAndSet();

private:
    Workspace& workspace_;
    DiagramView& diagram_;
    Background reader_;
};

} // namespace luciole::ui
