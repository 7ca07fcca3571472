#include "core/model/kinds.h"

// Nothing here runs. It fails the build where a kind of element, or a member of one, has been left out of a list.

namespace luciole {
namespace {

constexpr std::size_t table_count = std::tuple_size_v<decltype(Network::tables)>;
static_assert(sizeof(Network) == sizeof(Properties) + table_count * sizeof(Table<Bus>),
              "a table of Network is missing from Network::tables");
static_assert(table_count == ElectricalKinds::size +
                                 LibraryKinds::With<Busbar, Wire, Hub, Site, Route, Backdrop, Note, Scenario>::size,
              "Network::tables and ElectricalKinds list different kinds");

struct AnyValue {
    template <class Value>
    operator Value() const;
};

/// An aggregate has as many members as it takes initialisers.
template <class Record, class... Initialisers>
constexpr std::size_t member_count() {
    if constexpr (requires { Record{Initialisers()..., AnyValue()}; }) {
        return member_count<Record, Initialisers..., AnyValue>();
    } else {
        return sizeof...(Initialisers);
    }
}

template <class Record>
constexpr bool lists_every_member() {
    std::size_t listed = requires(Record record) { record.id; } ? 1 : 0;
    for_each_field<Record>([&](const char* /*key*/, auto /*member*/, auto /*role*/) { ++listed; });
    return listed == member_count<Record>();
}

template <class Record>
constexpr bool lists_nothing_twice() {
    std::size_t fields = 0;
    std::size_t matches = 0;
    for_each_field<Record>([&](std::string_view key, auto member, auto /*role*/) {
        ++fields;
        for_each_field<Record>([&](std::string_view other_key, auto other, auto /*role*/) {
            if constexpr (std::same_as<decltype(member), decltype(other)>) {
                matches += member == other || key == other_key ? 1 : 0;
            } else {
                matches += key == other_key ? 1 : 0;
            }
        });
    });
    return matches == fields;
}

template <class Element>
constexpr bool links_only_to_earlier_kinds() {
    bool earlier = true;
    for_each_field<Element>([&]<class Role>(const char* /*key*/, auto /*member*/, Role role) {
        if constexpr (IsLink<Role>) {
            using Target = Role::Target;
            if constexpr (ElectricalKinds::contains<Target>) {
                earlier = earlier && ElectricalKinds::index_of<Target>() < ElectricalKinds::index_of<Element>();
            } else {
                earlier = earlier && LibraryKinds::contains<Target> && !role.required;
            }
        }
    });
    return earlier;
}

[[maybe_unused]] void check_every_kind() {
    ElectricalKinds::With<Profile, Conductor, Note, Busbar, Properties, MarketHour, Elasticity, Cost, Emission,
                          Commitment, TransformerType, Backdrop, Hub, Nameplate, Tertiary, TapChanger, ZipShares,
                          BankSteps, VoltVar, VoltWatt, Phasing, LineMatrices, ZeroSequence, Wiring, Coil,
                          Coils>::for_each([]<class Record>() {
        static_assert(lists_every_member<Record>(), "a member is missing from its record's list of fields");
        static_assert(lists_nothing_twice<Record>(), "a member or a key is twice in its record's list of fields");
    });
    ElectricalKinds::for_each([]<class Element>() {
        static_assert(links_only_to_earlier_kinds<Element>(),
                      "a link must lead to an electrical kind listed earlier, or be an optional one to a library kind");
    });
}

} // namespace
} // namespace luciole
