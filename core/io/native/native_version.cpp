#include "core/io/native/native_fields.h"

namespace luciole::native {
namespace {

/// With `only`, those fields are written and no others.
template <class Record>
int version_of(const Record& record, const std::vector<std::string>* only = nullptr) {
    static const Record defaults{};
    int version = 1;
    if constexpr (requires { ElementTraits<Record>::version; }) {
        version = ElementTraits<Record>::version;
    }
    for_each_field<Record>([&](const char* key, auto member, auto role) {
        if (role.version > version &&
            (only != nullptr ? std::ranges::count(*only, key) > 0 : record.*member != defaults.*member)) {
            version = role.version;
        }
        if constexpr (requires { file_version(record.*member); }) {
            version = std::max(version, file_version(record.*member));
        }
    });
    return version;
}

} // namespace

int version_needed(const Network& network) {
    int version = network.sites.empty() && network.routes.empty() ? version_of(network.properties) : 2;
    const auto consider = [&](const auto& record) { version = std::max(version, version_of(record)); };
    for_each_list(network, [&](const char* /*key*/, const auto& table) { std::ranges::for_each(table, consider); });
    for (const Scenario& scenario : network.scenarios) {
        ElectricalKinds::for_each([&]<class Element>() {
            std::ranges::for_each(scenario.of<Element>().added, consider);
            for (const Alteration<Element>& alteration : scenario.of<Element>().altered) {
                version = std::max(version, version_of(alteration.values, &alteration.fields));
            }
        });
    }
    return version;
}

} // namespace luciole::native
