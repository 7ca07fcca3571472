#pragma once

#include <QLabel>
#include <QMargins>
#include <QPushButton>

class QBoxLayout;
class QComboBox;
class QListWidget;
class QScrollArea;
class QToolButton;

// Small parts that the panels share. A "role" is a name that resources/window.qss gives a look to.

namespace luciole::ui {

void setRole(QWidget* widget, const char* role);

/// Always plain text, so that a name typed by the user is never taken for markup.
QLabel* makeLabel(const QString& text = {}, const char* role = "", bool wraps = false);
QPushButton* makeButton(const QString& text, const char* role = "");
/// It is named after its icon, and `tip` is also what a screen reader says.
QToolButton* makeIconButton(const char* icon, const QString& tip);
/// It shrinks with its panel, and leaves the mouse wheel to the panel unless it has the focus.
QComboBox* makeComboBox();
/// A list that chooses what is shown beside it, and is as wide as its entries.
QListWidget* makePageList(const QString& accessibleName);

QBoxLayout* makeColumn(QWidget* parent = nullptr, const QMargins& margins = {}, int spacing = 6);
QBoxLayout* makeRow(QWidget* parent = nullptr, const QMargins& margins = {}, int spacing = 6);
/// Scrolls `content` up and down only.
QScrollArea* makeScroller(QWidget* content);

/// Empties a layout. Its widgets go once control returns to the event loop, since one of them may be the caller.
void clearLayout(QLayout* layout);

/// Text that a tooltip will show as it is, wrapped to a readable width.
QString plainTip(const QString& text);

/// Shows a message without waiting for it to be dismissed.
void showError(QWidget* parent, const QString& headline, const QString& details);

/// A heading that folds and unfolds the widget below it.
class Fold : public QWidget {
    Q_OBJECT

public:
    Fold(const QString& title, QWidget* body, bool open);

signals:
    void toggled(bool open);
};

/// A one-line label that shortens its text to fit, and never widens its parent.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* role = "");
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
};

} // namespace luciole::ui
