#include "ui/panels/tables/element_table_model.h"

#include "core/model/validation.h"
#include "ui/common/theme.h"
#include "ui/panels/inspector/property_form.h"

namespace luciole::ui {
namespace {

using Type = Property::Type;

bool namesTheRow(const Property& property) {
    return QStringList{"number", "bus", "from", "to", "first", "second", "third"}.contains(property.key);
}

bool isNumeric(const Property* property) {
    return property == nullptr || property->type == Type::number || property->type == Type::integer;
}

} // namespace

ElementTableModel::ElementTableModel(Workspace& workspace, ElementKind kind, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace), kind_(kind), properties_(propertiesOf(kind)),
      readings_(readingsOf(kind)) {}

std::vector<Id> ElementTableModel::allElements() const {
    const Network& network = workspace_.network();
    std::vector<Id> ids;
    visitKind(kind_, [&]<class Element>() {
        std::ranges::transform(network.table<Element>(), std::back_inserter(ids), &Element::id);
    });
    return ids;
}

std::vector<ElementTableModel::Field> ElementTableModel::columnsFor(const std::vector<Id>& elements) const {
    const Network& network = workspace_.network();
    const bool hasVoltages = std::ranges::any_of(network.buses, [](const Bus& bus) { return bus.kv > 0; });
    const bool goesByName = std::ranges::any_of(network.buses, &Bus::goes_by_name);
    std::vector<Field> columns;
    const auto addProperties = [&](bool naming) {
        for (const Property& property : properties_) {
            const auto applies = [&](Id id) { return property.get(network, id).isValid(); };
            if ((namesTheRow(property) || (goesByName && property.key == "name")) == naming &&
                property.type != Type::paragraph && std::ranges::any_of(elements, applies)) {
                columns.push_back({property.label, property.unit, &property});
            }
        }
    };
    if (kind_ == elementKind<Branch>) {
        columns.push_back({tr("Branch")});
    }
    addProperties(true);
    for (const Reading& reading : readings_) {
        if ((hasVoltages || (reading.unit != Unit::kv && reading.unit != Unit::ampere)) &&
            (!reading.isOfUse || reading.isOfUse(network))) {
            columns.push_back({reading.label, reading.unit, nullptr, &reading});
        }
    }
    addProperties(false);
    return columns;
}

void ElementTableModel::refresh() {
    const std::vector<Id> elements = allElements();
    if (elements != elements_ || columnsFor(elements) != columns_) {
        rebuild();
    } else if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

void ElementTableModel::rebuild() {
    beginResetModel();
    elements_ = allElements();
    columns_ = columnsFor(elements_);
    const bool sorted = sortColumn_ >= 0 && sortColumn_ < columnCount();
    std::vector<std::pair<QVariant, Id>> keyed;
    for (const Id id : elements_) {
        if (passesFilter(id)) {
            keyed.emplace_back(sorted ? valueOf(id, columns_[sortColumn_]) : QVariant(), id);
        }
    }
    std::ranges::stable_sort(keyed, [this](const auto& a, const auto& b) {
        if (!a.first.isValid() || !b.first.isValid()) {
            return a.first.isValid() && !b.first.isValid(); // Blanks go last either way.
        }
        const QPartialOrdering wanted =
            sortOrder_ == Qt::AscendingOrder ? QPartialOrdering::Less : QPartialOrdering::Greater;
        return QVariant::compare(a.first, b.first) == wanted;
    });
    rows_.clear();
    std::ranges::transform(keyed, std::back_inserter(rows_), [](const auto& each) { return each.second; });
    endResetModel();
}

void ElementTableModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    rebuild();
}

void ElementTableModel::setFilter(const QString& filter) {
    filter_ = filter.trimmed();
    rebuild();
}

bool ElementTableModel::passesFilter(Id id) const {
    if (filter_.isEmpty()) {
        return true;
    }
    if ((filter_[0] == '<' || filter_[0] == '>') && sortColumn_ >= 0 && sortColumn_ < columnCount()) {
        try {
            const double bound = workspace_.wording().parse(filter_.mid(1), columns_[sortColumn_].unit);
            const QVariant value = valueOf(id, columns_[sortColumn_]);
            return value.isValid() && (filter_[0] == '<' ? value.toDouble() < bound : value.toDouble() > bound);
        } catch (const InputError&) {
            return true; // Still being typed.
        }
    }
    return std::ranges::any_of(columns_, [&](const Field& field) {
        if (field.reading != nullptr || (field.property != nullptr && field.property->type == Type::number)) {
            return false;
        }
        const QString text = textOf(id, field, true);
        return isNumeric(field.property) ? text == filter_ : text.contains(filter_, Qt::CaseInsensitive);
    });
}

QVariant ElementTableModel::valueOf(Id id, const Field& field) const {
    const Network& network = workspace_.network();
    if (kindOf(network, id) != kind_) {
        return {};
    }
    if (field.reading != nullptr) {
        const Frame& frame = workspace_.frame();
        const std::optional<double> value =
            kindOf(*frame.network, id) == kind_ ? field.reading->of(frame, id) : std::nullopt;
        return value ? QVariant(*value) : QVariant();
    }
    return field.property != nullptr ? field.property->get(network, id) : branch_number(network, id);
}

QString ElementTableModel::textOf(Id id, const Field& field, bool exact) const {
    const Wording& wording = workspace_.wording();
    const QVariant value = valueOf(id, field);
    if (field.property != nullptr) {
        return field.property->toText(value, workspace_.network(), wording);
    }
    if (field.reading == nullptr || !value.isValid()) {
        return value.toString();
    }
    return exact ? wording.editable(value.toDouble(), field.unit)
                 : wording.number(value.toDouble(), field.unit, field.reading->decimals);
}

QVariant ElementTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section >= columnCount()) {
        return {};
    }
    const Field& field = columns_[section];
    switch (role) {
    case Qt::DisplayRole: return workspace_.wording().heading(field.label, field.unit);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (isNumeric(field.property) ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ToolTipRole:
        return field.property != nullptr  ? field.property->help
               : field.reading != nullptr ? tr("A result of the load flow")
                                          : QString();
    default: return {};
    }
}

QVariant ElementTableModel::data(const QModelIndex& index, int role) const {
    const Id id = rows_[index.row()];
    const Field& field = columns_[index.column()];
    const bool flag = field.property != nullptr && field.property->type == Type::flag;
    switch (role) {
    case Qt::DisplayRole: return flag ? QString() : textOf(id, field, false);
    case Qt::EditRole:
    case copyRole: return textOf(id, field, true);
    case Qt::TextAlignmentRole: return headerData(index.column(), Qt::Horizontal, role);
    case Qt::CheckStateRole: {
        const QVariant value = flag ? valueOf(id, field) : QVariant();
        return value.isValid() ? QVariant(value.toBool() ? Qt::Checked : Qt::Unchecked) : QVariant();
    }
    case Qt::BackgroundRole:
        return field.reading != nullptr ? QVariant(withAlpha(Theme::colours().faint, 0.7)) : QVariant();
    case Qt::ForegroundRole: {
        const QVariant value = field.reading != nullptr && field.reading->isExcessive ? valueOf(id, field) : QVariant();
        const bool excessive =
            value.isValid() && field.reading->isExcessive(workspace_.network(), id, value.toDouble());
        return excessive ? QVariant(Theme::colours().bad) : QVariant();
    }
    case choicesRole:
        return field.property != nullptr && field.property->choices ? field.property->choices(workspace_.network())
                                                                    : QVariant();
    default: return {};
    }
}

Qt::ItemFlags ElementTableModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags plain = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    if (!index.isValid()) {
        return plain;
    }
    const Field& field = columns_[index.column()];
    if (field.property == nullptr) {
        return plain;
    }
    return plain | (field.property->type == Type::flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool ElementTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString text =
        role == Qt::CheckStateRole ? QString::number(value.toInt() == Qt::Checked ? 1 : 0) : value.toString();
    paste({{text}}, index.row(), index.column());
    return true;
}

void ElementTableModel::paste(const Block& block, int row, int column) {
    const bool oneCell = block.size() == 1 && block[0].size() == 1;
    const QString name = oneCell ? tr("Change “%1”").arg(columns_[column].label) : tr("Paste values");
    workspace_.edit(name, [&](Network& network) {
        if (row + block.size() > rowCount() || std::ranges::any_of(block, [&](const QStringList& cells) {
                return column + cells.size() > columnCount();
            })) {
            throw InputError(Text::tr("The block does not fit in the table from this cell, so nothing was pasted."));
        }
        for (int down = 0; down < block.size(); ++down) {
            const Id id = rows_[row + down];
            for (int across = 0; across < block[down].size(); ++across) {
                const Field& field = columns_[column + across];
                // Columns overlap, as ohms and per unit do: a cell that was not altered must not undo one that was.
                if (field.property == nullptr || block[down][across] == textOf(id, field, true)) {
                    continue;
                }
                try {
                    if (!field.property->get(network, id).isValid()) {
                        throw InputError(Text::tr("It has no such value."));
                    }
                    setOnAll(network, *field.property, {id},
                             field.property->fromText(block[down][across], network, workspace_.wording()),
                             workspace_.frame());
                } catch (const InputError& error) {
                    throw InputError(Text::tr("%1, %2: %3")
                                         .arg(describe(network, id))
                                         .arg(field.label.toStdString())
                                         .arg(error.faults().front()));
                }
            }
        }
    });
}

ReportTable ElementTableModel::contents() const {
    ReportTable table{.title = Text::verbatim(pluralName(kind_).toStdString())};
    for (const Field& field : columns_) {
        table.columns.push_back({{},
                                 Text::verbatim(field.label.toStdString()),
                                 field.unit,
                                 field.reading != nullptr ? field.reading->decimals : -1});
    }
    for (const Id id : rows_) {
        std::vector<Value>& cells = table.rows.emplace_back().cells;
        for (const Field& field : columns_) {
            const QString text = textOf(id, field, true);
            const bool real =
                field.reading != nullptr || (field.property != nullptr && field.property->type == Type::number);
            if (text.isEmpty()) {
                cells.emplace_back();
            } else if (!isNumeric(field.property)) {
                cells.emplace_back(text.toStdString());
            } else if (real) {
                cells.emplace_back(valueOf(id, field).toDouble());
            } else {
                cells.emplace_back(text.toInt());
            }
        }
    }
    return table;
}

} // namespace luciole::ui
