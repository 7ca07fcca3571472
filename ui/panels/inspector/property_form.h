#pragma once

#include "ui/document/workspace.h"
#include "ui/editing/property.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace luciole::ui {

/// Sets a property on those of the elements that it applies to.
void setOnAll(Network& network, const Property& property, const std::vector<Id>& elements, const QVariant& value,
              const Frame& shown);

/// The fields of one kind of element, for one element or many. A refused value stays in its field, with the reason
/// below it.
class PropertyForm : public QWidget {
    Q_OBJECT

public:
    PropertyForm(Workspace& workspace, const PropertyList& properties);

    void showElements(std::vector<Id> elements);
    /// Puts the keyboard in the field that is most often changed.
    void focusMainField();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Field {
        Property property;
        QLabel* label = nullptr;
        QWidget* editor = nullptr;
        QLabel* unit = nullptr;
        QLabel* refusal = nullptr;
        QWidget* fold = nullptr;
        bool typedIn = false; ///< It holds text that is not in the network yet.
    };

    void addField(const Property& property, QGridLayout* grid, QWidget* fold);
    QWidget* makeEditor(const Property& property, std::size_t index);
    void showValue(Field& field, const QVariant& value, bool various);
    void commitText(Field& field, const QString& text);
    void commit(Field& field, const std::function<QVariant()>& value);
    static void refuse(Field& field, const QString& reason);

    Workspace& workspace_;
    std::vector<Id> elements_;
    std::vector<Field> fields_;
};

} // namespace luciole::ui
