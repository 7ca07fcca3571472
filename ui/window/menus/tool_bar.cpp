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
    connect(colourBy_, &QComboBox::activated, this, [this, &diagram] {
        Appearance appearance = diagram.appearance();
        appearance.colourBy = static_cast<ColourBy>(colourBy_->currentData().toInt());
        diagram.setAppearance(appearance);
    });
    const auto show = [this, &diagram, &workspace] {
        showColourings(diagram.appearance(), workspace.network().properties.three_phase);
    };
    connect(&diagram, &DiagramView::appearanceChanged, this, show);
    connect(&workspace.document, &Document::changed, this, show);
    connect(&Theme::instance(), &Theme::changed, this, &ToolBar::fitNames, Qt::QueuedConnection);
    show();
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

void ToolBar::showColourings(const Appearance& appearance, bool threePhase) {
    QList<int> offered;
    for (int index = 0; index <= static_cast<int>(ColourBy::study); ++index) {
        const auto colourBy = static_cast<ColourBy>(index);
        if (colourBy == ColourBy::study ? appearance.studyColouring() != nullptr
                                        : threePhase || !needsPhases(colourBy)) {
            offered << index;
        }
    }
    if (colourBy_->count() != offered.size()) {
        colourBy_->clear();
        for (const int index : offered) {
            colourBy_->addItem(colourByName(static_cast<ColourBy>(index)), index);
        }
    }
    colourBy_->setCurrentIndex(colourBy_->findData(static_cast<int>(appearance.colourBy)));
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
