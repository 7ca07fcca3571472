#pragma once

#include "ui/diagram/tools/tool.h"

namespace luciole::ui {

/// Selects, moves and reshapes what is there, and operates switches.
class SelectTool : public Tool {
public:
    using Tool::Tool;

    QString hint() const override;
    Qt::CursorShape cursor(const Pointer& pointer) const override;
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void enter(Point /*centre*/) override { host().editSelection(); }
    void paint(QPainter& painter, const Pointer* pointer) const override;
};

} // namespace luciole::ui
