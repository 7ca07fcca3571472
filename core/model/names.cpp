#include "core/model/names.h"

#include "core/model/kinds.h"

namespace luciole {

Text name_or_number(const Network& network, Id element) {
    std::string name;
    visit_element(network, element, [&](const auto& found) {
        if constexpr (requires { found.name; }) {
            name = found.name;
        }
    });
    return name.empty() ? describe(network, element) : Text::verbatim(name);
}

Text mention(const Network& network, Id element) {
    if (const Branch* branch = network.branches.find(element); branch != nullptr && !branch->name.empty()) {
        return Text::tr("%1 (branch %2)").arg(branch->name).arg(branch_number(network, element));
    }
    return network.three_windings.contains(element) ? name_or_number(network, element) : describe(network, element);
}

std::string switch_name(const Branch& branch) {
    const std::string from = branch.opens_at == BranchEnds::to ? "" : branch.from_switch_name;
    const std::string to = branch.opens_at == BranchEnds::from ? "" : branch.to_switch_name;
    if (from.empty() && to.empty() && branch.kind == BranchKind::bus_switch) {
        return branch.name;
    }
    return from.empty() || to.empty() ? from + to : from + " + " + to;
}

Text with_switch_name(const Text& order, const Branch& branch) {
    const std::string name = switch_name(branch).empty() ? branch.name : switch_name(branch);
    return name.empty() ? order : Text::tr("%1: %2").arg(order).arg(name);
}

} // namespace luciole
