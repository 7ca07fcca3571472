#include "ui/panels/status/load_slider.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QSlider>

namespace luciole::ui {
namespace {

// Even steps of 5 % up to twice the load, then growing ones up to the highest scale.
constexpr double evenStep = 0.05;
constexpr int evenPositions = 40;
constexpr int growingPositions = 24;
constexpr double evenEnd = evenPositions * evenStep;
constexpr double leastHighest = 5;

} // namespace

LoadSlider::LoadSlider(Workspace& workspace)
    : workspace_(workspace), slider_(new QSlider(Qt::Horizontal)), field_(new QLineEdit), highest_(leastHighest) {
    slider_->setRange(0, evenPositions + growingPositions);
    slider_->setPageStep(5);
    slider_->setFixedWidth(128);
    slider_->setAccessibleName(tr("Load level"));
    slider_->setToolTip(tr("Scales every load, to see what happens. The network itself is not changed."));
    field_->setAccessibleName(tr("Load level in per cent"));
    field_->setAlignment(Qt::AlignRight);
    field_->setFixedWidth(fontMetrics().horizontalAdvance("1000 %") + 20);
    QBoxLayout* row = makeRow(this, {}, 8);
    row->addWidget(makeLabel(tr("Load"), "muted"));
    row->addWidget(slider_);
    row->addWidget(field_);
    connect(slider_, &QSlider::valueChanged, this, [this](int position) { setScale(scaleAt(position)); });
    connect(field_, &QLineEdit::editingFinished, this, &LoadSlider::takeTyped);
    connect(&workspace.live, &LiveFlow::conditionsChanged, this, &LoadSlider::showScale);
    connect(&workspace.live, &LiveFlow::frameChanged, this, &LoadSlider::foreseeCollapse);
    showScale();
}

double LoadSlider::scaleAt(int position) const {
    if (position <= evenPositions) {
        return position / (1 / evenStep);
    }
    const double scale =
        evenEnd * std::pow(highest_ / evenEnd, static_cast<double>(position - evenPositions) / growingPositions);
    return std::round(scale / evenStep) / (1 / evenStep);
}

int LoadSlider::positionOf(double scale) const {
    const double beyond =
        scale > evenEnd ? growingPositions * std::log(scale / evenEnd) / std::log(highest_ / evenEnd) : 0;
    return static_cast<int>(std::lround(std::min(scale, evenEnd) / evenStep + beyond));
}

void LoadSlider::setScale(double scale) {
    Conditions conditions = workspace_.live.conditions();
    conditions.loadScale = scale;
    workspace_.live.setConditions(conditions);
}

void LoadSlider::takeTyped() {
    try {
        const double percent =
            field_->text().trimmed().isEmpty() ? 100 : workspace_.wording().parse(field_->text(), Unit::percent);
        if (percent < 0 || percent > 1e6) {
            throw InputError(Text::tr("The load level must be between 0 and %1.").arg(1e6, Unit::percent));
        }
        setScale(percent / 100);
    } catch (const InputError& error) {
        emit workspace_.notice(workspace_.wording().text(error));
    }
    showScale();
}

void LoadSlider::showScale() {
    const double scale = workspace_.live.conditions().loadScale;
    field_->setText(workspace_.wording().editable(100 * scale, Unit::percent) + " %");
    if (scaleAt(slider_->value()) != scale) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(positionOf(scale));
    }
}

void LoadSlider::foreseeCollapse() {
    const FlowResult* flow = workspace_.frame().flow();
    if (flow == nullptr || slider_->isSliderDown()) {
        return;
    }
    const double scale = workspace_.live.conditions().loadScale;
    if (scale == 1) {
        // Voltage falls at least in proportion to load, and collapses before it has fallen by half.
        highest_ = std::clamp(0.6 / std::max(1e-9, flow->vmax_pu - flow->vmin_pu), leastHighest, 200.0);
    } else if (scale >= highest_ - evenStep && highest_ < 1e4) {
        highest_ = 2 * scale;
        showScale();
    }
}

} // namespace luciole::ui
