#pragma once

#include <QWizardPage>

class QBoxLayout;
class QButtonGroup;
class QLabel;
class QRadioButton;

namespace mortise::ui {

struct BackfillDraft;

/// A page of the backfill wizard: a heading above a column of controls.
class BackfillPage : public QWizardPage {
    Q_OBJECT
public:
    enum Id { Remedy, Value, Pace, Script };

protected:
    BackfillPage(BackfillDraft &draft, Id id, const QString &title);

    /// Adds a card with a radio button, and a line that explains it.
    QRadioButton *addChoice(const QString &title, const char *name, QLabel *explanation);

    BackfillDraft &m_draft;
    QBoxLayout *m_column;

private:
    QButtonGroup *m_choices;
};

} // namespace mortise::ui
