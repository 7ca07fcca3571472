#include "ui/panels/inspector/conductor_dialog.h"

#include "core/model/catalogue/conductors.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTableWidget>

namespace luciole::ui {
namespace {

constexpr std::array numbers{&Conductor::r_ohm_per_km, &Conductor::x_ohm_per_km, &Conductor::b_us_per_km,
                             &Conductor::rating_a};
constexpr int idRole = Qt::UserRole;

} // namespace

ConductorDialog::ConductorDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), table_(new QTableWidget(0, numbers.size() + 1)),
      refusal_(makeLabel({}, "bad", true)) {
    const Wording& wording = workspace.wording();
    setWindowTitle(tr("Conductors"));
    table_->setAccessibleName(windowTitle());
    table_->setHorizontalHeaderLabels(
        {tr("Name"), wording.heading("R", Unit::ohm_per_km), wording.heading("X", Unit::ohm_per_km),
         wording.heading("B", Unit::microsiemens_per_km), wording.heading(tr("Rating"), Unit::ampere)});
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->verticalHeader()->hide();
    table_->setTabKeyNavigation(false);
    for (const Conductor& conductor : catalogue_of(workspace.network(), Wording().formatter())) {
        addRow(conductor);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    setRole(buttons->button(QDialogButtonBox::Ok), "primary");
    connect(buttons->addButton(tr("Add"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this, [this] {
        addRow({.name = tr("Conductor %1").arg(table_->rowCount() + 1).toStdString(),
                .r_ohm_per_km = 0.3,
                .x_ohm_per_km = 0.35});
        table_->setCurrentCell(table_->rowCount() - 1, 0);
        table_->editItem(table_->currentItem());
    });
    connect(buttons->addButton(tr("Remove"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { table_->removeRow(table_->currentRow()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QBoxLayout* column = makeColumn(this, {16, 14, 16, 14}, 10);
    column->addWidget(makeLabel(tr("Lines made of a conductor follow its values. Those offered at first are typical of "
                                   "aluminium: replace them with your supplier's."),
                                "muted", true));
    column->addWidget(table_, 1);
    column->addWidget(refusal_);
    column->addWidget(buttons);
    resize(660, 420);
}

void ConductorDialog::addRow(const Conductor& conductor) {
    const int row = table_->rowCount();
    table_->insertRow(row);
    table_->setItem(row, 0, new QTableWidgetItem(toQt(conductor.name)));
    table_->item(row, 0)->setData(idRole, static_cast<uint>(conductor.id));
    int column = 1;
    for (const auto member : numbers) {
        table_->setItem(row, column++,
                        new QTableWidgetItem(workspace_.wording().editable(conductor.*member, Unit::none)));
    }
}

std::vector<Conductor> ConductorDialog::typedCatalogue() const {
    std::vector<Conductor> catalogue;
    for (int row = 0; row < table_->rowCount(); ++row) {
        Conductor conductor{static_cast<Id>(table_->item(row, 0)->data(idRole).toUInt()),
                            table_->item(row, 0)->text().trimmed().toStdString()};
        int column = 1;
        for (const auto member : numbers) {
            try {
                conductor.*member = workspace_.wording().parse(table_->item(row, column++)->text(), Unit::none);
            } catch (const InputError& error) {
                throw InputError(Text::tr("%1: %2").arg(conductor.name).arg(error.faults().front()));
            }
        }
        catalogue.push_back(conductor);
    }
    return catalogue;
}

void ConductorDialog::accept() {
    refusal_->setText(workspace_.document.edit(tr("Edit conductors"),
                                               [this](Network& network) { set_catalogue(network, typedCatalogue()); }));
    if (refusal_->text().isEmpty()) {
        QDialog::accept();
    }
}

} // namespace luciole::ui
