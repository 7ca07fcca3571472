#include "ui/editing/property_builder.h"

namespace luciole::ui {

Id numberedBus(const Network& network, int number) {
    const Bus* bus = find_bus(network, number);
    if (bus == nullptr) {
        throw InputError(Text::tr("There is no bus %1.").arg(number));
    }
    return bus->id;
}

PropertyOptions& PropertyOptions::when(std::function<bool(const Network&, Id)> test) {
    property_.get = [test = std::move(test), get = property_.get](const Network& network, Id id) {
        return test(network, id) ? get(network, id) : QVariant();
    };
    return *this;
}

PropertyOptions& PropertyOptions::blank(double value, const QString& text) {
    property_.blankValue = value;
    property_.blankText = text;
    return *this;
}

PropertyOptions& PropertyOptions::help(const QString& text) {
    property_.help = text;
    return *this;
}

PropertyOptions& PropertyOptions::refusing(bool (*impossible)(double), const Text& reason) {
    property_.set = [impossible, reason, set = property_.set](Network& network, Id id, const QVariant& value) {
        if (impossible(value.toDouble())) {
            throw InputError(reason);
        }
        set(network, id, value);
    };
    return *this;
}

PropertyOptions& PropertyOptions::notNegative() {
    return refusing([](double value) { return value < 0; }, Text::tr("It cannot be negative."));
}

PropertyOptions& PropertyOptions::aboveZero() {
    return refusing([](double value) { return value <= 0; }, Text::tr("It must be above zero."));
}

PropertyOptions& PropertyOptions::whole() {
    property_.type = Property::Type::integer;
    return *this;
}

PropertyOptions& PropertyOptions::paragraph() {
    property_.type = Property::Type::paragraph;
    return *this;
}

PropertyOptions& PropertyOptions::keepingPosition() {
    property_.keepsPosition = true;
    return *this;
}

PropertyOptions& PropertyOptions::namingBus() {
    property_.namesBus = true;
    return *this;
}

PropertyOptions& PropertyOptions::lastChoiceByPhase() {
    property_.choices = [all = property_.choices](const Network& network) {
        const QStringList names = all(network);
        return network.properties.three_phase ? names : names.first(names.size() - 1);
    };
    return *this;
}

PropertyOptions& PropertyOptions::percent() {
    property_.unit = Unit::percent;
    property_.get = [get = property_.get](const Network& network, Id id) {
        const QVariant share = get(network, id);
        return share.isValid() ? QVariant(100 * share.toDouble()) : share;
    };
    property_.set = [set = property_.set](Network& network, Id id, const QVariant& value) {
        set(network, id, value.toDouble() / 100);
    };
    return *this;
}

PropertyOptions PropertyListMaker::add(const char* key, const QString& label, Property::Type type, Unit unit,
                                       Getter get, Setter set, std::function<QStringList(const Network&)> choices) {
    return PropertyOptions(list_.emplace_back(Property{.key = key,
                                                       .label = label,
                                                       .type = type,
                                                       .unit = unit,
                                                       .get = std::move(get),
                                                       .set = std::move(set),
                                                       .choices = std::move(choices),
                                                       .group = group_}));
}

void PropertyListMaker::addWhen(const std::function<bool(const Network&, Id)>& test,
                                const std::function<void()>& addThem) {
    const std::size_t first = list_.size();
    addThem();
    for (std::size_t index = first; index < list_.size(); ++index) {
        PropertyOptions(list_[index]).when(test);
    }
}

PropertyOptions PropertyListMaker::addBus(const char* key, const QString& label,
                                          std::function<Id(const Network&, Id)> get,
                                          std::function<void(Network&, Id, Id)> set) {
    return add(
               key, label, Property::Type::integer, Unit::none,
               [get = std::move(get)](const Network& network, Id id) {
                   return static_cast<double>(network.buses.at(get(network, id)).number);
               },
               [set = std::move(set)](Network& network, Id id, const QVariant& value) {
                   set(network, id, numberedBus(network, value.toInt()));
               })
        .namingBus();
}

PropertyOptions PropertyListMaker::addProfile(const char* key, const QString& label, const QString& noneText,
                                              std::function<Id(const Network&, Id)> get,
                                              std::function<void(Network&, Id, Id)> set) {
    return add(
               key, label, Property::Type::choice, Unit::none,
               [get = std::move(get)](const Network& network, Id id) {
                   const Id profile = get(network, id);
                   return profile == Id::none ? 0 : static_cast<int>(network.profiles.row_of(profile)) + 1;
               },
               [set = std::move(set)](Network& network, Id id, const QVariant& value) {
                   set(network, id, value.toInt() == 0 ? Id::none : network.profiles[value.toUInt() - 1].id);
               },
               [noneText](const Network& network) {
                   QStringList names{noneText};
                   for (const Profile& profile : network.profiles) {
                       names << toQt(profile.name);
                   }
                   return names;
               })
        .when([](const Network& network, Id /*id*/) { return !network.profiles.empty(); });
}

} // namespace luciole::ui
