#include "core/io/matlab/function_name.h"

#include "core/base/typed_text.h"

#include <algorithm>

namespace luciole::matlab {

std::string function_name(std::string_view wanted) {
    constexpr std::size_t longest = 63;
    constexpr std::string_view keywords =
        "break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endfor endfunction "
        "endif endswitch endwhile for function global if otherwise parfor persistent return spmd switch try until "
        "unwind_protect unwind_protect_cleanup while";
    const auto is_alphabetic = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    std::string name;
    for (const char c : wanted) {
        if (const bool continues_a_character = (c & 0xC0) == 0x80; !continues_a_character) {
            name += is_alphabetic(c) || (c >= '0' && c <= '9') ? c : '_';
        }
    }
    if (name.empty() || !is_alphabetic(name[0]) || std::ranges::count(split(keywords, " "), name) > 0) {
        name.insert(0, "case_");
    }
    return name.substr(0, longest);
}

} // namespace luciole::matlab
