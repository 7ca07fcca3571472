#pragma once

#include <QStringList>

#include <functional>

class QWidget;

// File dialogs that start in the folder last used.

namespace luciole::ui {

/// Empty if cancelled.
QString askFileToOpen(QWidget* parent, const QString& title, const QStringList& filters);

/// Asks for a file, gives it the ending of the chosen filter if it has none of theirs, and calls `write`. If that
/// throws, the user is told why. Returns whether the file was written.
bool saveThroughDialog(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters,
                       const std::function<void(const QString&)>& write);

/// The same, for a file that is already chosen.
bool saveOrExplain(QWidget* parent, const QString& file, const std::function<void(const QString&)>& write);

} // namespace luciole::ui
