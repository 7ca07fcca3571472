#include "ui/panels/inspector/levels_dialog.h"

#include "ui/common/widgets.h"
#include "ui/editing/property_lists.h"
#include "ui/panels/inspector/property_form.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QScrollArea>

namespace luciole::ui {

LevelsDialog::LevelsDialog(Workspace& workspace, QWidget* parent) : QDialog(parent) {
    const PropertyList limits = levelProperties(workspace.network());
    setWindowTitle(tr("Limits by voltage level"));
    auto* form = new PropertyForm(workspace, limits);
    form->showElements({Id::none});
    auto* content = new QWidget;
    QBoxLayout* fields = makeColumn(content);
    fields->addWidget(form);
    fields->addStretch();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false); // Enter is for the fields.
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QBoxLayout* column = makeColumn(this, {16, 14, 16, 14}, 10);
    column->addWidget(makeLabel(limits.empty()
                                    ? tr("Give the buses a nominal voltage first.")
                                    : tr("Each value goes to all the buses of its level that have no source."),
                                "muted", true));
    column->addWidget(makeScroller(content), 1);
    column->addWidget(buttons);
    resize(420, std::min(560, 130 + form->sizeHint().height()));
}

} // namespace luciole::ui
