#pragma once

#include "core/study/option.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace luciole::ui {

/// The fields of a study's options: the few that matter first, the rest in folded groups.
class OptionForm : public QWidget {
    Q_OBJECT

public:
    OptionForm(Workspace& workspace, std::vector<Option> options);

    const Settings& settings() const { return settings_; }
    /// Takes in what is typed. Returns false, and shows the field, if some value is refused.
    bool commit();
    void setValue(const std::string& key, const OptionValue& value);
    /// Of the options that both have.
    void setValues(const Settings& settings);
    /// Whether it shows a field that takes elements selected on the diagram.
    bool isPicking() const;

signals:
    void changed();
    /// Enter was pressed in a field.
    void submitted();

private:
    struct Field {
        const Option* option = nullptr;
        QLabel* label = nullptr;
        QWidget* editor = nullptr;
        QWidget* holder = nullptr; ///< The editor with its unit or its button.
        QLabel* unit = nullptr;
        QLabel* refusal = nullptr;
        QWidget* fold = nullptr;
    };

    void addField(const Option& option, QGridLayout* grid, QWidget* fold);
    QWidget* makeEditor(const Option& option, std::size_t index);
    QWidget* makeChecklist(const Option& option);
    void pickFromDiagram(const Option& option);
    bool takeText(const Field& field);
    void refresh();
    QString textOf(const Option& option) const;

    Workspace& workspace_;
    Settings settings_;
    std::vector<Field> fields_;
};

} // namespace luciole::ui
