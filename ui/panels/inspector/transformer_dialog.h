#pragma once

#include "ui/panels/inspector/property_form.h"

#include <QDialog>

class QListWidget;

namespace luciole::ui {

/// Edits the network's catalogue of transformers, as one undo step.
class TransformerDialog : public QDialog {
    Q_OBJECT

public:
    TransformerDialog(Workspace& workspace, QWidget* parent);
    ~TransformerDialog() override;

    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Table<TransformerType>& types() const { return draft_.network().transformer_types; }
    void listTypes();
    void showCurrent();
    void addType();
    void removeType();

    Workspace& workspace_;
    Workspace draft_; ///< Holds only the catalogue, so that the inspector's form can edit it.
    QListWidget* list_;
    PropertyForm* form_;
    QLabel* refusal_;
};

} // namespace luciole::ui
