#include "ui/learn/search_panel.h"

#include "ui/common/widgets.h"
#include "ui/panels/time/player.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QScrollArea>

namespace luciole::ui {

SearchPanel::SearchPanel(Workspace& workspace)
    : PlaybackPanel(workspace, tr("Generation")), method_(makeComboBox()), title_(makeLabel({}, "heading", true)),
      best_(makeLabel({}, "", true)), landscape_(new LandscapeView(workspace)) {
    method_->setObjectName("watched");
    method_->setAccessibleName(tr("Method to watch"));
    for (const Metaheuristic method : metaheuristics) {
        method_->addItem(workspace.wording().text(metaheuristic_name(method)));
    }
    QPushButton* again = makeButton(tr("Another seed"));
    QBoxLayout* choices = makeRow();
    choices->addWidget(method_, 1);
    choices->addWidget(again);
    auto* controls = new QWidget;
    QBoxLayout* left = makeColumn(controls, {0, 4, 0, 0}, 4);
    left->addLayout(choices);
    left->addWidget(player());
    left->addWidget(title_);
    left->addWidget(best_);
    left->addWidget(makeLabel(tr("Dots: the population. Ring: the best so far. Cross: the lowest point of the map."),
                              "caption", true));
    left->addStretch();
    QBoxLayout* row = makeRow(this, {18, 0, 4, 0}, 16);
    row->addWidget(makeScroller(controls), 1);
    row->addWidget(landscape_, 2);

    connect(method_, &QComboBox::activated, this, &SearchPanel::restart);
    connect(again, &QPushButton::clicked, this, [this] {
        ++seed_;
        restart();
    });
}

void SearchPanel::prepare() {
    const NetworkPtr network = workspace().frame().network;
    replay_.reset();
    worker().run(
        [network, method = metaheuristics.at(method_->currentIndex()), seed = seed_](const std::stop_token& stop) {
            return replay_search(*network, method, {.population = 20, .iterations = 30}, {.stop = stop, .seed = seed});
        },
        [this, network](Outcome<SearchReplay>& outcome) {
            try {
                replay_ = std::make_shared<SearchReplay>(outcome.take());
                landscape_->setReplay(replay_, network);
                player()->setSteps(static_cast<int>(replay_->generations.size()), 14);
                player()->setStep(0);
                showStep(0);
            } catch (const std::exception& error) {
                title_->clear();
                best_->setText(explain(error));
            }
            player()->setEnabled(replay_ != nullptr);
            landscape_->setVisible(replay_ != nullptr);
        });
}

void SearchPanel::showStep(int index) {
    if (!replay_) {
        return;
    }
    const Wording& wording = workspace().wording();
    const Generation& generation = replay_->generations[index];
    const Id bus = replay_->buses[static_cast<std::size_t>(generation.best.site)];
    title_->setText(tr("Generation %1 · %2 load flows").arg(index).arg(generation.evaluations));
    best_->setText(tr("Best so far: %1 at bus %2, losing %3.")
                       .arg(wording.quantity(generation.best.size_kw, Unit::kw))
                       .arg(toQt(bus_label(workspace().frame().network->buses.at(bus))))
                       .arg(wording.quantity(generation.best.loss_kw, Unit::kw)));
    landscape_->setGeneration(index);
    workspace().annotate(Annotation{.marked = {bus}});
}

} // namespace luciole::ui
