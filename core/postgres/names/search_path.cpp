#include "core/postgres/names/search_path.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/session_settings.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

constexpr QStringView roleEntry = u"$user";

QStringList entriesOfSetting(const QString &setting) {
    static const QRegularExpression entry(uR"re("((?:[^"]|"")*)"|([^,\s]+))re"_s);
    QStringList names;
    for (const QRegularExpressionMatch &match : entry.globalMatch(setting))
        names << (match.captured(2).isEmpty() ? match.captured(1).replace(u"\"\""_s, u"\""_s)
                                              : match.captured(2).toLower());
    return names;
}

/// How many of the tables that the file names without a namespace are in this one, under any of their names.
qsizetype bareTablesIn(const QString &space, const Schema &declared, const Schema &live) {
    QSet<QString> present;
    for (const Table &table : live.tables) {
        if ((table.name.schema.isEmpty() ? live.defaultNamespace : table.name.schema) == space)
            present << table.name.name;
    }
    for (const Table &table : declared.tables) {
        if (table.name.schema == space)
            present.remove(table.name.name);
    }
    const auto isPresent = [&](const QualifiedName &name) {
        return name.schema.isEmpty() && present.contains(name.name);
    };
    return std::ranges::count_if(declared.tables, [&](const Table &table) {
        return isPresent(table.name) || std::ranges::any_of(table.formerNames, isPresent);
    });
}

bool spellsNamespace(const Schema &declared, const QString &space) {
    return std::ranges::any_of(declared.tables, [&](const Table &table) { return table.name.schema == space; }) ||
           std::ranges::any_of(declared.enums, [&](const Enum &type) { return type.name.schema == space; });
}

} // namespace

void SearchPath::bind() {
    m_bound = m_seen = look();
    m_home = m_bound.namespaces.value(0);
    m_pinnedSetting.clear();
    m_displaced.clear();
    m_secondHistory.clear();
    if (m_bound.namespaces.size() < 2)
        return;
    const QList<OwnTableOnPath> tables = ownTablesOnPath(m_link);
    const auto later = std::ranges::find_if(
        tables, [&](const OwnTableOnPath &table) { return table.space != m_home && belongsHere(table); });
    if (later == tables.end())
        return;
    if (const OwnTableOnPath &first = tables.first(); first.space != m_home) {
        m_home = later->space;
        pin();
    } else if (first.isHistory && later->isHistory &&
               filesRunBy(m_link, first).intersects(filesRunBy(m_link, *later))) {
        m_secondHistory = later->space;
    }
}

void SearchPath::keep() {
    m_seen = look();
    if (!isUntouched())
        return;
    if (m_home.isEmpty())
        m_home = m_seen.namespaces.value(0);
    else if (m_seen.namespaces.indexOf(m_home) > 0)
        pin();
}

void SearchPath::renew() {
    keep();
    if (!isUntouched() || m_seen.namespaces.value(0) != m_home)
        bind();
}

bool SearchPath::bindTo(const Schema &declared, const Schema &live) {
    if (m_seen.namespaces.size() < 2)
        return false;
    const auto tablesIn = [&](const QString &space) { return bareTablesIn(space, declared, live); };
    QString meant = m_home;
    if (declared.tables.isEmpty() && m_seen.namespaces.contains(declared.defaultNamespace)) {
        meant = declared.defaultNamespace;
    } else if (!m_displaced.isEmpty()) {
        // The history that was found may be another project's.
        if (tablesIn(m_displaced) > tablesIn(m_home))
            meant = m_displaced;
    } else if (spellsNamespace(declared, m_home) && tablesIn(m_home) == 0) {
        // A file that spells a namespace for some tables means another one by the rest.
        const auto found = std::ranges::find_if(std::as_const(m_seen.namespaces),
                                                [&](const QString &each) { return tablesIn(each) > 0; });
        if (found != m_seen.namespaces.cend() && ownTablesOnPath(m_link).value(0).space != m_home)
            meant = *found;
    }
    if (meant == m_home)
        return false;
    m_home = meant;
    pin();
    return true;
}

bool SearchPath::homeIsIncidental() const {
    return m_home == m_bound.role && startsWithRole() && isUntouched();
}

QString SearchPath::displacementWarning() const {
    if (m_displaced.isEmpty())
        return {};
    return Tr::tr("The search path begins with %1, but this project lives in %2, so a name without a namespace is "
                  "taken to be there. For other clients, a table of the same name in %1 would hide it.")
        .arg(m_displaced, m_home);
}

void SearchPath::requireOneHistory() const {
    if (!m_secondHistory.isEmpty())
        throw Error(Tr::tr("The namespaces %1 and %2 each hold a history of the same migrations, and the search path "
                           "does not say which one is meant.")
                        .arg(m_home, m_secondHistory),
                    Tr::tr("Look which of them has the real tables. Then drop the other's, with its "
                           "_mortise_migrations, or set search_path to begin with the one that you mean."),
                    Error::Kind::Refused);
}

void SearchPath::markHistory(bool isNew) {
    // The role's own namespace needs no mark: the history says who wrote it.
    QStringList ahead = entriesOfSetting(m_bound.setting);
    ahead = ahead.mid(0, std::max<qsizetype>(0, entries().indexOf(m_home)));
    ahead.removeAll(roleEntry);
    if (!ahead.isEmpty() && (isNew || !m_displaced.isEmpty()))
        commentOnHistory(m_link, m_home, pathComment(entries()));
}

SearchPath::Sighting SearchPath::look() const {
    const Result found =
        m_link.run(u"SELECT current_setting('search_path'), current_user, nspname FROM (SELECT) AS once "
                   "LEFT JOIN unnest(current_schemas(false)) WITH ORDINALITY AS path (nspname, place) "
                   "ON true ORDER BY place"_s);
    Sighting seen{.setting = found.text(0, 0), .role = found.text(0, 1)};
    for (int row = 0; row < found.size() && !found.isNull(row, 2); ++row)
        seen.namespaces << found.text(row, 2);
    return seen;
}

bool SearchPath::isUntouched() const {
    return m_seen.role == m_bound.role &&
           (m_seen.setting == m_bound.setting || (!m_pinnedSetting.isEmpty() && m_seen.setting == m_pinnedSetting));
}

void SearchPath::pin() {
    if (m_pinnedSetting.isEmpty() && !m_link.inTransaction()) {
        try {
            refuseTransactionPooling(m_link);
        } catch (Error &error) {
            if (error.kind != Error::Kind::Refused)
                throw;
            throw Error(
                Tr::tr("This project lives in %1, which is not first on the search path, and a pooler in "
                       "transaction mode cannot keep another path.")
                    .arg(m_home),
                Tr::tr("Connect to PostgreSQL directly, or set the role's search_path to begin with %1.").arg(m_home),
                Error::Kind::Refused);
        }
    }
    const QStringList listed = entries();
    const auto first =
        std::ranges::find_if(listed, [&](const QString &each) { return m_seen.namespaces.contains(each); });
    m_displaced = first == listed.end() || *first == m_home ? QString() : *first;
    m_pinnedSetting = quoted(m_home) + u", "_s + m_bound.setting;
    m_link.setSearchPath(m_pinnedSetting);
    m_seen = look();
}

QStringList SearchPath::entries() const {
    QStringList names = entriesOfSetting(m_bound.setting);
    std::ranges::replace(names, roleEntry.toString(), m_bound.role);
    return names;
}

bool SearchPath::startsWithRole() const {
    return m_bound.namespaces.value(0) == m_bound.role &&
           entriesOfSetting(m_bound.setting).value(entries().indexOf(m_bound.role)) == roleEntry;
}

bool SearchPath::belongsHere(const OwnTableOnPath &table) const {
    if (table.comment == pathComment(entries()))
        return true;
    return startsWithRole() && (table.isOwnedByRole || (table.isHistory && wasWrittenByRole(m_link, table)));
}

} // namespace mortise::postgres
