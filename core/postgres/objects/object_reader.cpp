#include "core/postgres/objects/object_reader.h"

#include "core/base/error.h"
#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/parser.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Turns rising offsets in a block into places in its file.
class BlockPlaces {
public:
    explicit BlockPlaces(const SqlBlock &block) : m_block(block), m_place(block.range) {}

    SourceRange at(int begin, int end) {
        for (; m_offset < begin && m_offset < m_block.sql.size(); ++m_offset) {
            const bool endsLine = m_block.sql[m_offset] == u'\n';
            m_place.line += endsLine;
            m_place.column = endsLine ? 1 : m_place.column + 1;
        }
        m_place.begin = m_block.range.begin + begin;
        m_place.end = m_block.range.begin + end;
        return m_place;
    }

private:
    const SqlBlock &m_block;
    SourceRange m_place;
    int m_offset = 0;
};

/// A view whose query the installed parser cannot read, and a newer server may: its head, with a query that it can.
std::optional<ObjectStatement> headOfNewerView(const ObjectStatement &statement) {
    static const QRegularExpression newer(uR"(\b(json\w*|at\s+local|system_user)\b)"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    const QString &problem = statement.tree.problem;
    if (!problem.isEmpty() && !problem.contains(u"must have an alias") && !statement.sql.contains(newer))
        return std::nullopt;
    for (const SqlToken &token : syntax().tokens(statement.sql)) {
        if (statement.sql.mid(token.begin, token.end - token.begin).toLower() != u"as")
            continue;
        ObjectStatement head(statement.sql.left(token.end) + u" SELECT"_s);
        head.sql = statement.sql;
        return head.tree.kind.isEmpty() ? std::nullopt : std::optional(head);
    }
    return std::nullopt;
}

QString whyNoObject(const ObjectStatement &statement) {
    const QStringList words = wordsOf(statement.sql);
    const QString start =
        words.mid(0, words.value(0) == u"create" || words.value(0) == u"alter" ? 2 : 1).join(u' ').toUpper();
    if (statement.is(u"CreateStmt") || statement.is(u"AlterTableStmt"))
        return Tr::tr(
                   "This %1 does not define an object that SQL can declare here. Declare a table, its columns and its "
                   "keys as a model.")
            .arg(start);
    if (statement.is(u"DropStmt"))
        return Tr::tr(
            "DROP does not define an object. Remove the definition, name its kind in @@manage, and use --prune.");
    return Tr::tr(
               "%1 does not define an object that Mortise manages. Put it in a migration from 'mortise new --empty'.")
        .arg(start);
}

class BlockReader {
public:
    ObjectReading read(const QList<SqlBlock> &blocks) {
        for (const SqlBlock &block : blocks)
            readBlock(block);
        for (const Amendment &amendment : std::as_const(m_amendments))
            join(amendment);
        return m_reading;
    }

private:
    /// What the kinds make of one statement that defines nothing itself. It must suit one of them.
    struct Amendment {
        QList<SchemaObject> candidates;
        bool isOptional = false;
    };

    void complain(const QString &message, const SourceRange &range) { m_reading.problems.append({message, range}); }

    void readBlock(const SqlBlock &block) {
        BlockPlaces places(block);
        try {
            for (const Statement &statement : unclassifiedStatements(block.sql))
                readStatement(statement, places);
        } catch (const Error &error) {
            const QList<SqlToken> sound = syntax().tokens(block.sql);
            const auto slash =
                std::ranges::find_if(sound, [&](const SqlToken &each) { return block.sql[each.begin] == u'\\'; });
            int begin = slash != sound.end() ? slash->begin : sound.isEmpty() ? 0 : sound.last().end;
            while (begin < block.sql.size() && block.sql[begin].isSpace())
                ++begin;
            complain(error.message.section(u": "_s, 1).section(u'\n', 0, 0), places.at(begin, begin + 1));
        }
    }

    void readStatement(const Statement &text, BlockPlaces &places) {
        const SourceRange range = places.at(text.begin, text.end);
        ObjectStatement statement(text.sql);
        QList<ObjectKey> mentioned = mentionsIn(statement.tree.node);
        if (statement.tree.kind.isEmpty()) {
            const std::optional<ObjectStatement> head = headOfNewerView(statement);
            const int begin = text.begin + statement.tree.problemOffset;
            if (!head)
                return complain(Tr::tr("This is not valid SQL for PostgreSQL: %1.").arg(statement.tree.problem),
                                places.at(std::min(begin, text.end - 1), text.end));
            statement = *head;
            for (const QString &name : syntax().namesIn(text.sql))
                mentioned.append({{ObjectKind::Table, {{}, name}},
                                  {ObjectKind::Column, {}, name},
                                  {ObjectKind::Function, {{}, name}, {}, u"?"_s}});
        }
        QList<SchemaObject> objects;
        try {
            for (const KindRules *rules : kindTable())
                objects += rules->read(statement);
        } catch (const Error &error) {
            return complain((error.message + u' ' + error.hint).trimmed(), range);
        }
        if (objects.isEmpty())
            return complain(whyNoObject(statement), range);
        Amendment amendment;
        for (SchemaObject &object : objects) {
            object.origin.range = range;
            object.dependsOn += mentioned;
            if (object.definition.isEmpty() && !object.value && !object.amendments.isEmpty()) {
                amendment.candidates << object;
                continue;
            }
            if (object.definition.isEmpty() && !object.value)
                object.definition = text.sql;
            amendment.isOptional = true;
            add(object);
        }
        if (!amendment.candidates.isEmpty())
            m_amendments << amendment;
    }

    void add(const SchemaObject &object) {
        const qsizetype position = m_positions.value(nodeOf(object.key), -1);
        if (position < 0) {
            m_positions.insert(nodeOf(object.key), m_reading.objects.size());
            m_reading.objects << object;
            return;
        }
        SchemaObject &first = m_reading.objects[position];
        const KindRules *rules = rulesFor(object.key.kind);
        if (!rules || !rules->accumulates())
            return complain(declaredTwice(object.key, first.origin.range), object.origin.range);
        first.amendments << object.definition << object.amendments;
        first.dependsOn += object.dependsOn;
    }

    /// One statement may spell the default namespace and another not.
    qsizetype positionOf(const ObjectKey &key) const {
        ObjectKey other = nodeOf(key);
        other.name.schema = key.name.schema.isEmpty() ? u"public"_s : QString();
        return m_positions.value(nodeOf(key), m_positions.value(other, -1));
    }

    /// A partition has the triggers of the tables above it.
    qsizetype positionOfAmended(ObjectKey key) const {
        for (QSet<qsizetype> seen; key.kind == ObjectKind::Trigger && positionOf(key) < 0;) {
            const qsizetype host = positionOf({ObjectKind::Table, key.name});
            if (host < 0 || seen.contains(host))
                break;
            seen << host;
            key.name = relationNameOf(ObjectStatement(m_reading.objects.at(host).definition)[u"inhRelations"][0]);
        }
        return positionOf(key);
    }

    void join(const Amendment &amendment) {
        QSet<qsizetype> joined;
        for (const SchemaObject &part : amendment.candidates) {
            const qsizetype position = positionOfAmended(part.key);
            if (position < 0 || m_reading.objects.at(position).key.kind != part.key.kind)
                continue;
            joined << position;
            m_reading.objects[position].amendments += part.amendments;
            m_reading.objects[position].dependsOn += part.dependsOn;
        }
        const SchemaObject &first = amendment.candidates.first();
        if (joined.isEmpty() && !amendment.isOptional)
            complain(
                Tr::tr("This statement alters %1, which no SQL in the schema file creates. Declare it there, or if "
                       "it is a model, say this with an annotation.")
                    .arg(first.key.toString()),
                first.origin.range);
    }

    ObjectReading m_reading;
    QHash<ObjectKey, qsizetype> m_positions;
    QList<Amendment> m_amendments;
};

} // namespace

ObjectReading readObjectBlocks(const QList<SqlBlock> &blocks) {
    return BlockReader().read(blocks);
}

QString placeOf(const SourceRange &range) {
    return u"%1:%2"_s.arg(QFileInfo(range.file).fileName(), QString::number(range.line));
}

Error errorAt(const SourceRange &range, const QString &message) {
    return Error(range.isValid() ? placeOf(range) + u": "_s + message : message);
}

QString declaredTwice(const ObjectKey &key, const SourceRange &first) {
    return Tr::tr("The %1 is declared twice: also at %2. Remove one of them.").arg(key.describe(), placeOf(first));
}

} // namespace mortise::postgres
