#include "ui/panels/inspector/transformer_dialog.h"

#include "core/model/catalogue/transformer_types.h"
#include "ui/common/widgets.h"
#include "ui/editing/property_lists.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QListWidget>
#include <QScrollArea>

namespace luciole::ui {
namespace {

Network catalogueAlone(const Network& network) {
    Network draft{.transformer_types = network.transformer_types};
    draft.notes.put({network.unused_id()}); // So that no new type takes the id of one that was removed.
    if (draft.transformer_types.empty()) {
        set_transformer_catalogue(draft, transformer_catalogue(network, Wording().formatter()));
    }
    return draft;
}

} // namespace

TransformerDialog::TransformerDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), list_(new QListWidget),
      form_(new PropertyForm(draft_, transformerTypeProperties())), refusal_(makeLabel({}, "bad", true)) {
    setWindowTitle(tr("Transformer types"));
    list_->setAccessibleName(windowTitle());
    connect(list_, &QListWidget::currentRowChanged, this, &TransformerDialog::showCurrent);
    connect(&draft_.document, &Document::changed, this, &TransformerDialog::listTypes);
    draft_.document.reset(catalogueAlone(workspace.network()));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    setRole(buttons->button(QDialogButtonBox::Ok), "primary");
    connect(buttons->addButton(tr("Add"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            &TransformerDialog::addType);
    connect(buttons->addButton(tr("Remove"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            &TransformerDialog::removeType);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* content = new QWidget;
    QBoxLayout* fields = makeColumn(content, {0, 0, 8, 0});
    fields->addWidget(form_);
    fields->addStretch();
    QBoxLayout* row = makeRow(nullptr, {}, 14);
    row->addWidget(list_, 2);
    row->addWidget(makeScroller(content), 3);
    QBoxLayout* column = makeColumn(this, {16, 14, 16, 14}, 10);
    column->addWidget(makeLabel(tr("Transformers of a type follow its values. Those offered at first are typical: "
                                   "replace them with your supplier's."),
                                "muted", true));
    column->addLayout(row, 1);
    column->addWidget(refusal_);
    column->addWidget(buttons);
    resize(720, 600);
}

TransformerDialog::~TransformerDialog() {
    list_->disconnect(this);
    delete form_; // Before the draft that it edits.
}

void TransformerDialog::listTypes() {
    const int current = list_->currentRow();
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
        for (const TransformerType& type : types()) {
            list_->addItem(toQt(type.name));
        }
        list_->setCurrentRow(std::min(std::max(current, 0), list_->count() - 1));
    }
    showCurrent();
}

void TransformerDialog::showCurrent() {
    form_->showElements(list_->currentRow() < 0 ? std::vector<Id>() : std::vector{types()[list_->currentRow()].id});
}

/// It starts as a copy of the one that is shown.
void TransformerDialog::addType() {
    TransformerType type = list_->currentRow() < 0 ? transformer_catalogue({}).front() : types()[list_->currentRow()];
    type.name = tr("Type %1").arg(list_->count() + 1).toStdString();
    draft_.edit({}, [&](Network& network) { network.add(type); });
    list_->setCurrentRow(list_->count() - 1);
    form_->findChild<QWidget*>("name")->setFocus(Qt::TabFocusReason);
}

void TransformerDialog::removeType() {
    if (const int row = list_->currentRow(); row >= 0) {
        draft_.edit({}, [id = types()[row].id](Network& network) { network.transformer_types.erase(id); });
    }
}

/// Enter is for the fields.
void TransformerDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QDialog::keyPressEvent(event);
    }
}

void TransformerDialog::accept() {
    refusal_->setText(workspace_.document.edit(tr("Edit transformer types"), [this](Network& network) {
        set_transformer_catalogue(network, {types().begin(), types().end()});
    }));
    if (refusal_->text().isEmpty()) {
        QDialog::accept();
    }
}

} // namespace luciole::ui
