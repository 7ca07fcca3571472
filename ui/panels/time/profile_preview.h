#pragma once

#include "core/io/profiles/profile_uses.h"
#include "core/model/network.h"

#include <QDialog>

class QComboBox;
class QGridLayout;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace luciole::ui {

class ProfilePlot;

/// Plots each column of a table of profiles, and lets the user say what follows it and what it is divided by.
class ProfilePreview : public QDialog {
    Q_OBJECT

public:
    ProfilePreview(ProfileSheet sheet, std::shared_ptr<const Network> network, QWidget* parent);

    /// Adds the chosen columns, with their followers, and tells what that assumed. Throws InputError.
    Problems addTo(Network& network) const;

private:
    struct Row {
        std::size_t column = 0;
        ProfilePlot* plot = nullptr;
        QComboBox* role = nullptr;
        QComboBox* scale = nullptr;
        QLineEdit* divisor = nullptr;
        std::vector<FollowTarget> targets; ///< Those of the role's entries, after the first two.
    };

    void addRow(QGridLayout* grid, std::size_t column, const ProfileUse* likely);
    ProfileUse useOf(const Row& row) const;
    void refresh();

    ProfileSheet sheet_;
    std::shared_ptr<const Network> network_;
    std::vector<Row> rows_;
    QPlainTextEdit* messages_;
    QPushButton* add_;
};

} // namespace luciole::ui
