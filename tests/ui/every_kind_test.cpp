#include "tests/ui/window_test.h"

#include "core/flow/equipment_results.h"
#include "core/io/files.h"
#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "core/model/editing/editing.h"
#include "core/model/editing/scenarios.h"
#include "core/model/validation.h"
#include "ui/editing/property.h"
#include "ui/editing/readings.h"
#include "ui/panels/tables/element_table.h"

#include <QFile>

#include <ranges>
#include <set>

// Nothing here names a kind, so a new one is tested as soon as it is listed.

namespace luciole::testing {
namespace {

void vary(bool& value) {
    value = !value;
}
void vary(int& value) {
    value += 100;
}
void vary(double& value) {
    value = std::isinf(value) ? std::copysign(1234, value) : value == 0.5 ? 0.55 : std::round(750 * value + 125) / 1000;
}
void vary(std::string& value) {
    value += "Été \"1\"";
}
void vary(Point& value) {
    value.x += 20;
}
void vary(std::vector<double>& values) {
    values.push_back(2.5);
}
template <class Item>
void vary(std::vector<Item>& items) {
    items.emplace_back();
}
/// The points of a cost, which cannot stand beside its polynomial.
void vary(std::vector<std::pair<double, double>>& /*points*/) {}

template <class Enumeration>
    requires std::is_enum_v<Enumeration>
void vary(Enumeration& value) {
    value = static_cast<Enumeration>(value == Enumeration() ? 1 : 0);
}

/// Their members are valid only together.
void vary(std::optional<Nameplate>& nameplate) {
    nameplate = {400, 4, 4.5, 12.5, 13, 0.5, 0.25, "Dyn11", {{-2, 3.75}, {2, 4.25}}};
}
void vary(std::optional<BankSteps>& steps) {
    steps = {.count = 4, .position = 3, .q_high_kvar = 50};
}
void vary(std::optional<TapChanger>& taps) {
    taps = {.winding = Winding::second, .lowest = -3, .position = 2, .automatic = true, .compensation_x_ohm = 0.5};
}
template <HasFields Record>
void vary(Record& record) {
    for_each_field<Record>([&](const char* /*key*/, auto member, auto /*role*/) { vary(record.*member); });
}

template <class Value>
void vary(std::optional<Value>& value) {
    vary(value.emplace());
}

/// A balanced network refuses or hides these, and three_phase_test.cpp tries them.
bool is_by_phase(std::string_view key) {
    return std::set<std::string_view>{"phasing",         "wiring",     "coils",      "zero_sequence",
                                      "open_conductors", "sensed_bus", "watched_end"}
        .contains(key);
}

/// Gives each field another value, wherever the network stays valid with it, and each link another target.
template <class Element>
void vary_each_field(Network& network, Id id) {
    Element& element = network.table<Element>().at(id);
    for_each_field<Element>([&]<class Role>(const char* key, auto member, Role /*role*/) {
        if (is_by_phase(key)) {
            return;
        }
        const Element before = element;
        if constexpr (IsLink<Role>) {
            for (const auto& target : network.table<typename Role::Target>()) {
                element.*member = target.id;
                if (element != before && validate(network).empty()) {
                    return;
                }
            }
        } else {
            vary(element.*member);
        }
        element = validate(network).empty() ? element : before;
    });
}

/// The element as it is, and with each value of each of its enumerations.
template <class Element>
std::vector<Element> modes_of(const Element& element) {
    std::vector modes{element};
    for_each_field<Element>([&](const char* /*key*/, auto member, auto /*role*/) {
        using Value = std::remove_cvref_t<decltype(element.*member)>;
        if constexpr (std::is_enum_v<Value> && !std::same_as<Value, Id>) {
            for (std::size_t value = 0; value < file_words(Value()).size(); ++value) {
                modes.emplace_back(element).*member = static_cast<Value>(value);
            }
        }
    });
    return modes;
}

template <class Element>
class EveryKind : public FeederTest {
protected:
    const Table<Element>& table() { return network().template table<Element>(); }
    const Element& newest() { return table()[table().size() - 1]; }

    /// Tries each tool of the toolbar, with a click on a bus, a drag between two and a click in empty space.
    bool draw() {
        const std::size_t count = table().size();
        const int start = undoStack().index();
        const std::array<std::function<void()>, 3> gestures{[&] { click(at(bus(18))); },
                                                            [&] { drag(at(bus(18)), at(bus(33))); },
                                                            [&] { click({at(bus(1)).x, at(bus(33)).y}); }};
        for (const std::function<void()>& gesture : gestures) {
            for (int row = 1; const ToolEntry& tool : toolList() | std::views::drop(1)) {
                diagram().setTool(static_cast<ToolKind>(row++));
                gesture();
                diagram().setTool(ToolKind::select);
                settle();
                if (table().size() == count + 1) {
                    return QFile::exists(QString(":/icons/%1.svg").arg(tool.icon));
                }
                undoStack().setIndex(start);
                settle();
            }
        }
        return false;
    }

    Network reopened(const Network& saved, const char* name) {
        write_network(saved, folder.path() / name);
        return read_network(folder.path() / name).network;
    }

    void expectSolved(const FlowResult& without) {
        ASSERT_TRUE(power_of(network(), flow(), newest().id));
        EXPECT_EQ(flow().loss_kw == without.loss_kw, (std::same_as<Element, Battery>)); // A new one is idle.
        Power surplus{-flow().loss_kw, -flow().loss_kvar};
        for_each_power(network(), flow(), [&]<class Any>(const Any& /*element*/, const Power& power) {
            surplus.p_kw += Supplier<Any> ? power.p_kw : -power.p_kw;
            surplus.q_kvar += Supplier<Any> ? power.q_kvar : -power.q_kvar;
        });
        EXPECT_NEAR(std::hypot(surplus.p_kw, surplus.q_kvar), 0, 1e-3);
        EXPECT_NEAR(solve_flow(reopened(network(), "a.m"), {.q_limits = true}).loss_kw, flow().loss_kw, 1e-3);
        EXPECT_TRUE(readingsOf(elementKind<Element>).at(0).of(workspace().frame(), newest().id));
    }

    /// Studies scale, lose, serve and bill the loads alone, so no other kind may stand for a customer.
    void expectOwnPowersAndNoDemand() {
        EXPECT_EQ(ElementTraits<Element>::powers(flow()).size(), table().size());
        ElectricalKinds::for_each([&]<class Other>() {
            if constexpr (Equipment<Other> && !std::same_as<Other, Element>) {
                EXPECT_NE(&ElementTraits<Other>::powers(flow()), &ElementTraits<Element>::powers(flow()));
            }
        });
        if constexpr (Supplier<Element>) {
            EXPECT_GE(ElementTraits<Element>::behaviour(newest()).supply_kva.real(), 0) << "a consumer must be a Load";
        }
    }

    void expectEveryFieldShownAndDocumented() {
        const auto shown = [&, properties = propertiesOf(elementKind<Element>)](const Element& element) {
            Network with = network();
            with.table<Element>().at(element.id) = element;
            QVariantList values;
            std::ranges::for_each(properties, [&](const Property& each) { values << each.get(with, element.id); });
            return values;
        };
        const std::string manual = read_text(project_file("docs/file-formats.md"));
        const std::size_t start = manual.find(std::string("| `") + ElementTraits<Element>::key + '`');
        const std::string row = manual.substr(start, manual.find('\n', start) - start);
        for_each_field<Element>([&]<class Role>(const std::string& key, auto member, Role /*role*/) {
            EXPECT_TRUE(key == "name" || key == "in_service" || row.find('`' + key + '`') != std::string::npos) << key;
            if constexpr (!IsLink<Role>) {
                const auto showsIt = [&](const Element& mode) {
                    Element other = mode;
                    vary(other.*member);
                    return shown(other) != shown(mode);
                };
                EXPECT_TRUE(is_by_phase(key) || std::ranges::any_of(modes_of(newest()), showsIt))
                    << "the inspector lacks " << key;
            }
        });
        EXPECT_THAT(read_text(project_file("resources/translations/luciole_fr.ts")),
                    ::testing::HasSubstr("<source>" + ElementTraits<Element>::plural().english() + "</source>"));
    }

    void expectInspectorAndTable() {
        workspace().selection.set({newest().id});
        settle();
        EXPECT_THAT(visibleText(), Says(Wording().text(describe(network(), newest().id))));
        fill("name", "Typed here");
        EXPECT_EQ(newest().name, "Typed here");

        showTab(Equipment<Element> || std::same_as<Element, ThreeWinding> ? "Equipment"
                                                                          : pluralName(elementKind<Element>));
        const QAbstractItemModel& model = *find<ElementTable>()->model();
        ASSERT_EQ(model.rowCount(), std::ssize(table()));
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column) {
            cells << model.index(model.rowCount() - 1, column).data().toString();
        }
        EXPECT_THAT(cells, ::testing::Contains("Typed here"));
    }

    /// The scenario must survive being saved.
    void expectScenario(Network base, const Network& variant) {
        base.add(make_scenario(base, variant, "Variant"));
        const Network read = reopened(base, "scenario.luciole");
        Network applied = with_scenario(read, read.scenarios[0]);
        Network expected = variant;
        // A scenario holds neither the drawing nor the catalogue.
        applied.conductors = expected.conductors = {};
        applied.wires = expected.wires = {};
        applied.busbars = expected.busbars = {};
        applied.hubs = expected.hubs = {};
        EXPECT_EQ(to_native(applied), to_native(expected));
    }

    void expectPasted() {
        const Element original = newest();
        workspace().selection.set({original.id});
        choose("copy");
        workspace().selection.set({bus(5)});
        choose("paste");
        ASSERT_NE(newest().id, original.id);
        EXPECT_TRUE(validate(network()).empty());
        for_each_field<Element>([&]<class Role>(std::string_view key, auto member, Role /*role*/) {
            if constexpr (IsLink<Role>) {
                // Equipment that goes to another bus leaves behind the branch that it watched.
                EXPECT_EQ(newest().*member == Id::none, original.*member == Id::none || key == "watched") << key;
            } else if (key != "number" && key != "position" && !(std::same_as<Element, Bus> && key.ends_with("name"))) {
                EXPECT_TRUE(newest().*member == original.*member) << key;
            }
        });
        undoStack().undo();
    }

    void expectDeleted() {
        const Network before = network();
        const Element element = newest();
        for_each_link(element, [&](Id target, auto link) {
            Network without = before;
            remove_elements(without, {target});
            EXPECT_EQ(without.table<Element>().contains(element.id), !link.required);
            EXPECT_TRUE(validate(without).empty());
        });
        workspace().selection.set({element.id});
        choose("delete");
        EXPECT_FALSE(table().contains(element.id));
        undoStack().undo();
        EXPECT_TRUE(network() == before);
    }
};

TEST(EveryKindOfTool, HasAKeyOfItsOwn) {
    const std::vector<ToolEntry> tools = toolList();
    for (const ToolEntry& tool : tools) {
        EXPECT_EQ(std::ranges::count(tools, tool.key, &ToolEntry::key), 1) << tool.icon;
    }
}

using Kinds = EditableKinds::Each<::testing::Types, std::type_identity_t>;
TYPED_TEST_SUITE(EveryKind, Kinds);

TYPED_TEST(EveryKind, IsDrawnSolvedEditedSavedPastedAndDeleted) {
    using Element = TypeParam;
    this->workspace().edit("profile",
                           [](Network& network) { network.add(Profile{.name = "Day", .values = {0.5, 1}}); });
    this->settle();
    const Network bare = this->network();
    const FlowResult bareFlow = this->flow();
    ASSERT_TRUE(this->draw()) << "no tool adds this kind, or its icon is missing";
    if constexpr (Equipment<Element>) {
        this->expectSolved(bareFlow);
        this->expectOwnPowersAndNoDemand();
        this->expectEveryFieldShownAndDocumented();
    }
    if constexpr (ElectricalKinds::contains<Element>) {
        this->expectInspectorAndTable();
    }

    const Network drawn = this->network();
    const Id id = this->newest().id;
    ASSERT_TRUE(this->workspace().edit("vary", [id](Network& network) { vary_each_field<Element>(network, id); }));
    const Network varied = this->network();
    for_each_field<Element>([&](const char* key, auto member, auto /*role*/) {
        EXPECT_FALSE(!is_by_phase(key) &&
                     varied.table<Element>().at(id).*member == drawn.table<Element>().at(id).*member)
            << "vary() finds no other valid value for " << key;
    });
    this->undoStack().undo();
    EXPECT_TRUE(this->network() == drawn);
    this->undoStack().redo();
    EXPECT_TRUE(this->network() == varied);

    for (const char* file : {"a.luciole", "a.xlsx"}) {
        const Network read = this->reopened(varied, file);
        EXPECT_EQ(to_native(read), to_native(varied)) << file;
    }
    EXPECT_THAT(read_text(project_file("docs/file-formats.md")),
                ::testing::HasSubstr(std::string("| `") + ElementTraits<Element>::key + '`'));
    if constexpr (ElectricalKinds::contains<Element>) {
        this->expectScenario(bare, varied);
        this->expectScenario(drawn, varied);
        this->expectScenario(varied, bare);
    }
    this->expectPasted();
    this->expectDeleted();
}

} // namespace
} // namespace luciole::testing
