#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/native/native.h"
#include "core/io/native/native_fields.h"
#include "core/io/text/json_text.h"
#include "core/io/text/source_lines.h"

#include <cmath>

namespace luciole {
namespace {

using Kind = JsonValue::Kind;

/// A value, and the key that it or its list stands under.
struct Item {
    const JsonValue& json;
    std::string_view key;

    /// The pattern's first argument is the key.
    [[noreturn]] void refuse(const Text& pattern) const { throw LineFault{json.line, pattern.arg(std::string(key))}; }

    const std::vector<JsonValue>& list() const {
        if (json.kind != Kind::list) {
            refuse(Text::tr("“%1” needs a list in square brackets here."));
        }
        return json.items;
    }
};

/// Hands out the members of an object, and refuses those that nobody asked for.
class Members {
public:
    explicit Members(const Item& item) : object_(item.json), taken_(object_.items.size()) {
        if (object_.kind != Kind::object) {
            item.refuse(Text::tr("“%1” needs an object in curly brackets here."));
        }
    }

    std::optional<Item> take(std::string_view key) {
        const JsonValue* member = object_.find(key);
        if (member == nullptr) {
            return std::nullopt;
        }
        taken_[member - object_.items.data()] = true;
        return Item{*member, key};
    }

    Item require(std::string_view key) {
        const std::optional<Item> item = take(key);
        if (!item) {
            Item{object_, key}.refuse(Text::tr("“%1” is missing."));
        }
        return *item;
    }

    void refuse_others() const {
        for (std::size_t i = 0; i < taken_.size(); ++i) {
            if (const JsonValue& member = object_.items[i]; !taken_[i]) {
                Item{member, member.key}.refuse(object_.find(member.key) == &member
                                                    ? Text::tr("“%1” is not a known key here.")
                                                    : Text::tr("“%1” is given twice."));
            }
        }
    }

private:
    const JsonValue& object_;
    std::vector<bool> taken_;
};

class Reader {
public:
    Network read(const JsonValue& root, const std::string& origin) && {
        const JsonValue* format = root.find("format");
        if (format == nullptr || format->string != native::format_name) {
            throw LineFault{root.line, Text::tr("This is not a Luciole network: it lacks \"format\": \"luciole\".")};
        }
        Members members({root, ""});
        members.take("format");
        check_version(members.require("version"));
        native::for_each_list(network_, [&]<class Element>(const char* key, Table<Element>& /*table*/) {
            if (const std::optional<Item> list = members.take(key)) {
                for (const JsonValue& json : list->list()) {
                    add<Element>({json, key});
                }
            }
        });
        get_fields(members, network_.properties);
        members.refuse_others();
        lines_[Id::none] = members.require("base_mva").json.line;
        require_valid(network_, lines_, origin);
        return std::move(network_);
    }

private:
    static void check_version(const Item& item) {
        const int version = whole_number(item);
        if (version > native::newest_version) {
            throw LineFault{item.json.line, native::too_new(version)};
        }
        if (version < 1) {
            item.refuse(Text::tr("“%1” must be 1 or more."));
        }
    }

    template <class Element>
    void add(const Item& item) {
        Members members(item);
        Element element;
        get_fields(members, element);
        if constexpr (std::same_as<Element, Scenario>) {
            get_changes(members, element);
        }
        const Id id = network_.add(element);
        lines_[id] = item.json.line;
        if constexpr (std::same_as<Element, Bus>) {
            if (!targets_.buses.emplace(element.number, id).second) {
                throw LineFault{item.json.line, Text::tr("Bus %1 is listed twice.").arg(element.number)};
            }
            if (const std::optional<Item> drawn = members.take("busbar")) {
                Busbar busbar{.id = id};
                get(*drawn, busbar);
                network_.busbars.put(busbar);
            }
            if (const std::optional<Item> placed = members.take("site")) {
                Site site{.id = id};
                get(*placed, site.place);
                network_.sites.put(site);
            }
        } else if constexpr (std::same_as<Element, Branch>) {
            if (const std::optional<Item> drawn = members.take("bends")) {
                Wire wire{.id = id};
                get(*drawn, wire.bends);
                network_.wires.put(std::move(wire));
            }
            if (const std::optional<Item> placed = members.take("route")) {
                Route route{.id = id};
                get(*placed, route.bends);
                network_.routes.put(std::move(route));
            }
        } else if constexpr (std::same_as<Element, ThreeWinding>) {
            if (const std::optional<Item> drawn = members.take("hub")) {
                Hub hub{.id = id};
                get(*drawn, hub);
                network_.hubs.put(std::move(hub));
            }
        }
        members.refuse_others();
    }

    void get_changes(Members& members, Scenario& scenario) {
        ElectricalKinds::for_each([&]<class Element>() {
            const std::string kind = ElementTraits<Element>::key;
            const auto for_each = [&](const std::string& key, const auto& read) {
                if (const std::optional<Item> list = members.take(key)) {
                    std::ranges::for_each(list->list(), [&](const JsonValue& json) { read(Item{json, key}); });
                }
            };
            ElementChanges<Element>& changes = scenario.of<Element>();
            for_each("alter_" + kind, [&](const Item& item) { get(item, changes.altered.emplace_back()); });
            for_each("add_" + kind, [&](const Item& item) { get(item, changes.added.emplace_back()); });
            for_each("remove_" + kind, [&](const Item& item) { changes.removed.push_back(id_at<Element>(item)); });
            added_counts_[ElectricalKinds::index_of<Element>()] = changes.added.size();
        });
        added_counts_ = {};
    }

    template <class Element>
    void get(const Item& item, Alteration<Element>& alteration) {
        Members members(item);
        alteration.values.id = id_at<Element>(members.require("row"));
        get_fields(members, alteration.values, &alteration.fields);
        members.refuse_others();
    }

    template <class Element>
    Id id_at(const Item& item) const {
        const int row = whole_number(item);
        if (row < 1 || std::cmp_greater(row, network_.table<Element>().size())) {
            item.refuse(Text::tr("“%1” names a row that does not exist."));
        }
        return network_.table<Element>()[row - 1].id;
    }

    /// In a scenario, -1 is the first element of that kind that it adds.
    template <class Target>
    Id target_of(const Item& item) const {
        const int number = whole_number(item);
        if constexpr (ElectricalKinds::contains<Target>) {
            if (number < 0 && std::cmp_less_equal(-number, added_counts_[ElectricalKinds::index_of<Target>()])) {
                return added_id(-1 - number);
            }
        }
        const Id id = targets_.find<Target>(number);
        if (id == Id::none) {
            throw LineFault{item.json.line, native::LinkTargets::absence<Target>(number)};
        }
        return id;
    }

    /// No row is 0, but a bus may be.
    template <class Target>
    static bool names_nothing(const Item& item) {
        return std::same_as<Target, Bus> ? item.json.kind == Kind::null : whole_number(item) == 0;
    }

    static int whole_number(const Item& item) {
        const double number = item.json.number;
        if (item.json.kind != Kind::number || number != std::floor(number) ||
            std::abs(number) > std::numeric_limits<int>::max()) {
            item.refuse(Text::tr("“%1” must be a whole number, without quotes."));
        }
        return static_cast<int>(number);
    }

    static void get(const Item& item, int& value) { value = whole_number(item); }

    static void get(const Item& item, bool& value) {
        if (item.json.kind != Kind::boolean) {
            item.refuse(Text::tr("“%1” must be true or false."));
        }
        value = item.json.number != 0;
    }

    static void get(const Item& item, double& value) {
        if (item.json.kind == Kind::number) {
            value = item.json.number;
        } else if (item.json.string == "inf" || item.json.string == "-inf") {
            value = item.json.string == "inf" ? unlimited : -unlimited;
        } else {
            item.refuse(Text::tr("“%1” must be a number, without quotes."));
        }
    }

    static void get(const Item& item, std::string& value) {
        if (item.json.kind != Kind::string) {
            item.refuse(Text::tr("“%1” must be text in quotes."));
        }
        value = item.json.string;
    }

    static void get(const Item& item, SharedText& value) {
        std::string text;
        get(item, text);
        value = SharedText(std::move(text));
    }

    static void get_two(const Item& item, double& first, double& second) {
        if (item.list().size() != 2) {
            item.refuse(Text::tr("A point of “%1” must have two numbers."));
        }
        get({item.json.items[0], item.key}, first);
        get({item.json.items[1], item.key}, second);
    }
    static void get(const Item& item, Point& point) { get_two(item, point.x, point.y); }
    static void get(const Item& item, std::pair<double, double>& pair) { get_two(item, pair.first, pair.second); }

    template <class Enumeration>
        requires std::is_enum_v<Enumeration>
    static void get(const Item& item, Enumeration& value) {
        constexpr auto words = file_words(Enumeration{});
        std::string choices;
        for (std::size_t i = 0; i < words.size(); ++i) {
            if (item.json.string == words[i]) {
                value = static_cast<Enumeration>(i);
                return;
            }
            choices.append(i == 0 ? "" : ", ").append(words[i]);
        }
        throw LineFault{item.json.line, Text::tr("“%1” must be one of: %2.").arg(std::string(item.key)).arg(choices)};
    }

    template <class Value>
    void get(const Item& item, std::optional<Value>& value) {
        if (item.json.kind != Kind::null) {
            get(item, value.emplace());
        }
    }

    template <class Value>
    void get(const Item& item, std::vector<Value>& values) {
        for (const JsonValue& json : item.list()) {
            get({json, item.key}, values.emplace_back());
        }
    }

    template <HasFields Record>
    void get(const Item& item, Record& record) {
        Members members(item);
        get_fields(members, record);
        members.refuse_others();
    }

    /// With `given`, nothing is required, an optional link may name nothing, and `given` lists the keys that came.
    template <class Record>
    void get_fields(Members& members, Record& record, std::vector<std::string>* given = nullptr) {
        for_each_field<Record>([&]<class Role>(const char* key, auto member, Role role) {
            const std::optional<Item> item =
                role.required && given == nullptr ? members.require(key) : members.take(key);
            if (!item) {
                return;
            }
            if (given != nullptr) {
                given->emplace_back(key);
            }
            if constexpr (!IsLink<Role>) {
                get(*item, record.*member);
            } else if (given == nullptr || role.required || !names_nothing<typename Role::Target>(*item)) {
                record.*member = target_of<typename Role::Target>(*item);
            }
        });
    }

    Network network_;
    SourceLines lines_;
    native::LinkTargets targets_{network_};
    std::array<std::size_t, ElectricalKinds::size> added_counts_{}; ///< Of each kind, by the scenario being read.
};

} // namespace

Network from_native(std::string_view text, const std::string& origin) {
    return with_faults_located(origin, [&] {
        if (trimmed(text).empty()) {
            throw LineFault{1, Text::tr("The file is empty.")};
        }
        return Reader().read(parse_json(text, origin), origin);
    });
}

} // namespace luciole
