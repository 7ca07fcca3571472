#include "ui/editing/element_kind.h"

#include "ui/common/wording.h"

namespace luciole::ui {

ElementKind kindOf(const Network& network, Id id) {
    ElementKind kind = ElementKind::network;
    visit_element(network, id, [&]<class Element>(const Element& /*element*/) {
        if constexpr (EditableKinds::contains<Element>) {
            kind = elementKind<Element>;
        }
    });
    return kind;
}

QString pluralName(ElementKind kind) {
    Text name;
    visitKind(kind, [&]<class Element>() { name = ElementTraits<Element>::plural(); });
    return Wording().text(name);
}

std::vector<ElementKind> equipmentKinds() {
    std::vector kinds{elementKind<Load>, elementKind<Dg>, elementKind<Shunt>};
    EditableKinds::for_each([&]<class Element>() {
        if (Equipment<Element> && std::ranges::count(kinds, elementKind<Element>) == 0) {
            kinds.push_back(elementKind<Element>);
        }
    });
    kinds.push_back(elementKind<ThreeWinding>);
    return kinds;
}

} // namespace luciole::ui
