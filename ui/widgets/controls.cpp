#include "ui/widgets/controls.h"

#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSplitter>
#include <QStyle>
#include <QToolButton>

namespace mortise::ui {
namespace {

QBoxLayout *makeBox(QBoxLayout::Direction direction, const QList<QWidget *> &widgets, int spacing) {
    auto *layout = new QBoxLayout(direction);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    for (QWidget *widget : widgets) {
        if (widget)
            layout->addWidget(widget);
        else
            layout->addStretch(1);
    }
    return layout;
}

Color iconTintFor(const char *buttonKind) {
    const QLatin1StringView kind(buttonKind);
    if (kind == "link"_L1)
        return Color::Accent;
    return kind.isEmpty() || kind == "menu"_L1 ? Color::MutedText : Color::OnAccent;
}

} // namespace

QLabel *makeLabel(const QString &text, const char *kind) {
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("kind", QLatin1StringView(kind));
    return label;
}

QLabel *makeParagraph(const QString &text, const char *kind) {
    QLabel *label = makeLabel(text, kind);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(40); // a long name must not widen the window
    return label;
}

QPushButton *makeButton(const QString &text, const char *name, const char *kind, const QString &icon) {
    auto *button = new QPushButton(text);
    button->setObjectName(QLatin1StringView(name));
    button->setProperty("kind", QLatin1StringView(kind));
    button->setAutoDefault(false);
    button->setIconSize({19, 16});
    button->setFocusPolicy(Qt::TabFocus);
    if (!icon.isEmpty())
        button->setIcon(themeIcon(icon, iconTintFor(kind)));
    return button;
}

QPushButton *makeButton(QAction *action, const char *kind) {
    QPushButton *button = makeButton({}, "", kind, action->property("iconName").toString());
    button->setObjectName(action->objectName());
    // Taking the focus would commit what is being typed, which disables some actions until the click is over.
    button->setFocusPolicy(Qt::TabFocus);
    const auto follow = [action, button] {
        button->setText(withoutMnemonics(action->iconText()));
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
    };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QToolButton *makeToolButton(QAction *action) {
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setAccessibleName(action->iconText());
    button->setIconSize({18, 18});
    return button;
}

QLineEdit *makeSearchField(const QString &placeholder, const char *name) {
    auto *field = new QLineEdit;
    field->setObjectName(QLatin1StringView(name));
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->addAction(themeIcon(u"search"_s, Color::FaintText), QLineEdit::LeadingPosition);
    return field;
}

QAction *makeAction(QObject *parent, const QString &text, const char *name, const QString &icon,
                    const QKeySequence &shortcut) {
    auto *action = new QAction(text, parent);
    action->setObjectName(QLatin1StringView(name));
    action->setShortcut(shortcut);
    if (const QString title = titleOf(action); title != action->iconText()) {
        action->setIconText(title);
        action->setToolTip(title);
    }
    if (!shortcut.isEmpty())
        action->setToolTip(u"%1 (%2)"_s.arg(action->iconText(), shortcut.toString(QKeySequence::NativeText)));
    if (!icon.isEmpty()) {
        action->setIcon(themeIcon(icon));
        action->setProperty("iconName", icon);
    }
    return action;
}

QString titleOf(const QAction *action) {
    static const QRegularExpression accessKey(u"\\([A-Z0-9]\\)(?=…?$)"_s);
    return action->text().contains("(&"_L1) ? action->iconText().remove(accessKey) : action->iconText();
}

QBoxLayout *makeRow(const QList<QWidget *> &widgets, int spacing) {
    return makeBox(QBoxLayout::LeftToRight, widgets, spacing);
}

QBoxLayout *makeColumn(const QList<QWidget *> &widgets, int spacing) {
    return makeBox(QBoxLayout::TopToBottom, widgets, spacing);
}

QFrame *makeBar(const QList<QWidget *> &widgets, const char *kind) {
    auto *bar = new QFrame;
    bar->setProperty("kind", QLatin1StringView(kind));
    bar->setLayout(makeRow(widgets, 6));
    bar->layout()->setContentsMargins(12, 6, 12, 6);
    // Not Fixed: a paragraph hints its height at its least width, which would become the window's minimum.
    bar->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return bar;
}

void stretchInBar(QWidget *widget, int share) {
    static_cast<QBoxLayout *>(widget->parentWidget()->layout())->setStretchFactor(widget, share);
}

QSplitter *makeSplitter(Qt::Orientation orientation, const char *name, const QList<std::pair<QWidget *, int>> &panes) {
    auto *splitter = new QSplitter(orientation);
    splitter->setObjectName(QLatin1StringView(name));
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    QList<int> sizes;
    for (const auto &[widget, share] : panes) {
        splitter->addWidget(widget);
        sizes << share * 100; // above any minimum size, so that only the proportions count
    }
    splitter->setSizes(sizes);
    return splitter;
}

void setStyleProperty(QWidget *widget, const char *property, const char *value) {
    if (widget->property(property).toString() == QLatin1StringView(value))
        return;
    widget->setProperty(property, QLatin1StringView(value));
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

QString plainToolTip(const QString &text) {
    return text.isEmpty() ? text : u"<p style='white-space:pre-wrap'>%1</p>"_s.arg(text.toHtmlEscaped());
}

QString withoutMnemonics(QString text) {
    return text.replace(u'&', "&&"_L1);
}

} // namespace mortise::ui
