#pragma once

#include "ui/diagram/diagram_editor.h"

#include <QFrame>

class QLabel;
class QLineEdit;

namespace luciole::ui {

/// Finds elements by number or name as the user types. Enter goes to the next one.
class FindBox : public QFrame {
    Q_OBJECT

public:
    explicit FindBox(Workspace& workspace);

    void open();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void find(std::size_t index);

    Workspace& workspace_;
    QLineEdit* field_;
    QLabel* count_;
    std::size_t index_ = 0;
};

/// Floats the zoom buttons, the choice of schematic or map, the find box and passing notices over the diagram. Returns
/// the find box.
FindBox* addOverlays(DiagramEditor& diagram, Workspace& workspace);

} // namespace luciole::ui
