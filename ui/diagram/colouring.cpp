#include "ui/diagram/colouring.h"

#include "core/flow/limits.h"
#include "core/model/levels.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

namespace luciole::ui {
namespace {

// No two of these are confused by a red-green colour-blind reader: they differ in lightness or in blue.
constexpr QRgb red = 0xffc2410c;
constexpr QRgb amber = 0xffeab308;
constexpr QRgb teal = 0xff0d9488;
constexpr QRgb blue = 0xff3b82f6;
constexpr QRgb violet = 0xff8b3fd9;

/// Of sorted values. The few buses at a substation would otherwise take half the colours for themselves.
double highestButOutliers(const std::vector<double>& values) {
    const double usual = values[(values.size() - 1) * 19 / 20];
    return values.back() > 4 * usual && usual > values.front() ? usual : values.back();
}

QRgb mixed(const QColor& one, const QColor& other) {
    return ColourScale{{one.rgb(), other.rgb()}}.at(0.5);
}

class Colourist {
    Q_DECLARE_TR_FUNCTIONS(Colourist)

public:
    Colourist(const Frame& frame, const Colours& colours)
        : frame_(frame), network_(*frame.network), colours_(colours), wording_(network_) {
        result_.buses.assign(network_.buses.size(), (frame.solution ? colours.wire : colours.muted).rgb());
        result_.branches.assign(network_.branches.size(), (frame.solution ? colours.wire : colours.muted).rgb());
    }

    Colouring run(const Appearance& appearance) {
        if (!frame_.solution || network_.buses.empty()) {
            return result_;
        }
        const FlowResult* flow = frame_.flow();
        const bool measured = flow != nullptr && flow->vmin_bus != Id::none;
        if (appearance.colourBy == ColourBy::feeder) {
            byFeeder();
        } else if (appearance.colourBy == ColourBy::lineKind) {
            byLineKind();
        } else if (appearance.colourBy == ColourBy::level) {
            byLevel();
        } else if (appearance.colourBy == ColourBy::phasing) {
            byPhasing();
        } else if (appearance.colourBy == ColourBy::study && appearance.studyColouring() != nullptr) {
            byStudy(*appearance.studyColouring());
        } else if (measured) {
            byResult(*flow, appearance.colourBy);
        }
        if (measured && appearance.heatMap && appearance.colourBy != ColourBy::voltage) {
            addLegend(tr("Voltage"), voltageScale(flow->vmax_pu), Unit::pu, 2);
        }
        const bool ofBuses = appearance.colourBy == ColourBy::voltage ||
                             (appearance.colourBy >= ColourBy::difference && appearance.colourBy != ColourBy::phasing);
        if (appearance.map && ofBuses) {
            spreadAlongLines();
        }
        greyDeadParts();
        return std::move(result_);
    }

private:
    const Topology& topology() const { return frame_.solution->topology; }

    void byResult(const FlowResult& flow, ColourBy colourBy) {
        switch (needsPhases(colourBy) && flow.phases.empty() ? ColourBy::voltage : colourBy) {
        case ColourBy::phaseA: byPhase(flow, 1); break;
        case ColourBy::phaseB: byPhase(flow, 2); break;
        case ColourBy::phaseC: byPhase(flow, 3); break;
        case ColourBy::unbalance: byUnbalance(flow.phases); break;
        case ColourBy::loading: byLoading(flow); break;
        case ColourBy::loss:
            byShareOfLargest(flow, tr("Loss"), Unit::kw, [](const BranchFlow& branch) { return branch.loss_kw; });
            break;
        case ColourBy::difference: byDifference(flow); break;
        default: {
            const ColourScale scale = voltageScale(flow.vmax_pu);
            std::ranges::transform(flow.buses, result_.buses.begin(),
                                   [&](const BusFlow& bus) { return scale.at(bus.vm_pu); });
            addLegend(flow.phases.empty() ? tr("Voltage") : tr("Voltage, worst phase"), scale, Unit::pu, 2);
        }
        }
    }

    /// Colours each bus that has a value, and fades the others with their lines.
    void byValue(const ColourScale& scale, const QString& lacking, auto valueOf) {
        const QRgb faded = mixed(colours_.dead, colours_.paper);
        bool anyLacks = false;
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            const std::optional<double> value = valueOf(row);
            result_.buses[row] = value ? scale.at(*value) : faded;
            anyLacks = anyLacks || (!value && topology().buses[row].energized());
        }
        for (std::size_t row = 0; const Branch& branch : network_.branches) {
            const auto isFaded = [&](Id bus) { return result_.buses[network_.buses.row_of(bus)] == faded; };
            result_.branches[row] = isFaded(branch.from) || isFaded(branch.to) ? faded : result_.branches[row];
            ++row;
        }
        if (anyLacks) {
            addSwatch({}, faded, lacking);
        }
    }

    void byPhase(const FlowResult& flow, int node) {
        const ColourScale scale = voltageScale(flow.vmax_pu);
        const QString letter = toQt(node_name(node));
        addLegend(tr("Voltage of phase %1").arg(letter), scale, Unit::pu, 2);
        byValue(scale, tr("No phase %1").arg(letter), [&](std::size_t row) { return phaseVoltage(frame_, row, node); });
    }

    void byUnbalance(const PhaseFlows& phases) {
        constexpr double usualLimitPercent = 2;
        const ColourScale scale{{teal, amber, red}, 0, std::max(usualLimitPercent, phases.most_unbalance_percent)};
        addLegend(tr("Voltage unbalance"), scale, Unit::percent, 1);
        byValue(scale, tr("Fewer than three phases"),
                [&](std::size_t row) { return phases.buses[row].unbalance_percent; });
    }

    void byPhasing() {
        constexpr int twoPhases = 4;
        const auto colourOf = [&](PhaseSet phases) {
            return (phases.size() == 1   ? colours_.phase(phases.nodes().front())
                    : phases.size() == 2 ? colours_.category(twoPhases)
                                         : colours_.wire)
                .rgb();
        };
        for (std::size_t row = 0; const PhaseSet phases : phases_of_buses(network_)) {
            result_.buses[row] = colourOf(frame_.serviceAt(row).empty() ? phases : frame_.serviceAt(row));
            ++row;
        }
        std::ranges::transform(network_.branches, result_.branches.begin(),
                               [&](const Branch& branch) { return colourOf(frame_.phasesOf(branch)); });
        for (const int node : {1, 2, 3}) {
            addSwatch(tr("Phases"), colours_.phase(node).rgb(), toQt(node_name(node)));
        }
        if (std::ranges::count(result_.branches, colours_.category(twoPhases).rgb()) > 0) {
            addSwatch({}, colours_.category(twoPhases).rgb(), tr("Two"));
        }
        addSwatch({}, colours_.wire.rgb(), tr("All three"));
    }

    void addLegend(const QString& title, const ColourScale& scale, Unit unit, int decimals = -1) {
        Legend legend{wording_.heading(title, unit), scale.stops};
        for (const double share : {0.0, 0.5, 1.0}) {
            const double value = scale.logarithmic ? scale.low * std::pow(scale.high / scale.low, share)
                                                   : std::lerp(scale.low, scale.high, share);
            const bool between = decimals == 2 && std::abs(value * 100 - std::round(value * 100)) > 0.1;
            legend.ticks << wording_.number(value, unit, between ? 3 : decimals);
        }
        result_.legends.push_back(legend);
    }

    void addSwatch(const QString& title, QRgb colour, const QString& name) {
        if (result_.legends.empty() || result_.legends.back().swatches.empty()) {
            result_.legends.push_back({.title = title});
        }
        result_.legends.back().swatches.emplace_back(colour, name);
    }

    template <class Measure>
    void byShareOfLargest(const FlowResult& flow, const QString& title, Unit unit, Measure measure) {
        ColourScale scale{{teal, amber, red}, 0, 1e-9};
        for (const BranchFlow& branch : flow.branches) {
            scale.high = std::max(scale.high, measure(branch));
        }
        std::ranges::transform(flow.branches, result_.branches.begin(),
                               [&](const BranchFlow& branch) { return scale.at(measure(branch)); });
        addLegend(title, scale, unit);
    }

    void byLoading(const FlowResult& flow) {
        if (std::ranges::none_of(flow.branches,
                                 [](const BranchFlow& each) { return each.loading_percent.has_value(); })) {
            byShareOfLargest(flow, tr("No ratings: flow"), Unit::kva,
                             [](const BranchFlow& branch) { return std::hypot(branch.p_from_kw, branch.q_from_kvar); });
            return;
        }
        const ColourScale scale{{teal, teal, 0xff7aa64a, amber, red}, 0, 100};
        addLegend(tr("Loading"), scale, Unit::percent, 0);
        bool unrated = false;
        for (std::size_t row = 0; row < flow.branches.size(); ++row) {
            if (const std::optional<double> percent = flow.branches[row].loading_percent) {
                result_.branches[row] = scale.at(*percent);
            } else {
                unrated = unrated || flow.branches[row].energized;
            }
        }
        if (unrated) {
            addSwatch({}, colours_.wire.rgb(), tr("No rating"));
        }
    }

    void byDifference(const FlowResult& flow) {
        std::vector<double> rise(flow.buses.size());
        double largest = 1e-3;
        for (std::size_t row = 0; frame_.baseline && row < rise.size(); ++row) {
            const Table<Bus>& before = frame_.baseline->network->buses;
            if (const Id id = network_.buses[row].id; before.contains(id) && flow.buses[row].energized) {
                const BusFlow& old = frame_.baseline->flow.buses[before.row_of(id)];
                rise[row] = old.energized ? flow.buses[row].vm_pu - old.vm_pu : 0;
                largest = std::max(largest, std::abs(rise[row]));
            }
        }
        const ColourScale scale{{red, colours_.dead.rgb(), blue}, -largest, largest};
        std::ranges::transform(rise, result_.buses.begin(), [&](double value) { return scale.at(value); });
        addLegend(tr("Voltage against the baseline"), scale, Unit::pu, 3);
    }

    void byStudy(const BusColouring& study) {
        ColourScale scale{{0xfff2c230, 0xff5ab56a, 0xff21908c, 0xff3b62a8, 0xff6a3aa8}, unlimited, -unlimited};
        std::vector<double> values;
        for (const auto& [bus, value] : study.values) {
            if (std::isfinite(value)) {
                values.push_back(value);
            }
        }
        std::ranges::sort(values);
        if (!values.empty()) {
            scale.low = values.front();
            scale.high = study.logarithmic ? highestButOutliers(values) : values.back();
        }
        scale.logarithmic = study.logarithmic && scale.low > 0;
        const bool voltages = study.unit == Unit::pu;
        if (voltages) {
            scale = voltageScale(frame_.flow() != nullptr ? frame_.flow()->vmax_pu : scale.high);
        }
        for (const auto& [bus, value] : study.values) {
            if (network_.buses.contains(bus) && std::isfinite(value)) {
                result_.buses[network_.buses.row_of(bus)] = scale.at(value);
            }
        }
        if (scale.low <= scale.high) {
            addLegend(wording_.text(study.label), scale, study.unit, voltages ? 2 : -1);
            if (!voltages && values.back() > scale.high) {
                result_.legends.back().ticks.last().prepend("≥ ");
            }
        }
    }

    /// Colours each bus, and the branch that feeds it, by the category that `of` gives, if any.
    template <class Category>
    void byCategory(Category of) {
        for (const int row : topology().order) {
            const TreeBus& bus = topology().buses[row];
            if (const int category = of(bus); category >= 0) {
                result_.buses[row] = colours_.category(category).rgb();
                if (bus.parent_branch >= 0) {
                    result_.branches[bus.parent_branch] = result_.buses[row];
                }
            }
        }
    }

    void byFeeder() {
        constexpr std::size_t mostNamed = 8;
        byCategory([](const TreeBus& bus) { return bus.feeder; });
        std::vector<int> heads(mostNamed, -1);
        for (const int row : topology().order) {
            const auto feeder = static_cast<std::size_t>(topology().buses[row].feeder);
            if (feeder < mostNamed && heads[feeder] < 0) {
                heads[feeder] = row;
            }
        }
        for (std::size_t feeder = 0; feeder < mostNamed && heads[feeder] >= 0; ++feeder) {
            addSwatch(tr("Feeder, by its first bus"), colours_.category(feeder).rgb(),
                      toQt(bus_label(network_.buses[heads[feeder]])));
        }
    }

    void byLineKind() {
        const QStringList names{tr("Main line"), tr("Lateral"), tr("Sub-lateral"), tr("Minor line"), tr("Deeper")};
        int deepest = -1;
        byCategory([&](const TreeBus& bus) {
            const int depth =
                bus.line < 0 ? -1 : std::min(topology().lines[bus.line].depth, static_cast<int>(names.size()) - 1);
            deepest = std::max(deepest, depth);
            return depth;
        });
        for (int depth = 0; depth <= deepest; ++depth) {
            addSwatch(tr("Kind of line"), colours_.category(depth).rgb(), names[depth]);
        }
    }

    void byLevel() {
        constexpr std::size_t mostNamed = 8;
        const std::vector<double> levels = voltage_levels(network_);
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            if (const auto level = std::ranges::find(levels, network_.buses[row].kv); level != levels.end()) {
                result_.buses[row] = colours_.category(level - levels.begin()).rgb();
            }
        }
        for (std::size_t row = 0; row < network_.branches.size(); ++row) {
            if (const Branch& branch = network_.branches[row]; branch.kind != BranchKind::transformer) {
                result_.branches[row] = result_.buses[network_.buses.row_of(branch.from)];
            }
        }
        for (std::size_t level = 0; level < std::min(levels.size(), mostNamed); ++level) {
            addSwatch(tr("Voltage level"), colours_.category(level).rgb(), wording_.text(level_name(levels[level])));
        }
        if (std::ranges::count(network_.buses, 0, &Bus::kv) > 0) {
            addSwatch(tr("Voltage level"), colours_.wire.rgb(), wording_.text(level_name(0)));
        }
    }

    /// A bus is only a dot on a map, so each line takes the colour of the bus that it feeds.
    void spreadAlongLines() {
        for (std::size_t row = 0; row < network_.branches.size(); ++row) {
            const std::size_t from = network_.buses.row_of(network_.branches[row].from);
            const bool feedsFrom = std::cmp_equal(topology().buses[from].parent_branch, row);
            result_.branches[row] = result_.buses[feedsFrom ? from : network_.buses.row_of(network_.branches[row].to)];
        }
    }

    void greyDeadParts() {
        const auto dead = [&](std::size_t row) { return !topology().buses[row].energized(); };
        for (std::size_t row = 0; row < result_.buses.size(); ++row) {
            result_.buses[row] = dead(row) ? colours_.dead.rgb() : result_.buses[row];
        }
        for (std::size_t row = 0; row < result_.branches.size(); ++row) {
            const Branch& branch = network_.branches[row];
            if (!branch.closed || dead(network_.buses.row_of(branch.from)) || dead(network_.buses.row_of(branch.to))) {
                result_.branches[row] = colours_.dead.rgb();
            }
        }
        if (!topology().dead_islands.empty()) {
            addSwatch({}, colours_.dead.rgb(), tr("Not supplied"));
        }
    }

    const Frame& frame_;
    const Network& network_;
    const Colours& colours_;
    Wording wording_;
    Colouring result_;
};

} // namespace

QRgb ColourScale::at(double value) const {
    const double along =
        logarithmic ? std::log(std::max(value, low) / low) / std::log(high / low) : (value - low) / (high - low);
    const double share = high > low && !std::isnan(along) ? std::clamp(along, 0.0, 1.0) : 0.5;
    const double position = share * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        return static_cast<int>(
            std::lerp(channel(stops[below]), channel(stops[below + 1]), position - static_cast<double>(below)));
    };
    return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
}

Colouring makeColouring(const Frame& frame, const Appearance& appearance, const Colours& colours) {
    return Colourist(frame, colours).run(appearance);
}

ColourScale voltageScale(double highestPu) {
    if (highestPu > 1.005) {
        return {{red, amber, teal, blue, violet}, 0.9, 1.1};
    }
    return {{red, amber, teal}, 0.9, 1};
}

std::optional<double> phaseVoltage(const Frame& frame, std::size_t busRow, int node) {
    const FlowResult& flow = *frame.flow();
    if (const PhaseSet service = frame.serviceAt(busRow); !service.empty()) {
        return service.has(node) ? std::optional(flow.buses[busRow].vm_pu) : std::nullopt;
    }
    return judged_voltage(flow.phases.buses[busRow], node);
}

QString colourByName(ColourBy colourBy) {
    switch (colourBy) {
    case ColourBy::voltage: return Colourist::tr("Voltage");
    case ColourBy::loading: return Colourist::tr("Loading");
    case ColourBy::loss: return Colourist::tr("Loss");
    case ColourBy::feeder: return Colourist::tr("Feeder");
    case ColourBy::lineKind: return Colourist::tr("Kind of line");
    case ColourBy::level: return Colourist::tr("Voltage level");
    case ColourBy::difference: return Colourist::tr("Difference");
    case ColourBy::phaseA: return Colourist::tr("Phase %1").arg('A');
    case ColourBy::phaseB: return Colourist::tr("Phase %1").arg('B');
    case ColourBy::phaseC: return Colourist::tr("Phase %1").arg('C');
    case ColourBy::phasing: return Colourist::tr("Phasing");
    case ColourBy::unbalance: return Colourist::tr("Unbalance");
    case ColourBy::study: break;
    }
    return Colourist::tr("Study result");
}

} // namespace luciole::ui
