#include "ui/window/start_page.h"

#include "ui/common/widgets.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/learn/lesson_files.h"
#include "ui/window/commands/file_commands.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QPainter>
#include <QScrollArea>
#include <QToolButton>

namespace luciole::ui {
namespace {

/// An example's picture above its title.
class ExampleTile : public QToolButton {
public:
    explicit ExampleTile(const BuiltInCase& example) {
        setObjectName(toQt(example.name));
        setAccessibleName(Wording().text(example.title));
        setToolTip(plainTip(Wording().text(example.description)));
        setRole(this, "tile");
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        setMinimumSize(170, 150);
        setMaximumHeight(190);
    }

    void setFrame(Frame frame) {
        frame_ = std::move(frame);
        update();
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QToolButton::paintEvent(event);
        QPainter painter(this);
        const QRect caption(8, height() - 2 * fontMetrics().height() - 10, width() - 16,
                            2 * fontMetrics().height() + 4);
        painter.drawText(caption, Qt::AlignCenter | Qt::TextWordWrap, accessibleName());
        constexpr double mapZoom = 0.4;
        const QRectF area(12, 12, width() - 24, caption.top() - 14);
        Appearance appearance;
        if (!frame_.network->sites.empty()) {
            appearance.map = fitted_projection(*frame_.network, Point{area.width(), area.height()} * (1 / mapZoom));
        }
        const Picture picture(frame_, appearance, Theme::colours());
        const Box bounds = picture.schematic().bounds;
        if (!bounds.empty()) {
            const double zoom = std::min(
                {appearance.map ? mapZoom : 0.29, area.width() / bounds.width(), area.height() / bounds.height()});
            painter.translate(area.center());
            painter.scale(zoom, zoom);
            painter.translate(-toQt(bounds.centre()));
            paintDiagram(painter, picture, {bounds, zoom, devicePixelRatioF()});
        }
    }

private:
    Frame frame_;
};

} // namespace

StartPage::StartPage() : recent_(makeColumn(nullptr, {}, 0)) {
    setRole(this, "card");
    auto* content = new QWidget;
    QBoxLayout* row = makeRow(content, {44, 32, 44, 28}, 40);
    row->addLayout(makeSideColumn(), 2);
    row->addLayout(makeExamples(), 6);
    makeColumn(this)->addWidget(makeScroller(content));
}

QLayout* StartPage::makeSideColumn() {
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("luciole").pixmap(QSize(44, 44), devicePixelRatioF()));
    QBoxLayout* name = makeRow(nullptr, {}, 12);
    name->addWidget(logo);
    name->addWidget(makeLabel("Luciole", "figure"), 1);

    QPushButton* draw = makeButton(tr("Draw a network"), "primary");
    QPushButton* browse = makeButton(tr("Open a file…"));
    QPushButton* import = makeButton(tr("Import a spreadsheet…"));
    connect(import, &QPushButton::clicked, this, &StartPage::importRequested);
    connect(draw, &QPushButton::clicked, this, &StartPage::newRequested);
    connect(browse, &QPushButton::clicked, this, &StartPage::browseRequested);
    setFocusProxy(draw);

    QBoxLayout* column = makeColumn(nullptr, {}, 8);
    column->addLayout(name);
    column->addWidget(makeLabel(tr("Draw a power network, see it solved as you edit, and let optimisers improve it."),
                                "muted", true));
    column->addSpacing(6);
    column->addWidget(draw);
    column->addWidget(browse);
    column->addWidget(import);
    column->addLayout(recent_);
    column->addStretch();
    return column;
}

QLayout* StartPage::makeExamples() {
    constexpr int perRow = 4;
    auto* grid = new QGridLayout;
    grid->setSpacing(14);
    for (const BuiltInCase& example : built_in_cases()) {
        auto* tile = new ExampleTile(example);
        connect(tile, &QToolButton::clicked, this, [this, tile] { emit openRequested(tile->objectName()); });
        grid->addWidget(tile, grid->count() / perRow, grid->count() % perRow);
    }
    QBoxLayout* column = makeColumn(nullptr, {0, 10, 0, 0}, 10);
    column->addWidget(makeLabel(tr("Examples"), "title"));
    column->addLayout(grid, 10);
    column->addSpacing(10);
    column->addWidget(makeLabel(tr("Lessons"), "title"));
    auto* lessons = new QGridLayout;
    lessons->setVerticalSpacing(0);
    const QList<LessonEntry> course = builtInLessons();
    const int rows = static_cast<int>(course.size() + 1) / 2;
    for (int index = 0; index < course.size(); ++index) {
        QPushButton* link = makeButton(QString("%1. %2").arg(index + 1).arg(course[index].title), "link");
        connect(link, &QPushButton::clicked, this, [this, file = course[index].file] { emit lessonRequested(file); });
        lessons->addWidget(link, index % rows, index / rows);
    }
    column->addLayout(lessons);
    column->addStretch(1);
    return column;
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    listRecentFiles();
    if (!std::exchange(pictured_, true)) {
        drawExamples();
    }
}

void StartPage::drawExamples() {
    for (const BuiltInCase& example : built_in_cases()) {
        auto* tile = static_cast<ExampleTile*>(findChild<QToolButton*>(toQt(example.name)));
        painter_.run(
            [name = tile->objectName()](const std::stop_token& stop) {
                const auto network = std::make_shared<Network>(loadAndDraw(name, stop).network);
                return Frame{network, Solution::of(network)};
            },
            [tile](Outcome<Frame>& outcome) { tile->setFrame(outcome.take()); });
    }
}

void StartPage::listRecentFiles() {
    constexpr qsizetype most = 6;
    clearLayout(recent_);
    const QStringList files = recentFiles().mid(0, most);
    if (!files.isEmpty()) {
        recent_->addSpacing(18);
        recent_->addWidget(makeLabel(tr("Recent files"), "title"));
        recent_->addSpacing(4);
    }
    for (const QString& file : files) {
        QPushButton* link = makeButton(
            fontMetrics().elidedText(QFileInfo(file).fileName(), Qt::ElideMiddle, 240).replace('&', "&&"), "link");
        link->setToolTip(plainTip(file));
        connect(link, &QPushButton::clicked, this, [this, file] { emit openRequested(file); });
        recent_->addWidget(link);
    }
}

} // namespace luciole::ui
