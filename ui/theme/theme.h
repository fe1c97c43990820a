#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QObject>

namespace mortise::ui {

enum class Color {
    Window,
    Surface,    ///< editors, lists and cards
    SurfaceAlt, ///< headers and gutters on a surface
    Hover,
    Selection, ///< a background on which Text stays readable
    Border,
    StrongBorder,
    Text,
    MutedText,
    FaintText, ///< line numbers, placeholders and what is disabled
    Accent,
    AccentSoft,
    OnAccent,

    // Each state has a colour for text and marks, and a soft one for the background behind them.
    Added,
    AddedSoft,
    Changed,
    ChangedSoft,
    Undeclared,
    UndeclaredSoft,
    Danger,
    DangerSoft,

    ViewSoft, ///< goes with SyntaxType, the colour of views
    ViewLine,

    CurrentLine,
    Match, ///< behind a search hit or a matching bracket
    SyntaxKeyword,
    SyntaxType,
    SyntaxString,
    SyntaxNumber,
    SyntaxComment,
    SyntaxAnnotation,
    SyntaxName, ///< a field, or a quoted SQL identifier
    SyntaxOperator,

    Rail,
    RailText,

    Success = Added,
    Warning = Changed,
};

/// The colours, fonts and style sheet of the whole application.
///
/// The style sheet knows these dynamic properties; ui/widgets/controls.h sets them for you.
/// - QPushButton `kind`: "primary", "danger", "link", "menu"
/// - QLabel `kind`: "title", "heading", "caption", "muted", "danger", "success"
/// - QFrame `kind`: "card", "bar" (a page's tool strip), "footer", "surface"
class Theme : public QObject {
    Q_OBJECT
public:
    enum class Mode { System, Light, Dark };

    /// Styles the application on first use.
    static Theme &instance();

    Mode mode() const { return m_mode; }
    void setMode(Mode mode);
    bool isDark() const { return m_dark; }
    QColor color(Color role) const { return color(role, m_dark); }
    /// For what leaves the screen, such as an exported picture.
    static QColor color(Color role, bool dark);
    QFont monospaceFont() const { return m_monospace; }

signals:
    /// The colours are new: repaint, and drop any that were kept.
    void changed();

private:
    explicit Theme(QObject *parent);
    void restyle();

    Mode m_mode = Mode::System;
    bool m_systemIsDark = false;
    bool m_dark = false;
    QFont m_monospace;
};

inline QColor themeColor(Color role) {
    return Theme::instance().color(role);
}

/// resources/icons/`name`.svg, drawn in one colour that follows the theme, and sharp at any scale.
/// Icons are strokes of width 1.75 on a grid of 24.
QIcon themeIcon(const QString &name, Color tint = Color::MutedText);
QIcon applicationIcon();

} // namespace mortise::ui
