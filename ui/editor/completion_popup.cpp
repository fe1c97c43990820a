#include "ui/editor/completion_popup.h"

#include "core/base/tr.h"

#include <QScreen>

#include <array>

namespace mortise::ui {
namespace {

/// Lower is better; -1 when it does not fit.
int completionRank(QStringView label, QStringView typed) {
    if (label.startsWith(typed))
        return 0;
    if (label.startsWith(typed, Qt::CaseInsensitive))
        return 1;
    return typed.size() > 1 && label.contains(typed, Qt::CaseInsensitive) ? 2 : -1;
}

Entry entryOf(const Completion &item) {
    // In the order of Completion::Kind.
    static constexpr std::array<std::pair<const char *, Color>, 5> looks{{{"at", Color::SyntaxAnnotation},
                                                                          {"column", Color::SyntaxName},
                                                                          {"table", Color::Accent},
                                                                          {"code", Color::SyntaxType},
                                                                          {"code", Color::MutedText}}};
    const auto &[icon, tint] = looks[size_t(item.kind)];
    return {item.label, item.detail, QLatin1StringView(icon), tint};
}

} // namespace

CompletionPopup::CompletionPopup(QWidget *editor) : EntryList("completions", tr("Completions"), editor) {
    setWindowFlags(Qt::ToolTip);
    setAttribute(Qt::WA_ShowWithoutActivating);
    setFocusPolicy(Qt::NoFocus);
    setProperty("kind", u"framed"_s);
}

void CompletionPopup::offer(const QList<Completion> &items, const QString &typed, const QRect &anchor) {
    constexpr int mostRows = 9;
    m_items.clear();
    for (const int rank : {0, 1, 2}) {
        std::ranges::copy_if(items, std::back_inserter(m_items),
                             [&](const Completion &item) { return completionRank(item.label, typed) == rank; });
    }
    // Nothing is left to complete, and Enter should start a new line.
    const bool done = std::ranges::any_of(m_items, [&](const Completion &item) {
        return (item.insertion.isEmpty() ? item.label : item.insertion) == typed;
    });
    if (m_items.isEmpty() || done) {
        hide();
        return;
    }

    QList<Entry> entries;
    int width = 220;
    for (const Completion &item : std::as_const(m_items)) {
        if (entries.size() < 50)
            width = std::max(width, fontMetrics().horizontalAdvance(item.label + item.detail) + 84);
        entries << entryOf(item);
    }
    setEntries(entries);
    setCurrentRow(0);

    ensurePolished();
    const QRect screenRect = parentWidget()->screen()->availableGeometry();
    QRect place(anchor.bottomLeft() + QPoint(-34, 3),
                QSize(std::min(width, 600), std::min(count(), mostRows) * rowHeight() + 2 * frameWidth()));
    if (place.bottom() > screenRect.bottom())
        place.moveBottom(anchor.top() - 3);
    place.moveLeft(std::max(screenRect.left(), std::min(place.left(), screenRect.right() - place.width())));
    setGeometry(place);
    show();
}

} // namespace mortise::ui
