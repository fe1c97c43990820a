#include "core/postgres/objects/forms/known_names.h"

#include "core/base/tr.h"
#include "core/postgres/link.h"
#include "core/postgres/session_settings.h"

#include <QScopeGuard>

namespace mortise::postgres {
namespace {

// An operator on an extension's own types, such as citext, competes for no operands of a plain type.
constexpr QStringView overloadsSql = uR"sql(
WITH plain AS (SELECT oid FROM pg_catalog.pg_type WHERE oid < 16384 OR typtype IN ('d', 'e')),
     added AS (SELECT castsource, casttarget FROM pg_catalog.pg_cast
               WHERE oid >= 16384 AND castcontext = 'i' AND castsource IN (TABLE plain)),
     reached AS (TABLE plain UNION ALL SELECT casttarget FROM added)
SELECT oprname FROM pg_catalog.pg_operator
WHERE oid >= 16384 AND (oprleft IN (TABLE plain) AND oprright IN (TABLE reached)
                        OR oprleft IN (TABLE reached) AND oprright IN (TABLE plain))
UNION ALL SELECT proname FROM pg_catalog.pg_proc
WHERE oid >= 16384 AND proname IN (SELECT proname FROM pg_catalog.pg_proc WHERE oid < 16384)
UNION ALL SELECT NULL WHERE EXISTS (SELECT FROM added WHERE casttarget IN (TABLE plain))
                         OR (pg_catalog.current_schemas(true))[1] <> 'pg_catalog')sql";

bool mayBeSystemRelation(const QString &bareName) {
    return bareName.startsWith(u"pg_");
}

} // namespace

Overloads readOverloads(Link &link) {
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    const Result rows = link.runAll(beginReadingSql() + overloadsSql.toString()).last();
    Overloads overloads{.areEverywhere = false};
    for (int row = 0; row < rows.size(); ++row) {
        if (rows.isNull(row, 0))
            overloads.areEverywhere = true;
        else
            overloads.names << rows.text(row, 0);
    }
    return overloads;
}

KnownNames::KnownNames(const Schema &live, Overloads overloads)
    : m_defaultNamespace(live.defaultNamespace), m_overloads(std::move(overloads)) {
    const auto add = [&](const QualifiedName &name, const QList<Column> &columns) {
        if (!columns.isEmpty() && !mayBeSystemRelation(name.name))
            m_columns.insert(name, &columns);
    };
    for (const QList<Table> *tables : {&live.tables, &live.heirs}) {
        for (const Table &table : *tables)
            add(table.name, table.columns);
    }
    for (const SchemaObject &object : live.objects) {
        if (object.key.kind == ObjectKind::View || object.key.kind == ObjectKind::MaterializedView)
            add(object.key.name, object.columns);
    }
}

QualifiedName KnownNames::relationNamed(const QualifiedName &written) const {
    const QualifiedName bare{{}, written.name};
    return written.schema == m_defaultNamespace && m_columns.contains(bare) ? bare : written;
}

QString KnownNames::builtInNamed(const QStringList &parts) const {
    const bool isOwn = parts.size() == 1 || (parts.size() == 2 && parts.first() == u"pg_catalog");
    return isOwn && !m_overloads.names.contains(parts.last()) ? parts.last() : QString();
}

} // namespace mortise::postgres
