#pragma once

#include "core/base/typed_text.h"
#include "core/io/opendss/script/value.h"

#include <deque>
#include <functional>
#include <span>
#include <unordered_map>
#include <utility>

// The objects of a script, and how their properties are set. Properties apply from left to right and have side
// effects, so each class keeps what OpenDSS itself would hold at that point.

namespace luciole::dss {

struct Circuit;

struct Object {
    std::string name;
    Place place;
    bool enabled = true;
    /// Terminals, from 1, with a conductor of each from 1, or 0 for all.
    std::vector<std::pair<int, int>> opened;
};

/// A property's value, and the circuit whose objects it may name.
struct Setting : Value {
    Circuit& circuit;
};

template <class Kind>
struct Property {
    enum Unset { no_effect, not_modelled, refused };

    Property(std::string_view its_name, Unset how = no_effect) : name(its_name), unset(how) {}
    Property(std::string_view its_name, double Kind::* member) : name(its_name), number(member) {}
    Property(std::string_view its_name, void (*setter)(Kind&, const Setting&)) : name(its_name), set(setter) {}

    std::string_view name;
    Unset unset = no_effect;
    double Kind::* number = nullptr;
    void (*set)(Kind&, const Setting&) = nullptr;
};

/// In the order of OpenDSS, which decides what a shortened name or a value without one means.
template <class Kind>
using PropertyList = std::vector<Property<Kind>>;

/// Adds properties that have no effect on a load flow, whose names are parted by blanks.
template <class Kind>
void add_idle(PropertyList<Kind>& list, std::string_view names) {
    for_each_item(names, [&](std::string_view name, bool /*is_quoted*/) { list.emplace_back(name); });
}

/// The one that is `text`, which is in lower case, or else the first that starts with it; or else -1.
int find_name(const auto& entries, std::string_view text, auto name_of) {
    int shortened = -1;
    for (int index = 0; const auto& entry : entries) {
        if (const std::string_view name = std::invoke(name_of, entry);
            !text.empty() && name.front() == text.front() && name.starts_with(text)) {
            if (name.size() == text.size()) {
                return index;
            }
            shortened = shortened < 0 ? index : shortened;
        }
        ++index;
    }
    return shortened;
}

/// The objects of one class, for code that does not know which.
class AnyShelf {
public:
    explicit AnyShelf(std::string_view its_title) : title(its_title) {}
    AnyShelf(const AnyShelf&) = delete;
    AnyShelf& operator=(const AnyShelf&) = delete;
    virtual ~AnyShelf() = default;

    virtual std::size_t size() const = 0;
    virtual Object& at(std::size_t index) = 0;
    std::optional<std::size_t> index_of(const std::string& name) const;
    /// Throws Refusal if there is none.
    std::size_t require(const std::string& name) const;
    /// Returns its index.
    std::size_t add(const std::string& name, Place place);
    /// Applies the rest of a line, after `first` if there is one.
    virtual void edit(std::size_t index, std::optional<Parameter> first, Tokens& tokens, ScriptFiles& files,
                      Circuit& circuit) = 0;
    /// If not, a second New of one name edits the first.
    virtual bool is_element() const = 0;

    std::string_view title;

protected:
    virtual void append() = 0;
    [[noreturn]] void refuse_unknown(const Parameter& parameter) const;
    void pass_over(const Object& object, std::string_view property, bool is_refused, ScriptFiles& files) const;

private:
    std::unordered_map<std::string, std::size_t> indices_;
};

/// A Kind is an Object with a static `properties()` and `is_element`. It may have `finish()`, for the end of each line,
/// and `keep_own(before)`, to take back what `like` does not copy.
template <class Kind>
class Shelf final : public AnyShelf {
public:
    using AnyShelf::AnyShelf;

    std::size_t size() const override { return objects.size(); }
    Object& at(std::size_t index) override { return objects[index]; }
    Kind& named(const std::string& name) { return objects[require(name)]; }
    const Kind& named(const std::string& name) const { return objects[require(name)]; }
    bool is_element() const override { return Kind::is_element; }

    void edit(std::size_t index, std::optional<Parameter> first, Tokens& tokens, ScriptFiles& files,
              Circuit& circuit) override {
        static const PropertyList<Kind> properties = Kind::properties();
        Kind& object = objects[index];
        int place = -1;
        for (std::optional<Parameter> each = first ? first : tokens.next(); each; each = tokens.next()) {
            const Setting setting{{*each, files}, circuit};
            const std::string name = lower_case(each->name);
            place = name.empty() ? place + 1 : find_name(properties, name, &Property<Kind>::name);
            if (place >= 0 && place < std::ssize(properties)) {
                apply(properties[place], object, setting);
            } else if (!name.empty() && std::string_view("enabled").starts_with(name)) {
                object.enabled = setting.flag();
            } else if (!name.empty() && std::string_view("like").starts_with(name)) {
                copy(named(setting.word()), object);
            } else if (!requires { Kind::takes_anything; }) {
                refuse_unknown(*each);
            }
        }
        if constexpr (requires { object.finish(); }) {
            object.finish();
        }
    }

    std::deque<Kind> objects;

private:
    void append() override { objects.emplace_back(); }

    void apply(const Property<Kind>& property, Kind& object, const Setting& setting) const {
        if (property.number != nullptr) {
            object.*property.number = setting.number();
        } else if (property.set != nullptr) {
            property.set(object, setting);
        } else if (property.unset != Property<Kind>::no_effect) {
            pass_over(object, property.name, property.unset == Property<Kind>::refused, setting.files);
        }
    }

    static void copy(const Kind& model, Kind& object) {
        const Kind before = std::exchange(object, Kind(model));
        static_cast<Object&>(object) = before;
        if constexpr (requires { object.keep_own(before); }) {
            object.keep_own(before);
        }
    }
};

} // namespace luciole::dss
