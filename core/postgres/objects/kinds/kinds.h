#pragma once

#include "core/postgres/objects/kind_rules.h"

// Each file of this folder holds the rules of one kind, or of a few that are alike.

namespace mortise::postgres {

const KindRules &viewRules();
const KindRules &materializedViewRules();
const KindRules &indexRules();
/// CREATE MATERIALIZED VIEW that leaves it empty.
QString withNoData(const QString &sql);

const KindRules &functionRules();
const KindRules &procedureRules();
const KindRules &aggregateRules();

const KindRules &triggerRules();
const KindRules &ruleRules();

} // namespace mortise::postgres
