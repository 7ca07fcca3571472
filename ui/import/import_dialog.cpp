#include "ui/import/import_dialog.h"

#include "core/io/formats.h"
#include "core/io/text/file_access.h"
#include "core/layout/layout.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/import/column_grid.h"
#include "ui/import/import_outcome.h"
#include "ui/import/reading_list.h"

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
    refuse_without_branches(import);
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

ImportSource fileSource(const QString& file) {
    return {QFileInfo(file).fileName().toStdString(), [file] { return read_bytes(toPath(file)); },
            toPath(QFileInfo(file).absolutePath())};
}

ImportSource clipboardSource() {
    return {ImportDialog::tr("Clipboard").toStdString(),
            [text = QGuiApplication::clipboard()->text().toStdString()] { return text; }};
}

QString askTableToOpen(QWidget* parent, const QString& title) {
    return askFileToOpen(parent, title,
                         {ImportDialog::tr("Tables (%1)").arg(toQt(std::string(table_endings)) + " *.m *.mat"),
                          ImportDialog::tr("All files (*)")});
}

ImportDialog::ImportDialog(TableImport given, Readings readings, QWidget* parent)
    : QDialog(parent), given_(std::move(given)), readings_(std::move(readings)), readingList_(new ReadingList),
      tabs_(new QTabWidget), outcome_(new ImportOutcome) {
    setWindowTitle(tr("Import “%1”").arg(toQt(given_.name)));
    tabs_->setAccessibleName(tr("Tables"));

    QBoxLayout* column = makeColumn(this, {16, 12, 16, 12}, 10);
    column->addWidget(readingList_);
    column->addLayout(makeSettings());
    column->addWidget(tabs_, 6);
    column->addWidget(outcome_, 4);
    for (QWidget* part : std::initializer_list<QWidget*>{tabs_, outcome_}) {
        part->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored); // So that they share the height as above.
    }
    column->addLayout(makeButtons());
    resize(QSize(1180, 820).boundedTo(screen()->availableSize() - QSize(60, 60)));
    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &ImportDialog::rebuild);
    connect(readingList_, &ReadingList::chosen, this, [this](int index) { showImport(readings_.list[index].import); });
    showReadings();
    voltage_->setFocus();
}

void ImportDialog::showReadings() {
    readingList_->setReadings(readings_);
    showImport(readings_.list.empty() ? readings_.nearest : readings_.list.front().import);
}

void ImportDialog::showImport(TableImport import) {
    constexpr std::size_t mostTabs = 60;
    import_ = std::move(import);
    const auto show = [](QLineEdit* field, const QString& text) {
        const QSignalBlocker quiet(field);
        field->setText(text);
    };
    const auto written = [](std::optional<double> value) {
        return value ? Wording().editable(*value, Unit::none) : QString();
    };
    QStringList sources;
    for (const std::string& source : import_.sources) {
        sources << toQt(source);
    }
    show(voltage_, written(import_.kv));
    show(basePower_, written(import_.base_mva));
    show(powerFactor_, written(import_.power_factor));
    show(sources_, sources.join(", "));
    {
        const QSignalBlocker quiet(ties_);
        ties_->setCurrentIndex(static_cast<int>(import_.ties));
    }
    while (tabs_->count() > 0) {
        delete tabs_->widget(0);
    }
    // The tables that are read come first.
    for (const bool used : {true, false}) {
        for (std::size_t table = 0; table < import_.tables.size(); ++table) {
            if (import_.tables[table].used == used && std::cmp_less(tabs_->count(), mostTabs)) {
                addTab(table);
            }
        }
    }
    builder_.abandon();
    rebuild();
}

QBoxLayout* ImportDialog::makeSettings() {
    QBoxLayout* row = makeRow(nullptr, {}, 16);
    const auto addLine = [&](const char* name, const QString& label) {
        auto* field = new QLineEdit;
        addField(row, name, label, field);
        connect(field, &QLineEdit::textChanged, this, &ImportDialog::corrected);
        return field;
    };
    voltage_ = addLine("import-kv", tr("Line voltage (kV)"));
    basePower_ = addLine("import-base", tr("Base power (MVA)"));
    powerFactor_ = addLine("import-factor", tr("Power factor of the loads"));
    sources_ = addLine("import-source", tr("Source bus"));
    sources_->setPlaceholderText(tr("Automatic"));
    ties_ = new QComboBox;
    ties_->addItems({tr("Automatic"), tr("Open"), tr("Closed")});
    addField(row, "import-ties", tr("Branches that close a loop"), ties_);
    connect(ties_, &QComboBox::currentIndexChanged, this, &ImportDialog::corrected);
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
            addTables(fileSource(file));
        }
    });
    add("import-paste", tr("&Paste a table of buses"), "", [this] { addTables(clipboardSource()); });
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
        import_.tables[table].settled = true;
        given_.tables[table] = import_.tables[table];
        corrected();
    });
    connect(used, &QCheckBox::toggled, this, [this, grid, table](bool on) {
        import_.tables[table].used = given_.tables[table].used = on;
        import_.tables[table].chosen = given_.tables[table].chosen = on;
        grid->setEnabled(on);
        corrected();
    });
    auto* page = new QWidget;
    QBoxLayout* column = makeColumn(page, {0, 6, 0, 0});
    column->addWidget(grid, 1);
    column->addWidget(used);
    QString name = toQt(shown.sheet.empty() ? shown.origin : shown.sheet);
    if (std::ranges::count(import_.tables, shown.origin, &ImportedTable::origin) > 1) {
        name = tr("%1, row %2").arg(name).arg(shown.heading_row);
    }
    tabs_->addTab(page, name.replace('&', "&&"));
}

void ImportDialog::addTables(ImportSource source) {
    try {
        // What the user has typed stands. What a reading had put there may change with the new table.
        readSettings();
        const TableImport& offered = readings_.list.empty() ? readings_.nearest : readings_.list.front().import;
        const auto keep = [&](auto member) {
            given_.*member = import_.*member != offered.*member ? import_.*member : given_.*member;
        };
        keep(&TableImport::kv);
        keep(&TableImport::base_mva);
        keep(&TableImport::power_factor);
        keep(&TableImport::sources);
        keep(&TableImport::ties);
    } catch (const InputError& error) {
        outcome_->showFaults(explain(error));
    }
    const auto work = [source = std::move(source), given = given_](const std::stop_token& stop) mutable {
        const std::size_t before = given.tables.size();
        understand(read_data_sheets(source.bytes(), source.origin), given);
        if (given.tables.size() == before) {
            throw InputError(Text::tr("There is no table in it."));
        }
        return std::pair(given, find_readings(given, stop));
    };
    reader_.run(work, [this](Outcome<std::pair<TableImport, Readings>>& outcome) {
        try {
            std::tie(given_, readings_) = outcome.take();
            showReadings();
        } catch (const std::exception& error) {
            showError(this, tr("The table could not be added."), explain(error));
        }
    });
}

void ImportDialog::corrected() {
    readingList_->chooseNone();
    import_.inferred.clear();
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
        return table.has(ColumnRole::g_series) || std::ranges::any_of(table.columns, [](const TableColumn& c) {
                   return c.unit != nullptr && c.unit->per_unit;
               });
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
