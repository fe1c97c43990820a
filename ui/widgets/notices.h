#pragma once

#include "ui/theme/theme.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QProgressBar;

namespace mortise::ui {

enum class Tone { Info, Success, Warning, Danger };

/// A themed icon as a widget.
class IconLabel : public QWidget {
public:
    explicit IconLabel(int side, const QIcon &icon = {});
    void setIcon(const QIcon &icon);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QIcon m_icon;
};

/// A coloured message with room for buttons. It is hidden until it has something to say.
class Banner : public QFrame {
    Q_OBJECT
public:
    enum class Shape { Strip, Rounded };
    explicit Banner(const char *name, Shape shape = Shape::Strip);

    void showMessage(Tone tone, const QString &text);
    QString text() const;
    void addButton(QWidget *button);

private:
    IconLabel *m_icon;
    QLabel *m_text;
};

/// Stands in for a view that is empty, loading or has failed.
class EmptyState : public QFrame {
    Q_OBJECT
public:
    EmptyState();

    void showMessage(const QString &icon, const QString &title, const QString &text = {},
                     Color tint = Color::FaintText);
    void showBusy(const QString &title, const QString &text = {});
    QString title() const;
    QString text() const;
    void addButton(QWidget *button);

private:
    IconLabel *m_icon;
    QLabel *m_title;
    QLabel *m_text;
    QProgressBar *m_busy;
    QBoxLayout *m_buttons;
};

} // namespace mortise::ui
