#include "core/layout/labels.h"

#include "core/layout/map.h"

namespace luciole {
namespace {

// Gaps between a label and what it names.
constexpr double mark_gap = 2;
constexpr double tight_gap = 3;
constexpr double usual_gap = 4;
constexpr double first_line_gap = 5.0;
constexpr double second_line_gap = 18.0;
constexpr double third_line_gap = 33.0;

/// The places for a label of one size around one thing, best first.
class Candidates {
public:
    void list(const Schematic& schematic, const LabelRequest& request) {
        boxes_.clear();
        size_ = request.size;
        if (schematic.map_spacing && request.place <= LabelPlace::bus_value) {
            around(box_of(schematic.bars[request.row]), mark_gap);
            return;
        }
        switch (request.place) {
        case LabelPlace::bus_title: for_bus_title(schematic.bars[request.row]); break;
        case LabelPlace::bus_name: for_bus_name(schematic.bars[request.row]); break;
        case LabelPlace::bus_value: for_bus_value(schematic.bars[request.row]); break;
        case LabelPlace::symbol: for_symbol(schematic.symbols[request.row]); break;
        case LabelPlace::breaker: for_mark(schematic.branches[request.row].breaker); break;
        case LabelPlace::branch_value:
            for_wire(schematic.branches[request.row], schematic.map_spacing.has_value());
            break;
        case LabelPlace::transformer:
            if (const std::optional<Mark>& mark = schematic.branches[request.row].transformer) {
                for_mark(mark);
                around(mark->box, bar_thickness + usual_gap);
                around(mark->box, second_line_gap + usual_gap);
            }
            break;
        case LabelPlace::level:
            for (const double gap : {first_line_gap, second_line_gap, third_line_gap}) {
                around(box_of(schematic.bars[request.row]), gap);
            }
            break;
        case LabelPlace::hub: around(schematic.hubs[request.row].box, tight_gap); break;
        }
    }

    const std::vector<Box>& boxes() const { return boxes_; }

private:
    /// With `side` (-1, 0) the label lies left of `anchor`; with (1, -1), above and to its right; and so on.
    void add(Point anchor, Point side) {
        boxes_.push_back(Box::around(anchor + Point{side.x * size_.x / 2, side.y * size_.y / 2}, size_.x, size_.y));
    }

    void beside(const Box& box, Point side, double gap) {
        const Point centre = box.centre();
        add({centre.x + side.x * (box.width() / 2 + gap), centre.y + side.y * (box.height() / 2 + gap)}, side);
    }

    void around(const Box& box, double gap) {
        for (const Point side : {Point{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
            beside(box, side, gap);
        }
    }

    void for_bus_title(const Busbar& bar) {
        // How far a title at a corner of the bar reaches back along it.
        constexpr double deep_tuck = 7;
        constexpr double shallow_tuck = 2;
        const Box box = box_of(bar);
        if (!bar.vertical) {
            for (const Point side : {Point{-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {0, -1}, {-1, 1}, {1, 1}, {0, 1}}) {
                beside(box, side, usual_gap);
            }
            return;
        }
        for (const double tucked : {deep_tuck, shallow_tuck}) {
            add({box.left - tight_gap, box.top + tucked}, {-1, -1});
        }
        // Above comes before the right, which would take the neighbour's place and be read as its title.
        beside(box, {0, -1}, tight_gap);
        for (const double tucked : {deep_tuck, shallow_tuck}) {
            add({box.right + tight_gap, box.top + tucked}, {1, -1});
        }
        add({box.left - usual_gap, box.bottom - shallow_tuck}, {-1, 1});
        add({box.right + usual_gap, box.bottom - shallow_tuck}, {1, 1});
        beside(box, {0, 1}, tight_gap);
        beside(box, {0, 1}, second_line_gap);
        beside(box, {-1, 0}, usual_gap);
        beside(box, {1, 0}, usual_gap);
    }

    /// Only in line with its bar: a name is wide enough to be taken for the neighbour's.
    void for_bus_name(const Busbar& bar) {
        for (const double gap : {first_line_gap, second_line_gap, third_line_gap}) {
            for (const double side : {1.0, -1.0}) {
                beside(box_of(bar), transposed({0, side}, !bar.vertical), gap);
            }
        }
    }

    void for_bus_value(const Busbar& bar) {
        const Box box = box_of(bar);
        if (!bar.vertical) {
            for (const Point side : {Point{1, 0}, {1, 1}, {-1, 1}, {1, -1}, {0, 1}}) {
                beside(box, side, first_line_gap);
            }
            return;
        }
        beside(box, {0, 1}, first_line_gap);
        beside(box, {0, 1}, second_line_gap);
        add({box.right + usual_gap, box.bottom}, {1, 1});
        add({box.left - usual_gap, box.bottom}, {-1, 1});
        add({box.right + tight_gap, box.bottom + second_line_gap}, {-1, 1});
        add({box.left - tight_gap, box.bottom + second_line_gap}, {1, 1});
        beside(box, {0, 1}, third_line_gap);
    }

    void for_symbol(const SymbolShape& symbol) {
        constexpr double corner_gap = 1;
        const Point outwards{0, symbol.heading.y < 0 ? -1.0 : 1.0};
        if (symbol.kind == SymbolKind::source || symbol.kind == SymbolKind::load) {
            beside(symbol.box, outwards, usual_gap);
        }
        for (const Point side : {Point{1, 0}, outwards, {-1, 0}, {1, outwards.y}, {-1, outwards.y}, outwards * -1}) {
            beside(symbol.box, side, side.x != 0 && side.y != 0 ? corner_gap : usual_gap);
        }
        for (const Point side : {outwards, Point{1, outwards.y}, {-1, outwards.y}}) {
            beside(symbol.box.moved(outwards * (label_height + usual_gap)), side, side.x != 0 ? -usual_gap : usual_gap);
        }
    }

    void for_mark(const std::optional<Mark>& mark) {
        if (mark) {
            const bool upright = std::abs(mark->heading.y) > 0.5;
            for (const Point side : {Point{0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
                beside(mark->box, transposed(side, upright), mark_gap);
            }
        }
    }

    void for_wire(const BranchShape& branch, bool on_map) {
        constexpr double middle_size = 12;
        if (on_map) {
            around(mark_along(branch.path, length_of(branch.path) / 2, middle_size).box, mark_gap);
        } else if (branch.path.size() == 2) {
            const Box middle = Box::around((branch.path[0] + branch.path[1]) * 0.5, middle_size, middle_size);
            const Point heading{0, branch.path[0].y == branch.path[1].y ? 0.0 : 1.0};
            for_mark(Mark{middle, heading});
        }
        for (const auto* mark : {&branch.arrow, &branch.transformer, &branch.breaker}) {
            for_mark(*mark);
        }
    }

    Point size_;
    std::vector<Box> boxes_;
};

} // namespace

double text_width(std::string_view text) {
    constexpr double narrow_width = 3.6;
    constexpr double wide_width = 11;
    constexpr double ideograph_width = 12.5;
    constexpr double capital_width = 8.4;
    constexpr double usual_width = 7.4;
    double width = 0;
    for (const char byte : text) {
        switch (byte) {
        case ' ':
        case '.':
        case ',':
        case ':':
        case '\'':
        case 'i':
        case 'l':
        case 'j':
        case 'I': width += narrow_width; break;
        case 'm':
        case 'w':
        case 'M':
        case 'W':
        case '%': width += wide_width; break;
        default: {
            const auto code = static_cast<unsigned char>(byte);
            const bool continuation = (code & 0xC0U) == 0x80U;
            const bool ideograph = code >= 0xE3;
            const bool capital = byte >= 'A' && byte <= 'Z';
            if (!continuation) {
                width += ideograph ? ideograph_width : capital ? capital_width : usual_width;
            }
        }
        }
    }
    return width;
}

std::vector<std::optional<Box>> place_labels(const Schematic& schematic, const std::vector<LabelRequest>& requests) {
    constexpr double label_clearance = 2;
    std::vector<std::optional<Box>> places;
    places.reserve(requests.size());
    BoxIndex labels(requests.size());
    Candidates candidates;
    for (const LabelRequest& request : requests) {
        if (request.place == LabelPlace::symbol && schematic.symbols[request.row].box.empty()) {
            places.emplace_back();
            continue;
        }
        candidates.list(schematic, request);
        std::optional<Box> best;
        for (const Box& box : candidates.boxes()) {
            if (schematic.solids.overlaps(box.grown(solid_clearance)) || labels.overlaps(box.grown(label_clearance))) {
                continue;
            }
            if (!schematic.lines.overlaps(box)) {
                best = box;
                break;
            }
            // A title is worth covering a wire for. The rest can be read on hover instead.
            if (!best && ((request.place == LabelPlace::bus_title && !schematic.map_spacing) ||
                          request.place == LabelPlace::symbol || request.place == LabelPlace::breaker ||
                          request.place >= LabelPlace::transformer)) {
                best = box;
            }
        }
        if (best) {
            labels.insert(*best);
        }
        places.push_back(best);
    }
    return places;
}

} // namespace luciole
