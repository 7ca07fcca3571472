#include "ui/import/import_dialog.h"

#include "core/io/text/file_access.h"
#include "core/layout/layout.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/import/column_grid.h"
#include "ui/import/import_outcome.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLineEdit>
#include <QScreen>
#include <QTabWidget>

namespace luciole::ui {
namespace {

struct Preview {
    LoadedNetwork loaded;
    Frame frame;
};

Preview previewOf(const TableImport& import, const std::stop_token& stop) {
    Preview preview{build_network(import)};
    complete_drawing(preview.loaded.network, stop);
    if (!stop.stop_requested()) {
        preview.frame.network = std::make_shared<Network>(preview.loaded.network);
        preview.frame.solution = Solution::of(preview.frame.network);
    }
    return preview;
}

/// Adds the field under its label. Hiding its parent hides both.
void addField(QBoxLayout* row, const char* name, const QString& label, QWidget* field) {
    auto* pair = new QWidget;
    QBoxLayout* column = makeColumn(pair, {}, 2);
    column->addWidget(makeLabel(label, "secondary"));
    column->addWidget(field);
    field->setObjectName(name);
    field->setAccessibleName(label);
    row->addWidget(pair);
}

std::optional<double> numberIn(const QLineEdit& field, double most = unlimited) {
    if (field.text().trimmed().isEmpty() || field.parentWidget()->isHidden()) {
        return std::nullopt;
    }
    const double value = Wording().parse(field.text(), Unit::none);
    if (value <= 0 || value > most) {
        throw InputError(Text::tr("%1 cannot be %2.").arg(field.accessibleName().toStdString()).arg(value));
    }
    return value;
}

} // namespace

SheetReader fileSheets(const QString& file) {
    return [file] { return read_sheets(read_bytes(toPath(file)), QFileInfo(file).fileName().toStdString()); };
}

SheetReader clipboardSheets() {
    return [text = QGuiApplication::clipboard()->text().toStdString(),
            origin = ImportDialog::tr("Clipboard").toStdString()] { return read_sheets(text, origin); };
}

QString askTableToOpen(QWidget* parent, const QString& title) {
    return askFileToOpen(parent, title,
                         {ImportDialog::tr("Tables (*.csv *.tsv *.txt *.xlsx)"), ImportDialog::tr("All files (*)")});
}

ImportDialog::ImportDialog(TableImport import, QWidget* parent)
    : QDialog(parent), import_(std::move(import)), tabs_(new QTabWidget), outcome_(new ImportOutcome) {
    import_.names_flags = false;
    setWindowTitle(tr("Import “%1”").arg(toQt(import_.name)));
    tabs_->setAccessibleName(tr("Tables"));

    QBoxLayout* column = makeColumn(this, {16, 12, 16, 12}, 10);
    column->addLayout(makeSettings());
    column->addWidget(tabs_, 1);
    column->addWidget(outcome_, 1);
    column->addLayout(makeButtons());
    for (std::size_t table = 0; table < import_.tables.size(); ++table) {
        addTab(table);
    }
    resize(QSize(1180, 760).boundedTo(screen()->availableSize() - QSize(60, 80)));
    voltage_->setFocus();
    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &ImportDialog::rebuild);
    rebuild();
}

QBoxLayout* ImportDialog::makeSettings() {
    const Wording wording;
    QBoxLayout* row = makeRow(nullptr, {}, 16);
    const auto addLine = [&](const char* name, const QString& label, const QString& text) {
        auto* field = new QLineEdit(text);
        addField(row, name, label, field);
        connect(field, &QLineEdit::textChanged, this, &ImportDialog::changed);
        return field;
    };
    const auto shown = [&](std::optional<double> value) {
        return value ? wording.editable(*value, Unit::none) : QString();
    };
    QStringList sources;
    for (const std::string& source : import_.sources) {
        sources << toQt(source);
    }
    voltage_ = addLine("import-kv", tr("Line voltage (kV)"), shown(import_.kv));
    basePower_ = addLine("import-base", tr("Base power (MVA)"), shown(import_.base_mva));
    powerFactor_ = addLine("import-factor", tr("Power factor of the loads"), shown(import_.power_factor));
    sources_ = addLine("import-source", tr("Source bus"), sources.join(", "));
    sources_->setPlaceholderText(tr("Automatic"));
    ties_ = new QComboBox;
    ties_->addItems({tr("Automatic"), tr("Open"), tr("Closed")});
    ties_->setCurrentIndex(static_cast<int>(import_.ties));
    addField(row, "import-ties", tr("Branches that close a loop"), ties_);
    connect(ties_, &QComboBox::currentIndexChanged, this, &ImportDialog::changed);
    row->addStretch(1);
    return row;
}

QBoxLayout* ImportDialog::makeButtons() {
    QBoxLayout* row = makeRow();
    const auto add = [&](const char* name, const QString& text, const char* role, const std::function<void()>& act) {
        QPushButton* button = makeButton(text, role);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    add("import-add", tr("&Add a table of buses…"), "", [this] {
        if (const QString file = askTableToOpen(this, tr("Add a table of buses")); !file.isEmpty()) {
            addTables(fileSheets(file));
        }
    });
    add("import-paste", tr("&Paste a table of buses"), "", [this] { addTables(clipboardSheets()); });
    row->addStretch(1);
    add("import-cancel", tr("Cancel"), "", [this] { reject(); });
    importButton_ = add("import-accept", tr("&Import"), "primary", [this] { accept(); });
    importButton_->setDefault(true);
    return row;
}

void ImportDialog::addTab(std::size_t table) {
    const ImportedTable& shown = import_.tables[table];
    auto* grid = new ColumnGrid(shown);
    auto* used = new QCheckBox(tr("Read this table"));
    used->setObjectName("import-used");
    used->setChecked(shown.used);
    grid->setEnabled(shown.used);
    connect(grid, &ColumnGrid::corrected, this, [this, grid, table] {
        import_.tables[table].columns = grid->columns();
        changed();
    });
    connect(used, &QCheckBox::toggled, this, [this, grid, table](bool on) {
        import_.tables[table].used = on;
        grid->setEnabled(on);
        changed();
    });
    auto* page = new QWidget;
    QBoxLayout* column = makeColumn(page, {0, 6, 0, 0});
    column->addWidget(grid, 1);
    column->addWidget(used);
    tabs_->addTab(page, toQt(shown.sheet.empty() ? shown.origin : shown.sheet).replace('&', "&&"));
}

void ImportDialog::addTables(SheetReader read) {
    const auto work = [read = std::move(read)](const std::stop_token& /*stop*/) {
        TableImport more;
        understand(read(), more);
        if (more.tables.empty()) {
            throw InputError(Text::tr("There is no table in it."));
        }
        return more.tables;
    };
    reader_.run(work, [this](Outcome<std::vector<ImportedTable>>& outcome) {
        try {
            const int first = tabs_->count();
            for (ImportedTable& table : outcome.take()) {
                import_.tables.push_back(std::move(table));
                addTab(import_.tables.size() - 1);
            }
            tabs_->setCurrentIndex(first);
            changed();
        } catch (const std::exception& error) {
            showError(this, tr("The table could not be added."), explain(error));
        }
    });
}

void ImportDialog::changed() {
    builder_.abandon();
    importButton_->setEnabled(false);
    pause_.start();
}

/// Shows only the settings that the columns leave a use for.
void ImportDialog::readSettings() {
    const auto any = [this](const auto& test) {
        return std::ranges::any_of(import_.tables,
                                   [&](const ImportedTable& table) { return table.used && test(table); });
    };
    basePower_->parentWidget()->setVisible(any([](const ImportedTable& table) {
        return std::ranges::any_of(table.columns,
                                   [](const TableColumn& c) { return c.unit != nullptr && c.unit->per_unit; });
    }));
    powerFactor_->parentWidget()->setVisible(any([](const ImportedTable& table) {
        return table.has(ColumnRole::p) != table.has(ColumnRole::s) && !table.has(ColumnRole::q) &&
               !table.has(ColumnRole::power_factor) && !table.has(ColumnRole::tan_phi);
    }));
    ties_->parentWidget()->setVisible(any([](const ImportedTable& table) {
        return table.of_branches() && !table.has(ColumnRole::closed) && !table.has(ColumnRole::open);
    }));
    import_.kv = numberIn(*voltage_);
    import_.base_mva = numberIn(*basePower_);
    import_.power_factor = numberIn(*powerFactor_, 1);
    import_.ties = static_cast<TieRule>(ties_->currentIndex());
    import_.sources.clear();
    for (const QString& name : sources_->text().replace(';', ',').split(',')) {
        if (!name.trimmed().isEmpty()) {
            import_.sources.push_back(name.trimmed().toStdString());
        }
    }
}

void ImportDialog::rebuild() {
    importButton_->setEnabled(false);
    try {
        readSettings();
    } catch (const InputError& error) {
        outcome_->showFaults(explain(error));
        return;
    }
    builder_.run([import = import_](const std::stop_token& stop) { return previewOf(import, stop); },
                 [this](Outcome<Preview>& outcome) {
                     try {
                         Preview preview = outcome.take();
                         outcome_->showNetwork(preview.frame, preview.loaded.warnings);
                         loaded_ = std::move(preview.loaded);
                         // Notes have now been read; warnings stay with the document.
                         std::erase_if(loaded_.warnings,
                                       [](const Problem& each) { return each.severity == Severity::note; });
                         importButton_->setEnabled(true);
                     } catch (const std::exception& error) {
                         outcome_->showFaults(explain(error));
                     }
                 });
}

} // namespace luciole::ui
