#include "core/io/opendss/objects/object.h"

namespace luciole::dss {

std::optional<std::size_t> AnyShelf::index_of(const std::string& name) const {
    const auto found = indices_.find(name);
    return found != indices_.end() ? std::optional(found->second) : std::nullopt;
}

std::size_t AnyShelf::require(const std::string& name) const {
    const std::optional<std::size_t> index = index_of(name);
    if (!index) {
        throw Refusal{Text::tr("%1.%2 has not been defined.").arg(std::string(title)).arg(excerpt(name))};
    }
    return *index;
}

std::size_t AnyShelf::add(const std::string& name, Place place) {
    const auto [entry, is_new] = indices_.try_emplace(name, size());
    if (is_new) {
        append();
        at(entry->second) = {name, place};
    } else if (is_element()) {
        throw Refusal{
            Text::tr("%1.%2 is defined twice. Use Edit to change it.").arg(std::string(title)).arg(excerpt(name))};
    }
    return entry->second;
}

void AnyShelf::refuse_unknown(const Parameter& parameter) const {
    throw Refusal{parameter.name.empty()
                      ? Text::tr("%1 has no property left for the value “%2”.")
                            .arg(std::string(title))
                            .arg(excerpt(parameter.value))
                      : Text::tr("%1 has no property “%2”.").arg(std::string(title)).arg(excerpt(parameter.name))};
}

void AnyShelf::pass_over(const Object& object, std::string_view property, bool is_refused, ScriptFiles& files) const {
    const std::string whole = std::string(title) + "." + excerpt(object.name);
    if (is_refused) {
        throw Refusal{Text::tr("“%1” of %2 is not modelled, and the answer would be wrong without it.")
                          .arg(std::string(property))
                          .arg(whole)};
    }
    files.remark(Severity::warning, "not_modelled", files.place(),
                 Text::tr("“%1” of %2 is not modelled, and was left out.").arg(std::string(property)).arg(whole),
                 std::string(property));
}

} // namespace luciole::dss
