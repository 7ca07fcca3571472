#include "tests/support/foreign_locale.h"

#include <clocale>
#include <cstdlib>
#include <stdexcept>

namespace luciole::testing {
namespace {

struct DecimalComma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return ' '; }
    std::string do_grouping() const override { return "\3"; }
};

} // namespace

ForeignLocale::ForeignLocale(const std::string& name) : previous_(std::setlocale(LC_ALL, nullptr)) {
    const std::string full_name = name + ".UTF-8";
    const std::string command = "localedef -f UTF-8 -i " + name + " '" + (folder_.path() / full_name).string() + "'";
    // NOLINTNEXTLINE(bugprone-command-processor): only this program can compile a locale.
    const bool compiled = std::system(command.c_str()) == 0;
    setenv("LOCPATH", folder_.path().c_str(), 1);
    const bool chosen = compiled && std::setlocale(LC_ALL, full_name.c_str()) != nullptr;
    unsetenv("LOCPATH");
    if (!chosen) {
        throw std::runtime_error("no locale came of: " + command);
    }
    std::locale::global(std::locale(std::locale::classic(), new DecimalComma));
}

ForeignLocale::~ForeignLocale() {
    std::locale::global(previous_for_streams_);
    std::setlocale(LC_ALL, previous_.c_str());
}

} // namespace luciole::testing
