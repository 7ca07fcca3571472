#pragma once

#include "ui/panels/inspector/property_form.h"

#include <map>

class QBoxLayout;
class QComboBox;

namespace luciole::ui {

class PhasorView;

/// The values and results of what is selected, or of the network when nothing is.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Workspace& workspace);

    void focusMainField();

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh();
    void chooseKind(const std::map<ElementKind, std::vector<Id>>& groups);
    void showReadings();
    void showEquipment();

    Workspace& workspace_;
    ElementKind kind_ = ElementKind::network;
    std::vector<Id> elements_;
    std::vector<std::pair<Id, QString>> equipment_;
    QLabel* title_;
    QComboBox* kinds_;
    QLabel* readingNames_;
    QLabel* readingValues_;
    QWidget* readings_;
    PhasorView* phasors_;
    QBoxLayout* formHolder_;
    QBoxLayout* links_;
    std::map<ElementKind, PropertyForm*> forms_;
};

} // namespace luciole::ui
