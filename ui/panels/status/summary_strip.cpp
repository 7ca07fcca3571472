#include "ui/panels/status/summary_strip.h"

#include "core/flow/diagnosis/problem_codes.h"
#include "core/flow/limits.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <map>

namespace luciole::ui {
namespace {

using Tone = Headline::Tone;
enum CellIndex { lossCell, voltageCell, supplyCell, shapeCell, problemsCell };

Headline losses(const Frame& frame, const Wording& wording) {
    Headline line{SummaryStrip::tr("Losses")};
    const FlowResult* flow = frame.flow();
    if (flow == nullptr || flow->vmin_bus == Id::none) {
        return line;
    }
    line.figure = wording.quantity(flow->loss_kw, Unit::kw);
    const double before = frame.baseline ? frame.baseline->flow.loss_kw : 0;
    if (const double change = before > 1e-6 ? 100 * (flow->loss_kw / before - 1) : 0; std::abs(change) >= 0.05) {
        line.detail = (change < 0 ? "▼ " : "▲ ") +
                      SummaryStrip::tr("%1 from %2")
                          .arg(wording.quantity(std::abs(change), Unit::percent), wording.number(before, Unit::kw));
        // Losses that fall because customers went dark are nothing to cheer.
        line.tone = change < 0 && flow->unserved_kw <= frame.baseline->flow.unserved_kw ? Tone::good : Tone::warning;
    } else if (flow->served_kw > 0) {
        line.detail = SummaryStrip::tr("%1 of the load")
                          .arg(wording.quantity(100 * flow->loss_kw / flow->served_kw, Unit::percent));
    }
    return line;
}

/// With its bus. Where a network is not earthed, the voltages that count are those between its phases.
std::pair<double, Id> lowestJudged(const Network& network, const FlowResult& flow) {
    if (std::ranges::all_of(flow.phases.buses, &BusPhases::earthed)) {
        return {flow.vmin_pu, flow.vmin_bus};
    }
    std::pair lowest(unlimited, flow.vmin_bus);
    for (std::size_t row = 0; const BusPhases& bus : flow.phases.buses) {
        lowest = std::min(lowest, {bus.lowest_pu > 0 ? bus.lowest_pu : unlimited, network.buses[row++].id});
    }
    return lowest;
}

Headline lowestVoltage(const Frame& frame, const Wording& wording) {
    Headline line{SummaryStrip::tr("Lowest voltage")};
    const FlowResult* flow = frame.flow();
    if (flow == nullptr || flow->vmin_bus == Id::none) {
        return line;
    }
    const auto [lowest, id] = lowestJudged(*frame.network, *flow);
    const Bus& bus = frame.network->buses.at(id);
    line.figure = wording.quantity(lowest, Unit::pu);
    line.alarming = breaks_voltage_limit(*frame.network, bus, lowest);
    line.detail = SummaryStrip::tr("bus %1").arg(toQt(bus_label(bus)));
    if (const double before =
            frame.baseline ? lowestJudged(*frame.baseline->network, frame.baseline->flow).first : lowest;
        std::abs(before - lowest) >= 5e-4) {
        line.detail = SummaryStrip::tr("bus %1, was %2").arg(toQt(bus_label(bus)), wording.number(before, Unit::pu));
        line.tone = lowest > before ? Tone::good : Tone::warning;
    }
    return line;
}

Headline supply(const Frame& frame, const Wording& wording) {
    Headline line{SummaryStrip::tr("From the source")};
    const FlowResult* flow = frame.flow();
    if (flow != nullptr && flow->vmin_bus != Id::none) {
        line.figure = wording.quantity(flow->source_kw, Unit::kw);
    }
    if (flow != nullptr && flow->unserved_kw > 0) {
        line.detail = SummaryStrip::tr("%1 unserved").arg(wording.quantity(flow->unserved_kw, Unit::kw));
        line.tone = Tone::bad;
    } else if (!frame.network->buses.empty()) {
        line.detail = SummaryStrip::tr("load %1").arg(
            wording.quantity(flow != nullptr ? flow->served_kw : total_load(*frame.network).real(), Unit::kw));
    }
    return line;
}

Headline shape(const Frame& frame, const Wording& wording) {
    Headline line{SummaryStrip::tr("Network")};
    if (!frame.solution) {
        return line;
    }
    const Topology& topology = frame.solution->topology;
    const std::size_t loops = topology.loops.size();
    if (topology.buses.empty()) {
        line.figure = SummaryStrip::tr("Empty");
        return line;
    }
    line.figure = topology.order.empty() ? SummaryStrip::tr("No source")
                  : loops == 0           ? SummaryStrip::tr("Radial")
                  : loops == 1           ? SummaryStrip::tr("1 loop")
                                         : SummaryStrip::tr("%1 loops").arg(loops);
    line.detail = SummaryStrip::tr("%1 of %2 buses supplied").arg(topology.order.size()).arg(topology.buses.size());
    line.tone = topology.order.size() < topology.buses.size() ? Tone::warning : Tone::plain;
    if (const PhaseFlows* phases = frame.phases();
        phases != nullptr && phases->most_unbalanced_bus != Id::none && line.tone == Tone::plain) {
        line.detail = SummaryStrip::tr("unbalance up to %1")
                          .arg(wording.quantity(phases->most_unbalance_percent, Unit::percent, 2));
    }
    return line;
}

/// In the few words that the strip has room for.
Text gist(const Problem& problem) {
    static const std::map<std::string, Text> gists{
        {flow_code::undervoltage, Text::tr("voltage too low")},
        {flow_code::overvoltage, Text::tr("voltage too high")},
        {flow_code::branch_overloaded, Text::tr("rating exceeded")},
        {flow_code::dead_island, Text::tr("buses cut off")},
        {flow_code::dead_phase, Text::tr("a phase is not fed")},
        {flow_code::voltage_unbalance, Text::tr("phases unbalanced")},
        {flow_code::not_earthed, Text::tr("a part is not earthed")},
        {flow_code::no_source, Text::tr("add a source")},
        {flow_code::overload, Text::tr("too much load")},
        {flow_code::excess_generation, Text::tr("too much generation")},
        {flow_code::implausible_value, Text::tr("a value looks wrong")},
        {flow_code::reactive_limit_exceeded, Text::tr("reactive limit exceeded")},
        {flow_code::reactive_limit_reached, Text::tr("reactive limit reached")},
        {flow_code::reverse_flow, Text::tr("some power flows back")}};
    const auto found = gists.find(problem.code);
    return found != gists.end() ? found->second : Text::tr("click for details");
}

Headline problems(const Frame& frame, const Wording& wording) {
    Headline line{SummaryStrip::tr("Problems")};
    if (!frame.solution) {
        line.detail = SummaryStrip::tr("Solving…");
        return line;
    }
    const Problems& all = frame.solution->flow.problems;
    const auto serious =
        std::ranges::count_if(all, [](const Problem& each) { return each.severity != Severity::note; });
    line.alarming = serious > 0 || frame.flow() == nullptr;
    line.figure = frame.flow() == nullptr ? SummaryStrip::tr("No solution")
                  : serious == 0          ? SummaryStrip::tr("None")
                                          : QString::number(serious);
    if (!all.empty()) {
        line.detail = wording.text(gist(*std::ranges::max_element(all, {}, &Problem::severity)));
        line.tone = line.alarming ? Tone::bad : Tone::plain;
    }
    return line;
}

} // namespace

std::array<Headline, 5> headlinesOf(const Frame& frame, const Wording& wording) {
    return {losses(frame, wording), lowestVoltage(frame, wording), supply(frame, wording), shape(frame, wording),
            problems(frame, wording)};
}

SummaryStrip::SummaryStrip(Workspace& workspace) : workspace_(workspace) {
    setRole(this, "strip");
    QBoxLayout* row = makeRow(this, {20, 7, 12, 7}, 12);
    for (int index = lossCell; index <= problemsCell; ++index) {
        const Cell cell{new QWidget, new ElidedLabel("caption"), new ElidedLabel("figure"), new ElidedLabel("caption")};
        QBoxLayout* column = makeColumn(cell.box, {}, 0);
        column->addWidget(cell.caption);
        column->addWidget(cell.figure);
        column->addWidget(cell.detail);
        row->addWidget(cell.box, index >= shapeCell ? 6 : 5);
        cells_.push_back(cell);
    }
    cells_[voltageCell].box->setCursor(Qt::PointingHandCursor);
    cells_[problemsCell].box->setCursor(Qt::PointingHandCursor);
    connect(&workspace.live, &LiveFlow::frameChanged, this, &SummaryStrip::refresh);
    refresh();
}

void SummaryStrip::refresh() {
    constexpr std::array roles{"caption", "good", "warning", "bad"};
    const auto lines = headlinesOf(workspace_.frame(), workspace_.wording());
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const Headline& line = lines[index];
        const Cell& cell = cells_[index];
        cell.caption->setText(line.caption);
        cell.figure->setText(line.figure);
        cell.detail->setText(line.detail.isEmpty() ? " " : line.detail);
        setRole(cell.figure, line.figure == Headline().figure ? "figure-muted"
                             : line.alarming                  ? "figure-bad"
                                                              : "figure");
        setRole(cell.detail, roles[static_cast<std::size_t>(line.tone)]);
    }
}

void SummaryStrip::mousePressEvent(QMouseEvent* event) {
    const auto on = [&](CellIndex index) { return cells_[index].box->geometry().contains(event->pos()); };
    if (on(problemsCell)) {
        emit problemsClicked();
    } else if (const FlowResult* flow = workspace_.frame().flow(); flow != nullptr && on(voltageCell)) {
        workspace_.selection.reveal({lowestJudged(*workspace_.frame().network, *flow).second});
    }
}

} // namespace luciole::ui
