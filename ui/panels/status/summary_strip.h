#pragma once

#include "ui/document/workspace.h"

#include <QFrame>

#include <array>

class QLabel;

namespace luciole::ui {

/// One figure of the strip.
struct Headline {
    enum class Tone { plain, good, warning, bad };

    QString caption;
    QString figure = "–";
    QString detail;
    Tone tone = Tone::plain; ///< Of the detail.
    bool alarming = false;   ///< The figure itself is bad news.
};

/// Losses, lowest voltage, supply, shape and problems, each against the baseline.
std::array<Headline, 5> headlinesOf(const Frame& frame, const Wording& wording);

/// The answer at a glance, above the diagram.
class SummaryStrip : public QFrame {
    Q_OBJECT

public:
    explicit SummaryStrip(Workspace& workspace);

signals:
    void problemsClicked();

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Cell {
        QWidget* box;
        QLabel* caption;
        QLabel* figure;
        QLabel* detail;
    };

    void refresh();

    Workspace& workspace_;
    std::vector<Cell> cells_;
};

} // namespace luciole::ui
