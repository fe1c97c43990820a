#include "core/sqlite/definition.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/types.h"

namespace mortise::sqlite {
namespace {

/// Reads a span of tokens. After the first thing that does not fit, it is at the end and has failed.
class DdlReader {
public:
    DdlReader(const Tokens &tokens, Span span) : m_tokens(tokens), m_at(span.first), m_end(span.end) {}

    const Tokens &tokens() const { return m_tokens; }
    qsizetype position() const { return m_at; }
    bool atEnd() const { return m_at >= m_end; }
    bool failed() const { return m_failed; }
    const Token &peek(qsizetype ahead = 0) const { return m_tokens[m_at + ahead < m_end ? m_at + ahead : -1]; }

    void fail() {
        m_failed = true;
        m_at = m_end;
    }

    const Token &take() {
        const Token &token = peek();
        if (atEnd())
            fail();
        else
            ++m_at;
        return token;
    }

    /// Takes these words if they all come next.
    template <typename... Words>
    bool accept(Words... words) {
        qsizetype ahead = 0;
        if (!(peek(ahead++).is(words) && ...))
            return false;
        m_at += ahead;
        return true;
    }

    /// SQLite also takes a string for a name.
    QString name() {
        if (!peek().isName() && peek().kind != Token::Kind::String)
            fail();
        return take().value();
    }

    QString objectName() {
        accept(u"IF", u"NOT", u"EXISTS");
        const QString first = name();
        return accept(u".") ? name() : first;
    }

    /// What is inside the parentheses that come next.
    Span group() {
        const qsizetype closing = peek().partner;
        if (closing <= m_at + 1 || closing >= m_end) {
            fail();
            return {};
        }
        return {std::exchange(m_at, closing + 1) + 1, closing};
    }

    QString expression() { return m_tokens.code(m_tokens.unwrapped(group())); }

private:
    const Tokens &m_tokens;
    qsizetype m_at;
    qsizetype m_end;
    bool m_failed = false;
};

IndexKey readIndexKey(const Tokens &tokens, Span span) {
    IndexKey key;
    if (span.size() > 1 && tokens[span.end - 1].isAny({u"ASC", u"DESC"}) &&
        (tokens[span.end - 2].kind != Token::Kind::Operator || tokens[span.end - 2].is(u")")))
        key.descending = tokens[--span.end].is(u"DESC");
    span = tokens.unwrapped(span);
    // COLLATE binds tightly: after `a || b` it is about b alone, and so part of the expression.
    const qsizetype operand =
        tokens[span.first].isName() && tokens[span.first + 1].is(u"(") ? span.first + 1 : span.first;
    if (tokens.skip(operand) == span.end - 2 && tokens[span.end - 2].is(u"COLLATE")) {
        key.collation = tokens[span.end - 1].value();
        span = tokens.unwrapped({span.first, span.end - 2});
    }
    if (span.size() == 1 && (tokens[span.first].isName() || tokens[span.first].kind == Token::Kind::String))
        key.column = tokens[span.first].value();
    else
        key.expression.sql = tokens.code(span);
    return key;
}

QList<IndexKey> readIndexKeys(const Tokens &tokens, Span span) {
    QList<IndexKey> keys;
    for (const Span part : tokens.split(span))
        keys << readIndexKey(tokens, part);
    return keys;
}

ReferentialAction readAction(DdlReader &reader) {
    if (reader.accept(u"CASCADE"))
        return ReferentialAction::Cascade;
    if (reader.accept(u"RESTRICT"))
        return ReferentialAction::Restrict;
    if (reader.accept(u"SET", u"NULL"))
        return ReferentialAction::SetNull;
    if (reader.accept(u"SET", u"DEFAULT"))
        return ReferentialAction::SetDefault;
    if (!reader.accept(u"NO", u"ACTION"))
        reader.fail();
    return ReferentialAction::NoAction;
}

std::optional<Deferral> readDeferral(DdlReader &reader) {
    const bool refuses = reader.accept(u"NOT", u"DEFERRABLE");
    if (!refuses && !reader.accept(u"DEFERRABLE"))
        return std::nullopt;
    const bool deferred = reader.accept(u"INITIALLY") && reader.take().is(u"DEFERRED");
    if (refuses)
        return Deferral::NotDeferrable;
    return deferred ? Deferral::Deferred : Deferral::Immediate;
}

void readReference(DdlReader &reader, Clause &clause) {
    clause.kind = Clause::Kind::ForeignKey;
    clause.reference.table.name = reader.name();
    if (reader.peek().is(u"(")) {
        for (const IndexKey &key : readIndexKeys(reader.tokens(), reader.group()))
            clause.reference.columns << key.column;
    }
    for (;;) {
        if (reader.accept(u"ON", u"DELETE"))
            clause.reference.onDelete = readAction(reader);
        else if (reader.accept(u"ON", u"UPDATE"))
            clause.reference.onUpdate = readAction(reader);
        else if (reader.accept(u"ON", u"INSERT"))
            readAction(reader);
        else if (reader.accept(u"MATCH"))
            clause.reference.matchFull = sameName(reader.name(), u"FULL");
        else
            break;
    }
    clause.deferral = readDeferral(reader).value_or(Deferral::NotDeferrable);
}

QString readDefault(DdlReader &reader) {
    if (reader.peek().is(u"("))
        return reader.expression();
    const QString sign = reader.peek().isAny({u"+", u"-"}) ? reader.take().value() : QString();
    const Token &value = reader.take();
    if (value.isName() &&
        !value.isAny({u"NULL", u"TRUE", u"FALSE", u"CURRENT_TIMESTAMP", u"CURRENT_DATE", u"CURRENT_TIME"}))
        return literal(value.value());
    return sign + value.text.toString();
}

void readColumnClause(DdlReader &reader, const QString &column, Clause &clause) {
    using enum Clause::Kind;
    clause.keys = {IndexKey{.column = column}};
    if (reader.accept(u"PRIMARY", u"KEY")) {
        clause.kind = PrimaryKey;
        clause.keys.first().descending = !reader.accept(u"ASC") && reader.accept(u"DESC");
    } else if (reader.accept(u"NOT", u"NULL")) {
        clause.kind = NotNull;
    } else if (reader.accept(u"UNIQUE")) {
        clause.kind = Unique;
    } else if (reader.accept(u"CHECK")) {
        clause.kind = Check;
        clause.expression = reader.expression();
    } else if (reader.accept(u"DEFAULT")) {
        clause.kind = Default;
        clause.expression = readDefault(reader);
    } else if (reader.accept(u"COLLATE")) {
        clause.kind = Collate;
        clause.expression = reader.name();
    } else if (reader.accept(u"REFERENCES")) {
        readReference(reader, clause);
    } else if (reader.accept(u"GENERATED", u"ALWAYS", u"AS") || reader.accept(u"AS")) {
        clause.kind = Generated;
        clause.expression = reader.expression();
        clause.stored = !reader.accept(u"VIRTUAL") && reader.accept(u"STORED");
    } else if (!reader.accept(u"NULL")) {
        reader.fail();
    }
}

void readTableClause(DdlReader &reader, Clause &clause) {
    using enum Clause::Kind;
    if (reader.accept(u"CHECK")) {
        clause.kind = Check;
        clause.expression = reader.expression();
    } else if (reader.accept(u"FOREIGN", u"KEY")) {
        clause.keys = readIndexKeys(reader.tokens(), reader.group());
        if (!reader.accept(u"REFERENCES"))
            reader.fail();
        readReference(reader, clause);
    } else {
        clause.kind = reader.accept(u"UNIQUE") ? Unique : PrimaryKey;
        if (clause.kind == PrimaryKey && !reader.accept(u"PRIMARY", u"KEY"))
            reader.fail();
        Span keys = reader.group();
        clause.autoIncrement = reader.tokens()[keys.end - 1].is(u"AUTOINCREMENT");
        keys.end -= clause.autoIncrement ? 1 : 0;
        clause.keys = readIndexKeys(reader.tokens(), keys);
    }
}

/// A clause of the column, or of the table when there is none.
Clause readClause(DdlReader &reader, const ColumnDefinition *column) {
    const qsizetype first = reader.position();
    Clause clause;
    while (reader.accept(u"CONSTRAINT"))
        clause.name = reader.name();
    // A name may also stand before a lone DEFERRABLE, which is the caller's to read.
    if (DdlReader ahead = reader; !reader.atEnd() && (!column || !readDeferral(ahead))) {
        if (column)
            readColumnClause(reader, column->name, clause);
        else
            readTableClause(reader, clause);
    }
    if (reader.accept(u"ON", u"CONFLICT"))
        clause.onConflict = u"ON CONFLICT "_s + reader.name().toUpper();
    clause.autoIncrement |= reader.accept(u"AUTOINCREMENT");
    clause.text = reader.tokens().text({first, reader.position()});
    return clause;
}

ColumnDefinition readColumn(DdlReader &reader) {
    ColumnDefinition column;
    column.nameText = reader.peek().text.toString();
    column.name = reader.name();
    const qsizetype typeStart = reader.position();
    const auto isTypeWord = [&] {
        if (reader.peek().is(u"GENERATED")) // a keyword only in full
            return !reader.peek(1).is(u"ALWAYS") || !reader.peek(2).is(u"AS");
        return (reader.peek().isName() || reader.peek().kind == Token::Kind::String) &&
               !startsColumnClause(reader.peek().text);
    };
    while (isTypeWord())
        reader.take();
    if (reader.peek().is(u"("))
        reader.group();
    column.type = reader.tokens().code({typeStart, reader.position()});
    // SQLite looks for INT, TEXT and the like even in a comment between the type's words.
    if (const QString written = reader.tokens().text({typeStart, reader.position()});
        affinityOf(written) != affinityOf(column.type))
        column.type = written;
    while (!reader.atEnd()) {
        // DEFERRABLE may stand apart from its foreign key, as in `REFERENCES t NOT NULL DEFERRABLE`.
        if (const std::optional<Deferral> deferral = readDeferral(reader)) {
            const auto key = std::find_if(column.clauses.rbegin(), column.clauses.rend(),
                                          [](const Clause &clause) { return clause.kind == Clause::Kind::ForeignKey; });
            if (key != column.clauses.rend() && key->deferral == Deferral::NotDeferrable) {
                key->deferral = *deferral;
                key->text += deferralSql(*deferral);
            }
        } else {
            column.clauses << readClause(reader, &column);
        }
    }
    return column;
}

/// Hands out a table's comments, in order, to the parts that they stand by.
class RemarkReader {
public:
    explicit RemarkReader(const Tokens &tokens) : m_tokens(tokens) {}

    Remarks around(Span part, bool isLast) {
        Remarks remarks;
        const QList<Token> &comments = m_tokens.comments();
        const qsizetype partEnd = m_tokens[part.end - 1].end();
        const qsizetype limit = m_tokens[isLast ? part.end : part.end + 1].begin;
        const qsizetype lineEnd = comments.isEmpty() ? -1 : m_tokens.sql().indexOf(u'\n', partEnd);
        for (; m_next < comments.size() && comments[m_next].begin < limit; ++m_next) {
            const Token &comment = comments[m_next];
            if (!isLast && lineEnd >= 0 && comment.begin > lineEnd)
                break;
            (comment.begin < m_tokens[part.first].begin ? remarks.above : remarks.beside)
                << comment.text.trimmed().toString();
        }
        return remarks;
    }

private:
    const Tokens &m_tokens;
    qsizetype m_next = 0;
};

/// Spells an expression so that it means the same under any table name, and with double-quoted strings turned off.
QString selfContained(const QString &expression, const QStringList &columns) {
    return withColumnsSpelt(withStringsQuoted(expression, columns), columns);
}

void settleClause(Clause &clause, const TableDefinition &table, const QStringList &columns) {
    for (IndexKey &key : clause.keys) {
        if (const ColumnDefinition *column = table.column(key.column))
            key.column = column->name;
    }
    if (clause.kind != Clause::Kind::Check && clause.kind != Clause::Kind::Generated)
        return;
    const Tokens written(clause.expression);
    const bool leansOnContext = !quotedStrangers(clause.expression, columns).isEmpty() ||
                                std::ranges::any_of(written, [](const Token &token) { return token.is(u"."); });
    clause.expression = selfContained(clause.expression, columns);
    if (!leansOnContext)
        return;
    const Tokens text(clause.text);
    const auto opening = std::ranges::find_if(text, [](const Token &token) { return token.is(u"("); });
    if (opening != text.end() && opening->partner >= 0)
        clause.text =
            clause.text.first(opening->end()) + clause.expression + clause.text.sliced(text[opening->partner].begin);
}

bool readCreate(DdlReader &reader) {
    if (!reader.accept(u"CREATE"))
        return false;
    if (reader.peek().isAny({u"TEMP", u"TEMPORARY"}))
        reader.take();
    return true;
}

} // namespace

std::optional<TableDefinition> parseTable(const QString &sql) {
    const Tokens tokens(sql);
    DdlReader reader(tokens, tokens.all());
    if (!readCreate(reader) || !reader.accept(u"TABLE"))
        return std::nullopt;
    TableDefinition table;
    table.name = reader.objectName();
    const Span body = reader.group();
    while (!reader.atEnd()) {
        if (reader.accept(u"STRICT"))
            table.strict = true;
        else if (reader.accept(u"WITHOUT", u"ROWID"))
            table.withoutRowId = true;
        else if (!reader.accept(u","))
            reader.fail();
    }
    if (reader.failed())
        return std::nullopt;

    RemarkReader remarkReader(tokens);
    for (const Span part : tokens.split(body)) {
        DdlReader partReader(tokens, part);
        Remarks remarks = remarkReader.around(part, part.end == body.end);
        if (partReader.peek().isAny({u"CONSTRAINT", u"PRIMARY", u"UNIQUE", u"CHECK", u"FOREIGN"})) {
            while (!partReader.atEnd()) // the commas between them are optional
                table.constraints << TableConstraint{readClause(partReader, nullptr), std::exchange(remarks, {})};
        } else {
            table.columns << readColumn(partReader);
            table.columns.last().remarks = remarks;
        }
        if (partReader.failed())
            return std::nullopt;
    }
    if (table.columns.isEmpty())
        return std::nullopt;

    const QStringList columns = table.columnNames();
    for (ColumnDefinition &column : table.columns) {
        for (Clause &clause : column.clauses)
            settleClause(clause, table, columns);
    }
    for (TableConstraint &constraint : table.constraints)
        settleClause(constraint.clause, table, columns);
    return table;
}

std::optional<IndexDefinition> parseIndex(const QString &sql) {
    const Tokens tokens(sql);
    DdlReader reader(tokens, tokens.all());
    IndexDefinition definition{.sql = tokens.text(tokens.all())};
    if (!reader.accept(u"CREATE"))
        return std::nullopt;
    definition.index.unique = reader.accept(u"UNIQUE");
    if (!reader.accept(u"INDEX"))
        return std::nullopt;
    definition.index.name = reader.objectName();
    if (!reader.accept(u"ON"))
        return std::nullopt;
    definition.table = reader.name();
    definition.index.keys = readIndexKeys(tokens, reader.group());
    if (reader.accept(u"WHERE"))
        definition.index.predicate.sql = tokens.code(tokens.unwrapped({reader.position(), tokens.size()}));
    else if (reader.failed() || !reader.atEnd())
        return std::nullopt;
    return definition;
}

std::optional<Trigger> parseTrigger(const QString &sql) {
    const Tokens tokens(sql);
    DdlReader reader(tokens, tokens.all());
    if (!readCreate(reader) || !reader.accept(u"TRIGGER"))
        return std::nullopt;
    Trigger trigger{.name = reader.objectName(), .definition = tokens.text(tokens.all())};
    while (reader.peek().isAny({u"BEFORE", u"AFTER", u"INSTEAD", u"OF"}))
        reader.take();
    trigger.firesOnUpdate = reader.take().is(u"UPDATE");
    for (bool more = reader.accept(u"OF"); more; more = reader.accept(u","))
        trigger.updateColumns << reader.name();
    return reader.accept(u"ON") ? std::optional(trigger) : std::nullopt;
}

} // namespace mortise::sqlite
