#include "ui/common/theme.h"

#include "ui/common/system_darkness.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QStyleFactory>
#include <QSvgRenderer>
#include <QToolTip>

#include <array>
#include <map>

namespace luciole::ui {
namespace {

QByteArray resource(const QString& name) {
    QFile file(name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QByteArray svg) : svg_(std::move(svg)) {}

    QIconEngine* clone() const override { return new TintedIcon(svg_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        QSvgRenderer(QByteArray(svg_).replace("currentColor", inkFor(mode, state).name().toLatin1()))
            .render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        if (size.isEmpty()) {
            return {};
        }
        QPixmap& pixmap = rendered_[{size.width(), size.height(), inkFor(mode, state).rgb()}];
        if (pixmap.isNull()) {
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            paint(&painter, pixmap.rect(), mode, state);
        }
        return pixmap;
    }

private:
    static QColor inkFor(QIcon::Mode mode, QIcon::State state) {
        const Colours& colours = Theme::colours();
        return mode == QIcon::Disabled ? colours.dead : state == QIcon::On ? colours.accent : colours.wire;
    }

    QByteArray svg_;
    std::map<std::tuple<int, int, QRgb>, QPixmap> rendered_;
};

QPalette paletteOf(const Colours& colours) {
    QPalette palette(colours.window, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.dead);
    }
    palette.setColor(QPalette::Base, colours.paper);
    palette.setColor(QPalette::AlternateBase, colours.faint);
    palette.setColor(QPalette::ToolTipBase, colours.paper);
    palette.setColor(QPalette::Highlight, colours.accentWash);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    return palette;
}

/// The sheet names colours as @accent and the like.
QString styleSheetOf(const Colours& colours, double points) {
    QString sheet = QString::fromUtf8(resource(":/window.qss"));
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@window", colours.window},   {"@paper", colours.paper},   {"@border", colours.border},
        {"@faint", colours.faint},     {"@text", colours.text},     {"@muted", colours.muted},
        {"@wash", colours.accentWash}, {"@accent", colours.accent}, {"@onAccent", colours.onAccent},
        {"@dead", colours.dead},       {"@good", colours.good},     {"@warning", colours.warning},
        {"@bad", colours.bad}};
    for (const auto& [name, colour] : names) {
        sheet.replace(name, colour.name());
    }
    const auto size = [points](double factor) { return QString::number(points * factor, 'f', 1) + "pt"; };
    return sheet.replace("@small", size(0.92)).replace("@large", size(1.15)).replace("@huge", size(1.6));
}

} // namespace

const Colours& Colours::light() {
    static const Colours colours{.window = 0xf4f5f7,
                                 .paper = 0xffffff,
                                 .border = 0xdcdfe5,
                                 .faint = 0xf0f2f5,
                                 .text = 0x1f2937,
                                 .muted = 0x667085,
                                 .accent = 0x2563eb,
                                 .onAccent = 0xffffff,
                                 .accentWash = 0xdde8fd,
                                 .wire = 0x475467,
                                 .dead = 0xaeb5c0,
                                 .good = 0x0b7c72,
                                 .warning = 0xb45309,
                                 .bad = 0xc2310c};
    return colours;
}

const Colours& Colours::dark() {
    static const Colours colours{.window = 0x14181f,
                                 .paper = 0x1c212b,
                                 .border = 0x333b49,
                                 .faint = 0x252b37,
                                 .text = 0xe6e9ef,
                                 .muted = 0x98a2b3,
                                 .accent = 0x6ea2ff,
                                 .onAccent = 0x0d1526,
                                 .accentWash = 0x263a60,
                                 .wire = 0xb4bdcc,
                                 .dead = 0x5c6678,
                                 .good = 0x3fcfbd,
                                 .warning = 0xf5b544,
                                 .bad = 0xff8562};
    return colours;
}

QColor Colours::category(std::size_t index) const {
    static constexpr std::array<QRgb, 8> hues{0x2563eb, 0xe69f00, 0x009e73, 0xcc79a7,
                                              0xd55e00, 0x56b4e9, 0x7e57c2, 0x8a8f2a};
    return index % hues.size() == 0 ? accent : QColor(hues[index % hues.size()]).lighter(isDark() ? 118 : 100);
}

Theme& Theme::instance() {
    static Theme theme;
    return theme;
}

Theme::Theme() {
    auto* system = new SystemDarkness(qApp);
    systemIsDark_ = system->isDark();
    connect(system, &SystemDarkness::changed, this, [this](bool dark) {
        systemIsDark_ = dark;
        apply();
    });
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    apply();
}

void Theme::choose(Choice choice) {
    if (std::exchange(choice_, choice) != choice) {
        apply();
    }
}

void Theme::setPresenting(bool presenting) {
    if (std::exchange(presenting_, presenting) != presenting) {
        apply();
    }
}

void Theme::apply() {
    dark_ = choice_ == Choice::system ? systemIsDark_ : choice_ == Choice::dark;
    const Colours& colours = dark_ ? Colours::dark() : Colours::light();
    static const QFont systemFont = QApplication::font();
    QFont font = systemFont;
    font.setFamilies({"Inter", systemFont.family()});
    font.setPointSizeF(std::max(9.5, systemFont.pointSizeF() - 1) * magnification());
    font.setHintingPreference(QFont::PreferVerticalHinting);
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(colours));
    QToolTip::setPalette(QApplication::palette());
    qApp->setStyleSheet(styleSheetOf(colours, font.pointSizeF()));
    emit changed();
}

QIcon themedIcon(const QString& name) {
    return QIcon(new TintedIcon(resource(":/icons/" + name + ".svg")));
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace luciole::ui
