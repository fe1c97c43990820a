#include "ui/backfill/remedy_page.h"

#include "ui/backfill/backfill_draft.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"

#include <QBoxLayout>
#include <QLabel>
#include <QRadioButton>

namespace mortise::ui {

RemedyPage::RemedyPage(BackfillDraft &draft) : BackfillPage(draft, Remedy, tr("Existing rows need a value")) {
    const QString column = draft.subject.toString();
    QString reason = draft.addsColumn()
                         ? tr("%1 is new and required, but it has no default, and the table has rows.").arg(column)
                         : tr("%1 becomes required, but some rows have no value in it.").arg(column);
    if (const QString size = formatTableSize(draft.facts().estimatedRows, draft.facts().bytes); !size.isEmpty())
        reason += u'\n' + tr("Size of the table: %1").arg(size);
    auto *why = new Banner("blockedReason", Banner::Shape::Rounded);
    m_column->addWidget(why);
    why->showMessage(Tone::Warning, reason);

    const auto offer = [this](BackfillDraft::Remedy remedy, const QString &title, const char *name,
                              const QString &text) {
        QRadioButton *button = addChoice(title, name, makeParagraph(text, "muted"));
        button->setChecked(remedy == m_draft.remedy);
        connect(button, &QRadioButton::clicked, this, [this, remedy] {
            m_draft.remedy = remedy;
            setFinalPage(nextId() < 0); // has the wizard choose between Next and Finish again
        });
    };
    offer(BackfillDraft::Remedy::Backfill, tr("Backfill it"), "remedyBackfill",
          tr("Each row gets a value of its own, in small batches while the table stays in use. Then the column becomes "
             "required. No default is left."));
    if (draft.addsColumn()) // a default does nothing for the NULLs of a column that exists
        offer(BackfillDraft::Remedy::Default, tr("Give it a default"), "remedyDefault",
              tr("Every existing row gets the same value, and so does each new row that brings none."));
    offer(BackfillDraft::Remedy::Optional, tr("Make it optional"), "remedyOptional",
          tr("Rows may have no value. You can fill the column and require it later."));
    m_column->addStretch(1);
}

int RemedyPage::nextId() const {
    return m_draft.remedy == BackfillDraft::Remedy::Optional ? -1 : Value;
}

} // namespace mortise::ui
