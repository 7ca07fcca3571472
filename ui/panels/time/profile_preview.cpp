#include "ui/panels/time/profile_preview.h"

#include "core/base/dates.h"
#include "core/study/time/series_profiles.h"
#include "core/time/time_steps.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/panels/time/profile_plot.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScreen>
#include <QScrollArea>

namespace luciole::ui {
namespace {

enum Role { leftOut, keptUnused, firstTarget };
enum Scale { asItIs, byPeak, byNumber };

QString nameOf(FollowTarget target) {
    switch (target.followers) {
    case Followers::loads: return ProfilePreview::tr("All loads");
    case Followers::dgs: return ProfilePreview::tr("All DGs");
    case Followers::sun: return ProfilePreview::tr("Photovoltaic units");
    case Followers::wind: return ProfilePreview::tr("Wind units");
    case Followers::prices: return ProfilePreview::tr("Prices of energy");
    case Followers::loads_at_bus: return ProfilePreview::tr("Loads at bus %1").arg(target.bus);
    default: return ProfilePreview::tr("DGs at bus %1").arg(target.bus);
    }
}

QString headingOf(const ProfileSheet& sheet, std::size_t column) {
    const std::string& heading = sheet.columns[column].heading;
    return heading.empty() ? ProfilePreview::tr("Column %1").arg(column + 1) : toQt(heading);
}

QString rangeOf(const ProfileColumn& column) {
    if (column.fault) {
        return ProfilePreview::tr("cannot be used");
    }
    const auto [least, most] = std::ranges::minmax(column.values);
    return ProfilePreview::tr("from %1 to %2").arg(Wording().number(least), Wording().number(most)) + ' ' +
           toQt(column.unit);
}

QString spanOf(const ProfileSheet& sheet) {
    const auto stepsOf = [](const ProfileColumn& column) { return column.values.size(); };
    const std::size_t steps = stepsOf(*std::ranges::max_element(sheet.columns, {}, stepsOf));
    const Profile& timing = sheet.timing;
    const double hours =
        timing.hours.empty() ? static_cast<double>(steps) * timing.step_hours : timing.hours.back() + timing.step_hours;
    const QString span = ProfilePreview::tr("Steps: %1, over %2.")
                             .arg(Wording().number(static_cast<double>(steps)), Wording().quantity(hours, Unit::hour));
    return sheet.start_date.empty()
               ? span
               : span + ' ' + ProfilePreview::tr("The first is at %1.").arg(toQt(sheet.start_date));
}

} // namespace

ProfilePreview::ProfilePreview(ProfileSheet sheet, std::shared_ptr<const Network> network, QWidget* parent)
    : QDialog(parent), sheet_(std::move(sheet)), network_(std::move(network)), messages_(new QPlainTextEdit),
      add_(makeButton(tr("&Add"), "primary")) {
    constexpr std::size_t mostUnusedShown = 100;
    setWindowTitle(tr("Profiles of “%1”").arg(toQt(sheet_.origin)));
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 0, 8, 0);
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(4, 80);
    grid->addWidget(makeLabel(tr("Followed by"), "muted"), 0, 2);
    grid->addWidget(makeLabel(tr("Divided by"), "muted"), 0, 3, 1, 2);
    const std::vector<ProfileUse> likely = likely_uses(sheet_);
    for (const ProfileUse& use : likely) {
        addRow(grid, use.column, &use);
    }
    for (std::size_t column = 0; column < sheet_.columns.size() && rows_.size() < likely.size() + mostUnusedShown;
         ++column) {
        if (std::ranges::count(likely, column, &ProfileUse::column) == 0) {
            addRow(grid, column, nullptr);
        }
    }
    grid->setRowStretch(grid->rowCount(), 1);

    messages_->setObjectName("profile-messages");
    messages_->setAccessibleName(tr("Faults and notes"));
    messages_->setReadOnly(true);
    messages_->setTabChangesFocus(true);
    messages_->setFixedHeight(6 * fontMetrics().lineSpacing());
    add_->setObjectName("profile-accept");
    add_->setDefault(true);
    QPushButton* cancel = makeButton(tr("Cancel"));
    cancel->setAutoDefault(false);
    connect(add_, &QPushButton::clicked, this, &QDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    QBoxLayout* buttons = makeRow();
    buttons->addStretch(1);
    buttons->addWidget(cancel);
    buttons->addWidget(add_);

    const bool inDoubt = std::ranges::count(likely, UseBasis::guessed, &ProfileUse::basis) > 0;
    QBoxLayout* column = makeColumn(this, {16, 12, 16, 12}, 10);
    column->addWidget(inDoubt ? makeLabel(spanOf(sheet_) + ' ' +
                                              tr("The file leaves open what follows its columns, or what they are "
                                                 "divided by. Check the choices."),
                                          "failed", true)
                              : makeLabel(spanOf(sheet_), "heading"));
    column->addWidget(makeScroller(page), 1);
    column->addWidget(messages_);
    column->addLayout(buttons);
    resize(QSize(1040, std::min(300 + 58 * static_cast<int>(rows_.size()), 720))
               .boundedTo(screen()->availableSize() - QSize(60, 80)));
    refresh();
}

void ProfilePreview::addRow(QGridLayout* grid, std::size_t column, const ProfileUse* likely) {
    const ProfileColumn& shown = sheet_.columns[column];
    const QString heading = headingOf(sheet_, column);
    const ProfileUse use = likely != nullptr ? *likely : use_with_likely_divisor(sheet_, column, {});
    Row row{column,
            new ProfilePlot(shown.values),
            makeComboBox(),
            makeComboBox(),
            new QLineEdit,
            {{Followers::loads}, {Followers::dgs}, {Followers::sun}, {Followers::wind}, {Followers::prices}}};
    if (std::ranges::count(row.targets, use.target) == 0) {
        row.targets.push_back(use.target);
    }
    row.role->addItems({tr("Left out"), tr("Nothing yet")});
    for (const FollowTarget target : row.targets) {
        row.role->addItem(nameOf(target));
    }
    const auto target = std::ranges::find(row.targets, use.target) - row.targets.begin();
    row.role->setCurrentIndex(likely != nullptr ? firstTarget + static_cast<int>(target) : leftOut);
    row.scale->addItems(
        {shown.kind == ValueKind::irradiance ? tr("1000 W/m²") : tr("Nothing"), tr("Its peak"), tr("A number")});
    row.scale->setCurrentIndex(use.by_peak ? byPeak : use.divisor ? byNumber : asItIs);
    row.divisor->setText(use.divisor ? Wording().editable(*use.divisor, Unit::none) : QString());
    row.divisor->setPlaceholderText(toQt(shown.unit));
    row.divisor->setFixedWidth(80);
    row.role->setMinimumWidth(210);
    row.scale->setMinimumWidth(130);
    row.role->setObjectName(QString("profile-role-%1").arg(column + 1));
    row.scale->setObjectName(QString("profile-scale-%1").arg(column + 1));
    row.divisor->setObjectName(QString("profile-divisor-%1").arg(column + 1));
    row.plot->setAccessibleName(tr("Plot of %1").arg(heading));
    row.role->setAccessibleName(tr("What follows %1").arg(heading));
    row.scale->setAccessibleName(tr("What %1 is divided by").arg(heading));
    row.divisor->setAccessibleName(tr("The number that %1 is divided by").arg(heading));
    connect(row.role, &QComboBox::currentIndexChanged, this, &ProfilePreview::refresh);
    connect(row.scale, &QComboBox::currentIndexChanged, this, &ProfilePreview::refresh);
    connect(row.divisor, &QLineEdit::textChanged, this, &ProfilePreview::refresh);

    auto* name = new ElidedLabel("heading");
    name->setText(heading);
    name->setFixedWidth(210);
    QBoxLayout* words = makeColumn(nullptr, {}, 0);
    words->addWidget(name);
    words->addWidget(makeLabel(rangeOf(shown), shown.fault ? "warning" : "caption"));
    const int place = grid->rowCount();
    grid->addLayout(words, place, 0);
    int next = 1;
    for (QWidget* widget : std::initializer_list<QWidget*>{row.plot, row.role, row.scale, row.divisor}) {
        grid->addWidget(widget, place, next++);
    }
    if (shown.fault) {
        row.plot->hide();
        grid->addWidget(makeLabel(Wording().text(*shown.fault), "warning", true), place, 1);
    }
    rows_.push_back(std::move(row));
}

ProfileUse ProfilePreview::useOf(const Row& row) const {
    const bool ofSpeeds = sheet_.columns[row.column].kind == ValueKind::wind_speed;
    const int role = row.role->currentIndex();
    ProfileUse use{.column = row.column,
                   .target = role >= firstTarget ? row.targets[role - firstTarget]
                                                 : FollowTarget{ofSpeeds ? Followers::wind : Followers::loads},
                   .by_peak = row.scale->currentIndex() == byPeak};
    if (row.scale->currentIndex() == byNumber) {
        use.divisor = row.divisor->text().trimmed().isEmpty() ? 0 : Wording().parse(row.divisor->text(), Unit::none);
        if (use.divisor == 0.0) {
            throw InputError(
                Text::tr("Give the number that “%1” is divided by.").arg(headingOf(sheet_, row.column).toStdString()));
        }
    }
    return use;
}

Problems ProfilePreview::addTo(Network& network) const {
    std::vector<ProfileUse> followed;
    Problems notes = sheet_.notes;
    for (const Row& row : rows_) {
        if (row.role->currentIndex() == keptUnused) {
            network.add(profile_for(sheet_, useOf(row), notes));
        } else if (row.role->currentIndex() >= firstTarget) {
            followed.push_back(useOf(row));
        }
    }
    for (const ProfileUse& use : in_order_of_targets(sheet_, followed)) {
        if (!follow_use(network, sheet_, use, notes)) {
            network.add(profile_for(sheet_, use, notes));
            notes.push_back({Severity::warning, "unused_column",
                             Text::tr("The network has no equipment to follow “%1” yet. It is added all the same.")
                                 .arg(headingOf(sheet_, use.column).toStdString())});
        }
    }
    // The network has one first date, so all its profiles start together.
    const auto isEarlier = [&](const Profile* profile) {
        return network_->profiles.find(profile->id) != nullptr && !profile->synthetic;
    };
    const std::vector<const Profile*> inUse = profiles_in_use(network);
    if (const auto other = std::ranges::find_if(inUse, isEarlier); other == inUse.end()) {
        network.properties.start_date = Dates::starting(sheet_.start_date) ? sheet_.start_date : "";
    } else if (!sheet_.start_date.empty() && sheet_.start_date != network.properties.start_date) {
        notes.insert(
            notes.begin(),
            {Severity::warning, "profiles_start_together",
             Text::tr("Profiles are not matched by date. The first row here, %1, goes with the first of “%2”, and the "
                      "shorter of the two is repeated. Check that they start at the same time of year and of day.")
                 .arg(sheet_.start_date)
                 .arg((*other)->name)});
    }
    return notes;
}

void ProfilePreview::refresh() {
    bool anyChosen = false;
    for (const Row& row : rows_) {
        const bool chosen = row.role->currentIndex() != leftOut;
        row.plot->setUsed(chosen);
        row.scale->setEnabled(chosen);
        row.divisor->setVisible(chosen && row.scale->currentIndex() == byNumber);
        anyChosen = anyChosen || chosen;
    }
    QStringList lines;
    try {
        Network trial = *network_;
        for (const Problem& note : addTo(trial)) {
            lines << Wording().text(note.message);
        }
        add_->setEnabled(anyChosen);
    } catch (const InputError& error) {
        lines << Wording().text(error);
        add_->setEnabled(false);
    }
    messages_->setPlainText(!anyChosen        ? tr("Choose what follows at least one column.")
                            : lines.isEmpty() ? tr("The values are taken as they are.")
                                              : "• " + lines.join("\n• "));
}

} // namespace luciole::ui
