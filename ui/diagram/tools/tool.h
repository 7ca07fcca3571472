#pragma once

#include "ui/diagram/hit_test.h"
#include "ui/diagram/tools/surface.h"
#include "ui/document/workspace.h"

#include <QCoreApplication>

class QPainter;

namespace luciole::ui {

struct Pointer {
    Point at;
    Hit hit; ///< Never an element that the document lacks, such as one that is only previewed.
    Qt::KeyboardModifiers modifiers;
};

/// What a tool can ask of the view it works in.
class ToolHost {
public:
    virtual ~ToolHost() = default;

    virtual Workspace& workspace() = 0;
    virtual const Picture& picture() const = 0;
    virtual double zoom() const = 0;
    virtual std::shared_ptr<const Surface> surface() const = 0;
    /// The bus of the document within easy reach of the point, or none.
    virtual Id busNear(Point point, double pixels) const = 0;
    /// The bar that such a bus is drawn as.
    std::optional<Busbar> barNear(Point point, double pixels) const {
        const Id bus = busNear(point, pixels);
        return bus == Id::none ? std::nullopt
                               : std::optional(picture().schematic().bars[picture().network().buses.row_of(bus)]);
    }
    /// Hands the keyboard to the inspector, for the selection's main value.
    virtual void editSelection() = 0;
};

/// What happens from a press of the button to its release. Its edits go through Document::drag, and the view
/// takes them back if it is cancelled.
class Gesture {
    Q_DECLARE_TR_FUNCTIONS(Gesture)

public:
    virtual ~Gesture() = default;

    /// Released without having moved.
    virtual void click() {}
    virtual void move(const Pointer& /*pointer*/) {}
    /// Released after moving.
    virtual void drop(const Pointer& /*pointer*/) {}
    virtual void paint(QPainter& /*painter*/) const {}
    virtual QString hint() const { return {}; }
};

class Tool {
    Q_DECLARE_TR_FUNCTIONS(Tool)

public:
    explicit Tool(ToolHost& host) : host_(host) {}
    virtual ~Tool() = default;

    /// What it wants next.
    virtual QString hint() const = 0;
    virtual Qt::CursorShape cursor(const Pointer& /*pointer*/) const { return Qt::CrossCursor; }
    /// May return null if the press did all there is to do.
    virtual std::unique_ptr<Gesture> press(const Pointer& pointer) = 0;
    virtual void doubleClick(const Pointer& /*pointer*/) {}
    /// The Enter key: do to the selection what a click would do. `centre` is the middle of the view.
    virtual void enter(Point centre) = 0;
    /// Returns whether there was anything half done to give up.
    virtual bool cancel() { return false; }
    /// Over the diagram, while no gesture is under way. `pointer` is null when it is outside the view.
    virtual void paint(QPainter& /*painter*/, const Pointer* /*pointer*/) const {}

protected:
    ToolHost& host() const { return host_; }
    Workspace& workspace() const { return host_.workspace(); }

private:
    ToolHost& host_;
};

} // namespace luciole::ui
