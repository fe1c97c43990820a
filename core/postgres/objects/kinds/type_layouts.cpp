#include "core/postgres/objects/kinds/type_layouts.h"

#include "core/postgres/objects/kinds/composite_shape.h"
#include "core/postgres/objects/kinds/domain_shape.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/type_users.h"
#include "core/postgres/parser.h"
#include "core/postgres/types.h"

namespace mortise::postgres {
namespace {

QString withValue(const QString &condition, const QString &value) {
    return syntax().replaceColumns(condition, [&](const QString &) { return value; });
}

QString anyLoss(QStringList losses) {
    losses.removeAll(QString());
    return losses.isEmpty() ? QString() : u"(%1)"_s.arg(losses.join(u" OR "_s));
}

QString lossOfLabels(const QString &text, const TypeLayout &from, const TypeLayout &to) {
    if (from.form != TypeLayout::Form::Enum)
        return u"%1 <> ALL (CAST(ARRAY[%2] AS text[])) AND %1 IS NOT NULL"_s.arg(text, literalList(to.names));
    QStringList removed = from.names;
    removed.removeIf([&](const QString &label) { return to.names.contains(label); });
    return removed.isEmpty() ? QString() : u"%1 IN (%2)"_s.arg(text, literalList(removed));
}

QString lossOfPlainValue(const QString &text, const TypeLayout &from, const TypeLayout &to) {
    const AlterColumn reading{.from = {.name = u"value"_s, .type = storedType(u"text"_s)},
                              .to = {.name = u"value"_s, .type = storedType(to.base)}};
    if (from.base == to.base || !Conversion(reading).mayFail)
        return {};
    const QString loss = lossCondition(reading, {});
    return loss.isEmpty() ? u"num_nulls(%1) > 1"_s.arg(castSql(text, to.base)) : withValue(loss, text);
}

} // namespace

TypeLayouts::TypeLayouts(const Plan &plan) : m_live(plan.live) {
    add(m_before, plan.renamed);
    m_after = m_before;
    add(m_after, plan.declared);
}

void TypeLayouts::add(Types &types, const Schema &schema) {
    for (const Enum &type : schema.enums)
        types.insert(type.name, {.enumType = &type});
    for (const SchemaObject &object : schema.objects) {
        if (isTypeObject(object.key.kind))
            types.insert(object.key.name, {.object = &object});
        if (object.key.kind == ObjectKind::RangeType)
            types.insert(multirangeOf(object), {.object = &object, .isMultirange = true});
    }
}

std::optional<QualifiedName> TypeLayouts::find(const Types &types, const QString &type) const {
    const QStringList names = syntax().namesIn(type);
    const bool isQualified = names.size() == 2 && type.contains(u'.');
    if (names.size() != 1 && !isQualified)
        return std::nullopt;
    for (const QString &home : isQualified ? names.first(1) : QStringList{QString()} + m_live.searchPath) {
        if (const QualifiedName name{home == m_live.defaultNamespace ? QString() : home, names.last()};
            types.contains(name))
            return name;
    }
    return std::nullopt;
}

TypeLayout TypeLayouts::layoutIn(const Types &types, const QString &type) const {
    using enum TypeLayout::Form;
    TypeLayout layout{.base = type};
    // A domain may bear the name of the built-in type that it is based on.
    for (QSet<QualifiedName> seen; layout.form == Plain;) {
        const std::optional<QualifiedName> name = find(types, layout.base);
        const Named named = name && !seen.contains(*name) ? types.value(*name) : Named();
        if (layout.base.endsWith(u"[]")) {
            layout.form = Array;
            layout.inner << layout.base.chopped(2);
        } else if (named.enumType) {
            layout.form = Enum;
            layout.names = named.enumType->labels();
        } else if (!name || !named.object) {
            break;
        } else if (named.object->key.kind == ObjectKind::Domain) {
            seen << *name;
            const DomainShape domain(spelledStatementsOf(*named.object));
            layout.base = domain.base.meaning;
            for (const DomainCheck &check : domain.checks)
                layout.breaches << negated(check.expression);
            if (domain.notNull)
                layout.breaches << u"num_nulls(VALUE) > 0"_s;
        } else if (named.object->key.kind == ObjectKind::CompositeType) {
            layout.form = Composite;
            for (const Attribute &attribute : attributesOf(*named.object)) {
                layout.names << attribute.name;
                layout.inner << attribute.type.meaning;
            }
        } else {
            layout.form = named.isMultirange ? Multirange : Range;
            layout.inner << (named.isMultirange ? quoted(named.object->key.name) : subtypeOf(*named.object));
        }
    }
    return layout;
}

QString TypeLayouts::lossIn(const QString &value, const QString &from, const QString &to, DomainRules rules) const {
    using enum TypeLayout::Form;
    const TypeLayout old = before(from);
    const TypeLayout made = after(to);
    const QString text = castSql(value, u"text"_s);
    if (made.form == Enum)
        return anyLoss({lossOfLabels(text, old, made)});
    if (made.form == Plain) {
        QStringList losses{lossOfPlainValue(text, old, made)};
        for (const QString &breach : rules == DomainRules::Tested ? made.breaches : QStringList())
            losses << withValue(breach, castSql(text, made.base));
        return anyLoss(losses);
    }
    if (old.form != made.form || old.names != made.names)
        return u"num_nulls(%1) = 0"_s.arg(value);
    const auto within = [&](const QString &part, qsizetype position = 0) {
        return lossIn(part, old.inner.at(position), made.inner.at(position), rules);
    };
    if (made.form == Range)
        return anyLoss({within(u"lower(%1)"_s.arg(value)), within(u"upper(%1)"_s.arg(value))});
    if (made.form == Composite) {
        QStringList losses;
        for (const QString &attribute : made.names)
            losses << within(u"(%1).%2"_s.arg(value, quoted(attribute)), losses.size());
        const QString loss = anyLoss(losses);
        return loss.isEmpty() ? loss : u"(num_nulls(%1) = 0 AND %2)"_s.arg(value, loss);
    }
    const QString loss = within(u"element"_s);
    return loss.isEmpty() ? loss : anyElementOf(value, loss);
}

} // namespace mortise::postgres
