#pragma once

#include "core/model/kinds.h"

#include <QString>

namespace luciole::ui {

/// What can be selected, and edited in the inspector.
using EditableKinds = ElectricalKinds::With<Note>;

/// One of the EditableKinds as a value, or else the network as a whole.
enum class ElementKind : int { network };

template <class Element>
inline constexpr auto elementKind = static_cast<ElementKind>(EditableKinds::index_of<Element>() + 1);

/// Calls `visit.operator()<Element>()` for that kind. The network is not visited.
void visitKind(ElementKind kind, auto visit) {
    EditableKinds::for_each([&]<class Element>() {
        if (kind == elementKind<Element>) {
            visit.template operator()<Element>();
        }
    });
}

/// ElementKind::network for an id that is none of the others.
ElementKind kindOf(const Network& network, Id id);
/// "Buses", "DGs".
QString pluralName(ElementKind kind);
/// The kinds that stand at a bus, those that feeders have most of first, and then three-winding transformers.
std::vector<ElementKind> equipmentKinds();

} // namespace luciole::ui
