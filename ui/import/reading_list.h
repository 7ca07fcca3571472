#pragma once

#include "core/io/tables/inference/readings.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace luciole::ui {

/// The ways in which tables can be read, each with its load and loss. Hidden where the tables leave nothing open.
class ReadingList : public QWidget {
    Q_OBJECT

public:
    ReadingList();

    void setReadings(const Readings& readings);
    /// For when the user has changed what a reading gave.
    void chooseNone();

signals:
    void chosen(int index);

private:
    QLabel* verdict_;
    QListWidget* list_;
};

} // namespace luciole::ui
