#include "ui/panels/inspector/inspector.h"

#include "core/model/validation.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editing/readings.h"
#include "ui/panels/inspector/phasor_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QScrollArea>

namespace luciole::ui {

Inspector::Inspector(Workspace& workspace)
    : workspace_(workspace), title_(new ElidedLabel("title")), kinds_(makeComboBox()),
      readingNames_(makeLabel({}, "muted")), readingValues_(new QLabel), readings_(new QWidget),
      phasors_(new PhasorView), formHolder_(makeColumn()), links_(makeColumn(nullptr, {}, 0)) {
    kinds_->setAccessibleName(tr("Kind of element to edit"));
    readingValues_->setAlignment(Qt::AlignRight);
    readingValues_->setTextFormat(Qt::RichText);
    readingValues_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    readingValues_->setFocusPolicy(Qt::NoFocus);
    readingNames_->setTextFormat(Qt::RichText); // Both columns must space their lines alike.
    QBoxLayout* readings = makeRow(readings_, {0, 0, 0, 4});
    readings->addWidget(readingNames_);
    readings->addWidget(readingValues_, 1);

    auto* content = new QWidget;
    QBoxLayout* column = makeColumn(content, {16, 10, 14, 12}, 8);
    column->addWidget(title_);
    column->addWidget(kinds_);
    column->addWidget(readings_);
    column->addWidget(phasors_);
    column->addLayout(formHolder_);
    column->addLayout(links_);
    column->addStretch();
    makeColumn(this)->addWidget(makeScroller(content));

    connect(kinds_, &QComboBox::activated, this, [this] {
        kind_ = static_cast<ElementKind>(kinds_->currentData().toInt());
        refresh();
    });
    connect(&workspace.selection, &Selection::changed, this, &Inspector::refresh);
    connect(&workspace.document, &Document::changed, this, &Inspector::refresh);
    connect(&workspace.document, &Document::replaced, this, [this] {
        for (const auto& [kind, form] : std::exchange(forms_, {})) {
            form->showElements({});
            form->hide();
            form->deleteLater();
        }
    });
    connect(&workspace.live, &LiveFlow::frameChanged, this, &Inspector::showReadings);
}

void Inspector::refresh() {
    if (!isVisible()) {
        return;
    }
    const Network& network = workspace_.network();
    std::map<ElementKind, std::vector<Id>> groups;
    for (const Id id : workspace_.selection.ids()) {
        groups[kindOf(network, id)].push_back(id);
    }
    groups.erase(ElementKind::network);
    chooseKind(groups);
    elements_ = groups.empty() ? std::vector{Id::none} : groups[kind_];
    title_->setText(elements_.size() == 1 ? headline(network, elements_[0], workspace_.wording())
                                          : tr("%1 (%2)").arg(pluralName(kind_)).arg(elements_.size()));

    if (!forms_.contains(kind_)) {
        formHolder_->addWidget(forms_[kind_] = new PropertyForm(workspace_, propertiesOf(kind_)));
    }
    for (const auto& [kind, form] : forms_) {
        if (kind != kind_ && !form->isHidden()) {
            form->showElements({});
            form->hide();
        }
    }
    forms_[kind_]->showElements(elements_);
    forms_[kind_]->show();
    showEquipment();
    showReadings();
}

void Inspector::chooseKind(const std::map<ElementKind, std::vector<Id>>& groups) {
    if (!groups.contains(kind_)) {
        kind_ = groups.empty() ? ElementKind::network : groups.begin()->first;
    }
    kinds_->clear();
    for (const auto& [kind, ids] : groups) {
        kinds_->addItem(tr("%1 (%2)").arg(pluralName(kind)).arg(ids.size()), static_cast<int>(kind));
    }
    kinds_->setCurrentIndex(kinds_->findData(static_cast<int>(kind_)));
    kinds_->setVisible(groups.size() > 1);
}

void Inspector::showReadings() {
    if (!isVisible()) {
        return;
    }
    const Frame& frame = workspace_.frame();
    QStringList names;
    QStringList values;
    if (elements_.size() == 1) {
        if (const QString state = stateOf(frame, elements_[0]); !state.isEmpty()) {
            names << state;
            values << "&nbsp;";
        }
        QString previous;
        for (const Reading& reading : readingsOf(kindOf(*frame.network, elements_[0]))) {
            if (const std::optional<double> value = reading.of(frame, elements_[0]); value && !reading.isOnlyInTables) {
                const QString text = workspace_.wording().quantity(*value, reading.unit, reading.decimals);
                const bool excessive = reading.isExcessive && reading.isExcessive(*frame.network, elements_[0], *value);
                names << (std::exchange(previous, reading.label) == reading.label ? "&nbsp;" : reading.label);
                values << (excessive ? QString("<b style='color: %1'>%2 !</b>").arg(Theme::colours().bad.name(), text)
                                     : text);
            }
        }
    }
    readingNames_->setText(names.join("<br>"));
    readingValues_->setText(values.join("<br>"));
    readings_->setVisible(!names.isEmpty());
    phasors_->showBus(frame, elements_.size() == 1 ? elements_[0] : Id::none);
}

void Inspector::showEquipment() {
    const Network& network = workspace_.network();
    std::vector<std::pair<Id, QString>> equipment;
    for_each_equipment(network, [&](const auto& element) {
        if (elements_.size() == 1 && element.bus == elements_[0]) {
            equipment.emplace_back(element.id, headline(network, element.id, workspace_.wording()).replace("&", "&&"));
        }
    });
    if (std::exchange(equipment_, equipment) == equipment) {
        return;
    }
    clearLayout(links_);
    for (const auto& [id, name] : equipment) {
        QPushButton* link = makeButton(name, "link");
        connect(link, &QPushButton::clicked, this, [this, target = id] { workspace_.selection.set({target}); });
        links_->addWidget(link);
    }
}

void Inspector::focusMainField() {
    refresh();
    if (forms_.contains(kind_)) {
        forms_[kind_]->focusMainField();
    }
}

} // namespace luciole::ui
