#pragma once

#include "ui/diagram/tools/branch_tool.h"

// The tools that place something with one click.

namespace luciole::ui {

/// Places a bus in empty space or in a line. From a bus, it draws the next one with its line.
class BusTool : public Tool {
public:
    explicit BusTool(ToolHost& host) : Tool(host), lines_(host, BranchStyle::line) {}

    QString hint() const override;
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    void enter(Point centre) override;
    bool cancel() override { return lines_.cancel(); }
    void paint(QPainter& painter, const Pointer* pointer) const override;

private:
    class Press;

    void place(Point point, Id line);

    BranchTool lines_;
};

/// What an EquipmentTool places.
struct Placing {
    enum Site { needsABus, mayBringItsBus };

    Id (*add)(Network& network, Id bus) = nullptr;
    QString step; ///< Its name in the undo history.
    QString hint;
    Site site = needsABus;
};

class EquipmentTool : public Tool {
public:
    EquipmentTool(ToolHost& host, Placing placing) : Tool(host), placing_(std::move(placing)) {}

    QString hint() const override;
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    void enter(Point centre) override;
    void paint(QPainter& painter, const Pointer* pointer) const override;

private:
    /// With no buses, a source brings its own, at `point`.
    void place(const std::vector<Id>& buses, Point point);

    Placing placing_;
};

/// Puts a step voltage regulator into a line.
class RegulatorTool : public Tool {
public:
    using Tool::Tool;

    QString hint() const override;
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    void enter(Point centre) override;

private:
    void place(Id line);
};

class NoteTool : public Tool {
public:
    using Tool::Tool;

    QString hint() const override { return tr("Click where the note goes, then type its text."); }
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    void enter(Point centre) override;
};

} // namespace luciole::ui
