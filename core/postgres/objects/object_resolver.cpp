#include "core/postgres/objects/object_resolver.h"

#include "core/base/error.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/meaning.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/parser.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

void keepOwnObjects(Schema &declared) {
    const QString engine = syntax().engine();
    const auto isOthers = [&](const auto &each) { return !each.engine.isEmpty() && each.engine != engine; };
    declared.objects.removeIf(isOthers);
    declared.sqlBlocks.removeIf(isOthers);
    if (std::ranges::find(std::as_const(declared.objects), engine, &SchemaObject::engine) != declared.objects.cend())
        return;
    ObjectReading reading = readObjectBlocks(declared.sqlBlocks);
    if (!reading.problems.isEmpty())
        throw errorAt(reading.problems.first().range, reading.problems.first().message);
    for (SchemaObject &object : reading.objects)
        object.engine = engine;
    declared.objects += reading.objects;
}

/// Everything that a name may mean: what the file declares, and else what the database has.
class NameIndex {
public:
    NameIndex(const Schema &declared, const Schema &live) : m_live(live) {
        for (const Schema *schema : {&live, &declared}) {
            for (const Table &table : schema->tables) {
                add({ObjectKind::Table, table.name});
                m_tables.insert(table.name, &table);
            }
            for (const Enum &type : schema->enums)
                add({ObjectKind::Enum, type.name});
        }
        for (const SchemaObject &object : live.objects)
            add(object.key);
        // An overload that the file lacks may be on its way out.
        for (const SchemaObject &object : declared.objects)
            m_routines.remove(object.key.name);
        for (const SchemaObject &object : declared.objects) {
            add(object.key);
            if (object.key.kind == ObjectKind::RangeType)
                m_keys.insert({ObjectKind::Table, multirangeOf(object)}, object.key);
        }
    }

    QList<ObjectKey> find(ObjectKey key) const {
        const bool isBare = key.name.schema.isEmpty();
        if (key.name.schema == m_live.defaultNamespace)
            key.name.schema.clear();
        QList<ObjectKey> found = findExactly(key);
        for (qsizetype place = 1; isBare && found.isEmpty() && place < m_live.searchPath.size(); ++place) {
            key.name.schema = m_live.searchPath[place];
            found = findExactly(key);
        }
        // With no database to ask, the default namespace is taken to be the usual one.
        if (found.isEmpty() && m_live.defaultNamespace.isEmpty() && (isBare || key.name.schema == u"public")) {
            key.name.schema = isBare ? u"public"_s : QString();
            found = findExactly(key);
        }
        return found;
    }

    const Table *table(const QualifiedName &name) const { return m_tables.value(name); }

private:
    void add(const ObjectKey &key) {
        m_keys.insert(nodeOf(key), key);
        if (factsOf(key.kind).space == NameSpace::Routine)
            m_routines[key.name] << key;
    }

    QList<ObjectKey> findExactly(const ObjectKey &key) const {
        if (key.signature == u"?")
            return m_routines.value(key.name);
        const auto found = m_keys.constFind(nodeOf(key));
        return found == m_keys.cend() ? QList<ObjectKey>() : QList{*found};
    }

    const Schema &m_live;
    QHash<ObjectKey, ObjectKey> m_keys;
    QHash<QualifiedName, QList<ObjectKey>> m_routines;
    QHash<QualifiedName, const Table *> m_tables;
};

/// As the catalog prints it: with no namespace that is on the search path, and with the type that `%TYPE` means.
QString spelledSignature(const QString &signature, const Schema &declared, const Schema &live) {
    if (!signature.contains(u'.'))
        return signature;
    const QStringList path = live.searchPath.isEmpty() ? QStringList{u"public"_s} : live.searchPath;
    QStringList types = signature.split(u", "_s);
    for (QString &type : types) {
        QStringList names = syntax().namesIn(type);
        if (names.size() > 1 && path.contains(names.first()) &&
            type.section(u'.', 0, 0).remove(u'"') == names.first()) {
            type = type.section(u'.', 1);
            names.removeFirst();
        }
        if (!type.endsWith(u"%TYPE"))
            continue;
        const Table *table = declared.table({names.value(names.size() - 4), names.value(names.size() - 3)});
        if (const Column *column = table ? table->column(names.value(names.size() - 2)) : nullptr)
            type = typeNameOf(ParseTree(u"CREATE DOMAIN d "_s + column->type.sql).node[u"typeName"]);
    }
    return types.join(u", "_s);
}

void spellKeys(Schema &declared, const Schema &live) {
    for (SchemaObject &object : declared.objects) {
        if (object.key.name.schema == live.defaultNamespace)
            object.key.name.schema.clear();
        object.key.signature = spelledSignature(object.key.signature, declared, live);
    }
    const NameIndex index(declared, live);
    for (SchemaObject &object : declared.objects) {
        const std::optional<ObjectKey> subject = object.key.subjectKind ? object.key.subject() : std::nullopt;
        const QList<ObjectKey> found = subject ? index.find(*subject) : QList<ObjectKey>();
        if (found.size() == 1)
            object.key = found.first().attachment(object.key.kind, object.key.role);
        else if (object.key.signature == u"?")
            throw errorAt(object.origin.range,
                          Tr::tr("There is not exactly one routine named %1. Give its argument types.")
                              .arg(object.key.name.toString()));
    }
}

void refuseTwins(const Schema &declared) {
    QHash<ObjectKey, SourceRange> places;
    for (const Table &table : declared.tables)
        places.insert({ObjectKind::Table, table.name}, table.origin.range);
    for (const Enum &type : declared.enums)
        places.insert({ObjectKind::Table, type.name}, type.origin.range);
    for (const SchemaObject &object : declared.objects) {
        if (const auto first = places.constFind(nodeOf(object.key)); first != places.cend())
            throw errorAt(object.origin.range, declaredTwice(object.key, *first));
        places.insert(nodeOf(object.key), object.origin.range);
    }
}

/// Which of several overloads a call means is for the server to say, so each is only preferred.
void lookUpNeeds(SchemaObject &object, const NameIndex &index) {
    QStringList columns;
    QList<ObjectKey> needs;
    QList<ObjectKey> preferred;
    for (const ObjectKey &mention : std::as_const(object.dependsOn)) {
        const bool isPart = mention.kind == ObjectKind::Namespace || mention.subject();
        if (mention.kind == ObjectKind::Column && mention.name.name.isEmpty())
            columns << mention.member;
        else if (const QList<ObjectKey> found = isPart ? QList{mention} : index.find(mention); found.size() > 1)
            preferred += found;
        else
            needs += found;
    }
    for (const ObjectKey &mention : std::as_const(object.mentions))
        preferred += mention.kind == ObjectKind::Column ? QList{mention} : index.find(mention);
    needs.removeIf([&](const ObjectKey &key) { return nodeOf(key) == nodeOf(object.key); });

    const auto addColumns = [&](QList<ObjectKey> &keys, const QStringList &names) {
        for (const ObjectKey &key : QList(keys)) {
            if (factsOf(key.kind).space != NameSpace::Relation)
                continue;
            const Table *table = index.table(key.name);
            for (const QString &name : names) {
                if (name == u"*" || (table && table->column(name)))
                    keys << ObjectKey{ObjectKind::Column, key.name, name};
            }
        }
    };
    addColumns(needs, columns);
    QStringList words;
    preferred.removeIf([&](const ObjectKey &key) {
        words << key.member;
        return key.kind == ObjectKind::Column && key.name.name.isEmpty();
    });
    addColumns(preferred, words);
    object.dependsOn = needs;
    object.mentions = preferred;
}

/// Finds the objects that the parts of tables name. Most texts name none, and are told by their words.
class PartScanner {
public:
    PartScanner(Schema &declared, const NameIndex &index) : m_declared(declared), m_index(index) {
        for (const SchemaObject &object : std::as_const(declared.objects)) {
            if (!object.key.subject())
                m_names << object.key.name.name.toLower();
            if (object.key.kind == ObjectKind::RangeType)
                m_names << multirangeOf(object).name.toLower();
        }
        for (const Table &table : std::as_const(declared.tables))
            m_tableNames << table.name.name.toLower();
    }

    void scanTypes() {
        for (const Table &table : std::as_const(m_declared.tables)) {
            for (const Column &column : table.columns) {
                const ObjectKey part{ObjectKind::Column, table.name, column.name};
                if (column.type.kind == SqlType::Kind::Custom)
                    scan(part, u"NULL::"_s + column.type.sql, true);
                use(part, {ObjectKind::Collation, {column.collationNamespace, column.collation}});
            }
        }
    }

    void scanExpressions() {
        for (const Table &table : std::as_const(m_declared.tables)) {
            for (const Column &column : table.columns) {
                for (const QString &sql :
                     {column.defaultValue.sql, column.generated.sql, column.backfill, column.conversion})
                    scan({ObjectKind::Column, table.name, column.name}, sql);
            }
            for (const Index &index : table.indexes) {
                const ObjectKey part = keyOf(refOf(table.name, index));
                scan(part, index.predicate.sql);
                for (const IndexKey &key : index.keys) {
                    scan(part, key.expression.sql);
                    use(part, {ObjectKind::Collation, {key.collationNamespace, key.collation}});
                }
            }
            for (const Constraint &constraint : table.constraints)
                scan(keyOf(refOf(table.name, constraint)), constraint.expression.sql);
        }
    }

private:
    bool namesSomething(const QString &sql, bool orTable) const {
        return std::ranges::any_of(sql.toLower().split(m_separator),
                                   [&](const QString &word) {
                                       return m_names.contains(word) || (orTable && m_tableNames.contains(word));
                                   }) ||
               sql.contains(u'"');
    }

    void scan(const ObjectKey &part, const QString &sql, bool mayBeRowType = false) {
        if (sql.isEmpty())
            return;
        if (!m_mentions.contains(sql))
            m_mentions.insert(sql, namesSomething(sql, mayBeRowType)
                                       ? mentionsIn(ParseTree(u"SELECT (%1)"_s.arg(sql)).node)
                                       : QList<ObjectKey>());
        for (const ObjectKey &mention : m_mentions.value(sql))
            use(part, mention);
    }

    void use(const ObjectKey &part, const ObjectKey &mention) {
        if (mention.name.name.isEmpty())
            return;
        for (const ObjectKey &used : m_index.find(mention))
            m_declared.dependencies << Dependency{part, used};
    }

    Schema &m_declared;
    const NameIndex &m_index;
    const QRegularExpression m_separator{uR"([^\w$]+)"_s, QRegularExpression::UseUnicodePropertiesOption};
    QSet<QString> m_names;
    QSet<QString> m_tableNames;
    QHash<QString, QList<ObjectKey>> m_mentions;
};

void refuseCycle(const Schema &declared) {
    // Most needs are of tables and columns that need nothing themselves, and so are on no cycle.
    QSet<QualifiedName> needy;
    for (const SchemaObject &object : declared.objects)
        needy << object.key.name;
    for (const Dependency &dependency : declared.dependencies)
        needy << dependency.user.name;
    Schema core{.dependencies = declared.dependencies};
    QList<ObjectKey> keys;
    for (const SchemaObject &object : declared.objects) {
        keys << object.key;
        std::ranges::copy_if(object.dependsOn,
                             std::back_inserter(core.objects.emplace_back(SchemaObject{object.key}).dependsOn),
                             [&](const ObjectKey &used) { return needy.contains(used.name); });
    }
    const QList<ObjectKey> cycle = DependencyGraph(core).cycleFrom(keys);
    if (cycle.isEmpty())
        return;
    QStringList names;
    SourceRange range;
    for (const ObjectKey &node : cycle) {
        const auto object =
            std::ranges::find(declared.objects, node, [](const SchemaObject &each) { return nodeOf(each.key); });
        names << (object == declared.objects.end() ? node : object->key).describe();
        if (!range.isValid() && object != declared.objects.end())
            range = object->origin.range;
    }
    throw errorAt(range,
                  Tr::tr("These need each other in a cycle, so none can be created first: %1. Change one of them "
                         "to do without the next.")
                      .arg((names << names.first()).join(u" → "_s)));
}

} // namespace

void resolveObjects(Schema &declared, const Schema &live) {
    keepOwnObjects(declared);
    if (declared.objects.isEmpty() && declared.managed.isEmpty())
        return;
    spellKeys(declared, live);
    for (const KindRules *rules : kindTable())
        rules->resolve(declared, live);
    refuseTwins(declared);
    const NameIndex index(declared, live);
    for (SchemaObject &object : declared.objects) {
        if (const KindRules *rules = rulesFor(object.key.kind); rules && object.definition.isEmpty())
            object.definition = rules->definitionOf(object);
        lookUpNeeds(object, index);
    }
    // A default, a check or an index can be added once what it calls is there, so it closes no cycle.
    PartScanner parts(declared, index);
    parts.scanTypes();
    refuseCycle(declared);
    parts.scanExpressions();
}

ObjectKey everyColumnOf(const QualifiedName &relation) {
    return {ObjectKind::Column, relation, u"*"_s};
}

} // namespace mortise::postgres
