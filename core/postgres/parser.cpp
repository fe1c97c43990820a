#include "core/postgres/parser.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/newer_syntax.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/parse_tree.h"
#include "core/postgres/statement_kinds.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QScopeGuard>

#include <pg_query.h>
#include <pg_query/pg_query.pb-c.h>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Turns rising offsets in UTF-8 into offsets in UTF-16.
class OffsetMap {
public:
    explicit OffsetMap(QByteArray utf8) : m_utf8(std::move(utf8)) {}
    int at(int byte) {
        for (; m_byte < byte && m_byte < m_utf8.size(); ++m_byte) {
            const auto lead = static_cast<unsigned char>(m_utf8.at(m_byte));
            m_unit += lead >= 0xF0 ? 2 : (lead & 0xC0) != 0x80;
        }
        return m_unit;
    }

private:
    QByteArray m_utf8;
    int m_byte = 0;
    int m_unit = 0;
};

struct ParseProblem {
    QString message;
    int position = 0;
};

struct ScanResult {
    QList<SqlToken> tokens;
    std::optional<ParseProblem> problem;
};

SqlToken::Kind tokenKind(const PgQuery__ScanToken &token) {
    switch (token.token) {
    case PG_QUERY__TOKEN__IDENT:
    case PG_QUERY__TOKEN__UIDENT:
        return SqlToken::Kind::Identifier;
    case PG_QUERY__TOKEN__SCONST:
    case PG_QUERY__TOKEN__USCONST:
    case PG_QUERY__TOKEN__BCONST:
    case PG_QUERY__TOKEN__XCONST:
        return SqlToken::Kind::String;
    case PG_QUERY__TOKEN__ICONST:
    case PG_QUERY__TOKEN__FCONST:
        return SqlToken::Kind::Number;
    case PG_QUERY__TOKEN__SQL_COMMENT:
    case PG_QUERY__TOKEN__C_COMMENT:
        return SqlToken::Kind::Comment;
    default:
        return token.keyword_kind == PG_QUERY__KEYWORD_KIND__NO_KEYWORD ? SqlToken::Kind::Operator
                                                                        : SqlToken::Kind::Keyword;
    }
}

ParseProblem problemOf(const PgQueryError &error) {
    return {QString::fromUtf8(error.message), std::max(0, error.cursorpos - 1)};
}

ScanResult scanAsWritten(const QString &sql) {
    const QByteArray utf8 = sql.toUtf8();
    const PgQueryScanResult result = pg_query_scan(utf8.constData());
    const auto release = qScopeGuard([&] { pg_query_free_scan_result(result); });
    if (result.error)
        return {{}, problemOf(*result.error)};
    PgQuery__ScanResult *scanned =
        pg_query__scan_result__unpack(nullptr, result.pbuf.len, reinterpret_cast<const uint8_t *>(result.pbuf.data));
    ScanResult tokens;
    OffsetMap offsets(utf8);
    for (size_t position = 0; scanned && position < scanned->n_tokens; ++position) {
        const PgQuery__ScanToken &token = *scanned->tokens[position];
        // The scanner gives no usable end for U&'…' and U&"…".
        const int next =
            position + 1 < scanned->n_tokens ? scanned->tokens[position + 1]->start : static_cast<int>(utf8.size());
        const int begin = offsets.at(token.start);
        tokens.tokens << SqlToken{tokenKind(token), begin, offsets.at(token.end > token.start ? token.end : next)};
    }
    pg_query__scan_result__free_unpacked(scanned, nullptr);
    return tokens;
}

ScanResult scan(const QString &sql) {
    ScanResult scanned = scanAsWritten(sql);
    return scanned.problem || sql.contains(u'\v') ? scanAsWritten(withOlderLiterals(sql)) : scanned;
}

struct ParseResult {
    QByteArray json;
    std::optional<ParseProblem> problem;
    QByteArray parsed; ///< the text that the tree's locations count the bytes of
};

ParseResult parseAsWritten(const QString &sql) {
    const QByteArray utf8 = sql.toUtf8();
    const PgQueryParseResult result = pg_query_parse(utf8.constData());
    const auto release = qScopeGuard([&] { pg_query_free_parse_result(result); });
    return result.error ? ParseResult{{}, problemOf(*result.error), utf8} : ParseResult{result.parse_tree, {}, utf8};
}

ParseResult parse(const QString &sql) {
    ParseResult result = parseAsWritten(sql);
    if (!result.problem)
        return result;
    const QList<SqlToken> tokens = scan(sql).tokens;
    const QString older = inOlderGrammar(sql, tokens);
    if (older == sql)
        return result;
    result = parseAsWritten(older);
    if (!result.problem)
        return result;
    // The message must quote the user's word, and not what stood in for it.
    const auto token =
        std::ranges::find_if(tokens, [&](const SqlToken &each) { return each.end > result.problem->position; });
    const auto wordIn = [&](const QString &text) { return text.mid(token->begin, token->end - token->begin); };
    if (token != tokens.end() && wordIn(sql) != wordIn(older))
        result.problem->message = Tr::tr("syntax error at or near \"%1\"").arg(wordIn(sql));
    return result;
}

/// It nearly always follows its sign at once, but comments and further signs may stand between them.
int firstIntegerIn(QByteArrayView rest) {
    static const QRegularExpression plain(uR"(^-[\s(]*(\d+)\D)"_s);
    constexpr qsizetype nearby = 40;
    if (const QRegularExpressionMatch match = plain.match(QString::fromUtf8(rest.first(std::min(rest.size(), nearby))));
        match.hasMatch())
        return match.captured(1).toInt();
    const QString negative = QString::fromUtf8(rest);
    const QList<SqlToken> tokens = scan(negative).tokens;
    const auto number = std::ranges::find(tokens, SqlToken::Kind::Number, &SqlToken::kind);
    return number == tokens.end() ? 0 : negative.mid(number->begin, number->end - number->begin).toInt();
}

/// libpg_query's JSON leaves out the value of an integer that is negative, as it does for 0.
QByteArray withNegativeIntegers(const ParseResult &result) {
    constexpr QByteArrayView valueless = R"("ival":{},"location":)";
    QByteArray json = result.json;
    for (qsizetype at = json.indexOf(valueless); at >= 0; at = json.indexOf(valueless, at + 1)) {
        const qsizetype digits = at + valueless.size();
        const qsizetype location = json.mid(digits, json.indexOf('}', digits) - digits).toInt();
        if (location < 0 || result.parsed.at(location) != '-')
            continue;
        if (const int value = firstIntegerIn(QByteArrayView(result.parsed).sliced(location)); value != 0)
            json.insert(at + valueless.indexOf('}'), R"("ival":-)" + QByteArray::number(value));
    }
    return json;
}

/// Calls `visit` with each node of one type, outside subqueries.
void visitNodes(const QJsonValue &value, QLatin1StringView type,
                const std::function<void(const QJsonObject &)> &visit) {
    for (const QJsonValue element : value.toArray())
        visitNodes(element, type, visit);
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        const QString key = member.key();
        if (key == type)
            visit(member->toObject());
        if (key != u"subselect")
            visitNodes(*member, type, visit);
    }
}

constexpr QLatin1StringView expressionOpening("SELECT (");

/// Far beyond any real expression, and short of what would overflow the stack of the parser's tree writer.
constexpr qsizetype mostFragmentOperators = 4000;

/// Returns the text that the nodes' locations refer to, in which each name has the offset that it has in the statement.
QByteArray visitExpression(const QString &expression, QLatin1StringView type,
                           const std::function<void(const QJsonObject &)> &visit) {
    const ParseResult result = parse(expressionOpening + expression + u')');
    if (result.json.contains(QByteArrayView(type.data(), type.size())))
        visitNodes(QJsonDocument::fromJson(result.json).object(), type, visit);
    return result.parsed;
}

QString lastNameIn(const QJsonValue &names) {
    const QJsonArray parts = names.toArray();
    return parts.isEmpty() ? QString() : parts.last()[u"String"][u"sval"].toString();
}

QStringView textOf(const QString &sql, const SqlToken &token) {
    return QStringView(sql).mid(token.begin, token.end - token.begin);
}

/// What could let a fragment reach beyond the parentheses that it is put in.
std::optional<QString> escapeIn(const QString &text, const QList<SqlToken> &tokens, SqlSyntax::Fragment fragment) {
    int depth = 0;
    for (const SqlToken &token : tokens) {
        const QStringView word = textOf(text, token);
        if (token.kind == SqlToken::Kind::Comment)
            return Tr::tr("it holds an SQL comment");
        if (token.kind != SqlToken::Kind::Operator)
            continue;
        if (word == u";")
            return Tr::tr("it holds a semicolon");
        if (word.startsWith(u'$'))
            return Tr::tr("it holds the parameter %1").arg(word);
        if (word == u"," && depth == 0)
            return Tr::tr("it is a list");
        depth += (word == u"(" || word == u"[") - (word == u")" || word == u"]");
        const bool endsKey = fragment == SqlSyntax::Fragment::PartitionKey && depth == 0 && &token != &tokens.last();
        if (depth < 0 || endsKey)
            return Tr::tr("it goes on after its closing parenthesis");
    }
    return std::nullopt;
}

QString statementAround(const QString &text, SqlSyntax::Fragment fragment) {
    switch (fragment) {
    case SqlSyntax::Fragment::Type:
        return u"SELECT CAST(NULL AS %1)"_s.arg(text);
    case SqlSyntax::Fragment::OperatorClass:
        return u"CREATE INDEX ON t (c COLLATE d %1 ASC)"_s.arg(text);
    case SqlSyntax::Fragment::PartitionKey:
        return u"CREATE TABLE t () PARTITION BY %1 TABLESPACE s"_s.arg(text);
    case SqlSyntax::Fragment::Expression:
        break;
    }
    return expressionOpening + text + u')';
}

class PostgresSyntax final : public SqlSyntax {
public:
    QString engine() const override { return u"postgres"_s; }
    ObjectReading readObjects(const QList<SqlBlock> &blocks) const override { return readObjectBlocks(blocks); }

    std::optional<QString> fragmentError(const QString &text, Fragment fragment) const override {
        if (text.contains(QChar::Null))
            return Tr::tr("it holds a NUL character");
        const ScanResult scanned = scan(text);
        if (scanned.problem)
            return scanned.problem->message;
        if (scanned.tokens.isEmpty())
            return Tr::tr("it is empty");
        if (std::ranges::count_if(scanned.tokens, [&](const SqlToken &token) {
                return token.kind == SqlToken::Kind::Keyword ||
                       (token.kind == SqlToken::Kind::Operator && textOf(text, token) != u",");
            }) > mostFragmentOperators)
            return Tr::tr("it has more than %1 operators").arg(mostFragmentOperators);
        if (auto escape = escapeIn(text, scanned.tokens, fragment))
            return escape;
        const auto problem = parse(statementAround(text, fragment)).problem;
        return problem ? std::optional(problem->message) : std::nullopt;
    }

    QString replaceColumns(const QString &expression, const ColumnReplacer &replacer) const override {
        struct Mention {
            int byte;
            QString name;
            qsizetype parts;
        };
        QList<Mention> mentions;
        const QByteArray parsed = visitExpression(expression, "ColumnRef"_L1, [&](const QJsonObject &node) {
            mentions << Mention{node[u"location"].toInt() - static_cast<int>(expressionOpening.size()),
                                lastNameIn(node[u"fields"]), node[u"fields"].toArray().size()};
        });
        std::ranges::sort(mentions, {}, &Mention::byte);

        QString result;
        QList<SqlToken> all;
        OffsetMap offsets(parsed.mid(expressionOpening.size()));
        int copied = 0;
        for (const Mention &mention : mentions) {
            const std::optional<QString> replacement = mention.name.isEmpty() ? std::nullopt : replacer(mention.name);
            if (!replacement)
                continue;
            if (all.isEmpty())
                all = tokens(expression);
            const int begin = offsets.at(mention.byte);
            const qsizetype last =
                std::ranges::find(std::as_const(all), begin, &SqlToken::begin) - all.cbegin() + 2 * (mention.parts - 1);
            if (begin < copied || last >= all.size())
                continue;
            result += expression.mid(copied, begin - copied) + *replacement;
            copied = all.at(last).end;
        }
        return result + expression.mid(copied);
    }

    QList<SqlToken> tokens(const QString &sql) const override {
        const ScanResult scanned = scan(sql);
        return scanned.problem ? scan(sql.left(scanned.problem->position)).tokens : scanned.tokens;
    }
};

} // namespace

const SqlSyntax &syntax() {
    static const PostgresSyntax instance;
    return instance;
}

ParseTree::ParseTree(const QString &sql) {
    const ParseResult result = parse(sql);
    if (result.problem) {
        problem = result.problem->message;
        problemOffset = result.problem->position;
    }
    const QJsonArray statements = QJsonDocument::fromJson(withNegativeIntegers(result))[u"stmts"].toArray();
    if (statements.size() != 1)
        return;
    const QJsonObject statement = statements.first()[u"stmt"].toObject();
    kind = statement.keys().value(0);
    node = statement[kind].toObject();
    m_parsed = result.parsed;
}

ParserOutput parserOutputFor(const QString &sql) {
    const ParseResult result = parse(sql);
    return {withNegativeIntegers(result), result.parsed == sql.toUtf8()};
}

int ParseTree::offsetOf(const QJsonObject &node) const {
    return OffsetMap(m_parsed).at(node[u"location"].toInt());
}

void forEachNode(const QJsonValue &tree, const std::function<void(const QJsonObject &)> &visit) {
    for (const QJsonValue element : tree.toArray())
        forEachNode(element, visit);
    if (!tree.isObject())
        return;
    const QJsonObject object = tree.toObject();
    visit(object);
    for (const QJsonValue member : object)
        forEachNode(member, visit);
}

QStringList namePartsOf(const QJsonValue &list) {
    QStringList parts;
    for (const QJsonValue part : list.toArray())
        parts << part[u"String"][u"sval"].toString();
    return parts;
}

QStringList wordsOf(const QString &sql) {
    QStringList words;
    for (const SqlToken &token : syntax().tokens(sql)) {
        const QString word = textOf(sql, token).toString();
        if (token.kind != SqlToken::Kind::Comment)
            words << (token.kind == SqlToken::Kind::String || word.startsWith(u'"') ? word : word.toLower());
    }
    return words;
}

QStringList functionsIn(const QString &expression) {
    QStringList names;
    visitExpression(expression, "FuncCall"_L1,
                    [&](const QJsonObject &node) { names << lastNameIn(node[u"funcname"]); });
    return names;
}

QList<Statement> splitStatements(const QString &script) {
    QList<Statement> statements = unclassifiedStatements(script);
    std::ranges::transform(statements, statements.begin(), classified);
    return statements;
}

// The scanner's tokens decide, as in psql, so that syntax newer than the installed parser still splits.
QList<Statement> unclassifiedStatements(const QString &script) {
    const auto failure = [&](qsizetype position, const QString &message) {
        return Error(Tr::tr("line %1: %2").arg(QString::number(script.left(position).count(u'\n') + 1), message),
                     Tr::tr("Correct the SQL there."));
    };
    if (const qsizetype nul = script.indexOf(QChar::Null); nul >= 0)
        throw failure(nul, Tr::tr("it holds a NUL character"));
    const ScanResult scanned = scan(script);
    if (scanned.problem)
        throw failure(scanned.problem->position, scanned.problem->message.left(120));

    QList<Statement> statements;
    int begin = -1;
    int end = 0;
    const auto finish = [&] {
        if (begin >= 0)
            statements << Statement{script.mid(begin, end - begin), begin, end};
        begin = -1;
    };
    int parentheses = 0;
    int blocks = 0; // BEGIN ATOMIC … END, and the CASE … END inside it
    QString previous;
    for (const SqlToken &token : scanned.tokens) {
        if (token.kind == SqlToken::Kind::Comment)
            continue;
        const QString word =
            token.kind == SqlToken::Kind::String ? QString() : textOf(script, token).toString().toLower();
        if (word == u"\\")
            throw failure(token.begin, Tr::tr("psql's backslash commands are not SQL"));
        parentheses += (word == u"(") - (word == u")");
        if ((word == u"atomic" && previous == u"begin") || (blocks > 0 && word == u"case"))
            ++blocks;
        else if (blocks > 0 && word == u"end")
            --blocks;
        previous = word;
        if (word == u";" && parentheses <= 0 && blocks == 0) {
            finish();
            continue;
        }
        begin = begin < 0 ? token.begin : begin;
        end = token.end;
    }
    finish();
    return statements;
}

} // namespace mortise::postgres
