#pragma once

#include "ui/document/live_flow.h"

namespace luciole::ui {

/// Makes, previews and applies the document's scenarios.
///
/// To record one, the user edits the network in the ordinary way. When they are done, the network goes back to what
/// it was and the difference becomes the scenario, in one undo step.
class ScenarioEditor : public QObject {
    Q_OBJECT

public:
    ScenarioEditor(Document& document, LiveFlow& live);

    void record(const QString& name);
    /// Records it again, starting from what it is now.
    void reopen(Id scenario);
    void finish();
    void cancel();
    bool recording() const { return base_ != nullptr; }
    const QString& recordedName() const { return name_; }
    /// The network that scenarios are variants of: the document, but for what is being recorded.
    NetworkPtr baseNetwork() const { return base_ ? base_ : document_.snapshot(); }

    /// A previewed plan, or a load slider away from 100 %.
    bool showsSomethingToKeep() const;
    void keepWhatIsShown(const QString& name);

    /// With none, the network as drawn.
    void preview(Id scenario);
    Id previewed() const { return previewed_; }
    void setBaseline(Id scenario);
    Id baseline() const { return baseline_; }

    /// Makes its changes part of the network, which then no longer lists it.
    void apply(Id scenario);
    void rename(Id scenario, const QString& name);
    void remove(Id scenario);

signals:
    void changed();
    void refused(const QString& reason);

private:
    bool edit(const QString& name, const Document::Edit& edit);
    void setLoadScale(double scale);
    void followBaseline();
    void endRecording();

    Document& document_;
    LiveFlow& live_;
    NetworkPtr base_;
    QString name_;
    Id reopened_ = Id::none;
    int firstStep_ = 0;
    Id previewed_ = Id::none;
    Id baseline_ = Id::none;
};

} // namespace luciole::ui
