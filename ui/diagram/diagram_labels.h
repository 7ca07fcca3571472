#pragma once

#include "ui/diagram/picture.h"

namespace luciole::ui {

/// The words and numbers of the diagram that find room at this size of text, the most needed first.
std::vector<Label> makeLabels(const Picture& picture, double scale);

} // namespace luciole::ui
