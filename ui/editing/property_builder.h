#pragma once

#include "ui/editing/property.h"

#include <QCoreApplication>

namespace luciole::ui {

/// Gives the labels of all properties one translation context.
struct Fields {
    Q_DECLARE_TR_FUNCTIONS(Fields)
};

/// For PropertyOptions::when.
inline bool inThreePhases(const Network& network, Id /*id*/) {
    return network.properties.three_phase;
}

/// Throws InputError if there is none.
Id numberedBus(const Network& network, int number);

/// Refinements of the property last added to a list.
class PropertyOptions {
public:
    explicit PropertyOptions(Property& property) : property_(property) {}

    /// It applies only to elements that pass the test.
    PropertyOptions& when(std::function<bool(const Network&, Id)> test);
    PropertyOptions& blank(double value, const QString& text);
    PropertyOptions& noLimit(double value) { return blank(value, Fields::tr("no limit")); }
    PropertyOptions& help(const QString& text);
    PropertyOptions& notNegative();
    PropertyOptions& aboveZero();
    PropertyOptions& whole();
    PropertyOptions& paragraph();
    PropertyOptions& keepingPosition();
    PropertyOptions& namingBus();
    /// Its last choice is offered only in a three-phase network.
    PropertyOptions& lastChoiceByPhase();
    /// A stored share is shown as a percentage.
    PropertyOptions& percent();

private:
    PropertyOptions& refusing(bool (*impossible)(double), const Text& reason);

    Property& property_;
};

/// What PropertyBuilder does alike for every kind of element.
class PropertyListMaker {
public:
    using Getter = std::function<QVariant(const Network&, Id)>;
    using Setter = std::function<void(Network&, Id, const QVariant&)>;

    /// Properties added from now on go in this folded section.
    void beginGroup(const QString& title) { group_ = title; }
    PropertyOptions add(const char* key, const QString& label, Property::Type type, Unit unit, Getter get, Setter set,
                        std::function<QStringList(const Network&)> choices = {});
    /// Those that `addThem` adds apply only to elements that pass the test.
    void addWhen(const std::function<bool(const Network&, Id)>& test, const std::function<void()>& addThem);
    /// A reference to a bus, by its number.
    PropertyOptions addBus(const char* key, const QString& label, std::function<Id(const Network&, Id)> get,
                           std::function<void(Network&, Id element, Id bus)> set);
    /// A reference to one of the network's profiles, where it has any.
    PropertyOptions addProfile(const char* key, const QString& label, const QString& noneText,
                               std::function<Id(const Network&, Id)> get,
                               std::function<void(Network&, Id element, Id profile)> set);
    PropertyList take() { return std::move(list_); }

private:
    PropertyList list_;
    QString group_;
};

/// Adds the members of a record that an element holds, or may hold. They apply wherever `find` gives the record.
template <class Record>
class RecordBuilder {
public:
    /// `find(network, id)` takes a constant network or not. `altered(network, id)` follows each change.
    RecordBuilder(PropertyListMaker& list, auto find, std::function<void(Network&, Id)> altered = {})
        : list_(list), read_(find), write_(find), altered_(std::move(altered)) {}

    template <class Number>
    PropertyOptions number(const char* key, const QString& label, Unit unit, Number Record::* member) {
        return add<double>(key, label, std::integral<Number> ? Property::Type::integer : Property::Type::number, unit,
                           member);
    }
    PropertyOptions flag(const char* key, const QString& label, bool Record::* member) {
        return add<bool>(key, label, Property::Type::flag, Unit::none, member);
    }
    template <class Enumeration>
    PropertyOptions choice(const char* key, const QString& label, Enumeration Record::* member,
                           const QStringList& names) {
        return add<int>(key, label, Property::Type::choice, Unit::none, member,
                        [names](const Network& /*network*/) { return names; });
    }

    /// For PropertyOptions::when.
    auto test(bool (*passes)(const Record&)) const {
        return [read = read_, passes](const Network& network, Id id) {
            const Record* record = read(network, id);
            return record != nullptr && passes(*record);
        };
    }

private:
    template <class Shown, class Held>
    PropertyOptions add(const char* key, const QString& label, Property::Type type, Unit unit, Held Record::* member,
                        std::function<QStringList(const Network&)> choices = {}) {
        return list_.add(
            key, label, type, unit,
            [read = read_, member](const Network& network, Id id) {
                const Record* record = read(network, id);
                return record != nullptr ? QVariant(static_cast<Shown>(record->*member)) : QVariant();
            },
            [write = write_, altered = altered_, member](Network& network, Id id, const QVariant& value) {
                write(network, id)->*member = static_cast<Held>(value.value<Shown>());
                if (altered) {
                    altered(network, id);
                }
            },
            std::move(choices));
    }

    PropertyListMaker& list_;
    std::function<const Record*(const Network&, Id)> read_;
    std::function<Record*(Network&, Id)> write_;
    std::function<void(Network&, Id)> altered_;
};

template <class Element>
class PropertyBuilder : public PropertyListMaker {
public:
    static const Element& of(const Network& network, Id id) { return network.table<Element>().at(id); }
    static Element& of(Network& network, Id id) { return network.table<Element>().at(id); }

    /// For PropertyOptions::when.
    static auto test(bool (*passes)(const Element&)) {
        return [passes](const Network& network, Id id) { return passes(of(network, id)); };
    }

    PropertyOptions number(const char* key, const QString& label, Unit unit, double Element::* member) {
        return stored(key, label, Property::Type::number, unit, member);
    }
    PropertyOptions flag(const char* key, const QString& label, bool Element::* member) {
        return stored(key, label, Property::Type::flag, Unit::none, member);
    }

    /// A number that is worked out from what is stored.
    PropertyOptions derived(const char* key, const QString& label, Unit unit,
                            std::function<double(const Network&, const Element&)> get,
                            std::function<void(Network&, Element&, double)> set) {
        return add(
            key, label, Property::Type::number, unit,
            [get = std::move(get)](const Network& network, Id id) { return get(network, of(network, id)); },
            [set = std::move(set)](Network& network, Id id, const QVariant& value) {
                set(network, of(network, id), value.toDouble());
            });
    }

    PropertyOptions text(const char* key, const QString& label, std::string Element::* member) {
        return add(
            key, label, Property::Type::text, Unit::none,
            [member](const Network& network, Id id) { return toQt(of(network, id).*member); },
            [member](Network& network, Id id, const QVariant& value) {
                of(network, id).*member = value.toString().toStdString();
            });
    }

    /// `names` are in the order of the enumeration.
    template <class Enumeration>
    PropertyOptions choice(const char* key, const QString& label, Enumeration Element::* member,
                           const QStringList& names) {
        return add(
            key, label, Property::Type::choice, Unit::none,
            [member](const Network& network, Id id) { return static_cast<int>(of(network, id).*member); },
            [member](Network& network, Id id, const QVariant& value) {
                of(network, id).*member = static_cast<Enumeration>(value.toInt());
            },
            [names](const Network& /*network*/) { return names; });
    }

    /// A flag for whether the element has an optional part, which starts as `fresh` makes it.
    template <class Part, class Maker>
    PropertyOptions optionalPart(const char* key, const QString& label, std::optional<Part> Element::* part,
                                 Maker fresh) {
        return add(
            key, label, Property::Type::flag, Unit::none,
            [part](const Network& network, Id id) { return (of(network, id).*part).has_value(); },
            [part, fresh](Network& network, Id id, const QVariant& value) {
                Element& element = of(network, id);
                element.*part = value.toBool() ? std::optional((element.*part).value_or(fresh(element))) : std::nullopt;
            });
    }

    /// For the members of a record that the element has, or may have.
    template <class Record>
    RecordBuilder<Record> record(Record Element::* part, std::function<void(Network&, Id)> altered = {}) {
        return {*this, [part](auto& network, Id id) { return &(of(network, id).*part); }, std::move(altered)};
    }
    template <class Record>
    RecordBuilder<Record> record(std::optional<Record> Element::* part,
                                 std::function<void(Network&, Id)> altered = {}) {
        return {*this,
                [part](auto& network, Id id) { return (of(network, id).*part) ? &*(of(network, id).*part) : nullptr; },
                std::move(altered)};
    }

    void bus() {
        addBus(
            "bus", Fields::tr("Bus"), [](const Network& network, Id id) { return of(network, id).bus; },
            [](Network& network, Id id, Id bus) { of(network, id).bus = bus; });
    }

    void nameAndService() {
        text("name", Fields::tr("Name"), &Element::name);
        flag("in_service", Fields::tr("In service"), &Element::in_service);
    }

    void profile() {
        addProfile(
            "profile", Fields::tr("Profile"), Fields::tr("The network's"),
            [](const Network& network, Id id) { return of(network, id).profile; },
            [](Network& network, Id id, Id profile) { of(network, id).profile = profile; });
    }

    void reactiveLimits(bool (*apply)(const Element&)) {
        number("q_min", Fields::tr("Least Q"), Unit::kvar, &Element::q_min_kvar).noLimit(-unlimited).when(test(apply));
        number("q_max", Fields::tr("Most Q"), Unit::kvar, &Element::q_max_kvar).noLimit(unlimited).when(test(apply));
    }

private:
    template <class Held>
    PropertyOptions stored(const char* key, const QString& label, Property::Type type, Unit unit,
                           Held Element::* member) {
        return add(
            key, label, type, unit, [member](const Network& network, Id id) { return of(network, id).*member; },
            [member](Network& network, Id id, const QVariant& value) {
                of(network, id).*member = value.value<Held>();
            });
    }
};

} // namespace luciole::ui
