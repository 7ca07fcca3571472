#pragma once

#include "ui/common/theme.h"

// Choices that hold for every window, and from one run to the next.

namespace luciole::ui {

/// "en", "fr", or empty to follow the system.
QString chosenLanguage();
void chooseLanguage(const QString& code);
/// For this run only.
void useLanguage(const QString& code);

void chooseTheme(Theme::Choice choice);

void applyPreferences();

} // namespace luciole::ui
