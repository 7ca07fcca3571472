#pragma once

#include <QColor>
#include <QIcon>
#include <QObject>

namespace luciole::ui {

struct Colours {
    QColor window;
    QColor paper;
    QColor border;
    QColor faint; ///< Grid lines and stripes.
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent;
    QColor accentWash;
    QColor wire;
    QColor dead;
    QColor good;
    QColor warning;
    QColor bad;

    static const Colours& light();
    static const Colours& dark();

    /// Colours that stay apart for colour-blind readers, repeating after eight.
    QColor category(std::size_t index) const;
    /// That of node 1, 2 or 3, on the diagram as in the plots.
    QColor phase(int node) const { return category(static_cast<std::size_t>(node - 1)); }
    bool isDark() const { return paper.lightness() < 128; }
};

/// The look of the whole application.
class Theme : public QObject {
    Q_OBJECT

public:
    enum class Choice { system, light, dark };

    static Theme& instance();
    static const Colours& colours() { return instance().dark_ ? Colours::dark() : Colours::light(); }

    Choice choice() const { return choice_; }
    void choose(Choice choice);

    /// Presentation mode enlarges text and thickens lines.
    bool presenting() const { return presenting_; }
    void setPresenting(bool presenting);
    double magnification() const { return presenting_ ? 1.35 : 1; }

signals:
    void changed();

private:
    Theme();
    void apply();

    Choice choice_ = Choice::system;
    bool systemIsDark_ = false;
    bool dark_ = false;
    bool presenting_ = false;
};

/// An icon of resources/icons, drawn in the theme's colours at whatever size and scale it is shown.
QIcon themedIcon(const QString& name);

QColor withAlpha(QColor colour, double alpha);

} // namespace luciole::ui
