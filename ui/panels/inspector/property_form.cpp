#include "ui/panels/inspector/property_form.h"

#include "core/flow/controls/controls.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace luciole::ui {
namespace {

using Type = Property::Type;

QGridLayout* makeGrid(QWidget* parent) {
    auto* grid = new QGridLayout(parent);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 4);
    grid->setColumnStretch(1, 5);
    grid->setColumnMinimumWidth(2, 32);
    return grid;
}

} // namespace

void setOnAll(Network& network, const Property& property, const std::vector<Id>& elements, const QVariant& value,
              const Frame& shown) {
    for (const Id id : elements) {
        if (const QVariant old = property.get(network, id); old.isValid() && old != value) {
            if (const std::optional<double> position = property.keepsPosition ? shown.positionOf(id) : std::nullopt) {
                set_position(network, id, *position);
            }
            property.set(network, id, value);
        }
    }
}

PropertyForm::PropertyForm(Workspace& workspace, const PropertyList& properties) : workspace_(workspace) {
    QBoxLayout* column = makeColumn(this);
    QGridLayout* grid = nullptr;
    QWidget* fold = nullptr;
    for (const Property& property : properties) {
        if (grid == nullptr || property.group != fields_.back().property.group) {
            auto* body = new QWidget;
            grid = makeGrid(body);
            // With no voltage level there are no ohms, and the per-unit values are all there is to edit.
            const bool open =
                (property.key == "r_pu" && is_grid_sized(workspace.network())) || property.key == "has_taps";
            fold = property.group.isEmpty() ? body : new Fold(property.group, body, open);
            column->addWidget(fold);
        }
        addField(property, grid, fold);
    }
}

void PropertyForm::addField(const Property& property, QGridLayout* grid, QWidget* fold) {
    const Field& field =
        fields_.emplace_back(Field{property, makeLabel(property.label, "", true), makeEditor(property, fields_.size()),
                                   makeLabel({}, "muted"), makeLabel({}, "bad", true), fold});
    field.editor->setObjectName(property.key);
    field.editor->setToolTip(plainTip(property.help));
    field.editor->installEventFilter(this);
    field.label->setToolTip(field.editor->toolTip());
    field.label->setBuddy(field.editor);
    field.label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    field.label->setWordWrap(true);
    field.editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const int row = grid->rowCount();
    const bool wide = property.type == Type::flag || property.type == Type::paragraph;
    grid->addWidget(field.label, row, 0, 1, wide ? 3 : 1);
    grid->addWidget(field.editor, wide ? row + 1 : row, wide ? 0 : 1, 1,
                    wide                          ? 3
                    : property.unit == Unit::none ? 2
                                                  : 1);
    grid->addWidget(field.unit, row, 2);
    grid->addWidget(field.refusal, row + 2, 0, 1, 3);
    field.refusal->hide();
}

QWidget* PropertyForm::makeEditor(const Property& property, std::size_t index) {
    switch (property.type) {
    case Type::flag: {
        auto* box = new QCheckBox(property.label);
        connect(box, &QCheckBox::clicked, this,
                [=, this] { commit(fields_[index], [box] { return box->checkState() != Qt::Unchecked; }); });
        return box;
    }
    case Type::choice: {
        QComboBox* box = makeComboBox();
        connect(box, &QComboBox::activated, this,
                [=, this](int choice) { commit(fields_[index], [choice] { return choice; }); });
        return box;
    }
    case Type::paragraph: {
        auto* text = new QPlainTextEdit;
        text->setTabChangesFocus(true);
        text->setFixedHeight(text->fontMetrics().lineSpacing() * 6 + 16);
        connect(text, &QPlainTextEdit::textChanged, this, [=, this] { fields_[index].typedIn = true; });
        return text;
    }
    default: {
        auto* line = new QLineEdit;
        connect(line, &QLineEdit::textEdited, this, [=, this] { fields_[index].typedIn = true; });
        connect(line, &QLineEdit::editingFinished, this, [=, this] { commitText(fields_[index], line->text()); });
        return line;
    }
    }
}

void PropertyForm::showElements(std::vector<Id> elements) {
    const bool others = std::exchange(elements_, std::move(elements)) != elements_;
    const Network& network = workspace_.network();
    QSet<QWidget*> foldsInUse;
    for (Field& field : fields_) {
        QVariant shared;
        bool various = false;
        for (auto id = elements_.begin(); id != elements_.end() && !various; ++id) {
            if (const QVariant value = field.property.get(network, *id); value.isValid()) {
                various = shared.isValid() && value != shared;
                shared = value;
            }
        }
        if (others || !shared.isValid()) {
            field.typedIn = false;
        }
        if (!field.typedIn) {
            showValue(field, shared, various);
        }
        if (shared.isValid()) {
            foldsInUse << field.fold;
        }
    }
    for (const Field& field : fields_) {
        field.fold->setVisible(foldsInUse.contains(field.fold));
    }
}

void PropertyForm::showValue(Field& field, const QVariant& value, bool various) {
    const Property& property = field.property;
    const Wording& wording = workspace_.wording();
    refuse(field, {});
    field.label->setVisible(value.isValid() && property.type != Type::flag);
    field.editor->setVisible(value.isValid());
    field.unit->setVisible(value.isValid() && property.unit != Unit::none);
    field.unit->setText(wording.symbol(property.unit));
    field.editor->setAccessibleName(wording.heading(property.label, property.unit));

    const QSignalBlocker quiet(field.editor);
    const QString text =
        various || property.type == Type::choice ? QString() : property.toText(value, workspace_.network(), wording);
    const QString placeholder = various ? tr("various") : property.blankText;
    if (auto* flag = qobject_cast<QCheckBox*>(field.editor)) {
        flag->setCheckState(various ? Qt::PartiallyChecked : value.toBool() ? Qt::Checked : Qt::Unchecked);
        flag->setTristate(various);
    } else if (auto* choice = qobject_cast<QComboBox*>(field.editor)) {
        choice->clear();
        choice->setPlaceholderText(placeholder);
        choice->addItems(property.choices(workspace_.network()));
        choice->setCurrentIndex(various ? -1 : value.toInt());
    } else if (auto* paragraph = qobject_cast<QPlainTextEdit*>(field.editor);
               paragraph != nullptr && paragraph->toPlainText() != text) {
        paragraph->setPlainText(text);
    } else if (auto* line = qobject_cast<QLineEdit*>(field.editor)) {
        line->setPlaceholderText(placeholder);
        if (line->text() != text) {
            line->setText(text);
            line->setCursorPosition(0);
        }
    }
}

void PropertyForm::commitText(Field& field, const QString& text) {
    if (field.typedIn) {
        commit(field, [&] { return field.property.fromText(text, workspace_.network(), workspace_.wording()); });
    }
}

void PropertyForm::commit(Field& field, const std::function<QVariant()>& value) {
    const bool typed = std::exchange(field.typedIn, false);
    const QString refusal =
        workspace_.document.edit(tr("Change “%1”").arg(field.property.label), [&](Network& network) {
            setOnAll(network, field.property, elements_, value(), workspace_.frame());
        });
    field.typedIn = typed && !refusal.isEmpty();
    showElements(elements_);
    refuse(field, refusal);
}

void PropertyForm::refuse(Field& field, const QString& reason) {
    field.refusal->setText(reason);
    field.refusal->setVisible(!reason.isEmpty());
    field.editor->setAccessibleDescription(reason);
    setRole(field.editor, reason.isEmpty() ? "" : "refused");
}

void PropertyForm::focusMainField() {
    const QStringList favourites = findChild<QWidget*>("rated_power") != nullptr
                                       ? QStringList{"rated_power", "length", "r_ohm"}
                                       : QStringList{"p", "q", "v_set", "text", "name"};
    for (const QString& key : favourites) {
        auto* editor = findChild<QWidget*>(key);
        auto* line = qobject_cast<QLineEdit*>(editor);
        if (editor != nullptr && editor->isVisible() &&
            (line == nullptr || !line->text().isEmpty() || key == favourites.back())) {
            editor->setFocus(Qt::TabFocusReason);
            if (auto* paragraph = qobject_cast<QPlainTextEdit*>(editor)) {
                paragraph->selectAll();
            }
            return;
        }
    }
    focusNextChild();
}

bool PropertyForm::eventFilter(QObject* watched, QEvent* event) {
    const auto field = std::ranges::find(fields_, watched, &Field::editor);
    if (field == fields_.end()) {
        return false;
    }
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    // Enter cannot end a paragraph, so Escape does, and takes back only one that was refused.
    const bool revertible = field->typedIn && (field->property.type != Type::paragraph || !field->refusal->isHidden());
    if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape && revertible) {
        field->typedIn = false;
        showElements(elements_);
        return true;
    }
    // With nothing typed to take back, Undo and Redo are the document's.
    if (event->type() == QEvent::ShortcutOverride && !field->typedIn &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        return true;
    }
    if (auto* paragraph = qobject_cast<QPlainTextEdit*>(watched);
        paragraph != nullptr && event->type() == QEvent::FocusOut) {
        commitText(*field, paragraph->toPlainText());
    }
    return false;
}

} // namespace luciole::ui
