#include "core/history/drift_scope.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/object_diff.h"
#include "core/language/reader.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

/// Jobs and platforms add these beside the ones that a file declares.
bool comesAndGoes(ObjectKind kind) {
    using enum ObjectKind;
    return kind == Namespace || kind == Extension || kind == Partition || kind == Inheritance;
}

/// An administrator sets these for one database, unless the project has taken that over.
bool differsByEnvironment(ObjectKind kind) {
    using enum ObjectKind;
    return kind == Grant || kind == DefaultPrivileges || kind == Statistics ||
           (factsOf(kind).isSetting && kind != RowSecurity);
}

Schema declaredFor(const Project &project, const Dialect &dialect, const Schema &live) {
    if (!QFileInfo(project.schemaPath()).isReadable())
        return {};
    try {
        const ReadResult read = readSchemaFile(project.schemaPath(), {project.profile, {&dialect.syntax()}});
        return read.schema ? dialect.resolve(*read.schema, live) : Schema();
    } catch (const Error &) {
        return {};
    }
}

QSet<QString> namespacesCreatedBy(const QList<Migration> &migrations) {
    static const QRegularExpression creation(
        uR"re(\bCREATE\s+SCHEMA\s+(?:IF\s+NOT\s+EXISTS\s+)?(?:"((?:[^"]|"")+)"|(\w+)))re"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    QSet<QString> names;
    for (const Migration &migration : migrations) {
        for (const QRegularExpressionMatch &match : creation.globalMatch(migration.up))
            names << match.captured(1).replace(u"\"\""_s, u"\""_s) + match.captured(2).toLower();
    }
    return names;
}

} // namespace

ObjectKey keyOf(const Snapshot::Object &object) {
    const ObjectKind kind = object.name.isEmpty()      ? ObjectKind::Table
                            : object.kind == u"column" ? ObjectKind::Column
                                                       : ObjectKind::Index;
    return object.key.value_or(ObjectKey{kind, {{}, object.owner}, object.name});
}

DriftScope::DriftScope(Session &session, const Project &project, const QList<Migration> &migrations)
    : m_live(session.liveWithObjects()), m_declared(declaredFor(project, session.dialect(), m_live)) {
    m_createdNamespaces += namespacesCreatedBy(migrations);
    for (const Table &table : std::as_const(m_declared.tables)) {
        m_declaredNodes << ObjectKey{ObjectKind::Table, table.name};
        if (!table.extendsOnly)
            m_usedNamespaces << table.name.schema;
    }
    for (const QString &name : namespacesOfObjects(m_declared))
        m_usedNamespaces << name;
    for (const SchemaObject &object : std::as_const(m_declared.objects)) {
        m_declaredNodes << nodeOf(object.key);
        if (!m_declaredKinds.contains(object.key.kind))
            m_declaredKinds << object.key.kind;
    }
    for (const UnmanagedObject &object : std::as_const(m_live.unmanaged)) {
        const ObjectKey key{object.objectKind.value_or(ObjectKind::Table), object.name};
        const bool isHeir = key.kind == ObjectKind::Partition || key.kind == ObjectKind::Inheritance;
        if (isHeir && !m_declaredNodes.contains({ObjectKind::Table, key.name}) && !isDeclaredOrManaged(key))
            m_othersTables << key.name;
    }
}

QString DriftScope::homeOf(const ObjectKey &key) const {
    return namespaceOf({.key = key}, m_live);
}

bool DriftScope::isDeclaredOrManaged(const ObjectKey &key) const {
    return m_declaredNodes.contains(nodeOf(key)) ||
           (m_declared.managed.contains(key.kind) && !m_othersTables.contains(key.name) &&
            isManagedNamespace(homeOf(key), m_usedNamespaces, m_live, m_declared));
}

bool DriftScope::declares(const Snapshot::Object &object) const {
    if (object.key)
        return m_declaredNodes.contains(nodeOf(*object.key));
    const auto isOwner = [&](const QualifiedName &name) { return name.toString() == object.owner; };
    const auto table = std::ranges::find_if(m_declared.tables, isOwner, &Table::name);
    const auto isIt = [&](const auto &part) { return part.name == object.name; };
    if (table != m_declared.tables.end() &&
        (object.name.isEmpty() || std::ranges::any_of(table->columns, isIt) ||
         std::ranges::any_of(table->indexes, isIt) || std::ranges::any_of(table->constraints, isIt)))
        return true;
    return std::ranges::any_of(m_declared.enums, isOwner, &Enum::name) ||
           std::ranges::any_of(m_declared.objects, [&](const SchemaObject &each) {
               return !each.key.subjectKind && isOwner(each.key.name) && each.key.member == object.name;
           });
}

bool DriftScope::watches(const Difference &difference) const {
    const std::optional<ObjectKey> &key = difference.object().key;
    if (!key || isDeclaredOrManaged(*key))
        return true;
    const QString home = homeOf(*key);
    const bool isOwnNamespace =
        m_createdNamespaces.contains(home) || isManagedNamespace(home, m_usedNamespaces, m_live, m_declared);
    return isOwnNamespace && !comesAndGoes(key->kind) && !m_othersTables.contains(key->name) &&
           (!differsByEnvironment(key->kind) || m_declaredKinds.contains(key->kind));
}

} // namespace mortise
