#include "core/language/writing/object_constants.h"

#include "core/base/tr.h"
#include "core/diff/hosts.h"
#include "core/language/annotation_text.h"

#include <tuple>

namespace mortise::writing {
namespace {

/// Reading a file changes its line ends and composes its accents, and an editor may lose what it does not show.
bool survivesRaw(const QString &text) {
    const auto isInvisible = [](QChar character) {
        return !QStringView(u" \n\t").contains(character) &&
               (character.isSpace() || character.category() == QChar::Other_Control ||
                character.category() == QChar::Other_Format);
    };
    return !text.contains(u'`') && !text.contains(u"${") && !text.endsWith(u'\\') &&
           std::ranges::none_of(text, isInvisible) && composed(text) == text;
}

/// SQLite keeps a comment at the end of a definition, where it would swallow the semicolon.
QString terminated(const QString &statement, const SqlSyntax &syntax) {
    const bool mayHaveComment = statement.contains(u"--") || statement.contains(u"/*");
    const QList<SqlToken> tokens = mayHaveComment ? syntax.tokens(statement) : QList<SqlToken>();
    if (tokens.isEmpty() || tokens.last().kind != SqlToken::Kind::Comment)
        return statement + u';';
    const QStringView comment = QStringView(statement).sliced(tokens.last().begin).trimmed();
    return statement + (comment.startsWith(u"/*") && !comment.endsWith(u"*/") ? u" */;"_s : u"\n;"_s);
}

/// A statement of several lines is never indented, since its spaces may belong to a body or a literal.
QString blockText(const QList<const SchemaObject *> &objects, const SqlSyntax &syntax) {
    QStringList statements;
    for (const SchemaObject *object : objects) {
        for (const QString &statement : QStringList{object->definition} + object->amendments) {
            if (!statement.isEmpty())
                statements << terminated(statement, syntax);
        }
    }
    const auto isLong = [](const QString &statement) { return statement.contains(u'\n'); };
    const QString lineStart = std::ranges::any_of(statements, isLong) ? u"\n"_s : u"\n  "_s;
    QString text;
    for (qsizetype i = 0; i < statements.size(); ++i) {
        const bool standsApart = i > 0 && (isLong(statements[i]) || isLong(statements[i - 1]));
        text += (standsApart ? u"\n"_s : QString()) + lineStart + statements[i];
    }
    return text + u'\n';
}

/// These take a line each, so that all of a kind share a constant.
bool sharesConstant(ObjectKind kind) {
    return kind == ObjectKind::Namespace || kind == ObjectKind::Extension || kind == ObjectKind::DefaultPrivileges;
}

/// It ends in the kind, and so is never a reserved word.
QString constantName(const ObjectKey &group) {
    const KindFacts &facts = factsOf(group.kind);
    if (sharesConstant(group.kind))
        return QString::fromLatin1(facts.plural);
    QString name = pascalCase(group.name.toString());
    name[0] = name[0].toLower();
    return composed(name) +
           (group.kind == ObjectKind::Table ? u"Objects"_s : pascalCase(QString::fromLatin1(facts.name)));
}

/// Tells the constant that each object goes in. Overloads share one.
class ObjectGrouper {
public:
    explicit ObjectGrouper(const Schema &live) : m_hosts(live) {
        for (const SchemaObject &object : live.objects)
            m_objects.insert(nodeOf(object.key), &object);
    }

    ObjectKey groupOf(const SchemaObject &member) const {
        const ObjectKey root = (QList{nodeOf(member.key)} + m_hosts.of(member.key)).last();
        const SchemaObject *object = m_objects.value(root);
        if (object && object->key.kind == ObjectKind::Statistics) {
            for (const ObjectKey &used : object->dependsOn) {
                if (used.kind == ObjectKind::Table || used.kind == ObjectKind::Column)
                    return {ObjectKind::Table, used.name};
            }
        }
        const ObjectKind kind = object ? object->key.kind : root.kind;
        return {kind, sharesConstant(kind) ? QualifiedName() : root.name};
    }

private:
    Hosts m_hosts;
    QHash<ObjectKey, const SchemaObject *> m_objects;
};

} // namespace

bool isWrittenAsSql(const SchemaObject &object) {
    return factsOf(object.key.kind).plural != nullptr && !object.text().isEmpty();
}

QString templateLiteral(const QString &text) {
    if (survivesRaw(text))
        return u"String.raw`"_s + text + u'`';
    QStringList lines;
    for (const QString &line : text.split(u'\n'))
        lines << stringLiteral(line, u'`').sliced(1).chopped(1).replace(u"${"_s, u"\\${"_s);
    return u'`' + lines.join(u'\n') + u'`';
}

ObjectConstants::ObjectConstants(const Schema &live, const SqlSyntax &syntax) {
    const ObjectGrouper grouper(live);
    QHash<ObjectKey, QList<const SchemaObject *>> groups;
    for (const SchemaObject &object : live.objects) {
        if (isWrittenAsSql(object))
            groups[grouper.groupOf(object)] << &object;
    }
    m_order = groups.keys();
    std::ranges::sort(m_order, {},
                      [](const ObjectKey &key) { return std::tie(key.kind, key.name.schema, key.name.name); });

    NamePool names;
    for (const ObjectKey &group : std::as_const(m_order)) {
        QList<const SchemaObject *> &members = groups[group];
        // Within a kind the catalog's order stays: SQLite fires triggers by it.
        std::ranges::stable_sort(members, {}, [](const SchemaObject *object) { return object->key.kind; });
        m_texts.insert(group,
                       u"// @@sql(%1)\nexport const %2 = %3\n"_s.arg(syntax.engine(), names.take(constantName(group)),
                                                                     templateLiteral(blockText(members, syntax))));
    }
}

QStringList ObjectConstants::takeFoundations() {
    QStringList texts;
    while (!m_order.isEmpty() && m_order.first().kind < ObjectKind::Function)
        texts << m_texts.take(m_order.takeFirst());
    return texts;
}

QString ObjectConstants::takeOf(const QualifiedName &name) {
    return m_texts.take({ObjectKind::Table, name});
}

QStringList ObjectConstants::takeRest() {
    QStringList texts;
    for (const ObjectKey &group : std::exchange(m_order, {}))
        texts << m_texts.take(group);
    return texts;
}

} // namespace mortise::writing
