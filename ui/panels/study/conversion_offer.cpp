#include "ui/panels/study/conversion_offer.h"

#include "ui/common/widgets.h"
#include "ui/editing/phase_edits.h"

#include <QBoxLayout>

namespace luciole::ui {

ConversionOffer::ConversionOffer(Workspace& workspace, NetworkNeed need)
    : workspace_(workspace), need_(need), reason_(makeLabel({}, "warning", true)), convert_(makeButton({}, "primary")) {
    convert_->setObjectName("convert");
    QBoxLayout* column = makeColumn(this);
    column->addWidget(reason_);
    column->addWidget(convert_, 0, Qt::AlignLeft);
    connect(convert_, &QPushButton::clicked, this, [this] { convertPhases(workspace_); });
    connect(&workspace.document, &Document::changed, this, &ConversionOffer::refresh);
    hide();
    QTimer::singleShot(0, this, &ConversionOffer::refresh); // Shown before it has a parent, it would be a window.
}

void ConversionOffer::setNeed(NetworkNeed need) {
    need_ = need;
    refresh();
}

bool ConversionOffer::isMet() const {
    return need_ != (workspace_.network().properties.three_phase ? NetworkNeed::balanced : NetworkNeed::three_phase);
}

void ConversionOffer::refresh() {
    reason_->setText(
        need_ == NetworkNeed::balanced
            ? tr("This needs a balanced network. Converting this one says what is lost, and can be undone.")
            : tr("This needs a three-phase network, with loads or laterals on single phases."));
    convert_->setText(conversionName(workspace_.network()));
    setVisible(!isMet());
}

} // namespace luciole::ui
