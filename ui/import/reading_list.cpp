#include "ui/import/reading_list.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QListWidget>

namespace luciole::ui {

ReadingList::ReadingList() : verdict_(makeLabel({}, "", true)), list_(new QListWidget) {
    list_->setObjectName("import-readings");
    list_->setAccessibleName(tr("Ways to read the tables"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QBoxLayout* column = makeColumn(this, {}, 4);
    column->addWidget(verdict_);
    column->addWidget(list_);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            emit chosen(row);
        }
    });
}

void ReadingList::setReadings(const Readings& readings) {
    const QSignalBlocker quiet(list_);
    const Wording wording;
    list_->clear();
    for (std::size_t index = 0; index < readings.list.size(); ++index) {
        const Reading& reading = readings.list[index];
        const QString load = wording.quantity(reading.load_kw, Unit::kw);
        const QString figures = reading.loss_kw
                                    ? tr("Load %1, loss %2").arg(load, wording.quantity(*reading.loss_kw, Unit::kw))
                                    : tr("Load %1, no solution").arg(load);
        const QString words = wording.text(distinction_of(readings, index));
        const QString pattern = index == 0 ? tr("%1 · likeliest: %2") : tr("%1 · instead: %2");
        auto* item = new QListWidgetItem(
            words.isEmpty() ? tr("%1 · likeliest").arg(figures) : pattern.arg(figures, words), list_);
        item->setToolTip(plainTip(item->text()));
    }
    constexpr int mostRowsShown = 3;
    list_->setCurrentRow(0);
    list_->setFixedHeight(std::min(list_->count(), mostRowsShown) * std::max(list_->sizeHintForRow(0), 0) +
                          2 * list_->frameWidth() + 2);
    verdict_->setText(
        readings.clear
            ? tr("What the headings do not say was read from the numbers.")
            : tr("The file leaves open how it is to be read. Check the likeliest reading, choose another, or "
                 "correct it below."));
    setRole(verdict_, readings.clear ? "muted" : "failed");
    setVisible(!readings.list.empty() && (!readings.clear || !readings.list.front().choices.empty()));
}

void ReadingList::chooseNone() {
    list_->setCurrentRow(-1);
}

} // namespace luciole::ui
