#include "ui/panels/time/profiles_panel.h"

#include "core/io/formats.h"
#include "core/io/text/file_access.h"
#include "core/model/editing/editing.h"
#include "core/study/time/year_charts.h"
#include "core/time/time_steps.h"
#include "core/time/year/built_in_years.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/panels/time/profile_preview.h"
#include "ui/plots/chart_view.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>

namespace luciole::ui {
namespace {

QString followersOf(const Network& network, Id profile) {
    QStringList followers;
    if (network.properties.load_profile == profile) {
        followers << ProfilesPanel::tr("all loads");
    }
    if (network.properties.dg_profile == profile) {
        followers << ProfilesPanel::tr("all DGs");
    }
    if (network.properties.price_profile == profile) {
        followers << ProfilesPanel::tr("prices of energy");
    }
    if (const auto loads = std::ranges::count(network.loads, profile, &Load::profile); loads > 0) {
        followers << (loads == 1 ? ProfilesPanel::tr("one load") : ProfilesPanel::tr("%1 loads").arg(loads));
    }
    if (const auto dgs = std::ranges::count(network.dgs, profile, &Dg::profile); dgs > 0) {
        followers << (dgs == 1 ? ProfilesPanel::tr("one DG") : ProfilesPanel::tr("%1 DGs").arg(dgs));
    }
    return followers.isEmpty() ? ProfilesPanel::tr("not in use") : followers.join(", ");
}

void giveToSelection(Network& network, const Selection& selection, Id profile) {
    const bool windSpeed = network.profiles.at(profile).kind == ProfileKind::wind_speed;
    bool any = false;
    for (Load& load : network.loads) {
        if (selection.contains(load.id) || (selection.contains(load.bus) && !windSpeed)) {
            load.profile = profile;
            any = true;
        }
    }
    for (Dg& dg : network.dgs) {
        if (selection.contains(dg.id)) {
            dg.profile = profile;
            dg.kind = windSpeed ? DgKind::wind : dg.kind;
            any = true;
        }
    }
    if (!any) {
        throw InputError(Text::tr("First select the loads or DGs that should follow it."));
    }
}

} // namespace

ProfilesPanel::ProfilesPanel(Workspace& workspace)
    : workspace_(workspace), list_(new QListWidget), use_(makeButton(tr("Use for"))), remove_(makeButton(tr("Remove"))),
      chart_(new ChartView(workspace)),
      absence_(makeLabel(
          tr("A profile makes loads or DGs change with time. Add a built-in one, or bring your own: a spreadsheet, "
             "a meter's export, or a file of PVGIS, Renewables.ninja, NASA POWER or NSRDB."),
          "muted", true)) {
    list_->setAccessibleName(tr("Profiles"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    absence_->setAlignment(Qt::AlignCenter);
    absence_->setMargin(40);
    QPushButton* add = makeButton(tr("Add"));
    add->setMenu(makeAddMenu());
    use_->setMenu(makeUseMenu());
    QBoxLayout* buttons = makeRow();
    for (QPushButton* button : {add, use_, remove_}) {
        buttons->addWidget(button);
    }
    QBoxLayout* left = makeColumn(nullptr, {0, 0, 0, 8});
    left->addWidget(list_);
    left->addLayout(buttons);
    QBoxLayout* row = makeRow(this, {12, 2, 4, 0}, 10);
    row->addLayout(left, 2);
    row->addWidget(chart_, 5);
    row->addWidget(absence_, 5);

    connect(remove_, &QPushButton::clicked, this, [this] {
        workspace_.edit(tr("Remove profile"), [this](Network& network) { remove_elements(network, {current()}); });
    });
    connect(list_, &QListWidget::currentRowChanged, this, &ProfilesPanel::showProfile);
    connect(&workspace.document, &Document::changed, this, &ProfilesPanel::refresh);
}

QMenu* ProfilesPanel::makeAddMenu() {
    auto* menu = new QMenu(this);
    const QStringList names{tr("Daily load"), tr("Sun"), tr("Gusty wind")};
    std::vector<Profile> profiles = built_in_profiles();
    for (int index = 0; index < names.size(); ++index) {
        profiles[index].name = names[index].toStdString();
        menu->addAction(tr("%1 (synthetic)").arg(names[index]), this,
                        [this, profile = profiles[index], forLoads = index == 0] {
                            add(profile, [&](Network& network, Id id) {
                                if (profile.kind == ProfileKind::multiplier) {
                                    (forLoads ? network.properties.load_profile : network.properties.dg_profile) = id;
                                    return;
                                }
                                for (Dg& dg : network.dgs) {
                                    dg.profile = dg.kind == DgKind::wind ? id : dg.profile;
                                }
                            });
                        });
    }
    addYearMenu(menu->addMenu(tr("A &year (synthetic)")));
    menu->addSeparator();
    menu->addAction(tr("From a &file…"), this, [this] {
        const QString file =
            askFileToOpen(this, tr("Import profiles"),
                          {tr("Tables (%1)").arg(toQt(std::string(table_endings))), tr("All files (*)")});
        if (!file.isEmpty()) {
            import([file] { return read_bytes(toPath(file)); }, QFileInfo(file).fileName());
        }
    });
    menu->addAction(tr("From the &clipboard"), this, [this] {
        import([text = QGuiApplication::clipboard()->text().toStdString()] { return text; }, tr("Clipboard"));
    });
    return menu;
}

void ProfilesPanel::addYearMenu(QMenu* menu) {
    const auto offer = [&](const QString& name, const std::function<Profile(const Network&)>& make,
                           const std::function<void(Network&, Id)>& use) {
        menu->addAction(name, this, [=, this] {
            Profile profile = make(workspace_.network());
            profile.name = name.toStdString();
            add(profile, use);
        });
    };
    const QStringList sectors{tr("Mixed load"), tr("Residential load"), tr("Commercial load"), tr("Industrial load"),
                              tr("Vehicle charging")};
    for (int sector = 0; sector < sectors.size(); ++sector) {
        offer(
            sectors[sector],
            [sector](const Network& network) { return built_in_load_year(network, static_cast<Sector>(sector)); },
            [](Network& network, Id profile) {
                Id& common = network.properties.load_profile;
                common = common == Id::none ? profile : common;
            });
    }
    const auto forUnitsOf = [](DgKind kind) {
        return [kind](Network& network, Id profile) {
            std::ranges::for_each(network.dgs, [&](Dg& dg) { dg.profile = dg.kind == kind ? profile : dg.profile; });
        };
    };
    offer(tr("Sun"), built_in_sun_year, forUnitsOf(DgKind::photovoltaic));
    offer(tr("Wind"), built_in_wind_year, forUnitsOf(DgKind::wind));
    offer(tr("Prices"), built_in_price_year,
          [](Network& network, Id profile) { network.properties.price_profile = profile; });
}

QMenu* ProfilesPanel::makeUseMenu() {
    auto* menu = new QMenu(this);
    const auto addUse = [&](const QString& name, const std::function<void(Network&, Id)>& use) {
        menu->addAction(name, this, [this, use] {
            workspace_.edit(tr("Use profile"), [&](Network& network) { use(network, current()); });
        });
    };
    addUse(tr("All &loads"), [](Network& network, Id profile) { network.properties.load_profile = profile; });
    addUse(tr("All &DGs"), [](Network& network, Id profile) { network.properties.dg_profile = profile; });
    addUse(tr("The &prices of energy"),
           [](Network& network, Id profile) { network.properties.price_profile = profile; });
    addUse(tr("The &selected loads and DGs"),
           [this](Network& network, Id profile) { giveToSelection(network, workspace_.selection, profile); });
    return menu;
}

void ProfilesPanel::import(std::function<std::string()> bytes, const QString& origin) {
    const auto read = [bytes = std::move(bytes), origin](const std::stop_token& /*stop*/) {
        return read_profile_sheet(bytes(), origin.toStdString());
    };
    reader_.abandon();
    reader_.run(read, [this](Outcome<ProfileSheet>& outcome) {
        try {
            auto* preview = new ProfilePreview(outcome.take(), std::make_shared<Network>(workspace_.network()), this);
            preview->setAttribute(Qt::WA_DeleteOnClose);
            connect(preview, &QDialog::accepted, this, [this, preview] {
                workspace_.edit(tr("Add profile"), [preview](Network& network) { preview->addTo(network); });
                list_->setCurrentRow(list_->count() - 1);
            });
            preview->open();
        } catch (const std::exception& error) {
            showError(this, tr("No profile was added."), explain(error));
        }
    });
}

void ProfilesPanel::add(const Profile& profile, const std::function<void(Network&, Id)>& use) {
    workspace_.edit(tr("Add profile"), [&](Network& network) { use(network, network.add(profile)); });
    list_->setCurrentRow(list_->count() - 1);
}

Id ProfilesPanel::current() const {
    const auto row = static_cast<std::size_t>(list_->currentRow());
    return row < workspace_.network().profiles.size() ? workspace_.network().profiles[row].id : Id::none;
}

void ProfilesPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    const int row = list_->currentRow();
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
        for (const Profile& profile : workspace_.network().profiles) {
            list_->addItem(toQt(profile.name).simplified() + " · " + followersOf(workspace_.network(), profile.id));
        }
        list_->setCurrentRow(std::min(std::max(row, 0), list_->count() - 1));
    }
    showProfile();
}

void ProfilesPanel::showProfile() {
    const Profile* profile = workspace_.network().profiles.find(current());
    use_->setEnabled(profile != nullptr);
    remove_->setEnabled(profile != nullptr);
    absence_->setVisible(profile == nullptr);
    chart_->setVisible(profile != nullptr);
    if (profile == nullptr) {
        return;
    }
    Series series{.style = SeriesStyle::steps, .x = profile->hours, .y = profile->values};
    for (std::size_t step = series.x.size(); step < series.y.size(); ++step) {
        series.x.push_back(static_cast<double>(step) * profile->step_hours);
    }
    const bool brief = is_brief(series.x.back());
    for (double& time : series.x) {
        time *= brief ? 3600 : 1;
    }
    const Text name = Text::verbatim(profile->name);
    chart_->setChart({.title = profile->synthetic ? Text::tr("%1, synthetic").arg(name) : name,
                      .unit = profile->kind == ProfileKind::wind_speed ? Unit::metre_per_second : Unit::none,
                      .x_label = Text::tr("Time"),
                      .x_unit = brief ? Unit::second : Unit::hour,
                      .x_is_time = true,
                      .series = {series},
                      .dates = dates_for(workspace_.network(), period_of(*profile))});
}

} // namespace luciole::ui
