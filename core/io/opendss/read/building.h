#pragma once

#include "core/io/opendss/objects/circuit.h"
#include "core/model/network.h"

// From the objects of a script to a network.

namespace luciole::dss {

/// Both throw InputError, at the place of the object at fault.
Network build_network(Circuit& circuit, ScriptFiles& files);
/// What a Solve leaves behind: the taps and the banks where their controls bring them.
void settle_controls(Circuit& circuit, const ScriptFiles& files);

/// A network on its way to being built.
class Building {
public:
    Building(Circuit& read, ScriptFiles& script) : circuit(read), files(script) {}

    /// It is added if it is new. Throws Refusal if it has no name.
    Id bus(const BusName& name);
    /// Id::none if there is none.
    Id find_bus(const std::string& name) const;

    template <class Element>
    Id add(const Object& object, Element element) {
        const Id id = element.id = static_cast<Id>(origins_.size());
        network.table<Element>().put(std::move(element));
        origins_.push_back(&object);
        return id;
    }
    /// Of the first element that was made from it, or Id::none.
    Id id_of(const Object& object);
    /// "Line.l1". Throws Refusal if there is none.
    Object& object_named(const std::string& whole) const;

    /// Calls `build(object)` on each, and says where any that it refuses stands.
    template <class Kind>
    void for_each(Shelf<Kind>& shelf, auto build) {
        for (Kind& object : shelf.objects) {
            in_hand_ = &object;
            title_ = shelf.title;
            try {
                build(object);
            } catch (const Refusal& refusal) {
                refuse(refusal.cause);
            }
        }
    }
    /// Of the object in hand.
    void remark(Severity severity, const char* code, const Text& pattern) const;
    std::string name_in_hand() const { return std::string(title_) + "." + excerpt(in_hand_->name); }
    /// Throws InputError for any fault of the network so far.
    void require_valid() const;

    Circuit& circuit;
    ScriptFiles& files;
    Network network;

private:
    [[noreturn]] void refuse(const Text& cause) const;

    std::unordered_map<std::string, Id> buses_;
    std::vector<const Object*> origins_{nullptr}; ///< By id.
    std::unordered_map<const Object*, Id> ids_;
    std::size_t indexed_ = 1;
    const Object* in_hand_ = nullptr;
    std::string_view title_;
};

// The steps, in order.
void add_sources(Building& building);
void add_branches(Building& building);
void set_voltage_bases(Building& building);
void add_equipment(Building& building);
void add_controls(Building& building);

/// The rated kV across each leg of equipment that has that kv, connection and number of phases.
double leg_kv(double kv, Connection connection, int phases);
/// Whether a capacitor or a reactor stands at one bus, and is not in series.
bool is_shunt(const Capacitor& capacitor);
bool is_shunt(const Reactor& reactor);
/// Of each leg, in siemens.
std::complex<double> admittance_of(const Capacitor& capacitor, const Capacitor::Step& step, double hertz);
std::complex<double> admittance_of(const Reactor& reactor);

} // namespace luciole::dss
