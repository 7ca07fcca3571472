#include "ui/window/diagram_overlays.h"

#include "ui/common/widgets.h"
#include "ui/diagram/navigation.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QToolButton>

namespace luciole::ui {
namespace {

QLayout* makeZoomButtons(DiagramEditor& diagram) {
    QBoxLayout* row = makeRow(nullptr, {}, 0);
    const auto add = [&](const char* icon, const QString& tip, const std::function<void()>& action) {
        QToolButton* button = makeIconButton(icon, tip);
        button->setFocusPolicy(Qt::NoFocus); // The View menu has their keys.
        button->setCursor(Qt::ArrowCursor);
        QObject::connect(button, &QToolButton::clicked, &diagram, action);
        row->addWidget(button);
    };
    add("minus", FindBox::tr("Zoom out"), [&diagram] { diagram.zoomBy(1 / 1.3); });
    add("plus", FindBox::tr("Zoom in"), [&diagram] { diagram.zoomBy(1.3); });
    add("fit", FindBox::tr("Zoom to fit"), [&diagram] { diagram.zoomToFit(); });
    return row;
}

/// It shows only for a network that has a map.
QWidget* makeSurfaceChooser(DiagramEditor& diagram) {
    auto* chooser = new QFrame;
    setRole(chooser, "popup");
    chooser->setCursor(Qt::ArrowCursor);
    QBoxLayout* row = makeRow(chooser, {2, 2, 2, 2}, 2);
    for (const bool map : {false, true}) {
        auto* button = new QToolButton;
        button->setObjectName(map ? "show-map" : "show-schematic");
        button->setText(map ? FindBox::tr("Map") : FindBox::tr("Schematic"));
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setFocusPolicy(Qt::NoFocus); // The View menu has its key.
        QObject::connect(button, &QToolButton::clicked, &diagram, [&diagram, map] { diagram.showMap(map); });
        QObject::connect(&diagram, &DiagramView::surfaceChanged, button,
                         [&diagram, button, map] { button->setChecked(diagram.onMap() == map); });
        row->addWidget(button);
    }
    QObject::connect(&diagram, &DiagramView::surfaceChanged, chooser,
                     [&diagram, chooser] { chooser->setVisible(diagram.hasMap()); });
    chooser->hide();
    return chooser;
}

QLabel* makeNotice(Workspace& workspace) {
    constexpr int widest = 560;
    QLabel* notice = makeLabel({}, "notice");
    notice->setObjectName("notice");
    notice->setAttribute(Qt::WA_TransparentForMouseEvents);
    notice->hide();
    auto* timer = new QTimer(notice);
    timer->setSingleShot(true);
    QObject::connect(timer, &QTimer::timeout, notice, &QWidget::hide);
    QObject::connect(&workspace, &Workspace::notice, notice, [notice, timer](const QString& message) {
        const bool wraps = notice->fontMetrics().horizontalAdvance(message) > widest;
        notice->setWordWrap(wraps);
        notice->setMinimumWidth(wraps ? widest : 0);
        notice->setText(message);
        notice->show();
        timer->start(3000 + 45 * static_cast<int>(message.size()));
    });
    return notice;
}

} // namespace

FindBox::FindBox(Workspace& workspace)
    : workspace_(workspace), field_(new QLineEdit), count_(makeLabel({}, "caption")) {
    setRole(this, "popup");
    setCursor(Qt::ArrowCursor);
    field_->setObjectName("find");
    field_->setPlaceholderText(tr("Number or name"));
    field_->setAccessibleName(tr("Find"));
    field_->setFixedWidth(fontMetrics().averageCharWidth() * 24);
    QToolButton* close = makeIconButton("close", tr("Close"));
    QBoxLayout* row = makeRow(this, {6, 5, 4, 5});
    row->addWidget(field_);
    row->addWidget(count_);
    row->addWidget(close);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(field_, &QLineEdit::textEdited, this, [this] { find(0); });
    hide();
}

void FindBox::open() {
    show();
    field_->setFocus();
    field_->selectAll();
}

void FindBox::find(std::size_t index) {
    const std::vector<Id> found = findElements(workspace_.network(), field_->text());
    if (found.empty()) {
        count_->setText(field_->text().isEmpty() ? QString() : tr("Not found"));
        return;
    }
    index_ = index % found.size();
    count_->setText(tr("%1 of %2").arg(index_ + 1).arg(found.size()));
    workspace_.selection.reveal({found[index_]});
}

void FindBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        parentWidget()->setFocus();
        hide();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        find(index_ + 1);
    }
}

FindBox* addOverlays(DiagramEditor& diagram, Workspace& workspace) {
    auto* findBox = new FindBox(workspace);
    auto* grid = new QGridLayout(&diagram);
    grid->setSizeConstraint(QLayout::SetNoConstraint);
    grid->setContentsMargins(8, 8, 8, 4);
    grid->addWidget(makeSurfaceChooser(diagram), 0, 0, Qt::AlignTop | Qt::AlignLeft);
    grid->addWidget(makeNotice(workspace), 0, 0, Qt::AlignTop | Qt::AlignHCenter);
    grid->addWidget(findBox, 0, 0, Qt::AlignTop | Qt::AlignRight);
    grid->addLayout(makeZoomButtons(diagram), 1, 0, Qt::AlignBottom | Qt::AlignLeft);
    diagram.showMap(opensOnMap(workspace.network()));
    return findBox;
}

} // namespace luciole::ui
