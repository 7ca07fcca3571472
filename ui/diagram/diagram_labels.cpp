#include "ui/diagram/diagram_labels.h"

#include "core/flow/limits.h"
#include "core/layout/labels.h"
#include "core/model/kinds.h"
#include "core/model/levels.h"
#include "core/model/names.h"
#include "ui/common/wording.h"

#include <map>
#include <ranges>

namespace luciole::ui {
namespace {

class LabelWriter {
public:
    LabelWriter(const Picture& picture, double scale)
        : picture_(picture), frame_(picture.frame()), network_(picture.network()), flow_(frame_.flow()),
          wording_(network_), scale_(scale) {}

    std::vector<Label> run() {
        const Schematic& schematic = picture_.schematic();
        if (picture_.appearance().colourBy == ColourBy::level && frame_.solution) {
            addLevels();
        }
        if (!picture_.onMap()) {
            addBusTitles();
        }
        addTapPositions();
        for (std::size_t index = 0; index < schematic.symbols.size(); ++index) {
            const Id id = schematic.symbols[index].id;
            add(LabelPlace::symbol, index, id, symbolText(schematic.symbols[index]), styleOf(id));
        }
        for (std::size_t row = 0; row < schematic.branches.size(); ++row) {
            const Branch& branch = network_.branches[row];
            if (!branch.closed || frame_.isProposed(branch.id)) {
                add(LabelPlace::breaker, row, branch.id,
                    switch_name(branch).empty() ? words().text(Text::tr("S%1").arg(row + 1))
                                                : shortName(switch_name(branch)),
                    styleOf(branch.id));
            }
        }
        if (const auto& annotation = picture_.appearance().annotation) {
            for (const auto& [branch, value] : annotation->branchValues) {
                if (network_.branches.contains(branch)) {
                    add(LabelPlace::branch_value, network_.branches.row_of(branch), branch, size(value),
                        Label::Style::proposed);
                }
            }
        }
        addBusValues();
        for (std::size_t row = 0; row < schematic.branches.size(); ++row) {
            addBranchValue(row);
        }
        addLateralPhases();
        // On a map, what is happening comes before what things are called.
        if (picture_.onMap()) {
            addBusTitles();
        }
        if (picture_.appearance().busTitle == BusTitle::both) {
            addBusNames();
        }
        return placed();
    }

private:
    const Formatter& words() const { return wording_.formatter(); }
    Label::Style styleOf(Id id) const { return frame_.isProposed(id) ? Label::Style::proposed : Label::Style::value; }

    void add(LabelPlace place, std::size_t row, Id owner, const std::string& text, Label::Style style) {
        if (!text.empty()) {
            const double width = text_width(text) * (style == Label::Style::value ? 0.94 : 1.02);
            requests_.push_back({place, row, Point{width, label_height} * scale_});
            labels_.push_back({toQt(text), style, owner});
        }
    }

    /// Whether it is no map, or the bus has that share of the room that all its symbols need.
    bool hasRoom(std::size_t row, double share) const {
        constexpr std::size_t fewBuses = 30;
        const Schematic& map = picture_.schematic();
        return !map.map_spacing || map.bars.size() <= fewBuses ||
               std::min(*map.map_spacing, map.map_room[row]) >= share * roomy_map_spacing;
    }

    bool showsStudyValues() const {
        const Appearance& appearance = picture_.appearance();
        return appearance.colourBy == ColourBy::study && appearance.studyColouring() != nullptr &&
               appearance.busValue != BusValue::none;
    }

    void addBusTitles() {
        const double leastShareOfRoom = showsStudyValues() ? 1 : 0.4; // Crowded, a number would pass for a value.
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            if (hasRoom(row, leastShareOfRoom)) {
                add(LabelPlace::bus_title, row, network_.buses[row].id, busTitle(network_.buses[row]),
                    hasRoom(row, 1) ? Label::Style::title : Label::Style::value);
            }
        }
    }

    /// Where each level is fed.
    void addLevels() {
        for (const int row : frame_.solution->topology.order) {
            const int parent = frame_.solution->topology.buses[row].parent;
            if (const Bus& bus = network_.buses[row];
                bus.kv > 0 && (parent < 0 ? words().megawatts : network_.buses[parent].kv != bus.kv)) {
                add(LabelPlace::level, row, bus.id, words().text(level_name(bus.kv)), Label::Style::title);
            }
        }
    }

    /// Off-load taps are worth a label only away from neutral.
    void addTapPositions() {
        const auto addAll = [&](const auto& transformers, LabelPlace place, const std::vector<int>& leaders) {
            // The units of a bank share a label, beside the first of them.
            std::map<std::size_t, std::pair<std::size_t, std::string>> positions;
            for (std::size_t row = 0; row < transformers.size(); ++row) {
                const std::optional<TapChanger>& taps = transformers[row].taps;
                const std::optional<Coils>& coils = transformers[row].coils;
                const std::optional<double> position = taps ? frame_.positionOf(transformers[row].id) : std::nullopt;
                if (position && (taps->automatic || *position != taps->neutral)) {
                    std::string& text =
                        positions.try_emplace(leaders.empty() ? row : leaders[row], row, "").first->second.second;
                    text += text.empty() ? "" : ", ";
                    text += coils && coils->phases == 1 ? phases_at(*coils, 0).letters() + " " : "";
                    text += (*position > 0 && taps->lowest < 0 ? "+" : "") + words().number({*position});
                }
            }
            for (const auto& [row, text] : positions | std::views::values) {
                const std::optional<TapChanger>& taps = transformers[row].taps;
                const Text pattern = taps->automatic && taps->locked ? Text::tr("tap %1, locked") : Text::tr("tap %1");
                add(place, row, transformers[row].id, words().text(pattern.arg(text)), styleOf(transformers[row].id));
            }
        };
        addAll(network_.branches, LabelPlace::transformer,
               network_.properties.three_phase ? bank_leaders(network_) : std::vector<int>());
        addAll(network_.three_windings, LabelPlace::hub, {});
        for (std::size_t row = 0; flow_ != nullptr && row < network_.three_windings.size(); ++row) {
            if (const std::optional<double> loading = flow_->three_windings[row].loading_percent;
                breaks_rating(loading)) {
                add(LabelPlace::hub, row, network_.three_windings[row].id,
                    words().quantity({*loading, Unit::percent}) + "!", Label::Style::excessive);
            }
        }
    }

    /// The letters of each branch that takes fewer phases than its bus has, for those who do not see the colours.
    void addLateralPhases() {
        if (!network_.properties.three_phase || !frame_.solution) {
            return;
        }
        const std::vector<PhaseSet> ofBuses = phases_of_buses(network_);
        for (const TreeBus& bus : frame_.solution->topology.buses) {
            if (bus.parent_branch < 0 || !hasRoom(bus.parent, 1) || !frame_.serviceAt(bus.parent).empty()) {
                continue;
            }
            const Branch& feed = network_.branches[bus.parent_branch];
            const PhaseSet taken = phases_at(feed, feed.from == network_.buses[bus.parent].id);
            if (taken.size() < ofBuses[bus.parent].size() && !feed.taps) {
                add(LabelPlace::branch_value, bus.parent_branch, feed.id, taken.letters(), styleOf(feed.id));
            }
        }
    }

    static std::string shortName(const std::string& whole) {
        constexpr qsizetype longest = 16;
        const QString name = toQt(whole).simplified();
        return (name.size() > longest ? name.left(longest - 1) + "…" : name).toStdString();
    }

    /// Beside the numbers, wherever they find room.
    void addBusNames() {
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            if (const Bus& bus = network_.buses[row];
                !bus.name.empty() && bus.name != bus_label(bus) && hasRoom(row, 1)) {
                add(LabelPlace::bus_name, row, bus.id, shortName(bus.name), Label::Style::value);
            }
        }
    }

    std::string busTitle(const Bus& bus) const {
        const BusTitle choice = picture_.appearance().busTitle;
        if (choice == BusTitle::name && !bus.name.empty()) {
            return shortName(bus.name);
        }
        return choice == BusTitle::none ? "" : shortName(bus_label(bus));
    }

    std::string symbolText(const SymbolShape& symbol) const {
        std::string text;
        visit_equipment(network_, symbol.id, [&](const auto& element) { text = textFor(element); });
        return text;
    }

    Power powerOf(Id equipment) const { return frame_.powerOf(equipment).value_or(Power()); }

    /// What it gives, unless its kind has something better to show below.
    template <Supplier Element>
    std::string textFor(const Element& unit) const {
        const Power power = powerOf(unit.id);
        return solved(ElementTraits<Element>::gives_active_power ? Quantity{power.p_kw, Unit::kw}
                                                                 : Quantity{power.q_kvar, Unit::kvar});
    }

    /// Its size, while it is idle.
    std::string textFor(const Battery& battery) const {
        return battery.output != 0 ? solved({powerOf(battery.id).p_kw, Unit::kw})
                                   : words().quantity({battery.energy_kwh, Unit::kwh});
    }

    static std::string textFor(const Load& /*load*/) { return {}; }

    std::string textFor(const Generator& generator) const {
        const Power power = powerOf(generator.id);
        if (generator.role == GeneratorRole::source) {
            const double kv = network_.buses.at(generator.bus).kv;
            return kv > 0 && !words().megawatts ? words().quantity({kv, Unit::kv}) : solved({power.p_kw, Unit::kw});
        }
        return generator.p_kw == 0 ? solved({power.q_kvar, Unit::kvar}) : solved({power.p_kw, Unit::kw});
    }

    std::string textFor(const Dg& dg) const {
        if (dg.volt_watt) {
            return solved({powerOf(dg.id).p_kw, Unit::kw});
        }
        return size(dg.p_kw == 0 && dg.q_kvar != 0 ? Quantity{dg.q_kvar * dg.output, Unit::kvar}
                                                   : Quantity{dg.p_kw * dg.output, Unit::kw});
    }

    std::string textFor(const Shunt& shunt) const {
        const std::optional<double> position = shunt.steps ? frame_.positionOf(shunt.id) : std::nullopt;
        if (!position) {
            return size({shunt.q_kvar, Unit::kvar});
        }
        const Text pattern = shunt.steps->locked && shunt.steps->control != BankControl::manual
                                 ? Text::tr("%1/%2 of %3, locked")
                                 : Text::tr("%1/%2 of %3");
        return words().text(pattern.arg(*position).arg(shunt.steps->count).arg(size({shunt.q_kvar, Unit::kvar})));
    }

    /// Fewer digits than a table has, to save room.
    std::string size(Quantity quantity) const {
        const double shown = std::abs(quantity.value) * words().scale(quantity.unit);
        quantity.decimals = shown >= 100 || shown == std::round(shown) ? 0 : shown >= 1 ? 1 : 2;
        return words().quantity(quantity);
    }
    std::string solved(const Quantity& quantity) const { return flow_ != nullptr ? size(quantity) : ""; }

    /// The ends of lines and the extremes; on a meshed grid, which has no ends, every bus.
    bool isNotable(std::size_t row) const {
        const Topology& topology = frame_.solution->topology;
        const Id id = network_.buses[row].id;
        return (topology.buses[row].kind == BusKind::terminal && hasRoom(row, 1)) || id == flow_->vmin_bus ||
               (id == flow_->vmax_bus && topology.buses[row].kind != BusKind::source) ||
               topology.loops.size() * 5 > network_.buses.size();
    }

    void addBusValues() {
        const Appearance& appearance = picture_.appearance();
        if (showsStudyValues()) {
            for (const auto& [bus, value] : appearance.studyColouring()->values) {
                if (network_.buses.contains(bus) && std::isfinite(value) && hasRoom(network_.buses.row_of(bus), 0.4)) {
                    add(LabelPlace::bus_value, network_.buses.row_of(bus), bus,
                        words().number({value, appearance.studyColouring()->unit}), Label::Style::value);
                }
            }
        } else if (appearance.busValue == BusValue::load) {
            std::vector<double> kw(network_.buses.size());
            for (const Load& load : network_.loads) {
                kw[network_.buses.row_of(load.bus)] += load.in_service ? load.p_kw : 0;
            }
            for (std::size_t row = 0; row < kw.size(); ++row) {
                add(LabelPlace::bus_value, row, network_.buses[row].id, kw[row] != 0 ? size({kw[row], Unit::kw}) : "",
                    Label::Style::value);
            }
        } else if (frame_.phases() != nullptr && appearance.colourBy == ColourBy::unbalance &&
                   appearance.busValue != BusValue::none) {
            for (std::size_t row = 0; row < network_.buses.size(); ++row) {
                if (const std::optional<double> percent = frame_.phases()->buses[row].unbalance_percent;
                    percent && hasRoom(row, 1)) {
                    add(LabelPlace::bus_value, row, network_.buses[row].id,
                        words().quantity({*percent, Unit::percent, 1}), Label::Style::value);
                }
            }
        } else if (flow_ != nullptr && appearance.busValue != BusValue::none) {
            addVoltages(appearance.busValue == BusValue::voltage);
        }
    }

    void addVoltages(bool all) {
        const ColourBy colourBy = picture_.appearance().colourBy;
        const bool ofOnePhase =
            frame_.phases() != nullptr && colourBy >= ColourBy::phaseA && colourBy <= ColourBy::phaseC;
        const int node = ofOnePhase ? 1 + static_cast<int>(colourBy) - static_cast<int>(ColourBy::phaseA) : 0;
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            const BusFlow& bus = flow_->buses[row];
            const std::optional<double> vm = !bus.energized ? std::nullopt
                                             : node > 0     ? phaseVoltage(frame_, row, node)
                                                            : bus.vm_pu;
            const bool excessive = vm && (node > 0 ? breaks_voltage_limit(network_, network_.buses[row], *vm)
                                                   : breaks_voltage_limit(network_, *flow_, row));
            if (vm && (all || excessive || isNotable(row))) {
                // The mark says it for those who do not see the colour.
                add(LabelPlace::bus_value, row, network_.buses[row].id,
                    words().number({*vm, Unit::pu}) + (excessive ? "!" : ""),
                    excessive ? Label::Style::excessive : Label::Style::value);
            }
        }
    }

    void addBranchValue(std::size_t row) {
        const Id id = network_.branches[row].id;
        const BranchValue choice = picture_.appearance().branchValue;
        if (choice == BranchValue::number && network_.branches[row].closed) {
            add(LabelPlace::branch_value, row, id, "(" + std::to_string(row + 1) + ")", Label::Style::value);
        }
        if (flow_ == nullptr || !flow_->branches[row].energized || choice == BranchValue::number) {
            return;
        }
        const BranchFlow& branch = flow_->branches[row];
        if (breaks_rating(branch.loading_percent)) {
            add(LabelPlace::branch_value, row, id, words().quantity({*branch.loading_percent, Unit::percent}) + "!",
                Label::Style::excessive);
        } else if (choice == BranchValue::flow) {
            add(LabelPlace::branch_value, row, id, size({std::abs(branch.p_from_kw), Unit::kw}), Label::Style::value);
        } else if (choice == BranchValue::loss) {
            add(LabelPlace::branch_value, row, id, size({branch.loss_kw, Unit::kw}), Label::Style::value);
        } else if (choice == BranchValue::current && branch.current_a) {
            add(LabelPlace::branch_value, row, id, size({*branch.current_a, Unit::ampere}), Label::Style::value);
        }
    }

    std::vector<Label> placed() {
        const std::vector<std::optional<Box>>& places = picture_.geometry()->placeLabels(std::move(requests_));
        for (std::size_t i = 0; i < places.size(); ++i) {
            labels_[i].box = places[i].value_or(Box());
        }
        std::erase_if(labels_, [](const Label& label) { return label.box.empty(); });
        return std::move(labels_);
    }

    const Picture& picture_;
    const Frame& frame_;
    const Network& network_;
    const FlowResult* flow_;
    Wording wording_;
    double scale_;
    std::vector<LabelRequest> requests_;
    std::vector<Label> labels_;
};

} // namespace

std::vector<Label> makeLabels(const Picture& picture, double scale) {
    return LabelWriter(picture, scale).run();
}

} // namespace luciole::ui
