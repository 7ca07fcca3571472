#pragma once

#include "core/model/validation.h"

// An operator knows equipment by its name, and flags take a branch by its number, so messages give both.

namespace luciole {

/// The name that the user gave it or, if it has none, its description.
Text name_or_number(const Network& network, Id element);

/// As `describe`, but a branch that has a name is "North (branch 2)".
Text mention(const Network& network, Id element);

/// Of the switches that open and close it. Empty if they have none.
std::string switch_name(const Branch& branch);

/// An order about a branch's switch, followed by the name of that switch or else of the branch, if it has one.
Text with_switch_name(const Text& order, const Branch& branch);

} // namespace luciole
