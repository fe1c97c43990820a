#include "ui/diagram/layout/picture.h"

#include "core/base/tr.h"

namespace mortise::ui::diagram {

int Card::rowOf(const QString &column) const {
    const auto found = std::ranges::find(rows, column, &Row::column);
    return found == rows.end() ? -1 : int(found - rows.begin());
}

QRectF Card::rowRect(int row) const {
    if (row < 0)
        return {0, 0, size.width(), headerHeight};
    return {0, headerHeight + padding + row * rowHeight, size.width(), rowHeight};
}

QString Picture::summary() const {
    const qsizetype views = std::ranges::count_if(cards, &Card::isView);
    const QString tables = counted(cards.size() - views, Tr::tr("%1 table"), Tr::tr("%1 tables"));
    return views == 0 ? tables : tables + u" · "_s + counted(views, Tr::tr("%1 view"), Tr::tr("%1 views"));
}

Picture Picture::withoutViews() const {
    Picture tables = *this;
    tables.cards.removeIf([](const Card &card) { return card.isView(); });
    tables.relations.removeIf([](const Relation &relation) { return relation.reads; });
    return tables;
}

Picture Picture::around(const QualifiedName &table) const {
    const qsizetype centre = std::ranges::find(cards, table, &Card::name) - cards.begin();
    if (centre == cards.size())
        return *this;
    Picture part;
    QHash<qsizetype, qsizetype> kept;
    const auto keep = [&](qsizetype card) {
        if (!kept.contains(card)) {
            kept[card] = part.cards.size();
            part.cards << cards[card];
        }
        return kept[card];
    };
    keep(centre);
    for (Relation relation : relations) {
        if (relation.from == centre || relation.to == centre) {
            relation.from = keep(relation.from);
            relation.to = keep(relation.to);
            part.relations << relation;
        }
    }
    return part;
}

} // namespace mortise::ui::diagram
