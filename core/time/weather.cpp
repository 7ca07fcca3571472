#include "core/time/weather.h"

#include "core/base/typed_text.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

bool is_named_for(const Profile& profile, DgKind kind) {
    const std::string name = lower_case(profile.name);
    const std::vector<std::string_view> words = split(name, " _-:@(),0123456789");
    const std::vector<std::string_view> telling =
        split(kind == DgKind::wind ? "wind vent" : "sun solar pv photovoltaic soleil solaire", " ");
    return std::ranges::find_first_of(words, telling) != words.end();
}

const Profile* weather_or_built_in(const Network& network, DgKind kind) {
    static const std::vector<Profile> built_in = built_in_profiles();
    const Profile* own = own_weather(network, kind);
    return own != nullptr ? own : &built_in.at(kind == DgKind::wind ? 2 : 1);
}

} // namespace

const Profile* own_weather(const Network& network, DgKind kind, bool (*eligible)(const Profile&)) {
    const auto counts = [eligible](const Profile& profile) { return eligible == nullptr || eligible(profile); };
    for (const Dg& dg : network.dgs) {
        if (dg.kind == kind && dg.profile != Id::none && counts(network.profiles.at(dg.profile))) {
            return &network.profiles.at(dg.profile);
        }
    }
    for (const Profile& profile : network.profiles) {
        const bool suits = profile.kind == ProfileKind::wind_speed ? kind == DgKind::wind : is_named_for(profile, kind);
        if (suits && counts(profile) && profile.id != network.properties.load_profile &&
            std::ranges::count(network.loads, profile.id, &Load::profile) == 0) {
            return &profile;
        }
    }
    return nullptr;
}

Weather::Weather(const Network& network)
    : network_(network), sun_(weather_or_built_in(network, DgKind::photovoltaic)),
      wind_(weather_or_built_in(network, DgKind::wind)) {}

const Profile* Weather::profile_of(const Dg& dg) const {
    if (is_borrowed_by(dg)) {
        return dg.kind == DgKind::wind ? wind_ : sun_;
    }
    return network_.profiles.find(dg.profile != Id::none ? dg.profile : network_.properties.dg_profile);
}

bool Weather::is_borrowed_by(const Dg& dg) const {
    return dg.kind != DgKind::generic && dg.profile == Id::none && network_.properties.dg_profile == Id::none;
}

} // namespace luciole
