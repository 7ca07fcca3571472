#include "ui/document/study_runner.h"

#include "core/layout/insertion.h"
#include "core/model/editing/editing.h"
#include "ui/common/wording.h"

#include <QScopedValueRollback>

namespace luciole::ui {
namespace {

/// Studies see the loads as the slider scales them, but their changes go to the document, which does not.
Changes unscaled(Changes changes, double loadScale) {
    for (Change& change : changes) {
        if (auto* load = std::get_if<Replacement<Load>>(&change); load != nullptr && load->value && loadScale > 0) {
            load->value->p_kw /= loadScale;
            load->value->q_kvar /= loadScale;
        }
    }
    return changes;
}

/// A study draws nothing, so a bus that it adds is placed here, and the lines that now end at it are drawn afresh.
Changes withDrawing(const Network& network, const Changes& changes) {
    const auto addsBus = [&](const Change& change) {
        const auto* bus = std::get_if<Replacement<Bus>>(&change);
        return bus != nullptr && !network.buses.contains(bus->id);
    };
    if (std::ranges::none_of(changes, addsBus)) {
        return changes;
    }
    Network changed = with_changes(network, changes);
    draw_inserted_buses(changed, network);
    return difference(network, changed);
}

Text remedyThatMakes(const Changes& changes, const Report& report) {
    if (const ReportTable* table = alternativesTable(report)) {
        if (const auto row = std::ranges::find(table->rows, changes, &Row::proposal); row != table->rows.end()) {
            return std::get<Text>(row->cells.front());
        }
    }
    return {};
}

} // namespace

const ReportTable* alternativesTable(const Report& report) {
    const auto found = std::ranges::find(report.tables, "remedies", &ReportTable::key);
    return found != report.tables.end() && !found->rows.empty() ? &*found : nullptr;
}

StudyRunner::StudyRunner(Document& document, LiveFlow& live) : document_(document), live_(live) {
    poll_.setInterval(40);
    connect(&poll_, &QTimer::timeout, this, &StudyRunner::readMailbox);
    connect(&document_, &Document::changed, this, [this](bool electrical) {
        // A new note takes an id that the proposal may have given to something else.
        if (electrical || document_.network().unused_id() > firstNewId_) {
            invalidate();
        }
    });
    connect(&document_, &Document::replaced, this, [this] {
        discard();
        history_.clear();
    });
    connect(&live_, &LiveFlow::conditionsChanged, this, [this] {
        if (live_.conditions().loadScale != loadScale_ && (state_ == State::running || !canApply())) {
            invalidate();
        }
        offerYear();
    });
    connect(&live_, &LiveFlow::previewChanged, this, [this] {
        previewIsOurs_ = busyWithOwnChange_;
        if (!previewIsOurs_ && live_.preview() && state_ != State::idle) {
            dismiss(); // Something else has taken over the diagram.
        }
    });
}

void StudyRunner::start(const Study& study, const Settings& settings, std::uint64_t seed) {
    refreshing_ = !study.follows_selection.empty() && &study == study_ && (state_ == State::finished || refreshing());
    worker_.abandon();
    if (previewIsOurs_) {
        live_.setPreview(std::nullopt);
    }
    study_ = &study;
    flags_ = settings.as_flags();
    seed_ = seed;
    loadScale_ = live_.conditions().loadScale;
    firstNewId_ = document_.network().unused_id();
    progress_ = {};
    convergence_ = {.style = SeriesStyle::steps};
    mailbox_ = std::make_shared<Mailbox>();

    auto network = std::make_shared<Network>(document_.network());
    scale_loads(*network, loadScale_);
    const StudyRecord record{&study, settings, seed, loadScale_, network};
    worker_.run(
        [record, mailbox = mailbox_](const std::stop_token& stop) {
            return record.study->run(*record.network, record.settings, {.stop = stop, .seed = record.seed},
                                     [&](const Progress& progress) {
                                         const std::scoped_lock lock(mailbox->mutex);
                                         mailbox->news.push_back(progress);
                                     });
        },
        [this, record](Outcome<Report>& outcome) { finish(record, outcome); });
    enter(State::running);
}

void StudyRunner::readMailbox() {
    std::vector<Progress> news;
    {
        const std::scoped_lock lock(mailbox_->mutex);
        news.swap(mailbox_->news);
    }
    const Changes* newest = nullptr;
    for (const Progress& item : news) {
        newest = item.preview ? &*item.preview : newest;
        for (const auto& [evaluations, value] : item.improvements) {
            convergence_.x.push_back(static_cast<double>(evaluations));
            convergence_.y.push_back(value);
        }
        if (item.best && std::isfinite(item.best->value)) {
            convergence_.x.push_back(static_cast<double>(item.evaluations));
            convergence_.y.push_back(item.best->value);
        }
    }
    if (newest != nullptr) {
        propose(*newest);
    }
    if (!news.empty()) {
        const std::optional<Quantity> lastBest = progress_.best;
        progress_ = news.back();
        progress_.best = progress_.best ? progress_.best : lastBest;
        emit progressed();
    }
}

void StudyRunner::finish(StudyRecord record, Outcome<Report>& outcome) {
    readMailbox();
    try {
        record.report = outcome.take();
    } catch (const std::exception& error) {
        failure_ = explain(error);
        enter(State::failed);
        return;
    }
    std::erase_if(history_, [&](const StudyRecord& old) { return old.study == record.study; });
    propose(history_.emplace_back(std::move(record)).report.proposal.value_or(Changes()));
    enter(State::finished);
    if (const Report& report = history_.back().report; report.over_year) {
        live_.setHour(report.worst_hour); // At rated values, the diagram could belie the answer.
    }
}

void StudyRunner::propose(const Changes& changes) {
    if (state_ == State::running || state_ == State::finished) {
        const QScopedValueRollback own(busyWithOwnChange_, true);
        proposed_ = changes;
        if (state_ == State::finished) {
            history_.back().remedy = remedyThatMakes(changes, history_.back().report);
        }
        if (!changes.empty()) {
            previewIsOurs_ = true;
            live_.setPreview(withDrawing(document_.network(), unscaled(changes, loadScale_)));
        } else if (previewIsOurs_) {
            live_.setPreview(std::nullopt);
        }
    }
}

void StudyRunner::apply() {
    if (!canApply()) {
        return;
    }
    const Changes changes = *live_.preview();
    {
        const QScopedValueRollback own(busyWithOwnChange_, true);
        failure_ = document_.edit(tr("Apply “%1”").arg(Wording().text(study_->title)),
                                  [&](Network& network) { apply_changes(network, changes); });
    }
    firstNewId_ = document_.network().unused_id();
    history_.back().applied = failure_.isEmpty();
    history_.back().built = changes;
    enter(failure_.isEmpty() ? State::applied : State::failed);
}

std::vector<StudyRecord> StudyRunner::history() const {
    std::vector<StudyRecord> records = history_;
    for (StudyRecord& record : records) {
        record.takenBack = record.applied && with_changes(document_.network(), record.built) != document_.network();
    }
    return records;
}

void StudyRunner::discard() {
    if (state_ == State::finished) {
        history_.pop_back();
    }
    enter(State::idle);
}

void StudyRunner::expect(const Settings& settings, std::uint64_t seed) {
    if ((state_ == State::running || state_ == State::finished) && (settings.as_flags() != flags_ || seed != seed_)) {
        enter(State::settingsChanged);
    }
}

void StudyRunner::invalidate() {
    if (!busyWithOwnChange_ && (state_ == State::running || record() != nullptr)) {
        enter(State::outdated);
    }
}

void StudyRunner::enter(State state) {
    state_ = state;
    if (state == State::running) {
        poll_.start();
    } else {
        poll_.stop();
        worker_.abandon();
    }
    if (state != State::running && state != State::finished && previewIsOurs_) {
        live_.setPreview(std::nullopt);
    }
    offerYear();
    emit stateChanged();
}

/// The year of a result stays on the diagram for as long as the user is at one of its hours.
void StudyRunner::offerYear() {
    Conditions conditions = live_.conditions();
    const bool overYear = record() != nullptr ? record()->report.over_year : conditions.overYear && conditions.hour;
    if (overYear != conditions.overYear) {
        conditions.overYear = overYear;
        conditions.hour.reset();
        live_.setConditions(conditions);
    }
}

const StudyRecord* StudyRunner::record() const {
    return state_ == State::finished || state_ == State::applied ? &history_.back() : nullptr;
}

} // namespace luciole::ui
