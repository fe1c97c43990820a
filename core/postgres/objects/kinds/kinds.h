#pragma once

#include "core/postgres/objects/kind_rules.h"

// Each file of this folder holds the rules of one kind, or of a few that are alike.

namespace mortise::postgres {

const KindRules &namespaceRules();
const KindRules &extensionRules();
/// Declares those that the server says a new extension requires, and has it wait for them.
void addRequiredExtensions(Connection &connection, const Schema &live, Schema &declared);
const KindRules &collationRules();
const KindRules &domainRules();
const KindRules &compositeTypeRules();
const KindRules &rangeTypeRules();
/// The type that comes into being with a range type.
QualifiedName multirangeOf(const SchemaObject &range);
QString subtypeOf(const SchemaObject &range);
const KindRules &sequenceRules();

const KindRules &policyRules();
const KindRules &ownerRules();
const KindRules &grantRules();
const KindRules &defaultPrivilegesRules();

const KindRules &viewRules();
const KindRules &materializedViewRules();
const KindRules &indexRules();
/// CREATE MATERIALIZED VIEW that leaves it empty.
QString withNoData(const QString &sql);
/// A materialized view holds the rows that its owner may see. Mortise's own queries fail where any are hidden.
void obeyRowSecurity(Step &step);

const KindRules &partitionRules();
const KindRules &inheritanceRules();
const KindRules &constraintRules();
const KindRules &exclusionConstraintRules();
const KindRules &statisticsRules();

const KindRules &functionRules();
const KindRules &procedureRules();
const KindRules &aggregateRules();

const KindRules &triggerRules();
const KindRules &ruleRules();

const KindRules &rowSecurityRules();
const KindRules &persistenceRules();
const KindRules &storageParameterRules();
const KindRules &replicaIdentityRules();
const KindRules &clusteringRules();
const KindRules &sequenceOptionRules();
const KindRules &columnSettingRules();
/// For a server before 18, where NOT NULL is no constraint and so has no name.
void forgetNotNullNames(Schema &declared);
const KindRules &commentRules();

} // namespace mortise::postgres
