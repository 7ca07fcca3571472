#pragma once

#include "ui/common/background.h"
#include "ui/document/document.h"
#include "ui/document/frame.h"
#include "ui/document/moments.h"

#include <QTimer>

namespace luciole::ui {

/// What the network is looked at under. None of it is saved or undone.
struct Conditions {
    double loadScale = 1;
    std::optional<double> hour; ///< A time of its profiles.
    FlowMethod method = FlowMethod::automatic;
    bool qLimits = false;
    bool overYear = false; ///< The hour is one of its year, which is built in where it has none of its own.

    bool operator==(const Conditions&) const = default;
};

/// Keeps the document solved, under the conditions and with any preview, and publishes frames for the views.
///
/// A frame's results always belong to its network. After a change the last frame stays up for a moment, so that a
/// quick solve never makes the views blink; a slow one gets a frame without results in the meantime.
class LiveFlow : public QObject {
    Q_OBJECT

public:
    explicit LiveFlow(Document& document);

    const Frame& frame() const { return frame_; }
    /// Whether the frame shows the outcome of the latest change.
    bool settled() const { return !solver_.busy(); }

    const Conditions& conditions() const { return conditions_; }
    void setConditions(const Conditions& conditions);
    void setHour(std::optional<double> hour);

    /// Shows changes without making them, compared with the document. The next electrical edit ends it.
    void setPreview(std::optional<Changes> changes);
    const std::optional<Changes>& preview() const { return preview_; }

    /// What results are compared with: at first, the network as it was opened. A preview is compared with the
    /// document instead, unless `evenForPreviews`.
    void setBaseline(NetworkPtr network, bool evenForPreviews = false);

signals:
    void frameChanged();
    void conditionsChanged();
    void previewChanged();

private:
    void onDocumentChanged(bool electrical);
    Network throughTime(const Changes& changes) const;
    NetworkPtr underConditions(const Changes& changes) const;
    Frame unsolvedFrame() const;
    void refresh();
    void solve();
    void finish(Outcome<Frame>& outcome);
    void showUnsolved();

    Document& document_;
    Conditions conditions_;
    std::optional<Changes> preview_;
    Id firstPreviewId_ = Id::none;
    NetworkPtr baseline_;
    bool baselineForPreviews_ = false;
    std::shared_ptr<const Solution> solvedBaseline_;
    Frame frame_;
    bool superseded_ = false; ///< The running solve is for a network that has changed since.
    std::shared_ptr<Moments> moments_ = std::make_shared<Moments>();
    QTimer patience_;
    Background solver_;
};

} // namespace luciole::ui
