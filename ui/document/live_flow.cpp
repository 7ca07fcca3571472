#include "ui/document/live_flow.h"

#include "core/model/editing/editing.h"
#include "core/time/time_steps.h"
#include "core/time/year/year.h"

namespace luciole::ui {
namespace {

constexpr int patienceMs = 120;

bool worthComparing(const Solution& baseline, const Solution& solution) {
    return baseline.flow.converged && baseline.flow.vmin_bus != Id::none &&
           !only_drawing(difference(*baseline.network, *solution.network));
}

} // namespace

LiveFlow::LiveFlow(Document& document) : document_(document) {
    patience_.setSingleShot(true);
    patience_.setInterval(patienceMs);
    connect(&patience_, &QTimer::timeout, this, &LiveFlow::showUnsolved);
    connect(&document_, &Document::changed, this, &LiveFlow::onDocumentChanged);
    connect(&document_, &Document::replaced, this, [this] {
        solver_.abandon();
        conditions_ = {.method = conditions_.method, .qLimits = conditions_.qLimits};
        preview_.reset();
        baseline_ = document_.snapshot();
        baselineForPreviews_ = false;
        showUnsolved();
        emit conditionsChanged();
        emit previewChanged();
    });
    refresh();
}

void LiveFlow::setConditions(const Conditions& conditions) {
    if (conditions == conditions_) {
        return;
    }
    if (conditions.method != conditions_.method || conditions.qLimits != conditions_.qLimits) {
        solver_.abandon(); // Or its baseline, solved the old way, would be kept.
        solvedBaseline_.reset();
    }
    conditions_ = conditions;
    refresh();
    emit conditionsChanged();
}

void LiveFlow::setHour(std::optional<double> hour) {
    Conditions conditions = conditions_;
    conditions.hour = hour;
    setConditions(conditions);
}

void LiveFlow::setPreview(std::optional<Changes> changes) {
    if (changes != preview_) {
        preview_ = std::move(changes);
        firstPreviewId_ = document_.network().unused_id();
        refresh();
        emit previewChanged();
    }
}

void LiveFlow::setBaseline(NetworkPtr network, bool evenForPreviews) {
    baselineForPreviews_ = evenForPreviews;
    baseline_ = std::move(network);
    refresh();
}

void LiveFlow::onDocumentChanged(bool electrical) {
    // A new note or scenario could take an id that the preview gives to something else.
    const auto clashes = [this](Id id) { return id >= firstPreviewId_ && id < document_.network().unused_id(); };
    if (preview_ && (electrical || std::ranges::any_of(changed_ids(*preview_), clashes))) {
        setPreview(std::nullopt);
    } else if (electrical || !settled() || conditions_.hour) {
        refresh();
    } else {
        frame_.network = unsolvedFrame().network;
        emit frameChanged();
    }
}

Network LiveFlow::throughTime(const Changes& changes) const {
    Network network = with_changes(document_.network(), changes);
    scale_loads(network, conditions_.loadScale);
    if (conditions_.hour && conditions_.overYear) {
        follow_a_year(network);
    }
    return network;
}

NetworkPtr LiveFlow::underConditions(const Changes& changes) const {
    if (changes.empty() && conditions_.loadScale == 1 && !conditions_.hour) {
        return document_.snapshot();
    }
    Network network = throughTime(changes);
    return std::make_shared<Network>(conditions_.hour ? network_at(std::move(network), *conditions_.hour)
                                                      : std::move(network));
}

Frame LiveFlow::unsolvedFrame() const {
    if (!preview_) {
        return {.network = underConditions({})};
    }
    // What only moves to make room is not proposed.
    Changes electrical = *preview_;
    std::erase_if(electrical, [](const Change& change) {
        return std::holds_alternative<Replacement<Busbar>>(change) || std::holds_alternative<Replacement<Wire>>(change);
    });
    Frame frame{.network = underConditions(*preview_), .proposed = changed_ids(electrical)};
    // A new profile shows nowhere, and changes no result until a time is chosen.
    std::erase_if(frame.proposed, [&](Id id) { return frame.network->profiles.contains(id); });
    return frame;
}

void LiveFlow::refresh() {
    if (!solver_.busy()) {
        solve();
    } else if (patience_.isActive()) {
        superseded_ = true;
    } else {
        solver_.abandon();
        showUnsolved();
        solve();
    }
}

void LiveFlow::solve() {
    superseded_ = false;
    if (frame_.solution) {
        patience_.start();
    }
    const FlowOptions options{.method = conditions_.method, .q_limits = conditions_.qLimits};
    Frame unsolved = unsolvedFrame();
    const bool comparesWithDocument = !unsolved.proposed.empty() && !baselineForPreviews_;
    // For a network whose hour depends on the hours before it.
    const auto recalled = [this](const NetworkPtr& shown,
                                 const Changes& changes) -> std::function<NetworkPtr(const std::stop_token&)> {
        if (!conditions_.hour || !has_memory(*shown)) {
            return [shown](const std::stop_token& /*stop*/) { return shown; };
        }
        return [shown, moments = moments_, whole = throughTime(changes),
                hour = *conditions_.hour](const std::stop_token& stop) {
            const NetworkPtr then = moments->at(whole, hour, stop);
            return then ? then : shown;
        };
    };
    auto recallShown = recalled(unsolved.network, preview_.value_or(Changes()));
    auto recallDocument = comparesWithDocument ? recalled(underConditions({}), {}) : nullptr;
    solver_.run(
        [frame = std::move(unsolved), options,
         baseline = conditions_.overYear && conditions_.hour && !baselineForPreviews_ ? nullptr : baseline_,
         known = solvedBaseline_, recallShown = std::move(recallShown),
         recallDocument = std::move(recallDocument)](const std::stop_token& stop) mutable {
            frame.network = recallShown(stop);
            baseline = recallDocument ? recallDocument(stop) : baseline;
            FlowOptions stoppable = options;
            stoppable.stop = stop;
            frame.solution = Solution::of(frame.network, stoppable);
            stoppable.diagnose = false;
            if (baseline && baseline != frame.network) {
                known = known && known->network == baseline ? known : Solution::of(baseline, stoppable);
                frame.baseline = worthComparing(*known, *frame.solution) ? known : nullptr;
            }
            return frame;
        },
        [this](Outcome<Frame>& outcome) { finish(outcome); });
}

void LiveFlow::finish(Outcome<Frame>& outcome) {
    patience_.stop();
    try {
        frame_ = outcome.take();
        solvedBaseline_ = frame_.baseline;
    } catch (const std::exception& error) {
        frame_ = unsolvedFrame();
        auto failed = std::make_shared<Solution>(Solution{frame_.network, {}, analyse_topology(*frame_.network)});
        failed->flow.problems = {{Severity::error, "internal_error", Text::verbatim(explain(error).toStdString())}};
        frame_.solution = failed;
    }
    if (superseded_) {
        solve();
    }
    emit frameChanged();
}

void LiveFlow::showUnsolved() {
    patience_.stop();
    frame_ = unsolvedFrame();
    if (superseded_ && solver_.busy()) {
        solver_.abandon();
        solve();
    }
    emit frameChanged();
}

} // namespace luciole::ui
