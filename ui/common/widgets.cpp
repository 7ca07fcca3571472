#include "ui/common/widgets.h"

#include "ui/common/theme.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QHelpEvent>
#include <QListWidget>
#include <QMessageBox>
#include <QPainter>
#include <QScrollArea>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QToolTip>

namespace luciole::ui {
namespace {

/// The combo box's own delegate ignores the style sheet, and the plain one draws no separators.
class ListEntryPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return isSeparator(index) ? QSize(1, 7) : QStyledItemDelegate::sizeHint(option, index);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (isSeparator(index)) {
            painter->fillRect(option.rect.adjusted(6, 3, -6, -3), Theme::colours().border);
        } else {
            QStyledItemDelegate::paint(painter, option, index);
        }
    }

private:
    static bool isSeparator(const QModelIndex& index) {
        return index.data(Qt::AccessibleDescriptionRole) == "separator";
    }
};

class CalmComboBox : public QComboBox {
public:
    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
        QComboBox::showPopup();
    }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (hasFocus()) {
            QComboBox::wheelEvent(event);
        } else {
            event->ignore();
        }
    }
};

QBoxLayout* makeBox(QBoxLayout::Direction direction, QWidget* parent, const QMargins& margins, int spacing) {
    auto* layout = new QBoxLayout(direction, parent);
    layout->setContentsMargins(margins);
    layout->setSpacing(spacing);
    return layout;
}

} // namespace

void setRole(QWidget* widget, const char* role) {
    if (widget->property("role").toString() != role) {
        widget->setProperty("role", role);
        if (widget->testAttribute(Qt::WA_WState_Polished)) {
            widget->style()->unpolish(widget);
            widget->style()->polish(widget);
        }
    }
}

QLabel* makeLabel(const QString& text, const char* role, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(wraps);
    if (wraps) {
        label->setMinimumWidth(1); // A long word must not widen the panel.
    }
    setRole(label, role);
    return label;
}

QPushButton* makeButton(const QString& text, const char* role) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    setRole(button, role);
    return button;
}

QToolButton* makeIconButton(const char* icon, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(icon);
    button->setIcon(themedIcon(icon));
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    return button;
}

QComboBox* makeComboBox() {
    auto* box = new CalmComboBox;
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(4);
    box->setMaxVisibleItems(24);
    box->setItemDelegate(new ListEntryPainter(box));
    return box;
}

QListWidget* makePageList(const QString& accessibleName) {
    class PageList : public QListWidget {
    public:
        QSize sizeHint() const override {
            const int letter = fontMetrics().averageCharWidth();
            return {std::clamp(sizeHintForColumn(0) + 16, 16 * letter, 44 * letter), QListWidget::sizeHint().height()};
        }
    };
    auto* list = new PageList;
    list->setAccessibleName(accessibleName);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    QObject::connect(list->model(), &QAbstractItemModel::rowsInserted, list, &QWidget::updateGeometry);
    return list;
}

QBoxLayout* makeColumn(QWidget* parent, const QMargins& margins, int spacing) {
    return makeBox(QBoxLayout::TopToBottom, parent, margins, spacing);
}

QBoxLayout* makeRow(QWidget* parent, const QMargins& margins, int spacing) {
    return makeBox(QBoxLayout::LeftToRight, parent, margins, spacing);
}

QScrollArea* makeScroller(QWidget* content) {
    auto* scroller = new QScrollArea;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    return scroller;
}

void clearLayout(QLayout* layout) {
    while (QLayoutItem* item = layout->takeAt(0)) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        } else if (QLayout* inner = item->layout()) {
            clearLayout(inner);
        }
        delete item;
    }
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

void showError(QWidget* parent, const QString& headline, const QString& details) {
    constexpr qsizetype mostLines = 8;
    const QStringList lines = details.split('\n');
    auto* box = new QMessageBox(QMessageBox::Warning, "Luciole", {}, QMessageBox::Ok, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(headline + "\n\n" + lines.mid(0, mostLines).join('\n'));
    if (lines.size() > mostLines) {
        box->setDetailedText(details);
    }
    box->open();
}

Fold::Fold(const QString& title, QWidget* body, bool open) {
    auto* heading = new QToolButton;
    heading->setText(title);
    heading->setCheckable(true);
    heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading->setIconSize({14, 14});
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setRole(heading, "fold");
    QBoxLayout* layout = makeColumn(this, {}, 4);
    layout->addWidget(heading);
    layout->addWidget(body);

    const auto show = [heading, body](bool unfolded) {
        heading->setIcon(themedIcon(unfolded ? "down" : "right"));
        body->setVisible(unfolded);
    };
    heading->setChecked(open);
    show(open);
    connect(heading, &QToolButton::toggled, this, show);
    connect(heading, &QToolButton::toggled, this, &Fold::toggled);
}

ElidedLabel::ElidedLabel(const char* role) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setRole(this, role);
}

QSize ElidedLabel::minimumSizeHint() const {
    return {0, fontMetrics().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && fontMetrics().horizontalAdvance(text()) > contentsRect().width()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

} // namespace luciole::ui
