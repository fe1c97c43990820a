#pragma once

#include "ui/backfill/wizard_page.h"

class QCheckBox;
class QSpinBox;

namespace mortise::ui {

/// How fast the backfill goes, and what it does about triggers.
class PacePage : public BackfillPage {
    Q_OBJECT
public:
    explicit PacePage(BackfillDraft &draft);

    void initializePage() override;
    bool validatePage() override;

private:
    QSpinBox *m_replicaLag;
    QCheckBox *m_keepTrigger;
    QCheckBox *m_suppressTriggers;
    QLabel *m_triggers;
};

} // namespace mortise::ui
