#include "ui/panels/study/option_form.h"

#include "core/base/overloaded.h"
#include "core/study/options/chosen_elements.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QToolButton>

#include <map>

namespace luciole::ui {
namespace {

bool isPickable(const Option& option) {
    return option.kind == OptionKind::buses || option.kind == OptionKind::branches;
}

/// What the user would type for it.
QString busText(const Network& network, double number) {
    const Bus* bus = find_bus(network, static_cast<int>(number));
    return bus != nullptr ? toQt(bus_label(*bus)) : Wording().editable(number, Unit::none);
}

/// Those that depend on the network.
QString unitsOf(const Wording& wording) {
    return wording.symbol(Unit::kw) + wording.symbol(Unit::dollar);
}

} // namespace

OptionForm::OptionForm(Workspace& workspace, std::vector<Option> options)
    : workspace_(workspace), settings_(std::move(options)) {
    QBoxLayout* column = makeColumn(this, {}, 4);
    std::map<QString, std::pair<QGridLayout*, QWidget*>> groups;
    for (const bool grouped : {false, true}) {
        for (const Option& option : settings_.options()) {
            if (option.label.empty() || option.group.empty() == grouped) {
                continue;
            }
            const QString title = workspace.wording().text(option.group);
            auto& [grid, fold] = groups[title];
            if (grid == nullptr) {
                auto* body = new QWidget;
                grid = new QGridLayout(body);
                grid->setContentsMargins(0, 0, 0, 2);
                grid->setVerticalSpacing(4);
                grid->setColumnStretch(0, grouped ? 6 : 5);
                grid->setColumnStretch(1, grouped ? 6 : 7);
                fold = grouped ? new Fold(title, body, false) : body;
                column->addWidget(fold);
            }
            addField(option, grid, fold);
        }
    }
    connect(&workspace.document, &Document::replaced, this, [this] {
        for (const Option& option : settings_.options()) {
            if (isPickable(option) || option.kind == OptionKind::entries) {
                settings_.set(option.key, {}); // They name elements of the old network.
            }
        }
    });
    connect(&workspace.document, &Document::changed, this, [this, units = unitsOf(workspace.wording())]() mutable {
        const QString now = unitsOf(workspace_.wording());
        if (std::exchange(units, now) != now || workspace_.document.undoStack().count() == 0) {
            refresh();
        }
    });
    refresh();
}

void OptionForm::addField(const Option& option, QGridLayout* grid, QWidget* fold) {
    const Wording& wording = workspace_.wording();
    const Field& field = fields_.emplace_back(Field{&option, makeLabel(wording.text(option.label), "", true),
                                                    makeEditor(option, fields_.size()), new QWidget,
                                                    makeLabel({}, "muted"), makeLabel({}, "bad", true), fold});
    field.editor->setObjectName(toQt(option.key));
    field.editor->setAccessibleName(field.label->text());
    field.editor->setToolTip(plainTip(wording.text(option.help)));
    field.label->setToolTip(field.editor->toolTip());
    QBoxLayout* row = makeRow(field.holder, {}, 5);
    row->addWidget(field.editor, 1);
    row->addWidget(field.unit);
    field.unit->setVisible(option.unit != Unit::none);
    if (isPickable(option)) {
        QToolButton* pick = makeIconButton("pick", tr("Use what is selected on the diagram"));
        connect(pick, &QToolButton::clicked, this, [this, &option] { pickFromDiagram(option); });
        row->addWidget(pick);
    }
    field.label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    field.label->setWordWrap(true);
    field.holder->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field.editor->setMinimumWidth(40);
    const int line = grid->rowCount();
    const bool wide = option.kind == OptionKind::flag || option.kind == OptionKind::choices;
    grid->addWidget(field.label, line, 0, 1, wide ? 2 : 1);
    grid->addWidget(field.holder, wide ? line + 1 : line, wide ? 0 : 1, 1, wide ? 2 : 1);
    grid->addWidget(field.refusal, line + 2, 0, 1, 2);
    field.refusal->hide();
}

QWidget* OptionForm::makeEditor(const Option& option, std::size_t index) {
    const Wording& wording = workspace_.wording();
    if (option.kind == OptionKind::flag) {
        auto* box = new QCheckBox(wording.text(option.label));
        connect(box, &QCheckBox::clicked, this, [this, &option](bool on) { setValue(option.key, on); });
        return box;
    }
    if (option.kind == OptionKind::choice) {
        QComboBox* box = makeComboBox();
        if (std::holds_alternative<std::monostate>(option.default_value)) {
            box->addItem(wording.text(option.when_unset));
        }
        for (const Choice& choice : option.choices) {
            if (!choice.label.empty()) {
                box->addItem(wording.text(choice.label), toQt(choice.key));
            }
        }
        connect(box, &QComboBox::activated, this, [this, &option, box] {
            setValue(option.key, box->currentData().isValid() ? OptionValue(box->currentData().toString().toStdString())
                                                              : OptionValue());
        });
        return box;
    }
    if (option.kind == OptionKind::choices) {
        return makeChecklist(option);
    }
    auto* line = new QLineEdit;
    line->setPlaceholderText(wording.text(option.when_unset));
    connect(line, &QLineEdit::editingFinished, this, [this, index] { takeText(fields_[index]); });
    connect(line, &QLineEdit::returnPressed, this, &OptionForm::submitted);
    return line;
}

QWidget* OptionForm::makeChecklist(const Option& option) {
    auto* list = new QWidget;
    QBoxLayout* column = makeColumn(list, {8, 0, 0, 4}, 0);
    for (const Choice& choice : option.choices) {
        auto* box = new QCheckBox(workspace_.wording().text(choice.label));
        box->setObjectName(toQt(choice.key));
        column->addWidget(box);
        connect(box, &QCheckBox::clicked, this, [this, &option, list] {
            std::vector<std::string> keys;
            for (const QCheckBox* each : list->findChildren<QCheckBox*>()) {
                if (each->isChecked()) {
                    keys.push_back(each->objectName().toStdString());
                }
            }
            setValue(option.key, keys);
        });
    }
    return list;
}

void OptionForm::pickFromDiagram(const Option& option) {
    const Network& network = workspace_.network();
    std::vector<double> numbers;
    for (const Id id : workspace_.selection.ids()) {
        if (option.kind == OptionKind::buses ? network.buses.contains(id) : network.branches.contains(id)) {
            numbers.push_back(option.kind == OptionKind::buses ? network.buses.at(id).number
                                                               : branch_number(network, id));
        }
    }
    if (numbers.empty()) {
        emit workspace_.notice(tr("First select them on the diagram: drag a box around them, or click with Shift."));
    } else {
        setValue(option.key, numbers);
    }
}

bool OptionForm::isPicking() const {
    return std::ranges::any_of(
        fields_, [](const Field& field) { return isPickable(*field.option) && field.editor->isVisible(); });
}

void OptionForm::setValue(const std::string& key, const OptionValue& value) {
    commit();
    settings_.set(key, value);
    refresh();
    emit changed();
}

void OptionForm::setValues(const Settings& settings) {
    for (const Option& option : settings_.options()) {
        const bool shared = std::ranges::count(settings.options(), option.key, &Option::key) > 0;
        settings_.set(option.key, shared ? settings.value(option.key) : OptionValue());
    }
    refresh();
}

bool OptionForm::takeText(const Field& field) {
    auto* line = qobject_cast<QLineEdit*>(field.editor);
    if (line == nullptr || (line->text() == textOf(*field.option) && field.refusal->isHidden())) {
        return true;
    }
    const Option& option = *field.option;
    const Wording& wording = workspace_.wording();
    const QString text = line->text().trimmed();
    QString refusal;
    try {
        Settings changed = settings_;
        changed.set(option.key, {});
        if (option.kind == OptionKind::real && !text.isEmpty()) {
            changed.set(option.key, wording.parse(text, option.unit));
        } else if (option.kind == OptionKind::numbers && !text.isEmpty()) {
            std::vector<double> numbers;
            for (const QString& item : text.split(text.contains(';')    ? ";"
                                                  : text.contains(", ") ? ", "
                                                                        : " ",
                                                  Qt::SkipEmptyParts)) {
                numbers.push_back(wording.parse(item, option.unit));
            }
            changed.set(option.key, numbers);
        } else if (option.kind == OptionKind::buses && !text.isEmpty()) {
            changed.parse(option.key, with_bus_numbers(workspace_.network(), text.toStdString()));
        } else if (option.kind == OptionKind::branches && !text.isEmpty()) {
            changed.parse(option.key, with_branch_numbers(workspace_.network(), text.toStdString()));
        } else {
            for (const QString& entry :
                 text.split(option.kind == OptionKind::entries ? ';' : '\n', Qt::SkipEmptyParts)) {
                changed.parse(option.key, entry.trimmed().toStdString());
            }
        }
        settings_.set(option.key, changed.value(option.key));
    } catch (const InputError& error) {
        refusal = wording.text(error);
    }
    field.refusal->setText(refusal);
    field.refusal->setVisible(!refusal.isEmpty());
    setRole(line, refusal.isEmpty() ? "" : "refused");
    if (refusal.isEmpty()) {
        line->setText(textOf(option));
        refresh();
        emit changed();
    }
    return refusal.isEmpty();
}

bool OptionForm::commit() {
    return std::ranges::all_of(fields_, [this](const Field& field) {
        if (!settings_.is_shown(*field.option) || takeText(field)) {
            return true;
        }
        if (auto* heading =
                qobject_cast<Fold*>(field.fold) != nullptr ? field.fold->findChild<QToolButton*>() : nullptr) {
            heading->setChecked(true);
        }
        return false;
    });
}

QString OptionForm::textOf(const Option& option) const {
    const Wording& wording = workspace_.wording();
    QStringList items;
    std::visit(Overloaded{[](std::monostate) {}, [](bool) {},
                          [&](double number) { items << wording.editable(number, option.unit); },
                          [&](const std::string& word) { items << toQt(word); },
                          [&](const std::vector<double>& numbers) {
                              for (const double number : numbers) {
                                  items << (option.kind == OptionKind::buses ? busText(workspace_.network(), number)
                                                                             : wording.editable(number, option.unit));
                              }
                          },
                          [&](const std::vector<std::string>& words) {
                              for (const std::string& word : words) {
                                  items << toQt(word);
                              }
                          }},
               settings_.value(option.key));
    return items.join(isPickable(option) ? ", " : "; ");
}

void OptionForm::refresh() {
    QSet<QWidget*> foldsInUse;
    for (const Field& field : fields_) {
        const Option& option = *field.option;
        const bool shown = settings_.is_shown(option);
        field.label->setVisible(shown && option.kind != OptionKind::flag);
        field.holder->setVisible(shown);
        field.unit->setText(workspace_.wording().symbol(option.unit));
        if (shown) {
            foldsInUse << field.fold;
        }
        if (auto* flag = qobject_cast<QCheckBox*>(field.editor)) {
            flag->setChecked(settings_.flag(option.key));
        } else if (auto* choice = qobject_cast<QComboBox*>(field.editor)) {
            if (settings_.is_set(option.key) && choice->findData(textOf(option)) < 0) {
                choice->addItem(tr("As the lesson sets it"), textOf(option)); // One that the command line alone offers.
            }
            choice->setCurrentIndex(std::max(0, choice->findData(textOf(option))));
        } else if (auto* line = qobject_cast<QLineEdit*>(field.editor)) {
            if (field.refusal->isHidden() && !line->isModified()) {
                line->setText(textOf(option));
            }
        } else {
            const std::vector<std::string> keys = settings_.words(option.key);
            for (QCheckBox* box : field.editor->findChildren<QCheckBox*>()) {
                box->setChecked(!settings_.is_set(option.key) ||
                                std::ranges::count(keys, box->objectName().toStdString()) > 0);
            }
        }
    }
    for (const Field& field : fields_) {
        field.fold->setVisible(foldsInUse.contains(field.fold));
    }
}

} // namespace luciole::ui
