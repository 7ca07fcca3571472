#include "core/io/text/classic_locale.h"

#include <new>

namespace luciole {

#ifdef _WIN32

ClassicLocale::ClassicLocale()
    : previous_mode_(_configthreadlocale(_ENABLE_PER_THREAD_LOCALE)), previous_(std::setlocale(LC_ALL, nullptr)) {
    std::setlocale(LC_ALL, "C");
}

ClassicLocale::~ClassicLocale() {
    std::setlocale(LC_ALL, previous_.c_str());
    _configthreadlocale(previous_mode_);
}

#else

ClassicLocale::ClassicLocale() : classic_(newlocale(LC_ALL_MASK, "C", nullptr)), previous_(uselocale(classic_)) {
    if (classic_ == nullptr) {
        throw std::bad_alloc();
    }
}

ClassicLocale::~ClassicLocale() {
    uselocale(previous_);
    freelocale(classic_);
}

#endif

} // namespace luciole
