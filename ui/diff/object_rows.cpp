#include "ui/diff/object_rows.h"

#include "core/base/tr.h"
#include "ui/widgets/object_icons.h"

#include <QRegularExpression>

namespace mortise::ui {
namespace {

constexpr qsizetype contextLines = 2;
constexpr qsizetype openingLines = 6;
constexpr qsizetype fewestFoldedLines = 3;

bool showsValue(const SchemaObject &object) {
    return object.value && !object.value->isEmpty();
}

/// In the server's spelling where that is known, so that only real differences show.
QString shownText(const SchemaObject &object) {
    if (object.value)
        return showsValue(object) ? *object.value : object.text();
    return object.meaning();
}

qsizetype indentOf(const QString &line) {
    return std::ranges::find_if(line, [](QChar c) { return !c.isSpace(); }) - line.begin();
}

QStringList shownLines(const SchemaObject *object) {
    if (!object)
        return {};
    QStringList lines = shownText(*object).trimmed().replace(u'\t', u"  "_s).split(u'\n');
    // In a template, the later lines are indented by as much as the first, which has lost that.
    const qsizetype margin = object->canonical.isEmpty() ? std::max(object->origin.range.column - 1, 0) : 0;
    for (QString &line : lines)
        line.remove(0, std::min(margin, indentOf(line)));
    return lines;
}

/// What tells it from the others under its heading.
QString memberName(const ObjectKey &key) {
    if (!key.subjectKind)
        return key.member.isEmpty() ? kindLabel(key.kind) : key.member;
    const QString label =
        key.member.isEmpty() ? kindLabel(key.kind) : Tr::tr("%1 on %2").arg(kindLabel(key.kind), key.member);
    if (key.kind != ObjectKind::Grant)
        return label;
    return Tr::tr("%1 to %2").arg(label, key.role.isEmpty() ? u"PUBLIC"_s : key.role);
}

QString boundsOf(const SchemaObject &partition) {
    static const QRegularExpression bounds(uR"(\b(?:FOR VALUES (.*)|(DEFAULT(?: PARTITION BY .*)?))$)"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = bounds.match(partition.meaning().simplified());
    return match.hasMatch() ? match.captured(match.lastCapturedIndex()) : kindLabel(ObjectKind::Partition);
}

DiffSide objectSide(const SchemaObject *object, DiffRow::Kind kind) {
    if (!object)
        return {};
    const ObjectKey &key = object->key;
    if (kind == DiffRow::Kind::Heading)
        return {true, key.toString(), kindLabel(key.kind)};
    if (key.kind == ObjectKind::Partition)
        return {true, key.name.toString(), boundsOf(*object)};
    const bool isNamed = !key.subjectKind && !key.member.isEmpty() && !showsValue(*object);
    return {true, memberName(key), isNamed ? kindLabel(key.kind) : shownText(*object).simplified()};
}

/// The stretches of a line that fit a row each, broken after a space where there is one.
QList<DiffSide> wrapped(DiffSide side, int columns) {
    const QString &line = side.definition;
    const int indent = int(indentOf(line));
    QList<DiffSide> pieces;
    side.indent = std::min(indent, columns / 3);
    for (int begin = indent; pieces.isEmpty() || begin < line.size(); begin = side.shown.end) {
        int end = std::min(begin + columns - side.indent, int(line.size()));
        if (end < line.size()) {
            const int space = int(line.lastIndexOf(u' ', end));
            end = space > (begin + end) / 2 ? space + 1 : end - int(line[end].isLowSurrogate());
        }
        side.shown = {begin, end};
        pieces << side;
        side.indent = std::min(indent, columns / 3) + 2;
    }
    return pieces;
}

class LineRowBuilder {
public:
    LineRowBuilder(const PairedObject &paired, const DiffRow &owner, const DiffFilter &filter)
        : m_owner(owner), m_filter(filter), m_isSql(!showsValue(paired.object())) {
        const SchemaObject *either = paired.live ? paired.live : paired.declared;
        const bool same = owner.state == DiffRow::State::Unchanged;
        m_live = shownLines(same ? either : paired.live);
        m_declared = same ? m_live : shownLines(paired.declared);
        m_lines = alignedLines(m_live, m_declared);
    }

    QList<DiffRow> build() const {
        const QList<bool> kept = keptLines();
        QList<DiffRow> rows;
        for (qsizetype begin = 0, end = 0; begin < m_lines.size(); begin = end) {
            end = std::find(kept.begin() + begin, kept.end(), !kept[begin]) - kept.begin();
            const QString id = u"lines:%1:%2"_s.arg(QString::number(begin), m_owner.id);
            if (!kept[begin] && end - begin >= fewestFoldedLines && !m_filter.expanded.contains(id)) {
                rows << DiffRow{
                    .kind = DiffRow::Kind::Fold,
                    .id = id,
                    .icon = u"more"_s,
                    .message =
                        (isOneSided() ? Tr::tr("%1 more lines") : Tr::tr("%1 unchanged lines")).arg(end - begin)};
                continue;
            }
            for (qsizetype position = begin; position < end; ++position)
                addLine(rows, position);
        }
        return rows;
    }

private:
    bool isOneSided() const { return m_live.isEmpty() || m_declared.isEmpty(); }

    bool isFound(const AlignedLine &line) const {
        return !m_filter.search.isEmpty() &&
               (m_live.value(line.before).contains(m_filter.search, Qt::CaseInsensitive) ||
                m_declared.value(line.after).contains(m_filter.search, Qt::CaseInsensitive));
    }

    QList<bool> keptLines() const {
        const bool isOpenedToRead = m_filter.expanded.contains(m_owner.id) &&
                                    (isOneSided() || std::ranges::none_of(m_lines, &AlignedLine::differs));
        QList<bool> kept(m_lines.size(), isOpenedToRead);
        const auto keep = [&](qsizetype begin, qsizetype end) {
            std::fill(kept.begin() + std::max<qsizetype>(begin, 0), kept.begin() + std::min(end, kept.size()), true);
        };
        keep(0, isOneSided() ? openingLines : 0);
        for (qsizetype position = 0; position < m_lines.size(); ++position) {
            if ((m_lines[position].differs && !isOneSided()) || isFound(m_lines[position]))
                keep(position - contextLines, position + contextLines + 1);
        }
        return kept;
    }

    DiffRow::State stateOf(const AlignedLine &line) const {
        using enum DiffRow::State;
        if (!line.differs)
            return Unchanged;
        if (m_owner.state != Changed)
            return m_owner.state;
        return line.before < 0 ? Added : line.after < 0 ? Dropped : Changed;
    }

    void addLine(QList<DiffRow> &rows, qsizetype position) const {
        const AlignedLine &line = m_lines[position];
        DiffSide live{line.before >= 0, {}, m_live.value(line.before)};
        DiffSide declared{line.after >= 0, {}, m_declared.value(line.after)};
        if (line.differs && live.present && declared.present)
            std::tie(live.changedWords, declared.changedWords) = changedWords(live.definition, declared.definition);
        const QList<DiffSide> left = wrapped(live, m_filter.columns);
        const QList<DiffSide> right = wrapped(declared, m_filter.columns);
        for (qsizetype piece = 0; piece < std::max(left.size(), right.size()); ++piece)
            rows << DiffRow{.kind = DiffRow::Kind::Line,
                            .state = stateOf(line),
                            .id = u"line:%1:%2:%3"_s.arg(QString::number(position), QString::number(piece), m_owner.id),
                            .live = left.value(piece, live),
                            .declared = right.value(piece, declared),
                            .changes = m_owner.changes,
                            .object = m_owner.object,
                            .position = piece,
                            .source = m_owner.source,
                            .isSql = m_isSql};
    }

    const DiffRow &m_owner;
    const DiffFilter &m_filter;
    bool m_isSql;
    QStringList m_live;
    QStringList m_declared;
    QList<AlignedLine> m_lines;
};

} // namespace

DiffRow objectRow(const PairedObject &paired, DiffRow::Kind kind, const DiffFilter &filter) {
    const ObjectKey &key = paired.object().key;
    DiffRow row{.kind = kind,
                .icon = iconOf(key.kind),
                .live = objectSide(paired.live, kind),
                .declared = objectSide(paired.declared, kind),
                .source = paired.object().origin.range};
    const auto saysAll = [&](const SchemaObject *object, const DiffSide &side) {
        return !object || (side.definition == shownText(*object) &&
                           side.name.size() + side.definition.size() + 2 <= filter.columns);
    };
    row.hasLines = !saysAll(paired.live, row.live) || !saysAll(paired.declared, row.declared);
    const ObjectKind liveKind = paired.live ? paired.live->key.kind : ObjectKind::Table;
    if (liveKind == ObjectKind::View || liveKind == ObjectKind::MaterializedView || liveKind == ObjectKind::Partition)
        row.liveTable = paired.live->key.name;
    return row;
}

bool holdsText(const PairedObject &paired, const QString &search) {
    return std::ranges::any_of(QList{paired.live, paired.declared}, [&](const SchemaObject *object) {
        return object && shownText(*object).contains(search, Qt::CaseInsensitive);
    });
}

QList<DiffRow> lineRows(const PairedObject &paired, const DiffRow &owner, const DiffFilter &filter) {
    return LineRowBuilder(paired, owner, filter).build();
}

} // namespace mortise::ui
