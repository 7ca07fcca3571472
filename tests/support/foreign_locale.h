#pragma once

#include "tests/support/paths.h"

#include <locale>

namespace luciole::testing {

/// While it lives, the whole program writes numbers as in that country, both through printf and through streams. It
/// compiles the locale from the `locales` package, so none need be installed. Throws if that fails.
class ForeignLocale {
public:
    explicit ForeignLocale(const std::string& name = "fr_FR");
    ForeignLocale(const ForeignLocale&) = delete;
    ForeignLocale& operator=(const ForeignLocale&) = delete;
    ~ForeignLocale();

private:
    ScratchFolder folder_;
    std::string previous_;
    std::locale previous_for_streams_;
};

} // namespace luciole::testing
