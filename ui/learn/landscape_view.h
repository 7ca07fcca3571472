#pragma once

#include "core/teaching/search_replay.h"
#include "ui/document/workspace.h"

#include <QImage>
#include <QWidget>

namespace luciole::ui {

/// The loss with one DG, by bus and size, with a generation of a search drawn over it.
class LandscapeView : public QWidget {
    Q_OBJECT

public:
    explicit LandscapeView(const Workspace& workspace);

    void setReplay(std::shared_ptr<const SearchReplay> replay, NetworkPtr network);
    void setGeneration(std::size_t generation);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF field() const;
    QPointF pixelOf(const Candidate& candidate) const;
    void paintAxes(QPainter& painter) const;
    void paintScale(QPainter& painter) const;

    const Workspace& workspace_;
    std::shared_ptr<const SearchReplay> replay_;
    NetworkPtr network_;
    std::size_t generation_ = 0;
    double highestKw_ = 0; ///< Where the colours end.
    QImage image_;
};

} // namespace luciole::ui
