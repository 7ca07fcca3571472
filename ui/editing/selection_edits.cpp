#include "ui/editing/selection_edits.h"

#include "core/io/native/native.h"
#include "core/layout/layout.h"
#include "core/layout/schematic.h"
#include "core/model/editing/editing.h"
#include "core/model/names.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace luciole::ui {
namespace {

struct Edits {
    Q_DECLARE_TR_FUNCTIONS(Edits)
};

constexpr const char* networkMime = "application/x-luciole";
constexpr const char* equipmentOnlyMime = "application/x-luciole-equipment";

bool onlyEquipment(const Workspace& workspace) {
    return std::ranges::all_of(workspace.selection.ids(),
                               [&](Id id) { return bus_of(workspace.network(), id) != Id::none; });
}

/// Below whatever is in the way, so that a copy never hides its original.
Point freeOffset(const Network& network, const Network& part, std::optional<Point> corner) {
    const Schematic present = make_schematic(network);
    const Box bounds = make_schematic(part).bounds;
    Point offset = corner ? snapped(*corner - Point{bounds.left, bounds.top}) : Point();
    const auto collides = [&] {
        const Box room = bounds.moved(offset).grown(grid_step);
        return present.solids.overlaps(room) || present.lines.overlaps(room);
    };
    while (collides()) {
        offset.y += std::max(2 * grid_step, snapped(offset.y / 8));
    }
    return offset;
}

/// Adds the part's equipment to the buses, and none of its own buses.
std::vector<Id> graftEquipment(Network& network, const Network& part, const std::vector<Id>& buses) {
    std::vector<Id> grafted;
    for (const Id target : buses) {
        const std::vector<Id> added = merge(network, part, {});
        const std::vector<Id> carriers = among(network.buses, added);
        for_each_equipment(network, [&](auto& element) {
            if (std::ranges::count(carriers, element.bus) > 0) {
                element.bus = target;
                grafted.push_back(element.id);
            }
        });
        remove_elements(network, carriers);
    }
    return grafted;
}

void insert(Workspace& workspace, const QString& name, const std::function<std::vector<Id>(Network&)>& add) {
    std::vector<Id> added;
    if (workspace.edit(name, [&](Network& network) { added = add(network); })) {
        workspace.selection.reveal(added);
    }
}

} // namespace

void operateSwitches(Workspace& workspace, BranchEnds end) {
    const std::vector<Id> branches = among(workspace.network().branches, workspace.selection.ids());
    if (branches.empty()) {
        return;
    }
    const auto opens = [end](const Branch& branch) {
        return branch.closed || (end != BranchEnds::both && branch.opens_at != end);
    };
    const QString one = opens(workspace.network().branches.at(branches[0])) ? Edits::tr("Open switch %1")
                                                                            : Edits::tr("Close switch %1");
    const QString name =
        branches.size() == 1 ? one.arg(branch_number(workspace.network(), branches[0])) : Edits::tr("Operate switches");
    workspace.edit(name, [&](Network& network) {
        for (const Id id : branches) {
            Branch& branch = network.branches.at(id);
            if (!branch.switchable()) {
                throw InputError((branch.has_switch ? Text::tr("%1 is locked. Unlock it in the inspector.")
                                                    : Text::tr("%1 has no switch. Give it one in the inspector."))
                                     .arg(mention(network, id)));
            }
            const bool opening = opens(branch);
            if (opening && end != BranchEnds::both) {
                branch.opens_at = branch.closed ? end : BranchEnds::both;
            }
            branch.closed = !opening;
        }
    });
}

void deleteSelection(Workspace& workspace) {
    workspace.edit(Edits::tr("Delete"), [&](Network& network) { remove_elements(network, workspace.selection.ids()); });
}

void selectEverything(Workspace& workspace) {
    const Network& network = workspace.network();
    std::vector<Id> ids;
    std::ranges::transform(network.buses, std::back_inserter(ids), &Bus::id);
    std::ranges::transform(network.branches, std::back_inserter(ids), &Branch::id);
    std::ranges::transform(network.three_windings, std::back_inserter(ids), &ThreeWinding::id);
    std::ranges::transform(network.notes, std::back_inserter(ids), &Note::id);
    for_each_equipment(network, [&](const auto& element) { ids.push_back(element.id); });
    workspace.selection.set(ids);
}

void rotateSelection(Workspace& workspace) {
    workspace.edit(Edits::tr("Rotate"), [&](Network& network) { rotateBars(network, workspace.selection.ids()); });
}

void alignSelection(Workspace& workspace, Alignment alignment) {
    workspace.edit(Edits::tr("Align"),
                   [&](Network& network) { alignBuses(network, workspace.selection.ids(), alignment); });
}

void copySelection(Workspace& workspace) {
    if (workspace.selection.empty()) {
        return;
    }
    auto* data = new QMimeData;
    data->setData(networkMime,
                  QByteArray::fromStdString(to_native(extract(workspace.network(), workspace.selection.ids()))));
    if (onlyEquipment(workspace)) {
        data->setData(equipmentOnlyMime, "1");
    }
    QGuiApplication::clipboard()->setMimeData(data);
}

void paste(Workspace& workspace, std::optional<Point> point) {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data == nullptr || !data->hasFormat(networkMime)) {
        emit workspace.notice(Edits::tr("The clipboard holds no part of a network."));
        return;
    }
    const std::vector<Id> buses = among(workspace.network().buses, workspace.selection.ids());
    insert(workspace, Edits::tr("Paste"), [&](Network& network) {
        Network part = from_native(data->data(networkMime).toStdString(), Edits::tr("Clipboard").toStdString());
        if (!data->hasFormat(equipmentOnlyMime)) {
            complete_drawing(part);
            return merge(network, part, freeOffset(network, part, point));
        }
        if (buses.empty()) {
            throw InputError(Text::tr("First select the buses to paste this equipment at."));
        }
        return graftEquipment(network, part, buses);
    });
}

void duplicateSelection(Workspace& workspace) {
    if (workspace.selection.empty()) {
        return;
    }
    insert(workspace, Edits::tr("Duplicate"), [&](Network& network) {
        if (!onlyEquipment(workspace)) {
            const Network part = extract(network, workspace.selection.ids());
            return merge(network, part, freeOffset(network, part, std::nullopt));
        }
        std::vector<Id> twins;
        for_each_equipment(workspace.network(), [&](const auto& element) {
            if (workspace.selection.contains(element.id)) {
                twins.push_back(network.add(element));
            }
        });
        return twins;
    });
}

} // namespace luciole::ui
