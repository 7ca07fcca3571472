#pragma once

#include <QFrame>

#include <functional>

class QBoxLayout;
class QLabel;

namespace luciole::ui {

/// A message across the top of the window, with things that can be done about it. It waits and never blocks.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Answer {
        QString label;
        std::function<void()> action;
    };

    Banner();

    /// Replaces what it showed. It goes when the user answers or closes it.
    void offer(const QString& message, const std::vector<Answer>& answers = {});

private:
    QLabel* message_;
    QBoxLayout* answers_;
};

} // namespace luciole::ui
