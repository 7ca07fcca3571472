#pragma once

class QWidget;

namespace luciole::ui {

/// The gestures and keys that no menu shows.
void showKeys(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace luciole::ui
