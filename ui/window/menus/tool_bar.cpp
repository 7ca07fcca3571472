#include "ui/window/menus/tool_bar.h"

#include "ui/common/widgets.h"
#include "ui/panels/status/load_slider.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace luciole::ui {

ToolBar::ToolBar(Workspace& workspace, DiagramEditor& diagram) : colourBy_(makeComboBox()) {
    setRole(this, "toolbar");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QBoxLayout* row = makeRow(this, {10, 4, 14, 4}, 2);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    addTools(diagram);
    row->addSpacing(12);
    row->addStretch();
    row->addWidget(makeLabel(tr("Colour by"), "muted"));
    row->addSpacing(6);
    row->addWidget(colourBy_);
    row->addSpacing(14);
    row->addWidget(new LoadSlider(workspace));

    colourBy_->setAccessibleName(tr("Colour by"));
    colourBy_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(colourBy_, &QComboBox::activated, this, [&diagram](int index) {
        Appearance appearance = diagram.appearance();
        appearance.colourBy = static_cast<ColourBy>(index);
        diagram.setAppearance(appearance);
    });
    connect(&diagram, &DiagramView::appearanceChanged, this,
            [this, &diagram] { showColourings(diagram.appearance()); });
    connect(&Theme::instance(), &Theme::changed, this, &ToolBar::fitNames, Qt::QueuedConnection);
    showColourings(diagram.appearance());
}

void ToolBar::addTools(DiagramEditor& diagram) {
    auto* group = new QActionGroup(this);
    for (const auto& [icon, name, key, use, make] : toolList()) {
        const auto kind = static_cast<ToolKind>(actions_.size());
        QAction* action = group->addAction(themedIcon(icon), name);
        action->setCheckable(true);
        action->setChecked(kind == diagram.tool());
        action->setShortcut(key);
        action->setToolTip(QString("%1 (%2)").arg(name, action->shortcut().toString()));
        connect(action, &QAction::triggered, &diagram, [&diagram, kind] {
            diagram.setTool(kind);
            diagram.setFocus();
        });
        actions_ << action;
        if (use == 0) {
            continue;
        }
        auto* button = new QToolButton;
        button->setObjectName(QString(icon) + "-tool");
        button->setDefaultAction(action);
        button->setAccessibleName(name);
        button->setIconSize({18, 18});
        button->setFocusPolicy(Qt::NoFocus); // Each has its key.
        layout()->addWidget(button);
        buttons_.emplace(use, button);
    }
    connect(&diagram, &DiagramEditor::toolChanged, this,
            [this, &diagram] { actions_[static_cast<int>(diagram.tool())]->setChecked(true); });
}

void ToolBar::showColourings(const Appearance& appearance) {
    const ColourBy last = appearance.studyColouring() != nullptr ? ColourBy::study : ColourBy::difference;
    if (colourBy_->count() != static_cast<int>(last) + 1) {
        colourBy_->clear();
        for (int index = 0; index <= static_cast<int>(last); ++index) {
            colourBy_->addItem(colourByName(static_cast<ColourBy>(index)));
        }
    }
    colourBy_->setCurrentIndex(static_cast<int>(appearance.colourBy));
}

void ToolBar::fitNames() {
    for (const auto& [use, button] : buttons_) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    for (const auto& [use, button] : buttons_) {
        layout()->invalidate();
        if (layout()->sizeHint().width() > width()) {
            button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
    }
}

} // namespace luciole::ui
