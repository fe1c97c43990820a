#include "ui/diagram/inspector/inspector.h"

#include "core/base/tr.h"
#include "ui/diagram/canvas/painting.h"
#include "ui/diagram/inspector/field_form.h"
#include "ui/diagram/inspector/forms.h"
#include "ui/diagram/inspector/table_form.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/entry_list.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/object_icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <array>

namespace mortise::ui::diagram {

Entry entryFor(const Card &card) {
    if (card.isView() && card.pending == Pending::None)
        return {card.name.toString(), {}, iconOf(card.kind), Color::SyntaxType};
    // In the order of Pending.
    static constexpr std::array icons{"table", "plus", "tilde", "question", "minus"};
    return {card.name.toString(), wordFor(card.pending), QLatin1StringView(icons[size_t(card.pending)]),
            colorOf(card.pending)};
}

Inspector::Inspector(Designer *designer, const QList<QAction *> &actions)
    : m_designer(designer), m_back(makeToolButton(makeAction(this, tr("Back"), "inspectorBack", u"chevron-left"_s))),
      m_title(makeLabel({}, "heading")), m_tables(new EntryList("tableList", tr("Tables"))), m_scroll(new QScrollArea),
      m_pending(new Banner("pendingChanges", Banner::Shape::Rounded)), m_note(makeParagraph({}, "muted")),
      m_tableForm(new TableForm(designer)), m_fieldForm(new FieldForm(designer)), m_definition(new SqlView) {
    setObjectName(u"inspector"_s);
    setAccessibleName(tr("Inspector"));
    setProperty("kind", u"surface"_s);
    setMinimumWidth(270);
    m_title->setObjectName(u"inspectorTitle"_s);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_title->setMinimumHeight(31);
    m_title->setIndent(4);
    m_note->setObjectName(u"inspectorNote"_s);
    m_definition->setObjectName(u"viewDefinition"_s);
    m_definition->setProperty("kind", u"framed"_s);
    m_definition->setLineNumbersVisible(false);
    m_definition->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    for (QAction *action : actions)
        m_tools << makeToolButton(action);
    QFrame *heading = makeBar(QList<QWidget *>{m_back, m_title} + m_tools);
    heading->layout()->setContentsMargins(6, 6, 6, 6);
    heading->layout()->setSpacing(2);
    stretchInBar(m_title);

    auto *body = new QFrame;
    body->setProperty("kind", u"surface"_s);
    QBoxLayout *column = makeColumn({m_note, m_tableForm, m_fieldForm, m_definition, m_pending, nullptr}, 12);
    column->setStretchFactor(m_definition, 100);
    body->setLayout(column);
    body->layout()->setContentsMargins(12, 12, 12, 12);
    body->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_scroll->setWidget(body);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setLayout(makeColumn({heading, m_tables, m_scroll}));

    connect(m_back, &QToolButton::clicked, this, [this] {
        if (m_designer->document()->commitPendingEdit())
            emit m_designer->selectionWanted(m_selection.column.isEmpty() ? Selection()
                                                                          : Selection{m_selection.table, {}});
    });
    m_tables->onChosen([this](int row) { emit m_designer->selectionWanted({m_cards.at(row).name, {}}); });
    // Queued, so that after a rename the selection has its new name, and the form stays with the focus in it.
    connect(designer->document(), &SchemaDocument::readChanged, this, &Inspector::refresh, Qt::QueuedConnection);
    connect(designer->document(), &SchemaDocument::pendingEditWanted, this, &Inspector::commitPendingEdit);
    onTyping(body, [this, body] { m_designer->document()->setEditPending(holdsTyping(body)); });
}

// An input that loses the focus reports the end of its typing, by then to forms that are gone.
Inspector::~Inspector() {
    for (QWidget *input : findChildren<QWidget *>())
        input->blockSignals(true);
}

void Inspector::commitPendingEdit(bool &accepted) {
    const QMetaObject::Connection refusal = connect(m_designer, &Designer::refused, this, [&] { accepted = false; });
    commitTyping(this);
    m_designer->finishAttempt();
    disconnect(refusal);
}

void Inspector::showEvent(QShowEvent *event) {
    QFrame::showEvent(event);
    refresh();
}

void Inspector::setPicture(const Picture &picture) {
    const auto listedAlike = [](const Card &a, const Card &b) {
        return a.name == b.name && a.pending == b.pending && a.kind == b.kind;
    };
    const bool sameList = std::ranges::equal(std::as_const(m_cards), picture.cards, listedAlike);
    m_cards = picture.cards;
    if (!sameList) {
        QList<Entry> entries;
        std::ranges::transform(picture.cards, std::back_inserter(entries), entryFor);
        m_tables->setEntries(entries);
    }
    if (m_selection.isEmpty() || selectedCard().isView())
        refresh();
    else
        showPending();
}

void Inspector::setSelection(const Selection &selection) {
    m_selection = selection;
    refresh();
}

void Inspector::editName() {
    QWidget *form = m_selection.column.isEmpty() ? static_cast<QWidget *>(m_tableForm) : m_fieldForm;
    if (form->isVisible())
        form->setFocus(Qt::TabFocusReason); // which also selects the name
}

void Inspector::refresh() {
    if (!isVisible())
        return;
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    const bool listing = m_selection.isEmpty();
    const QString all =
        std::ranges::any_of(std::as_const(m_cards), &Card::isView) ? tr("Tables and views") : tr("Tables");
    m_title->setText(listing ? all : m_selection.toString());
    for (QWidget *widget : m_tools + QList<QWidget *>{m_back, m_scroll})
        widget->setHidden(listing);
    m_tables->setVisible(listing);
    if (!listing)
        showForm();
    showPending();
    if (hadFocus && !isAncestorOf(window()->focusWidget())) // it was in a form that has just been hidden
        (listing ? static_cast<QWidget *>(m_tables) : m_back)->setFocus();
}

void Inspector::showForm() {
    SchemaDocument *document = m_designer->document();
    if (!document->isReadCurrent())
        return; // a read is on its way
    const SchemaDocument::Read read = document->read();
    const edit::Source source{document->text(), *read, document->readOptions()};
    const Table *table = m_designer->table(m_selection.table);
    const bool isField = !m_selection.column.isEmpty();
    const Card card = selectedCard();
    QString note;
    try {
        if (card.isView() && card.isDeclared())
            note = tr("A view is changed in the editor.");
        else if (!read->schema)
            note = tr("Designing resumes once the schema has no errors.");
        else if (!table || (isField && !table->column(m_selection.column)))
            note = tr("The schema does not declare it, so there is nothing to edit.");
        else if (isField)
            m_fieldForm->showField(source, m_selection);
        else
            m_tableForm->showTable(source, *table);
    } catch (const Error &error) {
        note = error.text();
    }
    m_definition->setSql(card.definition);
    m_definition->setVisible(card.isView());
    m_note->setText(note);
    m_note->setHidden(note.isEmpty());
    m_tableForm->setVisible(note.isEmpty() && !isField);
    m_fieldForm->setVisible(note.isEmpty() && isField);
}

Card Inspector::selectedCard() const {
    const auto card = std::ranges::find(m_cards, m_selection.table, &Card::name);
    return card == m_cards.end() ? Card() : *card;
}

void Inspector::showPending() {
    const Card card = selectedCard();
    const Row row = card.rows.value(card.rowOf(m_selection.column));
    const QStringList notes = m_selection.column.isEmpty() || card.isView() ? card.notes : row.notes;
    if (notes.isEmpty())
        m_pending->hide();
    else
        m_pending->showMessage(row.blocked ? Tone::Danger : Tone::Info, firstLines(notes));
}

} // namespace mortise::ui::diagram
