#include "core/language/writing/identifiers.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"

namespace mortise::writing {
namespace {

QString joinedWords(const QString &name) {
    const QString text = composed(name);
    const bool shouts = text == text.toUpper();
    QString joined;
    bool startsWord = true;
    for (const QChar character : text) {
        const bool isPart = character.isLetter() || character.isDigit() ||
                            (!startsWord && character.isMark() && character.category() != QChar::Mark_Enclosing);
        if (isPart)
            joined += startsWord ? character.toUpper() : shouts ? character.toLower() : character;
        startsWord = !isPart;
    }
    return composed(joined);
}

QString singularOf(const QString &name) {
    const auto endsIn = [&](std::initializer_list<QStringView> endings) {
        return std::ranges::any_of(endings, [&](QStringView ending) { return name.endsWith(ending); });
    };
    if (name.size() < 3 || !name.endsWith(u's') || endsIn({u"ss", u"us", u"is", u"ews", u"eries", u"ecies", u"ics"}))
        return name;
    if (name.endsWith(u"ies") && !endsIn({u"ovies", u"okies"}))
        return name.chopped(3) + u'y';
    return name.chopped(endsIn({u"sses", u"xes", u"tches", u"nches", u"shes", u"tuses"}) ? 2 : 1);
}

QString typeNameFor(const QString &space, const QString &name, const QString &suffixOnClash) {
    // The file itself relies on what TypeScript means by these.
    static const QStringList globals = u"Array BigInt Boolean Date File Number Object String Uint8Array"_s.split(u' ');
    const QString word = space.isEmpty() ? pascalCase(name) : pascalCase(space) + joinedWords(name);
    return globals.contains(word) ? word + suffixOnClash : word;
}

QString camelCase(const QString &column) {
    QString word = joinedWords(column);
    if (!isIdentifier(word))
        return u"column"_s + word;
    // `URLPath` gives `urlPath`.
    for (qsizetype i = 0; i < word.size() && word[i].isUpper(); ++i) {
        if (i > 0 && i + 1 < word.size() && word[i + 1].isLower())
            break;
        word[i] = word[i].toLower();
    }
    return composed(word);
}

QHash<QString, QString> fieldNamesOf(const Table &table) {
    QHash<QString, QString> fields;
    NamePool pool;
    // Those that need no @column choose first.
    for (const Column &column : table.columns) {
        for (const QString &name : {camelCase(column.name), composed(column.name)}) {
            if (isIdentifier(name) && snakeCase(name) == column.name && !fields.contains(column.name))
                fields.insert(column.name, pool.take(name));
        }
    }
    for (const Column &column : table.columns) {
        if (!fields.contains(column.name))
            fields.insert(column.name, pool.take(camelCase(column.name)));
    }
    return fields;
}

} // namespace

QString NamePool::take(const QString &wanted) {
    QString name = wanted;
    while (m_taken.contains(name))
        name = wanted + QString::number(++m_lastNumbers[wanted] + 1);
    m_taken << name;
    return name;
}

QString pascalCase(const QString &name) {
    const QString word = joinedWords(name);
    return isIdentifier(word) ? word : u'_' + word;
}

Identifiers::Identifiers(const Schema &live) {
    NamePool pool;
    QSet<QString> plainNames;
    for (const Table &table : live.tables)
        plainNames << typeNameFor(table.name.schema, table.name.name, u"Row"_s);
    for (const Table &table : live.tables) {
        QString name = typeNameFor(table.name.schema, singularOf(table.name.name), u"Row"_s);
        if (plainNames.contains(name)) // as with the tables `order` and `orders`
            name = typeNameFor(table.name.schema, table.name.name, u"Row"_s);
        m_models.insert(table.name, {&table, pool.take(name), fieldNamesOf(table)});
    }
    for (const Enum &type : live.enums) {
        const QString name = typeNameFor(type.name.schema, type.name.name, u"Enum"_s);
        m_enums.insert(type.name, pool.take(pool.contains(name) ? name + u"Enum"_s : name));
    }
}

const Identifiers::Model *Identifiers::model(const QualifiedName &table) const {
    const auto found = m_models.constFind(table);
    return found == m_models.cend() ? nullptr : &*found;
}

} // namespace mortise::writing
