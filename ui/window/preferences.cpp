#include "ui/window/preferences.h"

#include "core/base/tr.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/workspace/settings.h"

#include <QActionGroup>
#include <QLibraryInfo>
#include <QMenu>
#include <QTranslator>

namespace mortise::ui {
namespace {

using PreferenceChoices = QList<std::pair<QString, QString>>; ///< the stored value, and its title

void applyTheme() {
    const QString choice = settings::value(u"theme"_s).toString();
    Theme::instance().setMode(choice == "light"_L1  ? Theme::Mode::Light
                              : choice == "dark"_L1 ? Theme::Mode::Dark
                                                    : Theme::Mode::System);
}

bool installTranslation(const QLocale &locale, const QString &name, const QString &folder) {
    auto *translator = new QTranslator(QCoreApplication::instance());
    return translator->load(locale, name, u"_"_s, folder) && QCoreApplication::installTranslator(translator);
}

void applyLanguage() {
    if (const QString choice = settings::value(u"language"_s).toString(); !choice.isEmpty())
        QLocale::setDefault(QLocale(choice));
    // There is no English catalogue, so the search would pass over a first choice of English and take the second.
    const QLocale preferred(QLocale().uiLanguages().value(0));
    if (preferred.language() != QLocale::English && installTranslation(QLocale(), u"mortise"_s, u":/translations"_s))
        installTranslation(QLocale(), u"qtbase"_s, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

QMenu *makePreferenceMenu(QWidget *parent, const QString &title, const QString &key, const PreferenceChoices &choices,
                          const std::function<void()> &changed) {
    auto *menu = new QMenu(title, parent);
    auto *group = new QActionGroup(menu);
    for (const auto &[value, text] : choices) {
        QAction *action = group->addAction(menu->addAction(text));
        action->setCheckable(true);
        action->setChecked(settings::value(key).toString() == value);
        QObject::connect(action, &QAction::triggered, menu, [key, value = value, changed] {
            settings::setValue(key, value);
            changed();
        });
    }
    return menu;
}

} // namespace

void applyPreferences() {
    applyLanguage();
    applyTheme();
}

QMenu *makeThemeMenu(QWidget *parent) {
    return makePreferenceMenu(
        parent, Tr::tr("&Theme"), u"theme"_s,
        {{{}, Tr::tr("Follow the System")}, {u"light"_s, Tr::tr("Light")}, {u"dark"_s, Tr::tr("Dark")}}, applyTheme);
}

QMenu *makeLanguageMenu(QWidget *parent) {
    return makePreferenceMenu(parent, Tr::tr("La&nguage"), u"language"_s,
                              {{{}, Tr::tr("Follow the System")},
                               {u"en"_s, u"English"_s},
                               {u"de"_s, u"Deutsch"_s},
                               {u"zh_CN"_s, u"简体中文"_s}},
                              [parent] {
                                  showNotice(parent, Tr::tr("Language"),
                                             Tr::tr("The language changes when Mortise next starts. The German and "
                                                    "Chinese texts are model-translated."));
                              });
}

} // namespace mortise::ui
