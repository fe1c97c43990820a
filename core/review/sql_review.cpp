#include "core/review/sql_review.h"

#include "core/base/tr.h"
#include "core/diff/renames.h"
#include "core/project/analysers.h"
#include "core/project/engines.h"
#include "core/review/findings.h"
#include "core/review/target_fit.h"

#include <algorithm>

namespace mortise {
namespace {

QString stepKey(const SqlFile &file, qsizetype step) {
    return u"statement:%1#%2"_s.arg(file.name, QString::number(file.stepsDone + step + 1));
}

void tieToSteps(ReviewedFile &reviewed) {
    for (qsizetype at = 0; at < reviewed.analysis.steps.size(); ++at) {
        const QString key = stepKey(reviewed.file, at);
        StepEffect &effect = reviewed.analysis.effects[at];
        reviewed.analysis.steps[at].changes = {key};
        for (Blocker &blocker : effect.blockers)
            blocker.change = key;
        for (Loss &loss : effect.losses)
            loss.change = key;
    }
}

/// The tool fills these in before the database sees them, so what is wrong with the text as it stands proves nothing.
void doubtPlaceholders(Analysis &analysis, const QStringList &unfilled) {
    for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
        Step &step = analysis.steps[at];
        const auto used = std::ranges::find_if(unfilled, [&](const QString &name) {
            return step.sql.contains(u"${"_s + name) || step.sql.contains(u'$' + name);
        });
        if (used == unfilled.end())
            continue;
        if (!step.hazards.contains(Hazard::Unknown))
            step.hazards << Hazard::Unknown;
        StepEffect &effect = analysis.effects[at];
        effect.blockers.clear();
        effect.rowChecks.clear();
        effect.unknownBecause = Tr::tr("The placeholder '%1' gets its value only when the file is run.").arg(*used);
    }
}

QList<Finding> findingsOfWhole(const SqlFile &file, const OutsideScript &read, qsizetype position) {
    QList<Finding> findings;
    for (const QString &problem : file.problems + read.problems)
        findings << Finding{Finding::Kind::Blocker, position, -1, problem,
                            Blocker{.kind = Blocker::Kind::Unsupported, .message = problem}};
    for (const QString &warning : read.warnings)
        findings << Finding{Finding::Kind::Warning, position, -1, warning};
    return findings;
}

void followEarlier(SqlReview &review, const SqlFile &file, const Dialect &dialect, Analyser &analyser,
                   TargetFit &target) {
    MigrationScript script;
    try {
        script = readOutsideScript(file, dialect).script;
    } catch (const Error &error) {
        review.notes << Tr::tr("An earlier file could not be followed, so what it makes may seem to be missing: %1")
                            .arg(error.message);
        return;
    }
    target.pass(file, script, analyser.follow(script.steps.mid(file.stepsDone)).steps);
}

/// A safer form divides its work with marks that only Mortise reads.
void adviseForTool(Analysis &analysis, ForeignTool tool) {
    for (StepEffect &effect : analysis.effects) {
        if (effect.safer &&
            (effect.safer->sql.contains(u"-- mortise:") || effect.safer->sql.contains(u" CONCURRENTLY ")))
            effect.safer->reason += u' ' + Tr::tr("Under %1, each of these statements needs a migration to itself, and "
                                                  "one with CONCURRENTLY must not be run in a transaction.")
                                               .arg(toolName(tool));
    }
}

qsizetype stepsWith(const QList<Finding> &findings, Finding::Kind kind) {
    return std::ranges::count(findings, kind, &Finding::kind);
}

QString risksText(const QList<Finding> &findings) {
    QStringList risks;
    const auto add = [&](Finding::Kind kind, const QString &one, const QString &many) {
        if (const qsizetype count = stepsWith(findings, kind); count > 0)
            risks << counted(count, one, many);
    };
    add(Finding::Kind::Blocker, Tr::tr("%1 blocker"), Tr::tr("%1 blockers"));
    add(Finding::Kind::Destroys, Tr::tr("%1 statement destroys data"), Tr::tr("%1 statements destroy data"));
    add(Finding::Kind::StallsWriters, Tr::tr("%1 statement stalls writers"), Tr::tr("%1 statements stall writers"));
    add(Finding::Kind::Unknown, Tr::tr("%1 statement has an unknown effect"),
        Tr::tr("%1 statements have an unknown effect"));
    add(Finding::Kind::Warning, Tr::tr("%1 warning"), Tr::tr("%1 warnings"));
    return risks.join(u", "_s);
}

} // namespace

std::optional<Finding::Kind> SqlReview::worst() const {
    return findings.isEmpty() ? std::nullopt : std::optional(findings.first().kind);
}

QString SqlReview::placeOf(const Finding &finding) const {
    const ReviewedFile &reviewed = files[finding.file];
    return finding.step < 0 ? reviewed.file.name
                            : QString(reviewed.file.name + u':' + QString::number(reviewed.lines[finding.step]));
}

QStringList SqlReview::warnings() const {
    QStringList lines = notes;
    for (const Finding &finding : findings) {
        if (finding.kind == Finding::Kind::Warning)
            lines << placeOf(finding) + u": "_s + finding.message;
    }
    return lines;
}

QString SqlReview::verdict() const {
    if (files.isEmpty())
        return Tr::tr("There is nothing to review.");
    const QString risks = risksText(findings);
    if (worst() == Finding::Kind::Blocker)
        return Tr::tr("Cannot run: %1.").arg(risks);
    if (worst().value_or(Finding::Kind::Warning) != Finding::Kind::Warning)
        return Tr::tr("Needs care: %1.").arg(risks);
    const QString calm = target.isEmpty() ? Tr::tr("No risk was found, with no database to check against")
                         : rowsChecked    ? Tr::tr("No risk was found")
                                          : Tr::tr("No risk was found, with existing rows unchecked");
    //: Ends a sentence.
    return risks.isEmpty() ? Tr::tr("%1.").arg(calm) : Tr::tr("%1; see %2.").arg(calm, risks);
}

SqlReview reviewSql(const ReviewInput &input, const Dialect &dialect, Session *session, bool checksRows) {
    SqlReview review{.dialect = dialect.name(),
                     .target = session ? session->info().target : QString(),
                     .rowsChecked = session && checksRows,
                     .notes = input.notes};
    if (input.files.isEmpty())
        return review;
    const std::unique_ptr<Analyser> analyser = session ? analyserFor(session->connection()) : analyserFor(dialect);
    TargetFit target(session);
    QList<Blocker> missingRights;
    for (const SqlFile &file : input.files) {
        const qsizetype position = review.files.size();
        OutsideScript read = readOutsideScript(file, dialect);
        for (const SqlFile &earlier : input.earlier) {
            if (earlier.precedes == position)
                followEarlier(review, earlier, dialect, *analyser, target);
        }
        target.fit(file, read);
        ReviewedFile reviewed{file, read.script.lines.mid(file.stepsDone),
                              analyser->follow(read.script.steps.mid(file.stepsDone))};
        target.pass(file, read.script, reviewed.analysis.steps);
        if (read.tool)
            adviseForTool(reviewed.analysis, *read.tool);
        doubtPlaceholders(reviewed.analysis, read.unfilled);
        if (review.rowsChecked)
            checkRows(session->connection(), reviewed.analysis);
        tieToSteps(reviewed);
        review.findings += findingsOfWhole(file, read, position) + findingsIn(reviewed, position);
        review.assumptions += read.assumptions + reviewed.analysis.assumptions;
        review.files << reviewed;
        for (const StepEffect &effect : std::as_const(reviewed.analysis.effects))
            missingRights += effect.missingRights;
    }
    // A role that only reads lacks them all, which is no finding about the SQL.
    if (!missingRights.isEmpty())
        review.notes << Tr::tr("This user cannot run it: %1").arg(missingRights.first().message);
    if (!session)
        review.assumptions << Tr::tr("With no database, whatever the files name and do not make is assumed to exist.");
    review.assumptions.removeDuplicates();
    std::ranges::stable_sort(review.findings, {}, &Finding::kind);
    return review;
}

Plan planOf(const SqlReview &review, qsizetype file) {
    const Analysis &analysis = review.files[file].analysis;
    Plan plan{.dialect = review.dialect,
              .target = review.target,
              .live = analysis.before,
              .source = analysis.after,
              .declared = analysis.after,
              .options = {.diff = {.prune = true, .allNamespaces = true}},
              .steps = analysis.steps,
              .preflighted = review.rowsChecked};
    for (const SchemaObject &object : analysis.before.objects) {
        if (!plan.declared.managed.contains(object.key.kind))
            plan.declared.managed << object.key.kind;
    }
    const SqlSyntax &syntax = dialectNamed(review.dialect).syntax();
    const QList<Change> renames = findRenames(plan.live, plan.declared);
    plan.renamed = withRenames(plan.live, renames, syntax);
    plan.diff = diffSchemas(plan.renamed, plan.declared, plan.options.diff, syntax);
    plan.diff.changes = renames + plan.diff.changes;
    plan.diff.suggestions.clear();
    for (const StepEffect &effect : analysis.effects)
        plan.losses += effect.losses;
    for (const Finding &finding : review.findings) {
        if (finding.file == file && finding.blocker)
            plan.blockers << *finding.blocker;
        else if (finding.file == file && finding.kind == Finding::Kind::Warning)
            plan.warnings << review.placeOf(finding) + u": "_s + finding.message;
    }
    return plan;
}

} // namespace mortise
