#pragma once

#include "ui/diagram/diagram_editor.h"

#include <QFrame>

#include <map>

class QComboBox;
class QToolButton;

namespace luciole::ui {

/// The drawing tools, the choice of colouring and the load slider. Tools lose their names, the least used first,
/// as room runs short.
class ToolBar : public QFrame {
    Q_OBJECT

public:
    ToolBar(Workspace& workspace, DiagramEditor& diagram);

    const QList<QAction*>& toolActions() const { return actions_; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitNames(); }

private:
    void addTools(DiagramEditor& diagram);
    void showColourings(const Appearance& appearance, bool threePhase);
    void fitNames();

    QList<QAction*> actions_;
    std::multimap<int, QToolButton*> buttons_; ///< By ToolEntry::use.
    QComboBox* colourBy_;
};

} // namespace luciole::ui
