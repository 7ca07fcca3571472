#pragma once

#include "core/study/study.h"
#include "ui/document/live_flow.h"

#include <mutex>

namespace luciole::ui {

/// A study that was run, with all that is needed to show it and to repeat it.
struct StudyRecord {
    const Study* study = nullptr;
    Settings settings{{}};
    std::uint64_t seed = 1;
    double loadScale = 1;
    NetworkPtr network; ///< As the study saw it.
    Report report;
    bool applied = false;
    Changes built;          ///< What was applied.
    bool takenBack = false; ///< Some of that has since been undone or altered.
    Text remedy; ///< The one that was last previewed or applied in place of the report's own proposal, if any.
};

/// The report's few alternatives that are named in words, such as remedies. Null if it has none.
const ReportTable* alternativesTable(const Report& report);

/// Runs one study at a time on worker threads, previews what it proposes, and applies it. A result is dropped as
/// soon as the network it was for changes, so it can never be applied to another.
class StudyRunner : public QObject {
    Q_OBJECT

public:
    enum class State { idle, running, finished, applied, outdated, settingsChanged, failed };

    StudyRunner(Document& document, LiveFlow& live);

    void start(const Study& study, const Settings& settings, std::uint64_t seed);
    /// The study then finishes with the best it has.
    void stop() { worker_.requestStop(); }
    /// Previews one of the result's alternatives instead of its own proposal.
    void propose(const Changes& changes);
    /// Whether these are the changes that it now previews.
    bool isProposing(const Changes& changes) const { return previewIsOurs_ && live_.preview() && changes == proposed_; }
    bool canApply() const { return state_ == State::finished && live_.preview() && previewIsOurs_; }
    void apply();
    /// Puts the result away. It stays in the history, unlike one that is discarded.
    void dismiss() { enter(State::idle); }
    void discard();
    /// Withdraws a running or unapplied result unless it is for these settings.
    void expect(const Settings& settings, std::uint64_t seed);

    State state() const { return state_; }
    const Study* study() const { return study_; }
    /// Whether it is running only to follow the selection, so that its last result still holds and can stay up.
    bool refreshing() const { return state_ == State::running && refreshing_; }
    /// The result, while it is `finished` or `applied`.
    const StudyRecord* record() const;
    const QString& failure() const { return failure_; }
    const Progress& progress() const { return progress_; }
    /// The best value against evaluations, as reported so far.
    const Series& convergence() const { return convergence_; }
    /// The last result of each study run on this document, oldest first, with `takenBack` as the network now stands.
    std::vector<StudyRecord> history() const;

signals:
    void stateChanged();
    void progressed();

private:
    struct Mailbox {
        std::mutex mutex;
        std::vector<Progress> news;
    };

    void readMailbox();
    void finish(StudyRecord record, Outcome<Report>& outcome);
    void invalidate();
    void enter(State state);
    void offerYear();

    Document& document_;
    LiveFlow& live_;
    State state_ = State::idle;
    const Study* study_ = nullptr;
    std::string flags_; ///< The settings of the last run.
    std::uint64_t seed_ = 1;
    double loadScale_ = 1;
    Id firstNewId_ = Id::none;
    bool refreshing_ = false;
    bool previewIsOurs_ = false;
    bool busyWithOwnChange_ = false;
    Changes proposed_;
    QString failure_;
    Progress progress_;
    Series convergence_;
    std::vector<StudyRecord> history_;
    std::shared_ptr<Mailbox> mailbox_;
    QTimer poll_;
    Background worker_;
};

} // namespace luciole::ui
