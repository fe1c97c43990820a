#include "core/postgres/names/script_names.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/names/bound_sql.h"
#include "core/postgres/names/shadows.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// So many tables are enough to tell a project's namespace from another.
constexpr qsizetype mostWitnesses = 8;

constexpr QStringView checkVariables =
    u"home text := current_schema(); stray text;\n"
    "    is_chosen boolean := (SELECT source IN ('client', 'session') FROM pg_settings WHERE name = 'search_path');";
constexpr QStringView homePinning =
    u"PERFORM set_config('search_path', quote_ident(home) || ', ' || current_setting('search_path'), false) "
    "WHERE home IS NOT NULL;";

/// A FROM item whose column `name` holds these.
QString nameRows(const QStringList &names) {
    return u"unnest(ARRAY[%1]::text[]) AS name"_s.arg(literalList(names));
}

// Conditions on the table or enum `name`. Each has a type of its name.
QString isHeldBy(const QString &space, const QString &name = u"name"_s) {
    return u"EXISTS (SELECT FROM pg_type WHERE typname = %1 AND typnamespace = to_regnamespace(quote_ident(%2)))"_s.arg(
        name, space);
}

QString isFoundElsewhere() {
    return u"EXISTS (SELECT FROM pg_type JOIN pg_namespace n ON n.oid = typnamespace WHERE typname = name\n"
           "    AND nspname = ANY (current_schemas(false))) AND NOT "_s +
           isHeldBy(u"home"_s);
}

QString stopSql(const QString &message, const QString &argument, const QString &hint) {
    return u"RAISE USING MESSAGE = format(%1, %2),\n        HINT = %3;"_s.arg(literal(message), argument,
                                                                              literal(hint));
}

QString pathHint() {
    return Tr::tr("Run SET search_path first, beginning with the namespace that you mean.");
}

QString stopForStray(const QString &rows, const QString &condition, const QString &message) {
    return u"SELECT name INTO stray FROM %1 WHERE %2;\nIF stray IS NOT NULL THEN\n    %3\nEND IF;"_s.arg(
        rows, condition, stopSql(message, u"stray, home"_s, pathHint()));
}

QString stopForShadow(const QStringList &created, const QString &condition) {
    return stopForStray(nameRows(created), condition + u" AND NOT is_chosen AND "_s + isFoundElsewhere(),
                        Tr::tr("A new %s in %s would hide the one that is further along the search path."));
}

QStringList spelledNamespaces(const Schema &declared) {
    QStringList spaces;
    for (const Table &table : declared.tables)
        spaces << table.name.schema;
    for (const Enum &type : declared.enums)
        spaces << type.name.schema;
    spaces.removeAll(QString());
    spaces.removeDuplicates();
    return spaces;
}

/// The bare names that a plan relies on.
struct PlannedNames {
    explicit PlannedNames(const Plan &plan) {
        for (const Change &change : plan.diff.changes) {
            const QualifiedName owner = infoOf(change).subject.owner;
            const auto *renamed = std::get_if<RenameTable>(&change);
            if (std::holds_alternative<CreateNamespace>(change))
                createsNamespace = true;
            else if (renamed && renamed->from.schema.isEmpty())
                renames << *renamed;
            else if (owner.schema.isEmpty() && !nameIntroducedBy(change).isEmpty())
                created << owner.name;
            else if (owner.schema.isEmpty() && isOneOf<DropTable, DropEnum>(change))
                dropped << owner.name;
            else if (owner.schema.isEmpty() && (plan.live.table(owner) || plan.live.enumType(owner)))
                changed << owner.name;
        }
        changed.removeDuplicates();
        for (const Table &table : plan.declared.tables) {
            if (witnesses.size() < mostWitnesses && table.name.schema.isEmpty() && plan.live.table(table.name))
                witnesses << table.name.name;
        }
    }

    bool isEmpty() const { return created.isEmpty() && dropped.isEmpty() && changed.isEmpty() && renames.isEmpty(); }

    QStringList created;
    QStringList dropped;
    QStringList changed;
    QList<RenameTable> renames;
    QStringList witnesses; ///< tables that are there both before and after
    bool createsNamespace = false;
};

/// Where the namespace that the plan was made for is there too, another one passes for a tenant's if it has the same
/// tables, or if the path was set for this run. A script that drops something asks for both.
QString stopForOtherNamespace(const Plan &plan, const PlannedNames &names) {
    const QString planned = literal(plan.live.defaultNamespace);
    const QString isTwin =
        u"NOT EXISTS (SELECT FROM %1 WHERE NOT %2)"_s.arg(nameRows(names.witnesses), isHeldBy(u"home"_s));
    return u"IF home <> %1 AND EXISTS (SELECT FROM %2 WHERE %3)\n    AND NOT (is_chosen %4 %5) THEN\n    %6\nEND IF;"_s
        .arg(planned, nameRows(names.witnesses + names.dropped.mid(0, mostWitnesses)), isHeldBy(planned),
             plan.needsConfirmDestroy() ? u"AND"_s : u"OR"_s, isTwin,
             stopSql(Tr::tr("This script was made for the namespace %s, but the search path begins with %s."),
                     planned + u", home"_s, pathHint()));
}

QString stopForMissing(const PlannedNames &names) {
    QStringList rows;
    for (const QString &name : names.changed)
        rows << u"(%1, NULL, NULL)"_s.arg(literal(name));
    for (const RenameTable &rename : names.renames)
        rows << u"(%1)"_s.arg(literalList({rename.from.name, rename.to.name, rename.to.schema}));
    return stopForStray(u"(VALUES %1) AS changed (name, new_name, new_home)"_s.arg(rows.join(u", "_s)),
                        isFoundElsewhere() + u"\n    AND NOT "_s +
                            isHeldBy(u"coalesce(nullif(new_home, ''), home)"_s, u"new_name"_s),
                        Tr::tr("There is no %s in %s, so this script would change another namespace's."));
}

QString dropCondition(const BareTarget &target) {
    static const QHash<QString, std::pair<QString, QString>> catalogs{
        {u"function"_s, {u"pg_proc"_s, u"pro"_s}},
        {u"procedure"_s, {u"pg_proc"_s, u"pro"_s}},
        {u"aggregate"_s, {u"pg_proc"_s, u"pro"_s}},
        {u"collation"_s, {u"pg_collation"_s, u"coll"_s}},
        {u"statistics"_s, {u"pg_statistic_ext"_s, u"stx"_s}}};
    if (const auto [table, prefix] = catalogs.value(target.kind); !table.isEmpty())
        return u"EXISTS (SELECT FROM %1 WHERE %2name = %3 AND %2namespace = to_regnamespace(quote_ident(current_schema())))"_s
            .arg(table, prefix, literal(target.name));
    const QualifiedName name{{}, target.name};
    return target.kind == u"type" || target.kind == u"domain" ? typeExists(name) : relationExists(name);
}

QString confinedDrop(const QString &sql, const BareTarget &target) {
    if (withoutConcurrently(sql) == sql) {
        const QString guarded = u"IF %1 THEN %2; END IF"_s.arg(dropCondition(target), sql);
        return target.isInBlock ? guarded : doBlock(guarded + u';');
    }
    // No block can hold this statement, so the path is cut short around it.
    return doBlock(u"PERFORM set_config('mortise.search_path', current_setting('search_path'), false);\n"
                   "PERFORM set_config('search_path', quote_ident(current_schema()), false);"_s) +
           u";\n"_s + sql + u";\n"_s +
           doBlock(u"PERFORM set_config('search_path', current_setting('mortise.search_path'), false);"_s);
}

} // namespace

QString scriptNameCheck(const Plan &plan) {
    const PlannedNames names(plan);
    if (names.isEmpty())
        return {};
    const QString planned = literal(plan.live.defaultNamespace);
    QStringList lines;
    // The plan knew these as other namespaces, so none of them is what it means by a bare name.
    QStringList others = spelledNamespaces(plan.declared) + plan.live.searchPath.mid(1);
    others.removeDuplicates();
    if (!others.isEmpty())
        lines << u"IF home IN (%1) AND %2 = ANY (current_schemas(false)) THEN\n    home := %2;\nEND IF;"_s.arg(
            literalList(others), planned);
    if (!names.witnesses.isEmpty() || !names.dropped.isEmpty())
        lines << stopForOtherNamespace(plan, names);
    if (names.witnesses.isEmpty() && !names.created.isEmpty())
        lines << stopForShadow(names.created, u"home <> "_s + planned);
    if (!names.changed.isEmpty() || !names.renames.isEmpty())
        lines << stopForMissing(names);
    // Setting the path makes it look chosen to a later script in the same session, so it is set only when it matters.
    if (names.createsNamespace)
        lines << homePinning.toString();
    else if (!others.isEmpty())
        lines << u"IF home <> current_schema() THEN\n    %1\nEND IF;"_s.arg(homePinning);
    return lines.isEmpty() ? QString() : doBlock(lines.join(u'\n'), checkVariables.toString());
}

QString scriptNameCheck(const Schema &declared) {
    QStringList bare;
    for (const Table &table : declared.tables) {
        if (table.name.schema.isEmpty())
            bare << table.name.name;
    }
    if (bare.isEmpty())
        return {};
    const QStringList spelled = spelledNamespaces(declared);
    QStringList unambiguous = bare;
    for (const Table &table : declared.tables) {
        if (!table.name.schema.isEmpty())
            unambiguous.removeAll(table.name.name);
    }
    const QString holdsAny = u"EXISTS (SELECT FROM %1 WHERE %2)"_s.arg(nameRows(unambiguous), isHeldBy(u"space"_s));
    QStringList lines{
        u"SELECT space INTO stray FROM unnest(current_schemas(false)) AS space\nWHERE %1 LIMIT 1;"_s.arg(holdsAny)};
    // A file that spells a namespace for some tables means another one by the rest.
    if (!spelled.isEmpty())
        lines << u"IF home IN (%1) THEN\n    home := coalesce(stray, home);\nEND IF;\n%2"_s.arg(literalList(spelled),
                                                                                                homePinning);
    lines
        << u"IF home = current_user AND stray <> home AND NOT is_chosen AND current_setting('search_path') ~ '[$]user' THEN\n    %1\nEND IF;"_s
               .arg(stopSql(Tr::tr("New tables in %s, which is named after the role, would hide those in %s."),
                            u"home, stray"_s, pathHint()));
    // A client that goes on after the exception finds its session read-only.
    lines << u"RESET default_transaction_read_only;"_s;
    return u"SET default_transaction_read_only = on;\n"_s + doBlock(lines.join(u'\n'), checkVariables.toString());
}

QString withConfinedDrops(QString sql) {
    const QList<BareTarget> targets = bareTargetsIn(sql);
    for (auto drop = targets.crbegin(); drop != targets.crend(); ++drop) {
        if (drop->verb != u"drop" || !drop->mayBeAbsent)
            continue;
        const qsizetype size = drop->statementEnd - drop->statementBegin;
        sql.replace(drop->statementBegin, size, confinedDrop(sql.mid(drop->statementBegin, size), *drop));
    }
    return sql;
}

} // namespace mortise::postgres
