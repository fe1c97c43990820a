#include "core/history/expectations.h"

#include "core/base/tr.h"
#include "core/history/reliance.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

struct Expectation {
    QString label;
    QString from;
    QString to; ///< empty where the file drops the part, or leaves it as it was
};

QList<Expectation> expectationsIn(const MigrationRun &run) {
    static const QRegularExpression line(uR"(\A(.+?) ([0-9a-f]{8})(?: -> ([0-9a-f]{8}))?\z)"_s);
    if (run.reverts || run.firstStep() > 0 || !run.migration.header)
        return {};
    QList<Expectation> expectations;
    for (const QString &text : run.migration.header->expects) {
        if (const QRegularExpressionMatch match = line.match(text); match.hasMatch())
            expectations << Expectation{match.captured(1), match.captured(2), match.captured(3)};
    }
    return expectations;
}

QStringList lowerWordsOf(const QString &text) {
    static const QRegularExpression gap(uR"(\W+)"_s, QRegularExpression::UseUnicodePropertiesOption);
    return text.toLower().split(gap, Qt::SkipEmptyParts);
}

QString mergeAdvice(const QString &label) {
    return Tr::tr("If two branches were merged, remove this migration and write it again with 'mortise new'. To "
                  "overwrite %1 all the same, pass --no-target-check.")
        .arg(label);
}

Blocker otherDefinition(const SchemaPart &found) {
    constexpr qsizetype longest = 300;
    const QString text = found.definition.simplified();
    return {Blocker::Kind::Unsupported,
            Tr::tr("%1 is not as it was where this file was written, and the file would undo that difference. Here "
                   "it is [%2]. %3")
                .arg(found.label, text.size() > longest ? text.left(longest) + u'…' : text, mergeAdvice(found.label)),
            found.subject};
}

Blocker otherName(const SchemaPart &found, const QString &expectedName) {
    return {Blocker::Kind::Unsupported,
            Tr::tr("%1 has the name %2 where this file was written, so the file would miss it. Rename it to %2 on this "
                   "database, run 'mortise check --accept-drift', and migrate again.")
                .arg(found.label, expectedName),
            found.subject};
}

/// The part that has the expected definition under a name which the file does not know.
std::optional<Blocker> namesakeOf(const Expectation &expected, const QList<SchemaPart> &parts,
                                  const QSet<QString> &known) {
    for (const SchemaPart &part : parts) {
        const bool hasOwnName =
            part.subject.kind == ObjectRef::Kind::Index || part.subject.kind == ObjectRef::Kind::Constraint;
        const QString start = part.label.chopped(hasOwnName ? part.subject.name.simplified().size() : 0);
        if (hasOwnName && !known.contains(part.label) && expected.label.startsWith(start) &&
            part.checksum() == expected.from)
            return otherName(part, expected.label.sliced(start.size()));
    }
    return std::nullopt;
}

QList<Blocker> unmetOf(const QList<Expectation> &expectations, Session &session) {
    QSet<QString> known;
    for (const Expectation &expected : expectations)
        known << expected.label;
    const QList<SchemaPart> parts = partsNamedIn(QStringList(known.cbegin(), known.cend()).join(u'\n'),
                                                 session.liveWithObjects(), session.dialect().syntax());
    QHash<QString, const SchemaPart *> byLabel;
    for (const SchemaPart &part : parts)
        byLabel.insert(part.label, &part);
    QList<Blocker> blockers;
    for (const Expectation &expected : expectations) {
        if (const SchemaPart *found = byLabel.value(expected.label); !found) {
            if (const std::optional<Blocker> namesake = namesakeOf(expected, parts, known))
                blockers << *namesake;
        } else if (found->checksum() != expected.from && found->checksum() != expected.to) {
            blockers << otherDefinition(*found);
        }
    }
    return blockers;
}

/// Whether a statement that Mortise wrote makes an index or a constraint with this part's definition.
bool makesLike(const Step &step, const SchemaPart &part, const SqlSyntax &syntax) {
    if (step.isHandWritten || step.lock.table != part.subject.owner)
        return false;
    const QString made = outlineOf(step.sql, syntax).remove(u" not valid"_s);
    const QString table = outlineOf(quoted(part.subject.owner), syntax);
    if (made.startsWith(u"create "))
        return made.section(u" on "_s, 1)
                   .remove(u"only "_s)
                   .remove(u"using "_s)
                   .endsWith(table + u' ' + QString(part.outline).remove(u"unique "_s)) &&
               made.startsWith(u"create unique") == part.outline.startsWith(u"unique ");
    return made.contains(u" add constraint ") && made.endsWith(u' ' + part.outline);
}

/// Whether a step makes what is to have this quoted name, perhaps under one of Mortise's that a later step takes away.
bool makesName(const Step &step, const QString &name, const QList<Step> &steps) {
    static const QRegularExpression aside(uR"("_mortise_\w+")"_s);
    const QString made = aside.match(step.sql).captured();
    return step.sql.contains(name) || (!made.isEmpty() && std::ranges::any_of(steps, [&](const Step &later) {
               return later.sql.contains(made) && later.sql.contains(name);
           }));
}

/// The first release wrote no expectations, but a down file has the definition of what its up file drops.
QList<Blocker> missedDrops(const MigrationRun &run, Session &session) {
    static const QRegularExpression drop(
        uR"re(DROP (CONSTRAINT|INDEX)(?: CONCURRENTLY)? IF EXISTS (?:"(?:[^"]|"")+"\.)?("(?:[^"]|"")+")\z)re"_s);
    const SqlSyntax &syntax = session.dialect().syntax();
    QList<Blocker> blockers;
    std::optional<QList<Step>> wayBack;
    for (const Step &step : run.script.steps) {
        const QRegularExpressionMatch match = drop.match(step.sql);
        const Table *table = step.isHandWritten || !match.hasMatch() ? nullptr : session.live().table(step.lock.table);
        if (!table)
            continue;
        const QString name = match.captured(2).mid(1).chopped(1).replace(u"\"\""_s, u"\""_s);
        const QList<SchemaPart> parts = namedPartsOf(*table, syntax);
        if (std::ranges::any_of(parts, [&](const SchemaPart &part) { return part.subject.name == name; }))
            continue;
        if (!wayBack)
            wayBack =
                scriptOf(run.migration.downFile(), run.migration.down.value_or(QString()), session.dialect()).steps;
        for (const SchemaPart &part : parts) {
            const auto makesIt = [&](const Step &back) {
                return makesLike(back, part, syntax) && makesName(back, match.captured(2), *wayBack);
            };
            if (!run.text().contains(quoted(part.subject.name)) && std::ranges::any_of(*wayBack, makesIt))
                blockers << otherName(part, name);
        }
    }
    return blockers;
}

} // namespace

QStringList expectationsOf(const Plan &plan, const Dialect &dialect) {
    const QList<SchemaPart> parts = partsReliedOn(plan, dialect.syntax());
    if (parts.isEmpty())
        return {};
    QStringList labels;
    for (const SchemaPart &part : parts)
        labels << part.label;
    QHash<QString, QString> results;
    for (const SchemaPart &part : partsNamedIn(labels.join(u'\n'), dialect.schemaAfter(plan), dialect.syntax()))
        results.insert(part.label, part.checksum());
    QStringList lines;
    for (const SchemaPart &part : parts) {
        const QString from = part.checksum();
        const QString to = results.value(part.label, from);
        lines << part.label + u' ' + from + (to == from ? QString() : u" -> "_s + to);
    }
    return lines;
}

QList<Blocker> unmetExpectations(const MigrationRun &run, Session &session) {
    if (run.reverts || run.firstStep() > 0)
        return {};
    if (const QList<Expectation> expectations = expectationsIn(run); !expectations.isEmpty())
        return unmetOf(expectations, session);
    return run.migration.header && run.migration.header->steps > 0 ? QList<Blocker>() : missedDrops(run, session);
}

void PendingChanges::add(const MigrationRun &run, const QList<Step> &analysed) {
    for (const Step &step : run.script.steps) {
        for (const QString &word : lowerWordsOf(step.sql))
            m_words << word;
    }
    // A new name shows in the definitions of what uses it.
    m_mayChangeAny =
        m_mayChangeAny || m_words.contains(u"rename"_s) || m_words.contains(u"cascade"_s) ||
        std::ranges::any_of(analysed, [](const Step &step) { return step.hazards.contains(Hazard::Unknown); });
    if (!run.script.isGenerated || !run.migration.header || run.migration.header->steps == 0) {
        m_rewrites.clear();
        return;
    }
    for (const Expectation &expected : expectationsIn(run))
        m_rewrites.insert(expected.label, {run.file(), expected.from, expected.to});
}

bool PendingChanges::mayChange(const QualifiedName &name) const {
    const auto isMentioned = [&](const QString &word) { return m_words.contains(word); };
    return m_mayChangeAny || (!m_words.isEmpty() && std::ranges::all_of(lowerWordsOf(name.name), isMentioned));
}

QList<Blocker> PendingChanges::undoneBy(const MigrationRun &run) const {
    QList<Blocker> blockers;
    for (const Expectation &expected : expectationsIn(run)) {
        const Rewrite earlier = m_rewrites.value(expected.label);
        if (earlier.from == expected.from && !earlier.to.isEmpty() && earlier.to != expected.to)
            blockers << Blocker{Blocker::Kind::Unsupported,
                                Tr::tr("it was written without the change that %1 makes to %2, and would undo it. %3")
                                    .arg(earlier.file, expected.label, mergeAdvice(expected.label))};
    }
    return blockers;
}

} // namespace mortise
