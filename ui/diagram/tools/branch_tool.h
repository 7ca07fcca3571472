#pragma once

#include "ui/diagram/tools/tool.h"

namespace luciole::ui {

/// Draws a line, a transformer or a tie, by one drag or by two clicks. An end in empty space becomes a new bus.
class BranchTool : public Tool {
public:
    BranchTool(ToolHost& host, BranchStyle style) : Tool(host), style_(style) {}

    QString hint() const override;
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    void enter(Point centre) override;
    bool cancel() override { return std::exchange(anchor_, std::nullopt).has_value(); }
    void paint(QPainter& painter, const Pointer* pointer) const override;

private:
    class Drag;

    /// A bus of the document or, with no id, one to be made.
    using End = Busbar;

    End endAt(Point point, const End* other) const;
    void paintBetween(QPainter& painter, const End& from, const End& to) const;
    /// Returns the bus it ends at, or none if it was refused.
    Id draw(const End& from, const End& to);

    BranchStyle style_;
    std::optional<End> anchor_; ///< After the first of two clicks.
};

} // namespace luciole::ui
