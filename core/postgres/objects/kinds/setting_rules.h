#pragma once

#include "core/model/settings.h"
#include "core/postgres/objects/kind_rules.h"

#include <QJsonObject>

namespace mortise::postgres {

/// One of the actions of an ALTER TABLE.
struct TableAction {
    QString subtype; ///< such as "AT_ClusterOn"
    QString name;    ///< of the column or the index
    QJsonValue argument;
    QStringList words; ///< as wordsOf gives them

    /// What SET (…) or RESET (…) lists.
    SettingMap parameters() const;
};

/// The kinds whose `value` is a list of SettingMap. One that is all defaults is empty, and the catalog leaves it out.
class SettingRules : public KindRules {
public:
    explicit SettingRules(ObjectKind objectKind) : KindRules(objectKind, {}, {}) {}

    void finishReading(Schema &live) const final;
    QList<SchemaObject> read(const ObjectStatement &statement) const final;
    bool accumulates() const final { return true; }
    void resolve(Schema &declared, const Schema &live) const override;
    QString definitionOf(const SchemaObject &object) const override;
    void completeChanges(Plan &plan) const override;
    void create(StepWriter &writer, const SchemaObject &to) const final;
    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const final { return false; }
    void alter(StepWriter &writer, const ObjectChange &change) const override;
    void drop(StepWriter &writer, const SchemaObject &from) const final;
    bool canStepAside() const final { return true; }

    /// The value by which an action says that a setting is to be as by default.
    static QString unset() { return u"(default)"_s; }

protected:
    /// What an action says; nothing for one of another kind.
    virtual SettingMap said(const TableAction &action) const = 0;
    /// Leaves out what is as by default. `column` is null where no model declares it.
    virtual SettingMap withoutDefaults(SettingMap settings, const ObjectKey & /*key*/,
                                       const Column * /*column*/) const {
        return settings;
    }
    /// The actions of the ALTER TABLE that gives `to`, and takes back what else `from` has.
    virtual QStringList actions(const SchemaObject &object, const SettingMap &from, const SettingMap &to) const = 0;
    virtual LockMode lockFor(const SettingMap & /*from*/, const SettingMap & /*to*/) const {
        return LockMode::AccessExclusive;
    }

    /// `SET (…)` and `RESET (…)`, each if it has something to list.
    static QStringList parameterActions(const SettingMap &from, const SettingMap &to, const QString &orderedLike = {});

private:
    SettingMap statedBy(const SchemaObject &object) const;
    void tidy(Schema &schema) const;
};

/// The error for a fact that the file states in two ways.
[[noreturn]] void refuseContradiction(const SchemaObject &object, const SourceRange &other);
/// Keeps the first of the declared objects of this kind that share a key, once they are known to agree.
void mergeRepeatedFacts(Schema &declared, ObjectKind kind);

} // namespace mortise::postgres
