#include "core/postgres/names/shadows.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

namespace mortise::postgres {

QList<Shadow> findShadows(Link &link, const QStringList &names) {
    if (names.isEmpty())
        return {};
    const Result found = link.run(uR"(
        SELECT name, nspname FROM unnest(ARRAY[%1]) WITH ORDINALITY AS wanted (name, place)
        JOIN pg_namespace n ON n.oid = coalesce(
            (SELECT relnamespace FROM pg_class WHERE oid = to_regclass(quote_ident(name))),
            (SELECT typnamespace FROM pg_type WHERE oid = to_regtype(quote_ident(name))))
        WHERE nspname <> current_schema() AND nspname !~ '^pg_' ORDER BY place)"_s.arg(literalList(names)));
    QList<Shadow> shadows;
    for (int row = 0; row < found.size(); ++row)
        shadows << Shadow{found.text(row, 0), found.text(row, 1)};
    return shadows;
}

bool standsInFor(Link &link, const QString &space) {
    return link.run(u"SELECT FROM pg_tables here JOIN pg_tables there USING (tablename) "
                    "WHERE here.schemaname = current_schema() AND there.schemaname = $1 LIMIT 1"_s,
                    {space})
               .size() > 0;
}

QString nameIntroducedBy(const Change &change) {
    const QualifiedName name =
        isOneOf<CreateTable, RenameTable, CreateEnum>(change) ? infoOf(change).subject.owner : QualifiedName();
    const auto *renamed = std::get_if<RenameTable>(&change);
    const bool onlyMoves = renamed && renamed->from.name == renamed->to.name;
    return name.schema.isEmpty() && !onlyMoves ? name.name : QString();
}

} // namespace mortise::postgres
