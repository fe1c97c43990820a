#include "ui/backfill/pace_page.h"

#include "core/base/tr.h"
#include "ui/backfill/backfill_draft.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/quantities.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QRadioButton>
#include <QSpinBox>

namespace mortise::ui {

PacePage::PacePage(BackfillDraft &draft)
    : BackfillPage(draft, Pace, tr("The pace")), m_replicaLag(new QSpinBox),
      m_keepTrigger(new QCheckBox(tr("Keep filling new rows afterwards, until I finish the backfill"))),
      m_suppressTriggers(new QCheckBox(tr("Keep the backfill from firing the table's triggers"))),
      m_triggers(makeParagraph({}, "muted")) {
    const auto offer = [this](const QString &title, const char *name, const mortise::Pace &pace, const QString &text) {
        const auto duration = m_draft.estimate(pace);
        QRadioButton *button = addChoice(duration ? tr("%1 · roughly %2").arg(title, formatDuration(*duration)) : title,
                                         name, makeParagraph(text.arg(formatCount(pace.batchSize)), "muted"));
        connect(button, &QRadioButton::toggled, this, [this, pace](bool chosen) {
            if (chosen)
                m_draft.pace = pace;
        });
        return button;
    };
    offer(tr("Gentle"), "paceGentle", gentlePace, tr("%1 rows, then a pause of one second. For a busy server."));
    offer(tr("Balanced"), "paceBalanced", {.batchSize = 5000, .pause = std::chrono::milliseconds(50)},
          tr("%1 rows at a time, with short pauses that leave room for other work."))
        ->setChecked(true);
    offer(tr("Fastest"), "paceFastest", {.batchSize = 10000},
          tr("%1 rows at a time, with no pause. Writers still carry on."));

    m_replicaLag->setObjectName(u"replicaLag"_s);
    m_replicaLag->setRange(0, 3600);
    m_replicaLag->setSpecialValueText(tr("No limit"));
    QLabel *lagLabel = makeLabel(tr("Wait while a replica lags by more seconds than:"));
    m_replicaLag->setAccessibleName(lagLabel->text());
    m_keepTrigger->setObjectName(u"keepFillTrigger"_s);
    m_suppressTriggers->setObjectName(u"suppressTriggers"_s);
    QLabel *consequence = makeParagraph(
        tr("Otherwise code that leaves the column out of an insert fails once the backfill ends."), "muted");
    consequence->setIndent(24);
    consequence->setHidden(!draft.column().defaultValue.isEmpty());
    m_triggers->setIndent(24);
    auto *replicas = new QWidget;
    replicas->setLayout(makeRow({lagLabel, m_replicaLag, nullptr}));
    m_column->addWidget(replicas);
    replicas->setVisible(draft.isOnServer());
    m_column->addLayout(makeColumn({m_keepTrigger, consequence}, 2));
    m_column->addLayout(makeColumn({m_suppressTriggers, m_triggers}, 2));
    m_column->addStretch(1);
}

void PacePage::initializePage() {
    m_triggers->setText(tr("Otherwise these fire for each row: %1").arg(m_draft.triggers.join(u", "_s)));
    m_triggers->setHidden(m_draft.triggers.isEmpty());
    m_suppressTriggers->setHidden(m_draft.triggers.isEmpty());
}

bool PacePage::validatePage() {
    m_draft.pace.maxReplicaLag = std::chrono::seconds(m_replicaLag->value());
    m_draft.keepFillTrigger = m_keepTrigger->isChecked();
    m_draft.suppressTriggers = m_suppressTriggers->isChecked();
    return true;
}

} // namespace mortise::ui
