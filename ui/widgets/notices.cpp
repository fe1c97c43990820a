#include "ui/widgets/notices.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>

#include <array>

namespace mortise::ui {

IconLabel::IconLabel(int side, const QIcon &icon) : m_icon(icon) {
    setFixedSize(side, side);
}

void IconLabel::setIcon(const QIcon &icon) {
    m_icon = icon;
    update();
}

void IconLabel::paintEvent(QPaintEvent * /*event*/) {
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

Banner::Banner(const char *name, Shape shape) : m_icon(new IconLabel(18)), m_text(makeParagraph()) {
    setObjectName(QLatin1StringView(name));
    setProperty("kind", shape == Shape::Strip ? u"banner"_s : u"note"_s);
    QBoxLayout *row = makeRow({m_icon, m_text});
    row->setStretchFactor(m_text, 1);
    row->setContentsMargins(12, 7, 12, 7);
    setLayout(row);
    hide();
}

void Banner::showMessage(Tone tone, const QString &text) {
    struct Look {
        const char *property;
        const char *icon;
        Color color;
    };
    static constexpr std::array<Look, 4> looks{{{"info", "info", Color::Accent},
                                                {"success", "check-circle", Color::Success},
                                                {"warning", "warning", Color::Warning},
                                                {"danger", "error", Color::Danger}}};
    const Look &look = looks[std::size_t(tone)];
    setStyleProperty(this, "tone", look.property);
    m_icon->setIcon(themeIcon(QLatin1StringView(look.icon), look.color));
    m_text->setText(text);
    setAccessibleName(text);
    show();
}

QString Banner::text() const {
    return m_text->text();
}

void Banner::addButton(QWidget *button) {
    layout()->addWidget(button);
}

EmptyState::EmptyState()
    : m_icon(new IconLabel(40)), m_title(makeParagraph({}, "heading")), m_text(makeParagraph({}, "muted")),
      m_busy(new QProgressBar), m_buttons(makeRow({nullptr, nullptr})) {
    setProperty("kind", u"surface"_s);
    m_title->setAlignment(Qt::AlignCenter);
    m_text->setAlignment(Qt::AlignCenter);
    m_busy->setRange(0, 0);
    m_busy->setFixedWidth(140);
    m_busy->hide();
    QBoxLayout *column = makeColumn({nullptr, m_icon, m_busy, m_title, m_text}, 8);
    column->setAlignment(m_icon, Qt::AlignHCenter);
    column->setAlignment(m_busy, Qt::AlignHCenter);
    column->addSpacing(4);
    column->addLayout(m_buttons);
    column->addStretch(1);
    column->setContentsMargins(40, 8, 40, 8);
    setLayout(column);
}

void EmptyState::showMessage(const QString &icon, const QString &title, const QString &text, Color tint) {
    m_icon->setIcon(icon.isEmpty() ? QIcon() : themeIcon(icon, tint));
    m_icon->setHidden(icon.isEmpty());
    m_busy->hide();
    m_title->setText(title);
    m_text->setText(text);
    m_text->setHidden(text.isEmpty());
    setAccessibleName(title);
}

void EmptyState::showBusy(const QString &title, const QString &text) {
    showMessage({}, title, text);
    m_busy->show();
}

QString EmptyState::title() const {
    return m_title->text();
}

QString EmptyState::text() const {
    return m_text->text();
}

void EmptyState::addButton(QWidget *button) {
    m_buttons->insertWidget(m_buttons->count() - 1, button);
}

} // namespace mortise::ui
