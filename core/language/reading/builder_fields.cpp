#include "core/language/reading/builder_fields.h"

#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/atomo.h"
#include "core/language/reading/values.h"
#include "core/model/sql_text.h"

#include <QJsonDocument>

namespace mortise::reading {
namespace {

const QHash<QString, SqlType::Kind> &fieldBuilders() {
    using Kind = SqlType::Kind;
    static const QHash<QString, Kind> kinds{{u"text"_s, Kind::Text},          {u"email"_s, Kind::Text},
                                            {u"url"_s, Kind::Text},           {u"select"_s, Kind::Text},
                                            {u"file"_s, Kind::Text},          {u"relation"_s, Kind::Text},
                                            {u"number"_s, Kind::Integer},     {u"boolean"_s, Kind::Boolean},
                                            {u"datetime"_s, Kind::Timestamp}, {u"json"_s, Kind::Json}};
    return kinds;
}

class BuilderFieldReader {
public:
    BuilderFieldReader(Context &context, const SourceFile &file, const Mention &name)
        : m_context(context), m_file(file), m_name(name) {}

    FieldDraft read(const QList<Call> &calls, TextSpan member) {
        m_field.column.field = m_name.name;
        m_field.column.origin.range = m_file.range(member);
        m_field.nameRange = m_name.range;
        if (!member.touches(calls.first().span.begin))
            m_context.droppedByAtomo(m_field.column.origin, m_file.range(member), m_name.name);
        readBuilder(calls.first());
        const auto has = [&](QStringView name) {
            return std::ranges::any_of(calls, [&](const Call &call) { return call.name == name; });
        };
        m_field.isBuilderId = has(u"id");
        m_isFixedKey = m_context.isAtomo() && (m_field.isBuilderId || m_name.name == u"id");
        m_field.column.nullable = !has(u"required") && (has(u"optional") || calls.first().name != u"datetime");
        if (m_isFixedKey && std::exchange(m_field.type.kind, SqlType::Kind::Text) != SqlType::Kind::Text)
            warn(calls.first(), Tr::tr("Atomo makes the key a TEXT column, whatever its type."));
        for (const Call &call : calls.sliced(1))
            readModifier(call);
        return std::move(m_field);
    }

private:
    SyntaxNode argumentOf(const Call &call) const { return valueBehind(m_file, call.arguments.value(0)); }
    void warn(const Call &call, const QString &message) { m_context.report.warning(m_file.range(call.span), message); }
    void droppedByAtomo(Origin &origin, const Call &call) {
        m_context.droppedByAtomo(origin, m_file.range(call.span), u".%1()"_s.arg(call.name));
    }
    EntryDraft &addEntry(EntryDraft::Kind kind, const Call &call) {
        return m_field.entries.emplace_back(fieldEntry(kind, m_name, m_file.range(call.span)));
    }

    Mention stringOf(const Call &call) {
        const SyntaxNode argument = argumentOf(call);
        const QString text = stringValue(argument).value_or(QString());
        if (text.isEmpty())
            m_context.report.error(m_file.range(call.span), Tr::tr("%1() needs a string.").arg(call.name));
        return {text, m_file.range(argument)};
    }

    QString sqlOf(const Call &call, SqlSyntax::Fragment kind = SqlSyntax::Fragment::Expression) {
        const Mention sql = stringOf(call);
        if (!sql.name.isEmpty())
            m_field.fragments << FragmentDraft{sql.name, sql.range, kind, FragmentDraft::Columns::Unchecked};
        return sql.name;
    }

    void readBuilder(const Call &call) {
        m_field.type.kind = fieldBuilders().value(call.name);
        if (call.name == u"email" || call.name == u"url") {
            addEntry(EntryDraft::Kind::Rule, call).rule = call.name;
        } else if (call.name == u"relation") {
            EntryDraft &entry = addEntry(EntryDraft::Kind::ForeignKey, call);
            entry.target = stringOf(call);
            warnOfConstant(m_context, m_file, call.arguments.value(0));
            entry.isRelation = true;
        } else if (call.name == u"select" && m_context.isAtomo()) {
            warn(call, Tr::tr("Atomo stores %1 as TEXT, and the database does not enforce the values of %2.")
                           .arg(m_name.name, u"select()"_s));
        } else if (call.name == u"select") {
            readChoices(call);
        }
    }

    void readChoices(const Call &call) {
        const SyntaxNode list = argumentOf(call);
        const QList<SyntaxNode> items = list.is("array") ? list.items() : QList<SyntaxNode>();
        QStringList values;
        for (const SyntaxNode item : items) {
            if (const std::optional<QString> value = stringValue(valueBehind(m_file, item)))
                values << literal(*value);
        }
        if (items.isEmpty() || values.size() != items.size())
            warn(call, Tr::tr("The values of this select() are not a list of strings, so they make no check."));
        else
            m_field.type.values = values;
    }

    void readModifier(const Call &call) {
        static const QStringList known =
            u"required optional id unique index min max default defaultNow defaultSql was backfill "
            "using type column autoUpdate fromAuth from concat lowercase trim"_s.split(u' ');
        const QString &name = call.name;
        Column &column = m_field.column;
        if (name == u"id") {
            addEntry(EntryDraft::Kind::PrimaryKey, call);
        } else if (name == u"unique" || name == u"index") {
            if (m_isFixedKey)
                return;
            EntryDraft &entry = addEntry(EntryDraft::Kind::Index, call);
            entry.index.unique = name == u"unique";
            droppedByAtomo(entry.origin, call);
        } else if (name == u"min" || name == u"max") {
            readBound(call);
        } else if (name == u"default") {
            readDefault(call);
        } else if (name == u"defaultNow") {
            column.defaultValue = {.kind = Expression::Kind::Now};
            if (impliedValue(snakeCase(m_name.name), {m_field.type.kind}).defaultKind != Expression::Kind::Now)
                droppedByAtomo(column.origin, call);
        } else if (name == u"defaultSql") {
            const Mention sql = stringOf(call);
            m_field.writtenDefault = {sql.name, sql.range};
            droppedByAtomo(column.origin, call);
        } else if (name == u"type") {
            m_field.sqlType = sqlOf(call, SqlSyntax::Fragment::Type);
            droppedByAtomo(column.origin, call);
        } else if (name == u"column") {
            m_field.columnName = {stringOf(call).name};
            droppedByAtomo(column.origin, call);
        } else if (name == u"was") {
            addFormerName(column.formerNames, stringOf(call).name);
        } else if (name == u"backfill") {
            column.backfill = sqlOf(call);
        } else if (name == u"using") {
            column.conversion = sqlOf(call);
        } else if (!known.contains(name)) {
            m_context.report.unknown(m_file.range(call.nameSpan),
                                     Tr::tr("The modifier .%1() has no effect on the database.").arg(name), name, known,
                                     Diagnostic::Severity::Warning);
        }
    }

    void readBound(const Call &call) {
        const QString bound = numberText(argumentOf(call)).value_or(QString());
        if (!isIntegerText(bound)) {
            warn(call, Tr::tr(".%1() makes a check only with a whole number.").arg(call.name));
            return;
        }
        EntryDraft &entry = addEntry(EntryDraft::Kind::Rule, call);
        entry.rule = call.name;
        entry.bound = bound;
        if (call.arguments.first().text() != bound)
            droppedByAtomo(entry.origin, call);
    }

    void readDefault(const Call &call) {
        if (m_isFixedKey) {
            warn(call, Tr::tr("Atomo gives the key a random default, and ignores this one."));
            return;
        }
        const SyntaxNode value = argumentOf(call);
        const std::optional<Expression> expression = defaultOf(value);
        if (!expression) {
            m_context.report.add(
                {m_context.isAtomo() ? Diagnostic::Severity::Warning : Diagnostic::Severity::Error,
                 Tr::tr("This default is not a literal of the field's type, so the column cannot have it. "
                        "For SQL, use .defaultSql()."),
                 m_file.range(call.span)});
            return;
        }
        m_field.column.defaultValue = *expression;
        m_field.noDefault = expression->isEmpty();
        const QString text = stringValue(value).value_or(QString());
        const bool atomoReadsIt = call.arguments.first().is("string") && !text.isEmpty() && !text.contains(u'\'') &&
                                  !text.contains(u'"') && expression->kind == Expression::Kind::Sql;
        if (!atomoReadsIt && !expression->isEmpty())
            droppedByAtomo(m_field.column.origin, call);
    }

    std::optional<Expression> defaultOf(SyntaxNode value) const {
        if (value.is("null") || value.is("undefined"))
            return Expression();
        const std::optional<QString> string = stringValue(value);
        const std::optional<QString> json = jsonText(m_file, value);
        const bool isScalar = json && !value.is("array") && !value.is("object");
        const QString text = string.value_or(json.value_or(QString()));
        bool isNumber = false;
        text.toDouble(&isNumber);
        switch (m_field.type.kind) {
        case SqlType::Kind::Integer:
            return isNumber && !text.back().isLetter() ? std::optional(Expression{text}) : std::nullopt;
        case SqlType::Kind::Boolean:
            return text.toLower() == u"true" || text.toLower() == u"false" ? std::optional(Expression{text.toLower()})
                                                                           : std::nullopt;
        case SqlType::Kind::Timestamp:
            return timestampDefault(value);
        case SqlType::Kind::Json: {
            // Atomo passes a string on as it is, so one that holds JSON means that JSON.
            const bool holdsJson = string && !QJsonDocument::fromJson(QString(u'[' + text + u']').toUtf8()).isNull() &&
                                   !text.trimmed().isEmpty();
            return json ? std::optional(Expression{literal(holdsJson ? text : *json)}) : std::nullopt;
        }
        default:
            return isScalar ? std::optional(Expression{literal(text)}) : std::nullopt;
        }
    }

    static std::optional<Expression> timestampDefault(SyntaxNode value) {
        if (value.is("arrow_function"))
            value = value.field("body");
        const Expression now{.kind = Expression::Kind::Now};
        if (value.is("new_expression") && value.field("constructor").text() == u"Date") {
            value = value.field("arguments").firstItem();
            if (!value)
                return now;
        }
        const QString text = stringValue(value).value_or(QString());
        if (text.toLower() == u"now" || text.toLower() == u"now()")
            return now;
        return text.isEmpty() ? std::nullopt : std::optional(Expression{literal(text)});
    }

    Context &m_context;
    const SourceFile &m_file;
    const Mention &m_name;
    FieldDraft m_field;
    bool m_isFixedKey = false; ///< Atomo's key, whose type and default cannot be chosen
};

} // namespace

std::optional<FieldDraft> readBuilderField(Context &context, const SourceFile &file, const Mention &name,
                                           SyntaxNode value, TextSpan member) {
    const QList<Call> calls = callChain(file, value);
    const Call builder = calls.value(0);
    if (fieldBuilders().contains(builder.name))
        return BuilderFieldReader(context, file, name).read(calls, member);
    QStringList known = fieldBuilders().keys();
    known.sort();
    context.report.unknown(
        calls.isEmpty() ? file.range(member) : file.range(builder.nameSpan),
        Tr::tr("%1 gets no column, because it does not begin with one of: %2.").arg(name.name, known.join(u", "_s)),
        builder.name, known, context.isAtomo() ? Diagnostic::Severity::Warning : Diagnostic::Severity::Error);
    return std::nullopt;
}

} // namespace mortise::reading
