#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// What the values of a type are made of, once its domains are taken off.
struct TypeLayout {
    enum class Form { Plain, Enum, Array, Composite, Range, Multirange };
    Form form = Form::Plain;
    QString base;
    QStringList names;    ///< an enum's labels, or a composite type's attributes
    QStringList inner;    ///< the types of its attributes, or the one of its elements, bounds or ranges
    QStringList breaches; ///< conditions on VALUE, one for each rule of its domains
};

/// The types on both sides of a plan.
class TypeLayouts {
public:
    explicit TypeLayouts(const Plan &plan);

    TypeLayout before(const QString &type) const { return layoutIn(m_before, type); }
    TypeLayout after(const QString &type) const { return layoutIn(m_after, type); }

    enum class DomainRules { Ignored, Tested };
    /// True where a value would be rejected, cut or rounded as its text is read as the new type; empty if none can be.
    /// It uses no type that the plan has yet to make, and may raise an error in place of being true.
    QString lossIn(const QString &value, const QString &from, const QString &to,
                   DomainRules rules = DomainRules::Ignored) const;

private:
    struct Named {
        const Enum *enumType = nullptr;
        const SchemaObject *object = nullptr;
        bool isMultirange = false;
    };
    using Types = QHash<QualifiedName, Named>;

    static void add(Types &types, const Schema &schema);
    std::optional<QualifiedName> find(const Types &types, const QString &type) const;
    TypeLayout layoutIn(const Types &types, const QString &type) const;

    const Schema &m_live;
    Types m_before;
    Types m_after;
};

} // namespace mortise::postgres
