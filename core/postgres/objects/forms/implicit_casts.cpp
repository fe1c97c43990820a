#include "core/postgres/objects/forms/implicit_casts.h"

#include "core/base/tr.h"

#include <QHash>

#include <algorithm>

namespace mortise::postgres {
namespace {

using enum ValueType::Id;

ValueType coerceBoth(Term &left, Term &right, const ValueType &type) {
    coerce(left, type);
    coerce(right, type);
    return type;
}

/// Integers of different widths have operators of their own.
ValueType resolveNumbers(Term &left, Term &right) {
    if (!left.type.isNumber() || !right.type.isNumber())
        return {};
    const ValueType wider{std::max(left.type.id, right.type.id)};
    return wider.isInteger() ? wider : coerceBoth(left, right, wider);
}

ValueType resolveStrings(Term &left, Term &right) {
    return left.type.isString() && right.type.isString() ? coerceBoth(left, right, {Text}) : ValueType();
}

/// Returns the type in which the two are compared.
ValueType resolveComparison(Term &left, Term &right) {
    if (left.type.id == Other || right.type.id == Other)
        return {};
    if (left.type.isString() && right.type.isString())
        return resolveStrings(left, right);
    if (left.type.id == Literal || right.type.id == Literal)
        return coerceBoth(left, right, ValueType(left.type.id == Literal ? right.type : left.type));
    return resolveNumbers(left, right);
}

ValueType resolveConcatenation(Term &left, Term &right) {
    Term &string = left.type.isString() ? left : right;
    if (!string.type.isString() || (!left.type.isNumber() && !right.type.isNumber()))
        return resolveStrings(left, right);
    coerce(string, {Text});
    return {Text};
}

ValueType resolveField(const Term &document, Term &key, const ValueType &result) {
    if ((document.type.id != Json && document.type.id != Jsonb) || !key.type.isString())
        return {};
    coerce(key, {Text});
    return result;
}

struct BuiltInSignature {
    QList<ValueType::Id> parameters;
    ValueType::Id result;
};

QMultiHash<QString, BuiltInSignature> builtInSignatures() {
    QMultiHash<QString, BuiltInSignature> all;
    const auto add = [&](const QString &names, const QList<ValueType::Id> &parameters, ValueType::Id result) {
        for (const QString &name : names.split(u' '))
            all.insert(name, {parameters, result});
    };
    for (const ValueType::Id number : {Int2, Int4, Int8, Numeric, Float8}) {
        add(u"abs min max"_s, {number}, number);
        add(u"sum"_s, {number}, number <= Int4 ? Int8 : std::max(number, Numeric));
        add(u"avg"_s, {number}, std::max(number, Numeric));
    }
    for (const ValueType::Id moment : {Timestamp, Timestamptz}) {
        add(u"min max"_s, {moment}, moment);
        add(u"date_trunc"_s, {Text, moment}, moment);
        add(u"date_part"_s, {Text, moment}, Float8);
        add(u"extract"_s, {Text, moment}, Numeric);
        add(u"to_char"_s, {moment, Text}, Text);
    }
    add(u"min max"_s, {Date}, Date);
    add(u"now"_s, {}, Timestamptz);
    add(u"row_number rank dense_rank"_s, {}, Int8);
    add(u"round floor ceil"_s, {Numeric}, Numeric);
    add(u"round"_s, {Numeric, Int4}, Numeric);
    add(u"min max lower upper initcap md5 btrim ltrim rtrim"_s, {Text}, Text);
    add(u"length char_length"_s, {Text}, Int4);
    add(u"left right"_s, {Text, Int4}, Text);
    add(u"string_agg"_s, {Text, Text}, Text);
    add(u"replace"_s, {Text, Text, Text}, Text);
    add(u"split_part"_s, {Text, Text, Int4}, Text);
    return all;
}

} // namespace

ValueType resolveOperator(const QString &name, Term &left, Term &right) {
    const auto isAmong = [&](std::initializer_list<QStringView> names) {
        return std::ranges::find(names, name) != names.end();
    };
    const auto truthOf = [](const ValueType &operands) { return ValueType{operands.id == Other ? Other : Bool}; };
    if (isAmong({u"=", u"<>", u"<", u">", u"<=", u">="}))
        return truthOf(resolveComparison(left, right));
    if (isAmong({u"+", u"-", u"*", u"/"}))
        return resolveNumbers(left, right);
    if (isAmong({u"~~", u"!~~", u"~~*", u"!~~*", u"~", u"!~", u"~*", u"!~*"}))
        return truthOf(resolveStrings(left, right));
    if (name == u"||")
        return resolveConcatenation(left, right);
    if (isAmong({u"->", u"->>"}))
        return resolveField(left, right, name == u"->" ? left.type : ValueType{Text});
    return {};
}

ValueType resolveFunction(const QString &name, QList<Term> &arguments) {
    if (name == u"count")
        return {Int8};
    static const QMultiHash<QString, BuiltInSignature> signatures = builtInSignatures();
    const auto suits = [](const Term &argument, ValueType::Id parameter) {
        return parameter == Text ? argument.type.isString() : argument.type.id == parameter;
    };
    for (auto [each, end] = signatures.equal_range(name); each != end; ++each) {
        if (!std::ranges::equal(std::as_const(arguments), each->parameters, suits))
            continue;
        for (qsizetype position = 0; position < arguments.size(); ++position)
            coerce(arguments[position], {each->parameters[position]});
        return {each->result};
    }
    return {};
}

ValueType resolveAlternatives(QList<Term> &terms) {
    ValueType common{Literal};
    for (const Term &term : std::as_const(terms)) {
        if (common.id == Literal)
            common = term.type;
        else if (common.isNumber() && term.type.isNumber())
            common.id = std::max(common.id, term.type.id);
        else if (term.type.id != Literal && term.type != common)
            return {};
    }
    if (common.id == Other)
        return {};
    if (common.id == Literal)
        common.id = Text;
    for (Term &term : terms)
        coerce(term, common);
    return common;
}

} // namespace mortise::postgres
