#include "core/time/light_load.h"

#include "core/time/time_steps.h"

#include <map>

namespace luciole {

LightLoad at_light_load(Network network) {
    static const double built_in_least = std::ranges::min(built_in_profiles().front().values);
    std::map<Id, double> least{{Id::none, built_in_least}};
    for (const Profile& profile : network.profiles) {
        least[profile.id] = std::clamp(std::ranges::min(profile.values), 0.0, 1.0);
    }
    const double present_kw = total_load(network).real();
    for (Load& load : network.loads) {
        const double factor = least.at(load.profile != Id::none ? load.profile : network.properties.load_profile);
        load.p_kw *= factor;
        load.q_kvar *= factor;
    }
    const double share = present_kw != 0 ? total_load(network).real() / present_kw : 1;
    return {std::move(network), share};
}

} // namespace luciole
