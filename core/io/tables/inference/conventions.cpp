#include "core/io/tables/inference/conventions.h"

#include "core/base/typed_text.h"

#include <set>
#include <utility>

namespace luciole::inference {
namespace {

std::vector<ColumnRole> roles_listed(std::string_view keys) {
    std::vector<ColumnRole> roles;
    for (const std::string_view key : split(keys, ",")) {
        roles.push_back(std::ranges::find(column_roles(), key, &RoleEntry::key)->role);
    }
    return roles;
}

std::vector<Convention> all_conventions() {
    using enum TableKind;
    std::vector<Convention> all;
    const auto add = [&](TableKind kind, std::string_view keys, Doubt doubt, const char* names = "",
                         bool may_go_on = false) {
        all.push_back({kind, roles_listed(keys), doubt, names, may_go_on});
        if (!keys.starts_with("row") && !may_go_on) {
            all.push_back({kind, roles_listed("row," + std::string(keys)), doubt + 0.3});
        }
    };
    // The papers on feeders.
    add(branches, "from,to,r,x", -1.5);
    add(branches, "from,to,r,x,p,q", -1.5);
    for (const char* keys : {"from,to,r,x,p,q,closed", "from,to,r,x,closed,p,q", "from,to,r,x,closed",
                             "from,to,r,x,rating", "from,to,r,x,p,q,rating", "from,to,r,x,p,q,capacitor",
                             "from,to,p,q,r,x", "from,to,length,r,x", "from,to,r,x,length", "from,to,length,r,x,p,q",
                             "from,to,r,x,length,p,q", "from,to,r,x,p-net,q-net", "from,to,g-series,b-series",
                             "from,to,r,x,b", "from,to,r,x,b-half", "from,to,r,x,tap,b", "from,to,r,x,b,tap"}) {
        add(branches, keys, -0.5);
    }
    add(buses, "bus,p,q", -1.5);
    for (const char* keys :
         {"p,q", "bus,p,q,capacitor", "bus,p,pf", "bus,p-net,q-net", "bus,type,p,q", "bus,kv,p,q", "bus,p,q,dg,dg-q",
          "bus,dg,dg-q,p,q", "bus,v-set,angle,p,q", "bus,p,q,v-set,angle", "bus,type,p-net,q-net,v-set,angle",
          "bus,v-set,angle,p-net,q-net,type", "bus,type,v-set,angle,dg,dg-q,p,q", "bus,type,v-set,angle,p,q,dg,dg-q",
          "bus,type,dg,dg-q,p,q,v-set,angle", "bus,type,v-set,angle,dg,dg-q,q-min,q-max,p,q,capacitor"}) {
        add(buses, keys, -0.5);
    }
    // Saadat's Power System Analysis, and the scripts that descend from it.
    add(branches, "from,to,r,x,b-half,tap", -2, "linedat linedt");
    add(buses, "bus,type,v-set,angle,p,q,dg,dg-q,q-min,q-max,capacitor", -4, "busdata");
    add(buses, "bus,type,v-set,angle,dg,dg-q,p,q,q-min,q-max", -3, "busdat busdt");
    // The Power System Toolbox.
    add(branches, "from,to,r,x,b,tap,shift", -3, "", true);
    add(buses, "bus,v-set,angle,dg,dg-q,p,q,shunt-p,capacitor,type", -4, "bus");
    add(buses, "bus,v-set,angle,dg,dg-q,p,q,shunt-p,capacitor,type,q-max,q-min", -4, "bus", true);
    // MATPOWER.
    add(branches, "from,to,r,x,b,rating,-,-,tap,shift,closed", -6, "", true);
    add(buses, "bus,type,p,q,shunt-p,capacitor,-,v-set,angle,kv", -6, "", true);
    add(generators, "bus,dg,dg-q,q-max,q-min,v-set", -4, "", true);
    add(generators, "bus,dg,v-set,q-min,q-max", -1);
    add(generators, "bus,dg,dg-q", -1);
    add(capacitors, "bus,capacitor", -1);
    return all;
}

} // namespace

const std::vector<Convention>& conventions() {
    static const std::vector<Convention> all = all_conventions();
    return all;
}

bool usually_follows(TableKind kind, ColumnRole last, ColumnRole next) {
    static const auto successions = [] {
        std::set<std::tuple<TableKind, ColumnRole, ColumnRole>> found;
        for (const Convention& convention : conventions()) {
            for (ColumnRole before = ColumnRole::ignored; const ColumnRole role : convention.roles) {
                if (role != ColumnRole::ignored) {
                    found.emplace(convention.kind, std::exchange(before, role), role);
                }
            }
        }
        return found;
    }();
    return successions.contains({kind, last, next});
}

} // namespace luciole::inference
