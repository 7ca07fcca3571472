#pragma once

#include <QWidget>

namespace luciole::ui {

/// A small plot of a column's values against its steps, from zero or from their least.
class ProfilePlot : public QWidget {
public:
    explicit ProfilePlot(std::vector<double> values);

    /// A column that is not used is drawn in grey.
    void setUsed(bool used);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<double> values_;
    bool used_ = false;
};

} // namespace luciole::ui
