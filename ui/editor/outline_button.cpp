#include "ui/editor/outline_button.h"

#include "core/base/tr.h"
#include "ui/editor/schema_edit.h"
#include "ui/editor/schema_index.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/entry_list.h"
#include "ui/widgets/locator.h"

namespace mortise::ui {
namespace {

Entry outlineEntry(const edit::OutlineItem &item) {
    using enum edit::OutlineItem::Kind;
    if (item.kind == Model)
        return {item.name, counted(item.members.size(), Tr::tr("%1 field"), Tr::tr("%1 fields")), u"table"_s,
                Color::Accent};
    return {item.name, {}, item.kind == Enum ? u"enum"_s : u"code"_s, Color::SyntaxType};
}

} // namespace

OutlineButton::OutlineButton(SchemaEdit *editor, const SchemaIndex *index) : m_editor(editor), m_index(index) {
    setObjectName(u"outline"_s);
    setAccessibleName(tr("Outline"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIcon(themeIcon(u"outline"_s));
    setMinimumWidth(60);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    connect(this, &QToolButton::clicked, this, [this] { showOutline(); });
    connect(editor, &QPlainTextEdit::cursorPositionChanged, this, &OutlineButton::followCursor);
    connect(index, &SchemaIndex::outlineChanged, this, &OutlineButton::followCursor);
    followCursor();
}

void OutlineButton::followCursor() {
    const QTextCursor cursor = m_editor->textCursor();
    const TextSpan line{cursor.block().position(), cursor.block().position() + cursor.block().length() - 1};
    QString place = tr("Outline");
    if (const edit::OutlineItem *item = m_index->outline().itemAt(cursor.position())) {
        place = item->name;
        for (const edit::OutlineItem::Member &member : item->members) {
            if (line.touches(member.nameSpan.begin) &&
                (place == item->name || member.nameSpan.begin <= cursor.position()))
                place = item->name + u" › "_s + member.name;
        }
    }
    setText(u' ' + withoutMnemonics(place));
}

QList<Entry> OutlineButton::search(const QString &typed) {
    m_offsets.clear();
    if (typed.startsWith(u':')) {
        const int line = std::clamp(typed.sliced(1).toInt(), 1, m_editor->blockCount());
        const QTextBlock block = m_editor->document()->findBlockByNumber(line - 1);
        m_offsets << block.position();
        return {{tr("Line %1").arg(line), block.text().left(200).trimmed(), u"arrow-right"_s}};
    }
    // "inv.to" is a field like "to" in a model like "inv".
    const QString owner = typed.contains(u'.') ? typed.section(u'.', 0, 0).trimmed() : QString();
    const QString name = typed.section(u'.', -1).trimmed();
    QList<Entry> entries;
    const auto addMembers = [&](const edit::OutlineItem &item) {
        for (const edit::OutlineItem::Member &member : item.members) {
            if (!member.name.contains(name, Qt::CaseInsensitive))
                continue;
            entries.append({member.name, typed.isEmpty() ? member.detail : item.name, u"column"_s, Color::FaintText,
                            typed.isEmpty() ? 1 : 0});
            m_offsets << member.nameSpan.begin;
        }
    };
    for (const edit::OutlineItem &item : m_index->outline().items) {
        if (owner.isEmpty() && item.name.contains(name, Qt::CaseInsensitive)) {
            entries << outlineEntry(item);
            m_offsets << item.nameSpan.begin;
        }
        if (typed.isEmpty())
            addMembers(item);
    }
    for (const edit::OutlineItem &item : m_index->outline().items) {
        if (!typed.isEmpty() && item.name.contains(owner, Qt::CaseInsensitive))
            addMembers(item);
    }
    return entries;
}

void OutlineButton::showOutline(const QString &typed) {
    auto *locator =
        new Locator(this, tr("Go to a model, a field or :line"), [this](const QString &text) { return search(text); });
    connect(locator, &Locator::chosen, this, [this](int row) {
        m_editor->goTo(m_offsets[row]);
        m_editor->setFocus();
    });
    search(typed);
    const QTextBlock line = m_editor->textCursor().block();
    const qsizetype passed = std::ranges::lower_bound(m_offsets, line.position() + line.length()) - m_offsets.begin();
    locator->popUp(this, typed, std::max(int(passed) - 1, 0));
}

} // namespace mortise::ui
