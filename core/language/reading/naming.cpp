#include "core/language/reading/naming.h"

#include "core/model/names.h"
#include "core/model/sql_text.h"

#include <map>

namespace mortise::reading {
namespace {

/// An index or a constraint, as far as its name goes.
struct NameClaim {
    const Table *table = nullptr;
    Index *index = nullptr;
    Constraint *constraint = nullptr;

    QString &name() const { return index ? index->name : constraint->name; }
    Origin &origin() const { return index ? index->origin : constraint->origin; }
    bool isExplicit() const { return index ? index->hasExplicitName : constraint->hasExplicitName; }
    bool isPlain() const { return !index || (index->predicate.isEmpty() && index->method.isEmpty()); }

    QString definition() const {
        if (constraint)
            return quoted(table->name) + constraintSql(*constraint) + constraint->columns.join(u',') +
                   QString::number(int(constraint->pattern));
        return QStringList{quoted(table->name),          indexKeysSql(*index),
                           index->predicate.sql,         index->method,
                           quotedList(index->include),   index->parameters.join(u','),
                           deferralSql(index->deferral), index->nullsNotDistinct ? u"nulls"_s : QString()}
            .join(u'\n');
    }
};

/// Names that must differ from each other.
class NameScope {
public:
    explicit NameScope(Context &context) : m_context(context) {}

    void reserve(const QString &name) { m_taken << name; }
    void add(const NameClaim &claim) {
        if (!claim.isExplicit()) {
            m_generated << claim;
            return;
        }
        if (m_taken.contains(claim.name()))
            m_context.report.error(claim.origin().range,
                                   Tr::tr("The name %1 is used twice. Choose another.").arg(claim.name()));
        m_taken << claim.name();
    }

    void settle() {
        QHash<QString, QList<NameClaim>> rivals;
        rivals.reserve(m_generated.size());
        for (const NameClaim &claim : std::as_const(m_generated))
            rivals[truncatedName(claim.name())] << claim;
        for (auto group = rivals.begin(); group != rivals.end(); ++group) {
            if (group->size() == 1 && !m_taken.contains(group.key()))
                group->first().name() = group.key();
            else
                part(*group, group.key());
        }
    }

private:
    void part(QList<NameClaim> &claims, const QString &shortName) {
        QSet<QString> definitions;
        claims.removeIf([&](const NameClaim &claim) {
            const QString definition = claim.name() + claim.definition();
            const bool isRepeat = definitions.contains(definition);
            definitions << definition;
            if (isRepeat)
                claim.name().clear();
            return isRepeat;
        });

        // In Atomo the first that it creates wins. Elsewhere no name depends on the order of the file, if that can be.
        auto keeper = std::ranges::find_if(claims, [&](const NameClaim &claim) {
            return m_context.isAtomo() ? claim.origin().note.isEmpty() : claim.name() == shortName && claim.isPlain();
        });
        if (claims.size() == 1)
            keeper = claims.begin();
        for (auto claim = claims.begin(); claim != claims.end(); ++claim) {
            if (claim == keeper && !m_taken.contains(shortName)) {
                claim->name() = shortName;
                continue;
            }
            claim->name() = hashedName(claim->name(), claim->name() + claim->definition());
            const bool isKey = claim->constraint && claim->constraint->kind == Constraint::Kind::PrimaryKey;
            if (m_context.isAtomo() && !isKey && claim->origin().note.isEmpty()) {
                claim->origin().note = Context::atomoNote();
                m_context.report.warning(claim->origin().range,
                                         Tr::tr("Atomo skips this, because the name %1 is taken. Mortise names it %2.")
                                             .arg(shortName, claim->name()));
            }
        }
    }

    Context &m_context;
    QSet<QString> m_taken;
    QList<NameClaim> m_generated;
};

} // namespace

void settleNames(Context &context, Schema &schema) {
    // Tables, indexes and keys share the names of a namespace; other constraints, those of their table.
    std::map<QString, NameScope> namespaces;
    const auto scopeOf = [&](const Table &table) -> NameScope & {
        return namespaces.try_emplace(table.name.schema, context).first->second;
    };
    for (const Table &table : std::as_const(schema.tables))
        scopeOf(table).reserve(table.name.name);
    for (Table &table : schema.tables) {
        NameScope own(context);
        for (Constraint &constraint : table.constraints)
            (constraint.kind == Constraint::Kind::PrimaryKey ? scopeOf(table) : own)
                .add({&table, nullptr, &constraint});
        for (Index &index : table.indexes)
            scopeOf(table).add({&table, &index});
        own.settle();
    }
    for (auto &[name, scope] : namespaces)
        scope.settle();
    for (Table &table : schema.tables) {
        table.indexes.removeIf([](const Index &index) { return index.name.isEmpty(); });
        table.constraints.removeIf([](const Constraint &constraint) { return constraint.name.isEmpty(); });
    }
}

} // namespace mortise::reading
