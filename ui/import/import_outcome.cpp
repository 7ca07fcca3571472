#include "ui/import/import_outcome.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPlainTextEdit>

namespace luciole::ui {

class ImportOutcome::Diagram : public QWidget {
public:
    void setArtwork(std::optional<Artwork> artwork) {
        artwork_ = std::move(artwork);
        picture_ = {};
        setVisible(artwork_.has_value());
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (const QSize pixels = size() * devicePixelRatio(); artwork_ && picture_.size() != pixels) {
            picture_ = QPixmap(pixels);
            picture_.setDevicePixelRatio(devicePixelRatio());
            picture_.fill(Qt::white);
            QPainter painter(&picture_);
            paintFitted(painter, *artwork_, rect(), 1);
        }
        QPainter(this).drawPixmap(0, 0, picture_);
    }

private:
    std::optional<Artwork> artwork_;
    QPixmap picture_;
};

ImportOutcome::ImportOutcome()
    : headline_(makeLabel({}, "heading", true)), figures_(makeLabel({}, "", true)), messages_(new QPlainTextEdit),
      diagram_(new Diagram) {
    messages_->setObjectName("import-messages");
    messages_->setAccessibleName(tr("Faults and notes"));
    messages_->setReadOnly(true);
    messages_->setTabChangesFocus(true);
    diagram_->setAccessibleName(tr("Diagram of the network"));
    diagram_->hide();
    QBoxLayout* words = makeColumn();
    words->addWidget(headline_);
    words->addWidget(figures_);
    words->addWidget(messages_, 1);
    QBoxLayout* row = makeRow(this, {}, 12);
    row->addLayout(words, 2);
    row->addWidget(diagram_, 3);
}

void ImportOutcome::showNetwork(const Frame& frame, const Problems& notes) {
    // Beyond this, a small picture shows nothing and takes long to paint.
    constexpr std::size_t mostBusesDrawn = 5000;
    const Network& network = *frame.network;
    const Wording wording(network);
    const std::complex<double> load = total_load(network);
    headline_->setText(tr("Buses: %1. Branches: %2, of which open: %3.")
                           .arg(network.buses.size())
                           .arg(network.branches.size())
                           .arg(std::ranges::count(network.branches, false, &Branch::closed)));
    const FlowResult* flow = frame.flow();
    figures_->setText(tr("Total load: %1 and %2.")
                          .arg(wording.quantity(load.real(), Unit::kw), wording.quantity(load.imag(), Unit::kvar)) +
                      '\n' +
                      (flow != nullptr ? tr("Loss: %1.").arg(wording.quantity(flow->loss_kw, Unit::kw))
                                       : tr("The load flow has no solution. Check the units and the voltage.")));
    setRole(figures_, flow != nullptr ? "" : "bad");
    figures_->show();
    QStringList lines;
    for (const Problems* problems : {&notes, &frame.solution->flow.problems}) {
        for (const Problem& problem : *problems) {
            lines << "• " + wording.text(problem.message);
        }
    }
    messages_->setPlainText(lines.join('\n'));
    diagram_->setArtwork(network.buses.size() <= mostBusesDrawn ? std::optional(diagramArtwork(frame, {}))
                                                                : std::nullopt);
}

void ImportOutcome::showFaults(const QString& faults) {
    headline_->setText(tr("To settle before importing"));
    figures_->hide();
    messages_->setPlainText("• " + QString(faults).replace("\n", "\n• "));
    diagram_->setArtwork({});
}

} // namespace luciole::ui
