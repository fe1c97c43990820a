#pragma once

class QMenu;
class QWidget;

// The theme and the language. Both follow the system until the user chooses.

namespace mortise::ui {

/// Call it once, before any widget is made.
void applyPreferences();
QMenu *makeThemeMenu(QWidget *parent);
QMenu *makeLanguageMenu(QWidget *parent);

} // namespace mortise::ui
