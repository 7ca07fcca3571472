#include "ui/diagram/hit_test.h"

namespace luciole::ui {

Hit hitTest(const Picture& picture, const Viewport& viewport, Point point) {
    const Schematic& schematic = picture.schematic();
    const Network& network = picture.network();
    const double grace = 5 / viewport.zoom;
    const Box near = Box::between(point, point).grown(grace + 1);
    Hit best;
    double bestDistance = grace;
    // A handicap lets a bar or a switch win over the wire that runs into it.
    const auto consider = [&](const Box& box, double handicap, const Hit& hit) {
        if (box.overlaps(near) && box.distance_to(point) + handicap < bestDistance) {
            bestDistance = box.distance_to(point) + handicap;
            best = hit;
        }
    };
    const auto considerPath = [&](const Path& path, Hit hit) {
        hit.segment = nearest_segment(path, point);
        const Point nearest = nearest_between(path[hit.segment], path[hit.segment + 1], point);
        consider(Box::between(nearest, nearest).grown(1), 0, hit);
    };
    for (const Busbar& bar : schematic.bars) {
        consider(box_of(bar), -grace / 2, {Hit::Part::bar, bar.id});
    }
    for (const SymbolShape& symbol : schematic.symbols) {
        if (viewport.detailed() || symbol.kind != SymbolKind::load) {
            consider(symbol.box, -grace / 4, {Hit::Part::symbol, symbol.id});
        }
    }
    for (std::size_t row = 0; row < schematic.branches.size(); ++row) {
        const BranchShape& shape = schematic.branches[row];
        const Id id = network.branches[row].id;
        if (!shape.bounds.overlaps(near) || shape.path.size() < 2) {
            continue;
        }
        if (shape.breaker && viewport.detailed() && shape.breaker->box.contains(point)) {
            consider(shape.breaker->box, -grace / 3,
                     {Hit::Part::breaker, id, 0, shape.second_breaker ? BranchEnds::from : BranchEnds::both});
        }
        if (shape.second_breaker && viewport.detailed() && shape.second_breaker->box.contains(point)) {
            consider(shape.second_breaker->box, -grace / 3, {Hit::Part::breaker, id, 0, BranchEnds::to});
        }
        considerPath(shape.path, {Hit::Part::wire, id});
        if (shape.transformer) {
            consider(shape.transformer->box, 0, {Hit::Part::wire, id, nearest_segment(shape.path, point)});
        }
    }
    for (std::size_t row = 0; row < schematic.hubs.size(); ++row) {
        const Hit hit{Hit::Part::hub, network.three_windings[row].id};
        consider(schematic.hubs[row].box, 0, hit);
        for (const Path& leg : schematic.hubs[row].legs) {
            considerPath(leg, hit);
        }
    }
    for (std::size_t row = 0; row < schematic.notes.size(); ++row) {
        consider(schematic.notes[row], grace / 2, {Hit::Part::note, network.notes[row].id});
    }
    if (const double scale = viewport.labelScale(picture.appearance().magnification);
        best.id == Id::none && scale > 0) {
        for (const Label& label : picture.labels(scale)) {
            if (label.box.contains(point) && !network.branches.contains(label.owner) &&
                !network.three_windings.contains(label.owner)) {
                return {network.buses.contains(label.owner) ? Hit::Part::bar : Hit::Part::symbol, label.owner};
            }
        }
    }
    return best;
}

Id nearestBus(const Picture& picture, Point point, double reach) {
    const Box near = Box::between(point, point).grown(reach);
    Id nearest = Id::none;
    for (const Busbar& bar : picture.schematic().bars) {
        if (const Box box = box_of(bar); box.overlaps(near) && box.distance_to(point) < reach) {
            reach = box.distance_to(point);
            nearest = bar.id;
        }
    }
    return nearest;
}

std::vector<Id> elementsIn(const Picture& picture, const Box& box) {
    const Schematic& schematic = picture.schematic();
    std::vector<Id> inside;
    const auto consider = [&](const Box& shape, Id id) {
        if (!shape.empty() && box.contains(shape)) {
            inside.push_back(id);
        }
    };
    for (const Busbar& bar : schematic.bars) {
        consider(Box::between(bar.centre, bar.centre), bar.id);
    }
    for (std::size_t row = 0; row < schematic.branches.size(); ++row) {
        consider(schematic.branches[row].bounds.grown(-grid_step), picture.network().branches[row].id);
    }
    for (const SymbolShape& symbol : schematic.symbols) {
        consider(picture.boundsOf(symbol.id), symbol.id);
    }
    for (std::size_t row = 0; row < schematic.hubs.size(); ++row) {
        consider(schematic.hubs[row].box, picture.network().three_windings[row].id);
    }
    for (std::size_t row = 0; row < schematic.notes.size(); ++row) {
        consider(schematic.notes[row], picture.network().notes[row].id);
    }
    return inside;
}

} // namespace luciole::ui
