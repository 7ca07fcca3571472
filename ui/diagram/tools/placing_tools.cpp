#include "ui/diagram/tools/placing_tools.h"

#include "ui/diagram/tools/ghosts.h"
#include "ui/editing/arranging.h"
#include "ui/editing/drawing_edits.h"

namespace luciole::ui {
namespace {

constexpr double equipmentReachPixels = 32;

Id lineUnder(const Pointer& pointer) {
    return pointer.hit.part == Hit::Part::wire || pointer.hit.part == Hit::Part::breaker ? pointer.hit.id : Id::none;
}

} // namespace

/// A click places a bus. A drag is the line tool's.
class BusTool::Press : public Gesture {
public:
    Press(BusTool& tool, const Pointer& start) : tool_(tool), start_(start), line_(tool.lines_.press(start)) {}

    void click() override {
        if (start_.hit.part == Hit::Part::bar) {
            tool_.workspace().selection.set({start_.hit.id});
        } else {
            tool_.place(start_.at, lineUnder(start_));
        }
    }
    void move(const Pointer& pointer) override { line_->move(pointer); }
    void drop(const Pointer& pointer) override { line_->drop(pointer); }
    void paint(QPainter& painter) const override { line_->paint(painter); }
    QString hint() const override { return line_->hint(); }

private:
    BusTool& tool_;
    Pointer start_;
    std::unique_ptr<Gesture> line_;
};

QString BusTool::hint() const {
    return tr(
        "Click to place a bus, or click a line to insert one. Drag from a bus to draw the next one with its line.");
}

std::unique_ptr<Gesture> BusTool::press(const Pointer& pointer) {
    return std::make_unique<Press>(*this, pointer);
}

void BusTool::place(Point point, Id line) {
    Id bus = Id::none;
    const std::shared_ptr<const Surface> surface = host().surface();
    const bool accepted = workspace().edit(line == Id::none ? tr("Add bus") : tr("Insert bus"), [&](Network& network) {
        if (line == Id::none && nearestBus(host().picture(), surface->snap(point), grid_step) != Id::none) {
            throw InputError(Text::tr("There is already a bus here."));
        }
        bus = line == Id::none ? surface->addBus(network, surface->snap(point))
                               : surface->insertBus(network, line, point);
    });
    if (accepted) {
        workspace().selection.set({bus});
    }
}

void BusTool::enter(Point centre) {
    const Network& network = workspace().network();
    const Id current = workspace().selection.current();
    if (network.branches.contains(current)) {
        const Box wire = host().picture().boundsOf(current);
        place(wire.empty() ? centre : wire.centre(), current);
    } else if (network.buses.contains(current)) {
        lines_.enter(centre);
    } else {
        place(centre, Id::none);
    }
}

void BusTool::paint(QPainter& painter, const Pointer* pointer) const {
    if (pointer == nullptr || pointer->hit.part != Hit::Part::wire) {
        lines_.paint(painter, pointer);
        return;
    }
    const Picture& picture = host().picture();
    if (picture.network().branches.contains(pointer->hit.id)) {
        const Path& path = picture.schematic().branches[picture.network().branches.row_of(pointer->hit.id)].path;
        const std::size_t start = std::min(pointer->hit.segment, path.size() - 2);
        Busbar bar = host().surface()->newBar(pointer->at, nullptr);
        bar.centre = nearest_between(path[start], path[start + 1], bar.centre);
        bar.vertical = path[start].y == path[start + 1].y;
        paintGhostBar(painter, bar);
    }
}

QString EquipmentTool::hint() const {
    return tr("%1 Escape goes back to selecting.").arg(placing_.hint);
}

std::unique_ptr<Gesture> EquipmentTool::press(const Pointer& pointer) {
    const Id bus = host().busNear(pointer.at, equipmentReachPixels);
    place(bus == Id::none ? std::vector<Id>() : std::vector{bus}, pointer.at);
    return nullptr;
}

void EquipmentTool::enter(Point centre) {
    std::vector<Id> buses = among(workspace().network().buses, workspace().selection.ids());
    if (const Id host = bus_of(workspace().network(), workspace().selection.current());
        buses.empty() && host != Id::none) {
        buses = {host};
    }
    place(buses, centre);
}

void EquipmentTool::place(const std::vector<Id>& buses, Point point) {
    if (buses.empty() && placing_.site == Placing::needsABus) {
        emit workspace().notice(placing_.hint);
        return;
    }
    std::vector<Id> added;
    const bool accepted = workspace().edit(placing_.step, [&](Network& network) {
        for (const Id bus : buses) {
            added.push_back(placing_.add(network, bus));
        }
        if (buses.empty()) {
            const bool first = network.buses.empty(); // Which comes with its source.
            added = {host().surface()->addBus(network, host().surface()->snap(point))};
            if (!first) {
                placing_.add(network, added.front());
            }
        }
    });
    if (accepted) {
        workspace().selection.set(added);
    }
}

void EquipmentTool::paint(QPainter& painter, const Pointer* pointer) const {
    if (pointer == nullptr) {
        return;
    }
    if (const std::optional<Busbar> bar = host().barNear(pointer->at, equipmentReachPixels)) {
        paintTarget(painter, *bar);
    } else if (placing_.site == Placing::mayBringItsBus) {
        paintGhostBar(painter, host().surface()->newBar(pointer->at, nullptr));
    }
}

QString RegulatorTool::hint() const {
    return tr("Click a line to put a step voltage regulator at its start. Escape goes back to selecting.");
}

std::unique_ptr<Gesture> RegulatorTool::press(const Pointer& pointer) {
    place(lineUnder(pointer));
    return nullptr;
}

void RegulatorTool::enter(Point /*centre*/) {
    place(workspace().selection.current());
}

void RegulatorTool::place(Id line) {
    Id regulator = Id::none;
    if (!workspace().network().branches.contains(line)) {
        emit workspace().notice(hint());
    } else if (workspace().edit(tr("Add line regulator"),
                                [&](Network& network) { regulator = addLineRegulator(network, line); })) {
        workspace().selection.set({regulator});
    }
}

std::unique_ptr<Gesture> NoteTool::press(const Pointer& pointer) {
    enter(pointer.at);
    return nullptr;
}

void NoteTool::enter(Point centre) {
    Id note = Id::none;
    if (host().picture().onMap()) {
        emit workspace().notice(tr("Notes go on the schematic."));
    } else if (workspace().edit(tr("Add note"), [&](Network& network) {
                   note = network.add(Note{.position = snapped(centre), .text = tr("Note").toStdString()});
               })) {
        workspace().selection.set({note});
        host().editSelection();
    }
}

} // namespace luciole::ui
