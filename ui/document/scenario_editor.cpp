#include "ui/document/scenario_editor.h"

#include "core/layout/layout.h"
#include "core/layout/router.h"
#include "core/model/editing/editing.h"
#include "core/model/editing/scenarios.h"
#include "ui/common/wording.h"

namespace luciole::ui {
namespace {

/// With wires for the branches it adds.
Network drawnUnder(const Network& base, const Scenario& scenario) {
    Network variant = with_scenario(base, scenario);
    complete_drawing(variant);
    std::vector<Id> added;
    for (const Branch& branch : variant.branches) {
        if (!base.branches.contains(branch.id)) {
            added.push_back(branch.id);
        }
    }
    route_wires(variant, added);
    return variant;
}

void requireFreeName(const Network& network, const std::string& name, Id owner) {
    if (std::ranges::any_of(network.scenarios,
                            [&](const Scenario& other) { return other.name == name && other.id != owner; })) {
        throw InputError(Text::tr("There is already a scenario called “%1”.").arg(name));
    }
}

/// `base`, with whatever was done to the drawing and the catalogue while a scenario was recorded.
Network withDrawingOf(Network base, const Network& edited) {
    for (Busbar& bar : base.busbars) {
        bar = edited.busbars.contains(bar.id) ? edited.busbars.at(bar.id) : bar;
    }
    for (const Branch& branch : base.branches) {
        const Branch* now = edited.branches.find(branch.id);
        if (now != nullptr && now->from == branch.from && now->to == branch.to) {
            base.wires.erase(branch.id);
            if (const Wire* wire = edited.wires.find(branch.id)) {
                base.wires.put(*wire);
            }
        }
    }
    const auto carryOver = [&]<class Element>(Table<Element>& table) {
        table.erase_if([&](const Element& element) { return !edited.table<Element>().contains(element.id); });
        const Table<Element> survivors = table;
        for (const Element& element : edited.table<Element>()) {
            if (survivors.contains(element.id)) {
                table.put(element);
            } else {
                base.add(element); // Its id may be one that the base has back in use.
            }
        }
    };
    carryOver(base.notes);
    carryOver(base.conductors);
    return base;
}

void requireSameProfiles(const Network& base, const Network& variant) {
    if (base.profiles != variant.profiles || base.properties != variant.properties) {
        throw InputError(Text::tr(
            "A scenario cannot hold changes to profiles or to the network's own properties. Undo those first."));
    }
}

} // namespace

ScenarioEditor::ScenarioEditor(Document& document, LiveFlow& live) : document_(document), live_(live) {
    connect(&live, &LiveFlow::previewChanged, this, [this] { previewed_ = Id::none; });
    connect(&document, &Document::replaced, this, [this] {
        baseline_ = Id::none;
        endRecording();
    });
    connect(&document, &Document::changed, this, &ScenarioEditor::followBaseline);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this](int index) {
        if (recording() && index < firstStep_) {
            endRecording();
        }
    });
}

bool ScenarioEditor::edit(const QString& name, const Document::Edit& edit) {
    const NetworkPtr base = base_; // A recording ends by going back to it.
    const QString refusal = document_.edit(name, edit, 0, base.get());
    if (!refusal.isEmpty()) {
        emit refused(refusal);
    }
    return refusal.isEmpty();
}

void ScenarioEditor::setLoadScale(double scale) {
    Conditions conditions = live_.conditions();
    conditions.loadScale = scale;
    live_.setConditions(conditions);
}

void ScenarioEditor::record(const QString& name) {
    if (edit({}, [&](Network& network) { requireFreeName(network, name.toStdString(), Id::none); })) {
        live_.setPreview(std::nullopt);
        base_ = document_.snapshot();
        name_ = name;
        reopened_ = Id::none;
        firstStep_ = document_.undoStack().index();
        emit changed();
    }
}

void ScenarioEditor::reopen(Id scenario) {
    const NetworkPtr base = document_.snapshot();
    Scenario unscaled = base->scenarios.at(scenario);
    const double scale = std::exchange(unscaled.load_scale, 1);
    if (edit(tr("Edit scenario"), [&](Network& network) { network = drawnUnder(network, unscaled); })) {
        live_.setPreview(std::nullopt);
        setLoadScale(scale);
        base_ = base;
        name_ = toQt(unscaled.name);
        reopened_ = scenario;
        firstStep_ = document_.undoStack().index();
        emit changed();
    }
}

void ScenarioEditor::finish() {
    const bool kept = recording() && edit(tr("Keep scenario"), [this](Network& network) {
                          requireSameProfiles(*base_, network);
                          Scenario scenario = make_scenario(*base_, network, name_.toStdString());
                          scenario.load_scale = live_.conditions().loadScale;
                          scenario.id = reopened_;
                          network = withDrawingOf(*base_, network);
                          if (reopened_ != Id::none) {
                              network.scenarios.put(scenario);
                          } else {
                              network.add(scenario);
                          }
                      });
    if (kept) {
        setLoadScale(1);
        endRecording();
    }
}

void ScenarioEditor::cancel() {
    if (recording() && edit(tr("Cancel scenario"), [this](Network& network) { network = *base_; })) {
        setLoadScale(1);
        endRecording();
    }
}

void ScenarioEditor::endRecording() {
    base_.reset();
    followBaseline();
    emit changed();
}

bool ScenarioEditor::showsSomethingToKeep() const {
    return (live_.preview() && previewed_ == Id::none) || live_.conditions().loadScale != 1;
}

void ScenarioEditor::keepWhatIsShown(const QString& name) {
    const Network shown = with_changes(document_.network(), live_.preview().value_or(Changes()));
    const bool kept = edit(tr("Keep scenario"), [&](Network& network) {
        requireFreeName(network, name.toStdString(), Id::none);
        requireSameProfiles(network, shown);
        Scenario scenario = make_scenario(network, shown, name.toStdString());
        scenario.load_scale = live_.conditions().loadScale;
        network.add(scenario);
    });
    if (kept) {
        live_.setPreview(std::nullopt);
        setLoadScale(1);
    }
}

void ScenarioEditor::preview(Id scenario) {
    const Network& network = document_.network();
    try {
        std::optional<Changes> changes;
        if (network.scenarios.contains(scenario)) {
            changes = difference(network, drawnUnder(network, network.scenarios.at(scenario)));
        }
        live_.setPreview(changes);
        previewed_ = changes ? scenario : Id::none;
    } catch (const InputError& error) {
        live_.setPreview(std::nullopt);
        previewed_ = scenario; // So that it can still be deleted.
        emit refused(Wording().text(error));
    }
}

void ScenarioEditor::setBaseline(Id scenario) {
    baseline_ = scenario;
    if (scenario == Id::none) {
        live_.setBaseline(document_.snapshot(), false);
    }
    followBaseline();
    emit changed();
}

void ScenarioEditor::followBaseline() {
    if (baseline_ == Id::none) {
        return;
    }
    const NetworkPtr base = baseNetwork();
    try {
        if (const Scenario* scenario = base->scenarios.find(baseline_)) {
            live_.setBaseline(std::make_shared<Network>(with_scenario(*base, *scenario)), true);
            return;
        }
    } catch (const InputError& error) {
        emit refused(Wording().text(error));
    }

    baseline_ = Id::none;
    live_.setBaseline(base, false);
}

void ScenarioEditor::apply(Id scenario) {
    edit(tr("Apply scenario"),
         [&](Network& network) { network = drawnUnder(network, Scenario(network.scenarios.at(scenario))); });
}

void ScenarioEditor::rename(Id scenario, const QString& name) {
    edit(tr("Rename scenario"), [&](Network& network) {
        requireFreeName(network, name.toStdString(), scenario);
        network.scenarios.at(scenario).name = name.toStdString();
    });
}

void ScenarioEditor::remove(Id scenario) {
    live_.setPreview(std::nullopt);
    edit(tr("Delete scenario"), [&](Network& network) { remove_elements(network, {scenario}); });
}

} // namespace luciole::ui
