#pragma once

#include "core/base/text.h"
#include "core/model/network.h"

#include <array>

// How a kind of element is described. Files, changes, scenarios, deletion, pasting, validation, the solvers' grid and
// the window's tables are all derived from these descriptions. Include core/model/kinds.h to use them.

namespace luciole {

/// Every kind gives:
///   key                         the name of its list in files
///   name(network, element)      "Bus 18"
///   fields(field)               calls `field(key, member)` for each member but `id`, with any word of `as`
///   fault(network, element)     the first thing that makes it impossible, or nothing. What it links to exists
/// A kind that the first version of the native format lacks also gives:
///   version                     the first that has it
/// A kind whose data can be wrong without stopping a load flow also gives:
///   flaws(network, element, check)  calls `check(flaw, whether it has it)` for each Flaw that it can have
/// What can be selected on the diagram also gives:
///   plural()                    "Buses"
/// Equipment also gives:
///   powers(result)              its list in a FlowResult
///   typical(sizes)              a new one, that suits a bus
/// Equipment other than loads also gives:
///   word                        its `kind` in JSON
///   gives_active_power          whether it has a P to show, and to be paid for in a market
///   behaviour(element)          what it does to its bus
/// An enumeration among the members has, beside the traits:
///   file_words(value)           the word in files for each of its values, in their order
///   file_version(value)         if some of its values came after the first version
template <class Element>
struct ElementTraits;

template <class Element>
concept Described = requires { ElementTraits<Element>::key; };

/// Lists the members of a record, as `ElementTraits::fields` does. Their keys are those of the native format.
template <class Record>
struct Fields;

template <Described Element>
struct Fields<Element> {
    static constexpr void list(auto& field) { ElementTraits<Element>::fields(field); }
};

template <class Type>
concept HasFields = requires { sizeof(Fields<Type>); };

/// A field that holds a value. Unless required, it is left out of files while at its default.
struct PlainField {
    bool required = false;
    int version = 1; ///< The first version of the native format that has it.
};

/// A field that holds the id of another element, whose kind must be listed before its own.
template <class Element>
struct Link {
    using Target = Element;
    bool required = false; ///< If so, it is deleted with its target. If not, it then becomes Id::none.
    bool is_terminal = false;
    int version = 1;
};

template <class Role>
concept IsLink = requires { typename Role::Target; };

namespace as {
inline constexpr PlainField required{.required = true};
inline constexpr PlainField since_version_2{.version = 2};
/// A bus that the element is connected to.
inline constexpr Link<Bus> terminal{.required = true, .is_terminal = true};
template <class Target>
inline constexpr Link<Target> required_link{.required = true};
template <class Target>
inline constexpr Link<Target> optional_link{};
} // namespace as

/// Holding the voltage of a bus with reactive power.
struct VoltageControl {
    double v_set_pu = 1;
    double q_min_kvar = -unlimited;
    double q_max_kvar = unlimited;
    bool always_limited = true; ///< If not, the limits count only where a study enforces reactive limits.
    bool is_source = false;     ///< It also holds the angle, and supplies whatever is missing.
    double angle_deg = 0;
};

/// All that the solvers know of a piece of equipment other than a load.
struct Behaviour {
    std::complex<double> supply_kva; ///< kW + j kvar at any voltage. A source's is only its share among several.
    std::complex<double> shunt_kva;  ///< kW consumed + j kvar supplied at 1 pu, following the square of the voltage.
    std::optional<VoltageControl> control;
};

/// What suits a bus, for new equipment.
struct TypicalSizes {
    double load_kw = 0;
    double unit_kw = 0;        ///< Large enough to make a visible difference, and small enough to help.
    double capacitor_kvar = 0; ///< Likewise.
};

} // namespace luciole
