#include "ui/window/commands/import_command.h"

#include "core/io/formats.h"
#include "core/layout/layout.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/window/commands/file_commands.h"

#include <QFileInfo>
#include <QMessageBox>

namespace luciole::ui {
namespace {

struct Examined {
    FileContent content;
    Readings readings;
    std::optional<LoadedNetwork> converted; ///< A MATPOWER case in the units that it seems to be in.
};

Examined examine(const ImportSource& source, const std::string& name, const std::stop_token& stop) {
    const std::string bytes = source.bytes();
    Examined examined{read_content(bytes, source.origin, name, {}, source.folder)};
    if (auto* tables = std::get_if<TableImport>(&examined.content)) {
        tables->names_flags = false;
        examined.readings = find_readings(*tables, stop);
    } else if (WholeNetwork& whole = std::get<WholeNetwork>(examined.content); !whole.likely_flags.empty()) {
        examined.converted =
            std::get<WholeNetwork>(read_content(bytes, source.origin, name, whole.likely_flags)).loaded;
        std::erase_if(whole.loaded.warnings, [](const Problem& each) { return each.code == "doubtful_units"; });
    }
    return examined;
}

} // namespace

void ImportCommand::askAndImport() {
    if (const QString file = askTableToOpen(&window_, tr("Import a table")); !file.isEmpty()) {
        importFile(file);
    }
}

void ImportCommand::importFile(const QString& file) {
    import(QFileInfo(file).completeBaseName(), fileSource(file), QFileInfo(file).absoluteFilePath());
}

void ImportCommand::importClipboard() {
    import(tr("Pasted table"), clipboardSource(), {});
}

void ImportCommand::import(const QString& name, ImportSource source, const QString& file) {
    reader_.abandon();
    files_.startOpening(name);
    reader_.run(
        [name, source = std::move(source)](const std::stop_token& stop) {
            return examine(source, name.toStdString(), stop);
        },
        [this, name, file](Outcome<Examined>& outcome) {
            if (files_.opening() != name) {
                return; // Something else has been opened since.
            }
            files_.startOpening({});
            try {
                Examined examined = outcome.take();
                if (auto* whole = std::get_if<WholeNetwork>(&examined.content)) {
                    examined.converted
                        ? askAboutUnits(name, whole->loaded, *examined.converted, whole->likely_flags, file)
                        : openLoaded(name, std::move(whole->loaded), file);
                    return;
                }
                auto* dialog = new ImportDialog(std::get<TableImport>(std::move(examined.content)),
                                                std::move(examined.readings), &window_);
                dialog->setAttribute(Qt::WA_DeleteOnClose);
                connect(dialog, &QDialog::accepted, this, [=, this] { openLoaded(name, dialog->loaded(), file); });
                dialog->open();
            } catch (const std::exception& error) {
                showError(&window_,
                          tr("“%1” could not be opened.").arg(file.isEmpty() ? name : QFileInfo(file).fileName()),
                          explain(error));
            }
        });
}

void ImportCommand::askAboutUnits(const QString& name, const LoadedNetwork& asWritten, const LoadedNetwork& converted,
                                  const TableFlags& flags, const QString& file) {
    const QString units = flags.size() == 2 ? tr("ohms and kW") : flags.contains("power-unit") ? tr("kW") : tr("ohms");
    auto* question = new QMessageBox(QMessageBox::Question, "Luciole", {}, QMessageBox::Cancel, &window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setText(
        tr("“%1” does not solve well in MATPOWER's units, per unit and MW. It does in %2, with a load of %3.")
            .arg(name, units, Wording().quantity(total_load(converted.network).real(), Unit::kw)));
    const auto offer = [&](const char* key, const QString& text, const LoadedNetwork& loaded) {
        QPushButton* button = question->addButton(text, QMessageBox::AcceptRole);
        button->setObjectName(key);
        connect(button, &QPushButton::clicked, this, [=, this] { openLoaded(name, loaded, file); });
        return button;
    };
    question->setDefaultButton(offer("units-converted", tr("Read in %1").arg(units), converted));
    setRole(question->defaultButton(), "primary");
    offer("units-as-written", tr("Open as written"), asWritten);
    question->open();
}

void ImportCommand::openLoaded(const QString& name, LoadedNetwork loaded, const QString& file) {
    files_.load(
        name,
        [loaded = std::move(loaded)](const std::stop_token& stop) mutable {
            complete_drawing(loaded.network, stop);
            return std::move(loaded);
        },
        [file] { noteRecent(file); });
}

} // namespace luciole::ui
