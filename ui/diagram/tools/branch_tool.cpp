#include "ui/diagram/tools/branch_tool.h"

#include "ui/diagram/tools/ghosts.h"
#include "ui/editing/arranging.h"

namespace luciole::ui {
namespace {

constexpr double grabPixels = 14;
constexpr double shortestBranch = 3 * grid_step;

QString stepName(BranchStyle style) {
    switch (style) {
    case BranchStyle::transformer: return Tool::tr("Add transformer");
    case BranchStyle::tie: return Tool::tr("Add tie switch");
    case BranchStyle::bus_switch: return Tool::tr("Add bus switch");
    case BranchStyle::line: break;
    }
    return Tool::tr("Add line");
}

bool tooClose(const Busbar& from, const Busbar& to) {
    return to.id == Id::none ? manhattan(from.centre, to.centre) < shortestBranch : to.id == from.id;
}

} // namespace

class BranchTool::Drag : public Gesture {
public:
    Drag(BranchTool& tool, const End& from) : tool_(tool), from_(from), to_(from) {}

    void click() override { tool_.anchor_ = from_; }
    void move(const Pointer& pointer) override { to_ = tool_.endAt(pointer.at, &from_); }
    void drop(const Pointer& /*pointer*/) override { tool_.draw(from_, to_); }
    void paint(QPainter& painter) const override { tool_.paintBetween(painter, from_, to_); }
    QString hint() const override {
        return tr("Release on a bus to join it, or on empty space for a new bus. Escape cancels.");
    }

private:
    BranchTool& tool_;
    End from_;
    End to_;
};

QString BranchTool::hint() const {
    if (anchor_) {
        return tr("Click a bus to join it, or empty space for a new bus. Escape stops.");
    }
    switch (style_) {
    case BranchStyle::transformer:
        return tr("Drag from the high-voltage bus to the other one, or to empty space for a new bus.");
    case BranchStyle::tie: return tr("Drag from one bus to another. The switch starts open.");
    case BranchStyle::bus_switch: return tr("Drag from one bus to another. While it is closed, they are as one.");
    case BranchStyle::line: break;
    }
    return tr("Drag from a bus to another, or to empty space for the next bus. Enter extends the selected bus.");
}

BranchTool::End BranchTool::endAt(Point point, const End* other) const {
    return host().barNear(point, grabPixels).value_or(host().surface()->newBar(point, other));
}

std::unique_ptr<Gesture> BranchTool::press(const Pointer& pointer) {
    const std::optional<End> from = std::exchange(anchor_, std::nullopt);
    if (!from) {
        return std::make_unique<Drag>(*this, endAt(pointer.at, nullptr));
    }
    const End to = endAt(pointer.at, &*from);
    if (tooClose(*from, to)) {
        return std::make_unique<Drag>(*this, *from);
    }
    // Click after click draws a whole feeder.
    if (const Id reached = draw(*from, to); reached != Id::none && to.id == Id::none && style_ == BranchStyle::line) {
        anchor_ = Busbar{reached, to.centre, to.length, to.vertical};
    }
    return nullptr;
}

void BranchTool::enter(Point centre) {
    const Network& network = workspace().network();
    const std::vector<Busbar> bars = host().surface()->bars(network);
    const auto barOf = [&](Id bus) { return bars[network.buses.row_of(bus)]; };
    const std::vector<Id> chosen = among(network.buses, workspace().selection.ids());
    if (chosen.size() >= 2) {
        draw(barOf(chosen.front()), barOf(chosen.back()));
    } else if (chosen.size() == 1 || bars.empty()) {
        const End from = bars.empty() ? endAt(centre, nullptr) : barOf(chosen.front());
        draw(from, host().surface()->newBar(host().surface()->placeAfter(network, from), &from));
    } else {
        emit workspace().notice(tr("First select a bus with the arrow keys, or two with Shift."));
    }
}

Id BranchTool::draw(const End& from, const End& to) {
    if (tooClose(from, to)) {
        return Id::none;
    }
    Id reached = to.id;
    Id branch = Id::none;
    const std::shared_ptr<const Surface> surface = host().surface();
    const bool accepted = workspace().edit(stepName(style_), [&](Network& network) {
        const Id start = from.id != Id::none ? from.id : surface->addBus(network, from.centre);
        if (reached == Id::none) {
            reached = surface->extendFrom(network, style_, start, to.centre);
        } else {
            branch = surface->addBranch(network, style_, start, reached);
        }
    });
    if (!accepted) {
        return Id::none;
    }
    workspace().selection.set({to.id == Id::none ? reached : branch});
    return reached;
}

void BranchTool::paintBetween(QPainter& painter, const End& from, const End& to) const {
    if (!tooClose(from, to)) {
        paintGhostWire(painter, host().surface()->pathBetween(from, to));
    }
    for (const End& end : {from, to}) {
        (end.id == Id::none ? paintGhostBar : paintTarget)(painter, end);
    }
}

void BranchTool::paint(QPainter& painter, const Pointer* pointer) const {
    if (pointer != nullptr) {
        const End here = endAt(pointer->at, anchor_ ? &*anchor_ : nullptr);
        paintBetween(painter, anchor_.value_or(here), here);
    }
}

} // namespace luciole::ui
