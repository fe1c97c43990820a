#include "core/sqlite/objects/kinds.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/objects/references.h"
#include "core/sqlite/objects/virtual_shape.h"

#include <algorithm>
#include <array>

namespace mortise::sqlite {
namespace {

constexpr std::array<KindWords, 3> kindTable{{
    {ObjectKind::View, u"VIEW", u"VIEW"},
    {ObjectKind::Trigger, u"TRIGGER", u"TRIGGER"},
    {ObjectKind::VirtualTable, u"VIRTUAL TABLE", u"TABLE"},
}};

/// Moves past these words if they all come next.
bool takeWords(const Tokens &tokens, qsizetype &at, QStringView words) {
    qsizetype next = at;
    for (const QStringView word : words.split(u' ')) {
        if (!tokens[next++].is(word))
            return false;
    }
    at = next;
    return true;
}

qsizetype firstAfter(const Tokens &tokens, qsizetype at, std::initializer_list<QStringView> words) {
    while (at < tokens.size() && !tokens[at].isAny(words))
        ++at;
    return at;
}

qsizetype bareNameAt(const Tokens &tokens, qsizetype at) {
    return tokens[at + 1].is(u".") ? at + 2 : at;
}

} // namespace

const KindWords *wordsOf(ObjectKind kind) {
    const auto *found = std::ranges::find(kindTable, kind, &KindWords::kind);
    return found == kindTable.end() ? nullptr : found;
}

std::optional<ObjectHead> readHead(const Tokens &statement) {
    qsizetype at = 0;
    if (!takeWords(statement, at, u"CREATE"))
        return std::nullopt;
    ObjectHead head{.isTemporary = takeWords(statement, at, u"TEMP") || takeWords(statement, at, u"TEMPORARY")};
    head.words =
        std::ranges::find_if(kindTable, [&](const KindWords &row) { return takeWords(statement, at, row.created); });
    if (head.words == kindTable.end())
        return std::nullopt;
    takeWords(statement, at, u"IF NOT EXISTS");
    head.name = bareNameAt(statement, at);
    if (head.words->kind == ObjectKind::Trigger) {
        head.event = firstAfter(statement, head.name + 1, {u"INSERT", u"UPDATE", u"DELETE"});
        head.subject = bareNameAt(statement, firstAfter(statement, head.event, {u"ON"}) + 1);
    }
    return head;
}

SchemaObject objectOf(const Tokens &statement, const ObjectHead &head) {
    const ObjectKind kind = head.words->kind;
    const QString name = statement[head.name].value();
    SchemaObject object{.key = {kind, {{}, name}},
                        .definition =
                            u"CREATE %1 %2"_s.arg(head.words->created, statement.text({head.name, statement.size()}))};
    QStringList relations;
    if (kind == ObjectKind::Trigger) {
        object.key = {kind, {{}, statement[head.subject].value()}, name};
        relations << object.key.name.name << relationsIn(statement, head.subject + 1);
    } else if (kind == ObjectKind::View) {
        relations = relationsIn(statement, head.name + 1);
    } else if (const QString source = shapeOf(object.definition).source; !source.isEmpty()) {
        relations << source;
    }
    for (const QString &relation : std::as_const(relations))
        object.dependsOn << ObjectKey{ObjectKind::Table, {{}, relation}};
    return object;
}

QString ownNameOf(const ObjectKey &key) {
    return key.kind == ObjectKind::Trigger ? key.member : key.name.name;
}

QString identityOf(const ObjectKey &key) {
    return (key.kind == ObjectKind::Trigger ? u"trigger "_s : u"relation "_s) + folded(ownNameOf(key));
}

QString dropSql(const ObjectKey &key) {
    return u"DROP %1 %2"_s.arg(wordsOf(key.kind)->dropped, quoted(ownNameOf(key)));
}

} // namespace mortise::sqlite
