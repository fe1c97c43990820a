#include "core/history/migration_script.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/history/directive_data.h"
#include "core/history/step_directive.h"
#include "core/plan/plain_sql.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

constexpr int longestFrame = 200; // in lines

QString directiveChecksum(const QString &text) {
    return checksumOf(text).left(8);
}

/// A frame is what a script needs around its steps and the runner does by itself: BEGIN, COMMIT, timeouts.
QString frameText(const QString &kind, const QString &sql) {
    const QString lines = sql.trimmed();
    if (lines.isEmpty())
        return {};
    return u"-- mortise:%1 %2\n%3"_s.arg(kind, directiveChecksum(lines.simplified()), lines);
}

QString terminated(const QStringList &statements) {
    return statements.isEmpty() ? QString() : statements.join(u";\n"_s) + u";\n"_s;
}

/// Adds to `data` what does not fit on the directive's line.
QString stepText(Step step, qsizetype number, const Review &review, bool inLastTransaction, QString &data) {
    // That one is recorded along with the whole migration, so no later run asks whether its work is there.
    if (inLastTransaction)
        step.doneWhen.clear();
    const QString json = stepDirective(step);
    const QString sql = step.sql.trimmed();
    const QString checksum = directiveChecksum(json + sql);
    QString directive = u"-- mortise:step %1 %2"_s.arg(QString::number(number), checksum);
    if (directive.size() + json.toUtf8().size() < longestDirective)
        directive += u' ' + json;
    else
        data += dataLines(checksum, json);
    return stepComments(step, number, review) + u"%1\n%2;"_s.arg(directive, sql);
}

/// Blanks each frame whose checksum holds, since a client's own commands are no SQL, and returns where those that
/// bound a transaction stand.
QMap<qsizetype, Statement::Kind> takeFrames(QString &text) {
    static const QRegularExpression directive(uR"(^-- mortise:(begin|commit|script) ([0-9a-f]{8})[ \t]*\n)"_s,
                                              QRegularExpression::MultilineOption);
    QMap<qsizetype, Statement::Kind> bounds;
    const QString original = text;
    for (const QRegularExpressionMatch &match : directive.globalMatch(original)) {
        const qsizetype first = match.capturedEnd();
        qsizetype end = first;
        for (int lines = 0; lines < longestFrame && end < original.size(); ++lines) {
            end = original.indexOf(u'\n', end + 1);
            end = end < 0 ? original.size() : end;
            if (directiveChecksum(original.mid(first, end - first).simplified()) != match.captured(2))
                continue;
            std::replace_if(text.begin() + first, text.begin() + end, [](QChar c) { return c != u'\n'; }, QChar(u' '));
            if (match.captured(1) != u"script")
                bounds.insert(first, match.captured(1) == u"begin" ? Statement::Kind::Begin : Statement::Kind::Commit);
            break;
        }
    }
    return bounds;
}

QString summaryOfSql(const QString &sql) {
    constexpr qsizetype longest = 72;
    const QString line = sql.left(longest * 8).simplified();
    if (line.size() <= longest)
        return line;
    return line.left(longest - (line[longest - 1].isHighSurrogate() ? 1 : 0)) + u'…';
}

/// Each line that is meant as a mark or a directive, however it is spaced: its offset, and its proper spelling.
QMap<qsizetype, QString> marksIn(const QString &text) {
    static const QRegularExpression line(uR"(^\h*--\h*mortise:(?|([\w-]+)|\h+([\w-]+)\h*$))"_s,
                                         QRegularExpression::MultilineOption);
    QMap<qsizetype, QString> marks;
    for (const QRegularExpressionMatch &match : line.globalMatch(text))
        marks.insert(match.capturedStart(), u"-- mortise:"_s + match.captured(1));
    return marks;
}

bool hasMark(const QString &text, QStringView mark) {
    return marksIn(text).values().contains(mark.toString());
}

bool isKnownMark(const QString &mark) {
    static const QStringList directives{u"begin"_s, u"commit"_s, u"script"_s, u"step"_s, u"data"_s};
    return mark == noTransactionMark || mark == newTransactionMark || mark == irreversibleMark ||
           directives.contains(mark.section(u':', 1));
}

bool setsTransactionMode(const Statement &statement) {
    static const QRegularExpression mode(uR"(\b(isolation\s+level|read\s+only)\b)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    return statement.kind == Statement::Kind::Begin && statement.sql.contains(mode);
}

class ScriptReader {
public:
    explicit ScriptReader(QString text) : m_text(std::move(text)), m_data(dataIn(m_text)) {
        for (qsizetype at = m_text.indexOf(u'\n'); at >= 0; at = m_text.indexOf(u'\n', at + 1))
            m_lineEnds << at;
    }

    MigrationScript read(const Dialect &dialect) {
        QMap<qsizetype, Statement::Kind> bounds = takeFrames(m_text);
        const auto passBounds = [&](qsizetype until) {
            for (; !bounds.isEmpty() && bounds.firstKey() < until; bounds.erase(bounds.begin()))
                passBound(bounds.first(), bounds.firstKey());
        };
        qsizetype gap = 0;
        for (const Statement &statement : dialect.splitScript(m_text)) {
            const qsizetype begin =
                std::max<qsizetype>(statement.begin, m_text.indexOf(statement.sql, statement.begin));
            passBounds(begin);
            if (statement.kind == Statement::Kind::Ordinary || statement.kind == Statement::Kind::NonTransactional)
                addStep(statement, m_text.mid(gap, begin - gap), begin);
            else
                passBound(statement.kind, begin);
            if (setsTransactionMode(statement))
                m_script.ignoredModes << lineAt(begin);
            gap = begin + statement.sql.size();
        }
        passBounds(m_text.size() + 1);
        if (m_openedAt)
            throw errorAt(*m_openedAt, Tr::tr("Line %1 begins a transaction that is never committed."));

        // In an edited file even our own DROP may lose rows: the copy before it could be what was changed.
        for (const qsizetype position : std::as_const(m_destructive)) {
            QList<Hazard> &hazards = m_script.steps[position].hazards;
            if ((m_edited || m_handWritten.contains(position)) && !hazards.contains(Hazard::DestroysData))
                hazards << Hazard::DestroysData;
        }
        m_script.isGenerated = !m_edited && m_handWritten.isEmpty();
        // The cleanup of a step in a transaction undoes the step before it, which may no longer be the one it means.
        for (Step &step : m_script.steps) {
            if (!m_script.isGenerated && step.transaction != Transaction::None)
                step.cleanup.clear();
            step.mayDivide = step.mayDivide && m_script.isGenerated; // an edit may rely on the whole transaction
        }
        for (const QStringView line : QStringView(m_text).split(u'\n')) {
            if (line.startsWith(remarkMark))
                m_script.remarks << line.sliced(remarkMark.size()).toString();
        }
        const QMap<qsizetype, QString> marks = marksIn(m_text);
        for (auto mark = marks.cbegin(); mark != marks.cend(); ++mark) {
            m_script.isIrreversible = m_script.isIrreversible || *mark == irreversibleMark;
            if (!isKnownMark(*mark))
                m_script.unknownMarks << lineAt(mark.key());
        }
        return m_script;
    }

private:
    qsizetype lineAt(qsizetype offset) const {
        return std::lower_bound(m_lineEnds.begin(), m_lineEnds.end(), offset) - m_lineEnds.begin() + 1;
    }

    Error errorAt(qsizetype offset, const QString &message, const QString &hint = {}) const {
        return Error(message.arg(lineAt(offset)), hint);
    }

    void passBound(Statement::Kind kind, qsizetype offset) {
        if (kind == Statement::Kind::Rollback)
            throw errorAt(offset, Tr::tr("Line %1 rolls back, so the migration would be recorded without its work."),
                          Tr::tr("Remove the ROLLBACK, or make it a COMMIT."));
        const bool begins = kind == Statement::Kind::Begin;
        if (begins == m_openedAt.has_value())
            throw errorAt(offset, begins ? Tr::tr("Line %1 begins a transaction inside another.")
                                         : Tr::tr("Line %1 commits, but no transaction has begun."));
        m_openedAt = begins ? std::optional(offset) : std::nullopt;
        m_startsGroup = true;
    }

    std::optional<Step> generatedStep(const QString &sql, const QString &comments, qsizetype offset) {
        static const QRegularExpression directive(uR"(^-- mortise:step ([0-9]+) ([0-9a-f]{8})(| .*)$)"_s,
                                                  QRegularExpression::MultilineOption);
        std::optional<Step> step;
        for (const QRegularExpressionMatch &match : directive.globalMatch(comments)) {
            const qint64 number = match.captured(1).toLongLong();
            const QString own = match.captured(3).trimmed();
            const QString json = own.isEmpty() ? m_data.value(match.captured(2)) : own;
            if (json.isEmpty())
                throw errorAt(
                    offset, Tr::tr("The step on line %1 has lost its lines 'mortise:data' at the end of the file."),
                    Tr::tr("Restore them. To run the statement as SQL of your own, remove its line 'mortise:step'."));
            step = stepFromDirective(json);
            if (step && directiveChecksum(json + sql.trimmed()) != match.captured(2)) {
                // An edit to a rewrite may leave rows or values out, which no reading of its SQL would show.
                if (step->hazards.contains(Hazard::RewritesTable) || step->hazards.contains(Hazard::DestroysData))
                    m_destructive << m_script.steps.size();
                step.reset();
            }
            m_edited = m_edited || !step || (number != 1 && number - 1 != m_lastNumber);
            m_lastNumber = number;
        }
        return step;
    }

    void addStep(const Statement &statement, const QString &comments, qsizetype offset) {
        const bool needsNone = statement.kind == Statement::Kind::NonTransactional;
        if (needsNone && m_openedAt)
            throw errorAt(offset, Tr::tr("Line %1 cannot run inside a transaction."),
                          Tr::tr("Move the statement after the COMMIT, or before the BEGIN."));
        const qsizetype position = m_script.steps.size();
        const std::optional<Step> generated = generatedStep(statement.sql, comments, offset);
        // The lock of raw SQL is unknown, so it is taken to be the strongest that its kind can have.
        Step step = generated.value_or(
            Step{.summary = summaryOfSql(statement.sql),
                 .lock = {{}, needsNone ? LockMode::ShareUpdateExclusive : LockMode::AccessExclusive}});
        step.sql = statement.sql;
        step.isHandWritten = !generated;

        // An edited backfill still commits its own batches.
        const bool alone =
            needsNone || hasMark(comments, noTransactionMark) || (!m_openedAt && hasMark(comments, u"-- mortise:step"));
        m_startsGroup = m_startsGroup || (!m_openedAt && hasMark(comments, newTransactionMark));
        if (alone && m_openedAt)
            throw errorAt(offset, Tr::tr("Line %1 is marked to run outside a transaction, but stands inside one."));
        step.transaction = alone ? Transaction::None : m_startsGroup ? Transaction::Begins : Transaction::Shared;
        m_startsGroup = alone;

        m_script.steps << step;
        m_script.lines << lineAt(offset);
        if (!generated)
            m_handWritten << position;
        if (statement.destroysData)
            m_destructive << position;
        if (statement.setsSession)
            m_script.settings << position;
    }

    QString m_text;
    QHash<QString, QString> m_data;
    QList<qsizetype> m_lineEnds;
    MigrationScript m_script;
    QSet<qsizetype> m_handWritten;
    QList<qsizetype> m_destructive;
    std::optional<qsizetype> m_openedAt;
    qint64 m_lastNumber = 0;
    bool m_startsGroup = true;
    bool m_edited = false;
};

} // namespace

QString migrationScriptText(const QList<Step> &steps, const Dialect &dialect, const Review &review) {
    if (steps.isEmpty())
        return {};
    const QString placeholder(QChar(0));
    QString data;
    QStringList sections{commentInShort(steps), frameText(u"script"_s, dialect.scriptPreamble())};
    for (const StepGroup &group : groupSteps(steps)) {
        const qsizetype count = group.end - group.first;
        QStringList texts;
        for (const Step &step : steps.mid(group.first, count))
            texts << terminated(step.before) + placeholder + terminated(step.after);
        const QStringList frames =
            dialect.scriptGroup(steps.mid(group.first, count), texts, group.transactional).split(placeholder);
        for (qsizetype at = 0; at < count; ++at)
            sections << frameText(group.transactional && at == 0 ? u"begin"_s : u"script"_s, frames.value(at))
                     << stepText(steps[group.first + at], group.first + at + 1, review,
                                 group.transactional && group.end == steps.size(), data);
        sections << frameText(group.transactional ? u"commit"_s : u"script"_s, frames.value(count));
    }
    if (!data.isEmpty())
        sections << sqlComment(Tr::tr("The rest is what Mortise knows of the steps above. Keep it as it is.")) + u'\n' +
                        data.chopped(1);
    sections.removeAll(QString());
    return u'\n' + sections.join(u"\n\n") + u'\n';
}

MigrationScript parseMigrationScript(const QString &text, const Dialect &dialect) {
    return ScriptReader(text).read(dialect);
}

} // namespace mortise
