#include "core/diff/enum_renames.h"

#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

class EnumRenamer {
public:
    EnumRenamer(QualifiedName from, QualifiedName to, const SqlSyntax &syntax)
        : m_from(std::move(from)), m_to(std::move(to)), m_syntax(syntax) {}

    void apply(Schema &schema) const {
        for (Enum &type : schema.enums) {
            if (type.name == m_from)
                type.name = m_to;
        }
        for (Table &table : schema.tables) {
            for (Column &column : table.columns)
                inColumn(column);
            forEachRowExpression(table, [&](Expression &expression) { inCasts(expression.sql); });
        }
        for (SchemaObject &object : schema.objects) {
            inKey(object.key);
            for (ObjectKey &used : object.dependsOn)
                inKey(used);
        }
        for (auto &[user, used] : schema.dependencies)
            inKey(used);
    }

private:
    void inColumn(Column &column) const {
        inCasts(column.defaultValue.sql);
        SqlType &type = column.type;
        if (type.enumName == m_from)
            type = {type.kind, quoted(m_to) + (type.kind == SqlType::Kind::Enum ? QString() : u"[]"_s), m_to};
    }

    bool isOldName(const QString &sql) const {
        return m_syntax.namesIn(sql) ==
               (m_from.schema.isEmpty() ? QStringList{m_from.name} : QStringList{m_from.schema, m_from.name});
    }

    void inCasts(QString &sql) const {
        if (!sql.contains(u"::") && !sql.contains(u"cast", Qt::CaseInsensitive))
            return;
        const QList<SqlToken> tokens = m_syntax.tokens(sql);
        const qsizetype length = m_from.schema.isEmpty() ? 1 : 3;
        const auto text = [&](qsizetype first, qsizetype last) {
            return sql.mid(tokens[first].begin, tokens[last].end - tokens[first].begin);
        };
        for (qsizetype at = tokens.size() - length; at > 0; --at) {
            const QString before = text(at - 1, at - 1).toLower();
            const QString name = text(at, at + length - 1);
            if ((before == u"::" || before == u"as") && isOldName(name))
                sql.replace(tokens[at].begin, name.size(), quoted(m_to));
        }
    }

    void inKey(ObjectKey &key) const {
        if (key.name == m_from && factsOf(key.subjectKind.value_or(key.kind)).space == NameSpace::Relation)
            key.name = m_to;
        if (!key.signature.contains(m_from.name))
            return;
        QStringList types = key.signature.split(u", "_s);
        for (QString &type : types) {
            if (isOldName(type))
                type = catalogSpelling() + (type.endsWith(u"[]") ? u"[]"_s : QString());
        }
        key.signature = types.join(u", "_s);
    }

    QString catalogSpelling() const {
        const auto spelled = [&](const QString &name) {
            return m_syntax.namesIn(name) == QStringList{name} ? name : quoted(name);
        };
        return (m_to.schema.isEmpty() ? QString() : spelled(m_to.schema) + u'.') + spelled(m_to.name);
    }

    QualifiedName m_from;
    QualifiedName m_to;
    const SqlSyntax &m_syntax;
};

} // namespace

QList<ObjectChange> findEnumRenames(const Schema &live, const Schema &declared) {
    QList<ObjectChange> renames;
    QSet<QualifiedName> claimed;
    for (const Enum &type : declared.enums) {
        const auto former = std::ranges::find_if(type.formerNames, [&](const QualifiedName &name) {
            return live.enumType(name) && !declared.enumType(name) && !claimed.contains(name);
        });
        if (former == type.formerNames.end() || live.enumType(type.name))
            continue;
        claimed << *former;
        renames << ObjectChange{ObjectChange::Action::Replace,
                                {.key = {ObjectKind::Enum, *former}},
                                {.key = {ObjectKind::Enum, type.name}, .origin = type.origin}};
    }
    return renames;
}

void applyEnumRenames(Schema &schema, const QList<ObjectChange> &changes, const SqlSyntax &syntax) {
    for (const ObjectChange &change : changes) {
        if (change.from.key.kind == ObjectKind::Enum)
            EnumRenamer(change.from.key.name, change.to.key.name, syntax).apply(schema);
    }
}

void undoEnumRenames(Schema &schema, const QList<ObjectChange> &changes, const SqlSyntax &syntax) {
    for (const ObjectChange &change : changes) {
        if (change.from.key.kind == ObjectKind::Enum)
            EnumRenamer(change.to.key.name, change.from.key.name, syntax).apply(schema);
    }
}

} // namespace mortise
