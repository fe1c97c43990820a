#include "ui/backfill/wizard_page.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/painting.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QRadioButton>

namespace mortise::ui {
namespace {

/// A click anywhere on it chooses its button.
class ChoiceCard : public QFrame {
public:
    explicit ChoiceCard(QRadioButton *button) : m_button(button) { setProperty("kind", u"card"_s); }

protected:
    void mousePressEvent(QMouseEvent * /*event*/) override { m_button->click(); }

private:
    QRadioButton *m_button;
};

} // namespace

BackfillPage::BackfillPage(BackfillDraft &draft, Id id, const QString &title)
    : m_draft(draft), m_column(makeColumn({}, 10)), m_choices(new QButtonGroup(this)) {
    m_column->addLayout(makeColumn(
        {makeLabel(tr("Step %1 of %2").arg(id + 1).arg(Script + 1), "caption"), makeParagraph(title, "title")}, 2));
    m_column->setContentsMargins(12, 8, 12, 4);
    setLayout(m_column);
}

QRadioButton *BackfillPage::addChoice(const QString &title, const char *name, QLabel *explanation) {
    auto *button = new QRadioButton(title);
    button->setObjectName(QLatin1StringView(name));
    button->setFont(emphasised(button->font()));
    button->setAccessibleDescription(explanation->text());
    m_choices->addButton(button);
    explanation->setIndent(24);
    explanation->setTextInteractionFlags(Qt::NoTextInteraction);
    auto *card = new ChoiceCard(button);
    card->setLayout(makeColumn({button, explanation}, 3));
    card->layout()->setContentsMargins(14, 10, 14, 10);
    connect(button, &QRadioButton::toggled, card,
            [card](bool chosen) { setStyleProperty(card, "chosen", chosen ? "yes" : "no"); });
    m_column->addWidget(card);
    return button;
}

} // namespace mortise::ui
