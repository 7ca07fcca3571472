#pragma once

#include "core/model/network.h"

namespace luciole {

/// Which profile each DG of a network follows. A photovoltaic or wind unit that the network gives none must not run at
/// full output day and night, so it borrows the network's sun or wind, or else the built-in one.
class Weather {
public:
    /// The network must outlive it, and keep its profiles.
    explicit Weather(const Network& network);

    /// Its own, the network's DG profile, or a borrowed one. Null for a DG whose output is constant.
    const Profile* profile_of(const Dg& dg) const;
    bool is_borrowed_by(const Dg& dg) const;

private:
    const Network& network_;
    const Profile* sun_;
    const Profile* wind_;
};

/// The network's sun or wind: the profile of its first unit of that kind to have one, or else the first profile that no
/// load follows and whose name or kind says so. Null if it has none. Only `eligible` profiles count, if that is given.
const Profile* own_weather(const Network& network, DgKind kind, bool (*eligible)(const Profile&) = nullptr);

} // namespace luciole
