#pragma once

#include <clocale>
#include <string>

namespace luciole {

/// While it lives, C functions such as printf use the "C" locale on this thread, whatever the program has chosen.
/// Other threads are not affected.
class ClassicLocale {
public:
    ClassicLocale();
    ClassicLocale(const ClassicLocale&) = delete;
    ClassicLocale& operator=(const ClassicLocale&) = delete;
    ~ClassicLocale();

private:
#ifdef _WIN32
    int previous_mode_;
    std::string previous_;
#else
    locale_t classic_;
    locale_t previous_;
#endif
};

} // namespace luciole
