#pragma once

#include "ui/theme/theme.h"

#include <QKeySequence>
#include <QList>

class QAction;
class QBoxLayout;
class QFrame;
class QLabel;
class QLineEdit;
class QPushButton;
class QSplitter;
class QToolButton;
class QWidget;

// Small widgets in the studio's style. `kind` is one of those that Theme lists.

namespace mortise::ui {

/// Shows its text as it is, never as rich text.
QLabel *makeLabel(const QString &text = {}, const char *kind = "");
/// A label that wraps, and whose text can be copied.
QLabel *makeParagraph(const QString &text = {}, const char *kind = "");
/// `name` is the object name, by which tests find it.
QPushButton *makeButton(const QString &text, const char *name, const char *kind = "", const QString &icon = {});
/// A button that shows an action's text and icon, and follows its state.
QPushButton *makeButton(QAction *action, const char *kind = "");
QToolButton *makeToolButton(QAction *action);
QLineEdit *makeSearchField(const QString &placeholder, const char *name);
QAction *makeAction(QObject *parent, const QString &text, const char *name, const QString &icon = {},
                    const QKeySequence &shortcut = {});
/// An action's text as a button or a list shows it. Chinese puts the access key after the text, as in `打开(&O)`.
QString titleOf(const QAction *action);

/// A layout with no margins. A null widget is a stretch.
QBoxLayout *makeRow(const QList<QWidget *> &widgets, int spacing = 8);
QBoxLayout *makeColumn(const QList<QWidget *> &widgets, int spacing = 0);
/// A strip of controls above ("bar") or below ("footer") a view. A null widget is a stretch.
QFrame *makeBar(const QList<QWidget *> &widgets, const char *kind = "bar");
/// Gives one widget of a bar the spare room.
void stretchInBar(QWidget *widget, int share = 1);
/// Each widget comes with its share of the room. The window remembers the sizes under `name`.
QSplitter *makeSplitter(Qt::Orientation orientation, const char *name, const QList<std::pair<QWidget *, int>> &panes);

/// Changes a property that the style sheet reads, on a widget that may be showing.
void setStyleProperty(QWidget *widget, const char *property, const char *value);
/// For tool tips, which take what looks like markup for rich text.
QString plainToolTip(const QString &text);
/// For buttons, menus and tabs, which take `&` for a mnemonic.
QString withoutMnemonics(QString text);

} // namespace mortise::ui
