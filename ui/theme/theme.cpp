#include "ui/theme/theme.h"

#include "core/base/tr.h"
#include "ui/theme/system_appearance.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QLocale>
#include <QPalette>
#include <QStyleFactory>

#include <array>

namespace mortise::ui {
namespace {

struct Swatch {
    const char *name; ///< `@name;` in the style sheet
    QRgb light;
    QRgb dark;
};

// In the order of Color.
constexpr std::array<Swatch, std::size_t(Color::RailText) + 1> swatches{{
    {"window", 0xf5f6f8, 0x1a1d25},
    {"surface", 0xffffff, 0x14161d},
    {"surfaceAlt", 0xf7f8fa, 0x1d212a},
    {"hover", 0xebedf2, 0x282d39},
    {"selection", 0xdce2fd, 0x2d3560},
    {"border", 0xe0e3e9, 0x2b303c},
    {"strongBorder", 0xc5cad5, 0x434a5b},
    {"text", 0x1b2130, 0xe3e6ee},
    {"mutedText", 0x596377, 0x9ca5b8},
    {"faintText", 0x8d95a6, 0x6c7588},
    {"accent", 0x4655d8, 0x8794ff},
    {"accentSoft", 0xecefff, 0x222745},
    {"onAccent", 0xffffff, 0x10132a},
    {"added", 0x13743c, 0x5bd18b},
    {"addedSoft", 0xe5f7eb, 0x152b21},
    {"changed", 0x935a00, 0xf0b957},
    {"changedSoft", 0xfff4d9, 0x302716},
    {"undeclared", 0x7447b8, 0xbd9df2},
    {"undeclaredSoft", 0xf4effc, 0x252036},
    {"danger", 0xc12838, 0xff8089},
    {"dangerSoft", 0xfdebec, 0x371c22},
    {"viewSoft", 0xe0f4f6, 0x132a30},
    {"viewLine", 0x7cc0cb, 0x33757f},
    {"currentLine", 0xf4f6fc, 0x1b1f2a},
    {"match", 0xffe59a, 0x5b4a17},
    {"syntaxKeyword", 0x8236c7, 0xc79bff},
    {"syntaxType", 0x0a7285, 0x5fcfdd},
    {"syntaxString", 0x1b7a3d, 0x93d68c},
    {"syntaxNumber", 0xb4490b, 0xf5a76f},
    {"syntaxComment", 0x6c7587, 0x848da1},
    {"syntaxAnnotation", 0xc02672, 0xff8ac0},
    {"syntaxName", 0x234fa8, 0x9dbdff},
    {"syntaxOperator", 0x596377, 0x9ca5b8},
    {"rail", 0x1e2235, 0x0e1016},
    {"railText", 0xa9b0c9, 0x969eb4},
}};

QFont firstInstalled(const QStringList &families, QFont fallback) {
    for (const QString &family : families) {
        if (QFontDatabase::hasFamily(family)) {
            fallback.setFamilies({family});
            break;
        }
    }
    // Left to itself, the font matcher may draw Chinese with the Japanese forms of its characters.
    const QString simplified = u"Noto Sans CJK SC"_s;
    if (QLocale().script() == QLocale::SimplifiedHanScript && QFontDatabase::hasFamily(simplified))
        fallback.setFamilies(QStringList{fallback.family(), simplified});
    return fallback;
}

QPalette paletteOf(const Theme &theme) {
    QPalette palette(theme.color(Color::Window));
    const std::initializer_list<std::pair<QPalette::ColorRole, Color>> roles = {
        {QPalette::Window, Color::Window},       {QPalette::WindowText, Color::Text},
        {QPalette::Base, Color::Surface},        {QPalette::AlternateBase, Color::SurfaceAlt},
        {QPalette::Text, Color::Text},           {QPalette::PlaceholderText, Color::FaintText},
        {QPalette::Button, Color::Surface},      {QPalette::ButtonText, Color::Text},
        {QPalette::Highlight, Color::Selection}, {QPalette::HighlightedText, Color::Text},
        {QPalette::ToolTipBase, Color::Surface}, {QPalette::ToolTipText, Color::Text},
        {QPalette::Link, Color::Accent},         {QPalette::Mid, Color::Border},
        {QPalette::Dark, Color::StrongBorder},
    };
    for (const auto &[role, color] : roles)
        palette.setColor(role, theme.color(color));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, theme.color(Color::FaintText));
    return palette;
}

QString styleSheetOf(const Theme &theme) {
    QFile file(u":/style/studio.qss"_s);
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const Swatch &swatch : swatches)
        sheet.replace(u"@%1;"_s.arg(QLatin1StringView(swatch.name)),
                      QColor(theme.isDark() ? swatch.dark : swatch.light).name() + u';');
    return sheet.replace("@mode"_L1, theme.isDark() ? "dark"_L1 : "light"_L1);
}

} // namespace

Theme &Theme::instance() {
    static Theme *const theme = new Theme(QCoreApplication::instance());
    return *theme;
}

Theme::Theme(QObject *parent) : QObject(parent) {
    auto *system = new SystemAppearance(this);
    m_systemIsDark = m_dark = system->isDark();
    connect(system, &SystemAppearance::changed, this, [this, system] {
        m_systemIsDark = system->isDark();
        setMode(m_mode);
    });

    QFont text = firstInstalled({u"Inter"_s, u"Noto Sans"_s}, QApplication::font());
    text.setPointSizeF(std::max(text.pointSizeF(), 9.75));
    m_monospace = firstInstalled({u"JetBrains Mono"_s, u"DejaVu Sans Mono"_s},
                                 QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_monospace.setPointSizeF(text.pointSizeF());
    m_monospace.setStyleHint(QFont::Monospace);
    // Shaping would join `>=` into one glyph; code should show the characters that it holds.
    m_monospace.setStyleStrategy(QFont::PreferNoShaping);
    QApplication::setStyle(QStyleFactory::create(u"Fusion"_s));
    QApplication::setFont(text);
    restyle();
}

void Theme::setMode(Mode mode) {
    m_mode = mode;
    const bool dark = mode == Mode::System ? m_systemIsDark : mode == Mode::Dark;
    if (std::exchange(m_dark, dark) == dark)
        return;
    restyle();
    emit changed();
}

QColor Theme::color(Color role, bool dark) {
    const Swatch &swatch = swatches[std::size_t(role)];
    return {dark ? swatch.dark : swatch.light};
}

void Theme::restyle() {
    QApplication::setPalette(paletteOf(*this));
    qApp->setStyleSheet(styleSheetOf(*this));
}

} // namespace mortise::ui
